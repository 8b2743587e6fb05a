import type { ShipRule } from '../rule';
import { displacement, draft, gm, heel, trim } from './flotation';
import { intactStability } from './intactStability';
import { bending, shear } from './strength';

export const SHIP_RULES: ShipRule[] = [displacement, gm, intactStability, trim, heel, draft, shear, bending];
