import type { StackRule } from '../rule';
import { dgBarred } from './dgBarred';
import { segregation } from './segregation';

export const DG_RULES: StackRule[] = [dgBarred, segregation];
