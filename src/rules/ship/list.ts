import type { ShipRule } from '../rule';
import { displacement, draft, heel, leastDraft, loadLine, trim } from './flotation';
import { gm } from './gm';
import { intactStability, weather } from './intactStability';
import { bending, shear, torsion } from './strength';

export const SHIP_RULES: ShipRule[] = [
  displacement,
  gm,
  intactStability,
  weather,
  trim,
  heel,
  draft,
  loadLine,
  leastDraft,
  shear,
  bending,
  torsion,
];
