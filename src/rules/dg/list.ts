import type { StackRule } from '../rule';
import { declaration } from './declaration';
import { dgBarred, dgStowage } from './dgBarred';
import { ignition } from './ignition';
import { segregation } from './segregation';

export const DG_RULES: StackRule[] = [dgBarred, dgStowage, segregation, ignition, declaration];
