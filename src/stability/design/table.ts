import { interpolate, radians, range, round, sum } from '../../model/math';
import { SEA_WATER } from '../../model/setting';
import type { HydroRow } from '../../model/types';
import type { HullForm } from './form';

export const KN_ANGLES = [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60];
const STATIONS = 200;
const LAYERS = 24;
const GRID = 90;

const stationsOf = ({ length }: HullForm, count = STATIONS): number[] =>
  range(count).map((index) => ((index + 0.5) / count - 0.5) * length);

/** The immersed area of a cross section, and its moment about the keel. */
function sectionBelow(form: HullForm, x: number, draft: number): { area: number; moment: number } {
  const step = draft / LAYERS;
  const layers = range(LAYERS).map((layer) => ({
    z: (layer + 0.5) * step,
    area: 2 * form.halfBreadth(x, (layer + 0.5) * step) * step,
  }));
  return { area: sum(layers, ({ area }) => area), moment: sum(layers, ({ area, z }) => area * z) };
}

/** One row of the hydrostatic table, and its buoyancy shared out among sections by whichever is nearest. */
export function integrate(
  form: HullForm,
  draft: number,
  sectionXs: readonly number[],
): { row: HydroRow; buoyancy: number[] } {
  const step = form.length / STATIONS;
  const slices = stationsOf(form).map((x) => ({
    x,
    ...sectionBelow(form, x, draft),
    breadth: 2 * form.halfBreadth(x, draft),
  }));
  const along = (of: (slice: (typeof slices)[number]) => number): number => step * sum(slices, of);
  const volume = along(({ area }) => area);
  const lcf = along(({ breadth, x }) => breadth * x) / along(({ breadth }) => breadth);
  const buoyancy = sectionXs.map((x, index) => {
    const [fore, aft] = [(x + (sectionXs[index - 1] ?? Infinity)) / 2, (x + (sectionXs[index + 1] ?? -Infinity)) / 2];
    return round(
      SEA_WATER *
        sum(
          slices,
          (slice) => slice.area * Math.max(0, Math.min(fore, slice.x + step / 2) - Math.max(aft, slice.x - step / 2)),
        ),
      1,
    );
  });
  const row = {
    displacement: round(SEA_WATER * volume, 1),
    draft: round(draft, 2),
    km: round((along(({ moment }) => moment) + along(({ breadth }) => breadth ** 3 / 12)) / volume, 3),
    lcb: round(along(({ area, x }) => area * x) / volume, 3),
    lcf: round(lcf, 3),
    mct: round((SEA_WATER * along(({ breadth, x }) => breadth * (x - lcf) ** 2)) / (100 * form.length), 1),
  };
  return { row, buoyancy };
}

/** KN at each of `KN_ANGLES` for each displacement, at level trim: the hull is filled from its lowest point when heeled. */
export function crossCurves(form: HullForm, displacements: readonly number[]): number[][] {
  const [width, height, step] = [form.beam / GRID, form.depth / GRID, form.length / 60];
  const cells = range(GRID).flatMap((layer) => {
    const z = (layer + 0.5) * height;
    const halves = stationsOf(form, 60).map((x) => form.halfBreadth(x, z));
    return range(GRID).map((column) => {
      const y = (column + 0.5) * width - form.beam / 2;
      const inside = sum(halves, (half) => Math.min(1, Math.max(0, (half - Math.abs(y)) / width + 0.5)));
      return { y, z, tonnes: SEA_WATER * inside * step * width * height };
    });
  });
  const byAngle = KN_ANGLES.map((angle) => {
    const [sin, cos] = [Math.sin(radians(angle)), Math.cos(radians(angle))];
    let tonnes = 0;
    let moment = 0;
    const levers = cells
      .filter((cell) => cell.tonnes > 0)
      .sort((a, b) => (a.z - b.z) * cos - (a.y - b.y) * sin)
      .map((cell): [number, number] => [
        (tonnes += cell.tonnes),
        (moment += cell.tonnes * (cell.y * cos + cell.z * sin)) / tonnes,
      ]);
    return displacements.map((displacement) => (angle ? round(interpolate(levers, displacement), 3) : 0));
  });
  return displacements.map((_, row) => byAngle.map((levers) => levers[row]));
}
