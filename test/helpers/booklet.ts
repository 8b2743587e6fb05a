import { radians, range } from '../../src/model/math';
import { file } from './files';

// The booklet of a box 100 × 20 × 12 m, from the formulas, with x from the aft perpendicular.

export const DRAFTS = range(11).map((step) => step + 1);
export const bm = (draft) => 400 / (12 * draft);
/** Wall-sided, which is true of the box only while her deck edge is dry and her bilge wet. */
export const kn = (draft, angle) =>
  Math.sin(radians(angle)) * (draft / 2 + bm(draft) * (1 + Math.tan(radians(angle)) ** 2 / 2));

const fine = (value) => (typeof value === 'number' ? +value.toFixed(5) : value);
export const table = (headings, rows) => [headings.split(','), ...rows.map((row) => row.map(fine))];
export const csv = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');

export const BOX = {
  particulars: table('item,value,unit', [
    ['Length between perpendiculars', 100, 'm'],
    ['Breadth', 20, 'm'],
    ['Depth', 12, 'm'],
    ['Summer draft', 9, 'm'],
    ['Least draft at sea', 3, 'm'],
    ['Light ship', 8200, 't'],
    ['Light ship LCG', 50, 'm'],
    ['Light ship VCG', 7, 'm'],
  ]),
  // A trim t moves the centre of buoyancy aft by t L / 12 T. KM is made to rise 0.1 m with each metre of it.
  hydrostatics: table(
    'trim_m,draft_m,displacement_t,lcb_m,lcf_m,km_m,bml_m',
    [0, 1, 2].flatMap((trim) =>
      DRAFTS.map((T) => [
        trim,
        T,
        2050 * T,
        50 - (trim * 100) / (12 * T),
        50,
        T / 2 + bm(T) + 0.1 * trim,
        1e4 / (12 * T),
      ]),
    ),
  ),
  cross: table(
    'draft_m,kn_10,kn_20,kn_30,kn_40',
    DRAFTS.map((T) => [T, ...[10, 20, 30, 40].map((angle) => kn(T, angle))]),
  ),
  flooding: table('draft_m,degrees', [
    [1, 70],
    [11, 45],
  ]),
  'deck-edge': table('draft_m,degrees', [
    [1, 48],
    [11, 6],
  ]),
  windage: table(
    'draft_m,area_m2,centre_z_m',
    DRAFTS.map((T) => [T, 100 * (12 - T), (12 + T) / 2]),
  ),
  gm: table('Draught (m),Min. GM (m)', [
    [1, 0.3],
    [11, 0.5],
  ]),
  bonjean: table('x_m,area_at_6,area_at_12', [
    [0, 120, 240],
    [100, 120, 240],
  ]),
  spread: table('from_x_m,to_x_m,tonnes', [
    [0, 50, 4100],
    [50, 100, 4100],
  ]),
  limits: table('where,x_m,min_bending_knm,max_bending_knm,max_shear_kn,torsion_knm', [
    ['sea', 50, -98_100, 196_200, 9810, 9810],
    ['harbour', 50, -294_300, 294_300, 19_620, 19_620],
  ]),
  tanks: table('tank,name,holds,density,from_x_m,to_x_m', [
    [1, 'Bottom', 'ballast', '', 40, 60],
    [2, 'Deep tank', 'fuel', 0.9, 45, 55],
  ]),
  // 20 × 10 × 2 m, and 10 × 6 × 4 m.
  soundings: table('tank,sounding_m,volume_m3,lcg_m,tcg_m,vcg_m,free_surface_m4', [
    ...[0, 1, 2].map((level) => [1, level, 200 * level, 50, 0, level / 2, level === 1 ? 1666.67 : 0]),
    ...[0, 1, 2, 4].map((level) => [2, level, 60 * level, 50, 0, 2 + level / 2, level % 4 ? 180 : 0]),
  ]),
};

export const bookletFiles = (changes = {}) =>
  Object.entries({ ...BOX, ...changes })
    .filter(([, rows]) => rows)
    .map(([name, rows]) => file(`${name}.csv`, typeof rows === 'string' ? rows : csv(rows)));
