import type { Planner } from './planner';
import { search } from './search/search';

export const PLANNERS: Planner[] = [search];
