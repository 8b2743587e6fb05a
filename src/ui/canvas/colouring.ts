import { useMemo } from 'react';
import { massOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { portMarks } from '../../model/marks';
import { memoize, unique } from '../../model/math';
import { loadPortOf } from '../../model/plan';
import type { Slot } from '../../model/slots';
import { arrivalAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { restowsAt } from '../../rules/restows';
import { useShownPlan, useView, type ColourBy } from '../../store/view';

/** One entry of the legend. */
export interface Swatch {
  id: string;
  label: string;
  colour: string;
  letter: string;
}

export interface Colouring {
  swatches: Swatch[];
  of: (box: Box) => Swatch;
  /** When it shows the work of a call: the slots that its discharge has left. */
  vacated?: ReadonlySet<Slot>;
}

export const COLOUR_NAMES: Record<ColourBy, string> = {
  pod: 'Discharge port',
  pol: 'Load port',
  weight: 'Weight',
  type: 'Type',
  operator: 'Operator',
  work: 'Work at this call',
};

/** Zeng's weight classes, on one ramp from light to dark. */
const WEIGHT_CLASSES: [below: number, label: string, colour: string][] = [
  [4, 'under 4 t', '#fffbd6'],
  [10, '4 to 10 t', '#fee391'],
  [14, '10 to 14 t', '#fec44f'],
  [20, '14 to 20 t', '#fe9929'],
  [Infinity, '20 t and over', '#e8702a'],
];

export const portSwatches = (calls: Plan['calls']): Swatch[] =>
  calls.map(({ port }, call) => ({
    id: String(call),
    label: port,
    ...portMarks(calls)[call],
  }));

export const WORK = {
  discharged: { id: 'discharged', label: 'Discharged here', colour: '#f0b44c', letter: 'D' },
  loaded: { id: 'loaded', label: 'Loaded here', colour: '#56b4e9', letter: 'L' },
  restowed: { id: 'restowed', label: 'Restowed', colour: '#e58ae0', letter: 'S' },
  staying: { id: 'staying', label: 'Stays on board', colour: '#b4bcc6', letter: '' },
} satisfies Record<string, Swatch>;

function workColouring(plan: Plan, call: number): Colouring {
  const restowed = new Set(restowsAt(plan, call).map(({ box }) => box.key));
  const leaving = arrivalAt(plan, call)
    .all()
    .filter(({ box }) => box.discharge <= call);
  return {
    swatches: Object.values(WORK),
    of: ({ key, load, discharge }) =>
      WORK[discharge <= call ? 'discharged' : load === call ? 'loaded' : restowed.has(key) ? 'restowed' : 'staying'],
    vacated: new Set(leaving.map(({ slot }) => slot)),
  };
}

const lastWork = memoize((_plan: Plan) => new Map<number, Colouring>());

function colouringOf(plan: Plan, by: ColourBy, call: number): Colouring {
  if (by === 'work') {
    // Several parts of the screen ask at once.
    const known = lastWork(plan);
    return known.get(call) ?? known.set(call, workColouring(plan, call)).get(call)!;
  }
  if (by === 'pod') {
    const swatches = portSwatches(plan.calls);
    return { swatches, of: (box) => swatches[box.discharge] };
  }
  if (by === 'weight') {
    const swatches = WEIGHT_CLASSES.map(([, label, colour], index) => ({
      id: label,
      label,
      colour,
      letter: String(index + 1),
    }));
    return { swatches, of: (box) => swatches[WEIGHT_CLASSES.findIndex(([below]) => massOf(box) < below)] };
  }
  const nameOf = (box: Box): string =>
    (by === 'pol' ? loadPortOf(plan, box) : by === 'type' ? tradeName(box) : box.operator) || 'unknown';
  const names = unique(Object.values(plan.boxes).map(nameOf)).sort();
  const swatches = new Map(
    portSwatches(names.map((port) => ({ port, moves: {} }))).map((swatch) => [swatch.label, swatch]),
  );
  return { swatches: [...swatches.values()], of: (box) => swatches.get(nameOf(box))! };
}

export function useColouring(): Colouring {
  const plan = useShownPlan();
  const call = useView((view) => (view.colourBy === 'work' ? view.call : 0));
  const by = useView((state) => state.colourBy);
  const ports = plan.calls.map(({ port, mark }) => [port, mark?.colour, mark?.letter]).join();
  // Only the work's colours follow the moves, and a new colouring would redraw every bay.
  const basis = by === 'work' ? plan : by === 'pod' || plan.boxes;
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  return useMemo(() => colouringOf(plan, by, call), [basis, ports, by, call]);
}
