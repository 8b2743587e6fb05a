import { TONNE_LEVER } from '../../../stability/bounds';
import { waterplane } from '../../../stability/strength';
import { PRESSED } from '../../../stability/weights';
import { columns } from '../../tools/columns';
import type { Hull } from '../problem';

/** The limits whose breach is weighed separately. */
export const TRIM = 0;
export const HEEL = 1;
export const GM = 2;
export const STRENGTH = 3;
export const DRAFT = 4;
export const LIMITS = 5;

/** Tonne-metres kept in hand, for what the exact ballast and rounding change. */
const MARGIN = 60;

/** Tonne-metres that a tonne of ballast is worth. */
const HEEL_LEVER = 12;
const TRIM_LEVER = 40;

const outside = (value: number, min: number, max: number): number => Math.max(min - value, value - max);

/** The ship's weights, kept up move by move, and how far they break each limit, in tonne-metres. */
export class ShipCost {
  mass = 0.5;
  mx = 0.5;
  my = 0.5;
  mz = 0.5;
  freeSurface = 0.5;
  /** The ballast that it would take to bring her upright and to the trim that is aimed for, roughly. */
  offAim = 0.5;
  /** Breaches with no allowance; negative is room to spare. */
  readonly breach = new Float64Array(LIMITS);
  /** Tonnes in each section. */
  readonly load: Float64Array;
  private row = 1;
  private readonly limits: Record<'x' | 'minShear' | 'maxShear' | 'maxBending' | 'maxSagging', Float64Array>;
  /** By table row and section. */
  private readonly buoyancy: Float64Array;
  private readonly area: Float64Array;
  private readonly tilt: Float64Array;

  constructor(readonly hull: Hull) {
    const { sections, table } = hull;
    this.limits = columns(
      sections.map((section) => ({ ...section, maxSagging: Math.abs(section.maxSagging ?? section.maxBending) })),
      ['x', 'minShear', 'maxShear', 'maxBending', 'maxSagging'],
    );
    this.load = new Float64Array(Math.max(1, sections.length));
    const size = table.km.length * sections.length;
    [this.buoyancy, this.area, this.tilt] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
    for (let row = 1; row < table.km.length; row++) {
      const { areas, centre, inertia } = waterplane(sections, row);
      sections.forEach((section, i) => {
        const at = row * sections.length + i;
        this.buoyancy[at] = section.buoyancy[row - 1];
        this.area[at] = areas[i];
        this.tilt[at] = (areas[i] * (section.x - centre)) / inertia;
      });
    }
  }

  clear(): void {
    const { mass, mx, my, mz, freeSurface, sections } = this.hull.fixed;
    Object.assign(this, { mass, mx, my, mz, freeSurface });
    this.load.set(sections);
  }

  /** Changes a tank's filling from one figure to another. */
  pump(tank: number, from: number, to: number): void {
    const { tanks, spread, sections } = this.hull;
    const capacity = tanks.capacity[tank];
    const change = to - from;
    this.mass += change;
    this.mx += change * tanks.x[tank];
    this.my += change * tanks.y[tank];
    this.mz += change * (tanks.zEmpty[tank] + (tanks.zRise[tank] * (to + from)) / capacity);
    if (from > 0 && from < PRESSED * capacity) this.freeSurface -= tanks.freeSurface[tank];
    if (to > 0 && to < PRESSED * capacity) this.freeSurface += tanks.freeSurface[tank];
    for (let i = 0; i < sections.length; i++) this.load[i] += change * spread[tank * sections.length + i];
  }

  measure(): void {
    const { hull, mass, breach } = this;
    const { table } = hull;
    const last = table.km.length - 1;
    let { row } = this;
    while (row < last && table.displacement[row] < mass) row++;
    while (row > 1 && table.displacement[row - 1] >= mass) row--;
    this.row = row;
    const low = row - 1;
    const share = (mass - table.displacement[low]) / (table.displacement[row] - table.displacement[low]);
    const km = table.km[low] + share * (table.km[row] - table.km[low]);
    const lcb = table.lcb[low] + share * (table.lcb[row] - table.lcb[low]);
    const perMetre = 100 * (table.mct[low] + share * (table.mct[row] - table.mct[low]));
    const minGm = table.minGm[low] + share * (table.minGm[row] - table.minGm[low]);
    const gm = km - (this.mz + this.freeSurface) / mass;
    const trimMoment = mass * lcb - this.mx;

    const ownWindow = table.minLcg[row] > -Infinity;
    this.offAim =
      Math.abs(this.my) / HEEL_LEVER + (ownWindow ? 0 : Math.abs(trimMoment - hull.aimedTrim * perMetre) / TRIM_LEVER);
    breach[TRIM] =
      MARGIN +
      Math.max(
        outside(trimMoment, hull.minTrim * perMetre, hull.maxTrim * perMetre),
        outside(this.mx, table.minLcg[row] * mass, table.maxLcg[row] * mass),
      );
    breach[HEEL] =
      MARGIN + Math.abs(this.my) - mass * Math.min(hull.maxTcg, Math.max(gm, minGm, 0.01) * hull.heelSlope);
    breach[GM] = MARGIN + mass * outside(gm, minGm, hull.maxGm);
    breach[DRAFT] = MARGIN + TONNE_LEVER * (mass - hull.maxMass);
    if (hull.maxDraft < Infinity) {
      const draft = table.draft[low] + share * (table.draft[row] - table.draft[low]);
      const lcf = table.lcf[low] + share * (table.lcf[row] - table.lcf[low]);
      const deeper =
        ((trimMoment / perMetre) * (lcf - (trimMoment > 0 ? hull.aftX : hull.foreX))) / (hull.foreX - hull.aftX);
      breach[DRAFT] = Math.max(breach[DRAFT], MARGIN + 2 * perMetre * (draft + deeper - hull.maxDraft));
    }
    this.measureStrength(share);
  }

  private measureStrength(share: number): void {
    const { load, buoyancy, area, tilt } = this;
    const { x, minShear, maxShear, maxBending, maxSagging } = this.limits;
    const count = x.length;
    const start = this.row * count;
    let unbalanced = 0;
    for (let i = 0; i < count; i++) unbalanced += (load[i] - buoyancy[start + i] - share * area[start + i]) * x[i];
    let shear = 0;
    let bending = 0;
    let breach = 0;
    for (let i = 0; i < count; i++) {
      if (i > 0) bending += shear * (x[i - 1] - x[i]);
      shear += load[i] - buoyancy[start + i] - share * area[start + i] - unbalanced * tilt[start + i];
      if (shear > maxShear[i] - 1) breach += TONNE_LEVER * (shear - maxShear[i] + 1);
      else if (shear < minShear[i] + 1) breach += TONNE_LEVER * (minShear[i] + 1 - shear);
      const bent = (bending > 0 ? bending - maxBending[i] : -bending - maxSagging[i]) + MARGIN;
      if (bent > 0 && i < this.hull.bentFrom) breach += bent;
    }
    this.breach[STRENGTH] = breach;
  }
}
