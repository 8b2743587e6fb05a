import { aslidis } from '../aslidis/aslidis';
import { exact } from '../exact/exact';
import { zeng } from '../zeng/zeng';
import type { Method } from './options';
import type { Planner } from './planner';
import { search } from './search';

export const PLANNERS: Record<Method, Planner> = { search, zeng, aslidis, exact };
