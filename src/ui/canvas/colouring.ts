import { useMemo } from 'react';
import { massOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { portMarks } from '../../model/marks';
import { unique } from '../../model/math';
import { loadPortOf } from '../../model/plan';
import type { Box, Plan } from '../../model/types';
import { usePlan } from '../../store/plan';
import { useView, type ColourBy } from '../../store/view';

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
}

export const COLOUR_NAMES: Record<ColourBy, string> = {
  pod: 'Discharge port',
  pol: 'Load port',
  weight: 'Weight',
  type: 'Type',
  operator: 'Operator',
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

function colouringOf(plan: Plan, by: ColourBy): Colouring {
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
  const plan = usePlan((state) => state.plan);
  const by = useView((state) => state.colourBy);
  const ports = plan.calls.map(({ port, mark }) => [port, mark?.colour, mark?.letter]).join();
  // Moves do not change colours, and a new colouring would redraw every bay.
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  return useMemo(() => colouringOf(plan, by), [by === 'pod' || plan.boxes, ports, by]);
}
