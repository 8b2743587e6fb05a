import type { ReactNode } from 'react';
import { range } from '../../../model/math';
import { pad } from '../../../model/slots';
import type { Ship } from '../../../model/types';
import { useLive } from '../../../store/live';
import { Plot } from '../../parts/Plot';

/** Either the curves along the hull, or those over the angle of heel. */
export function Curves({ ship, along }: { ship: Ship; along: 'hull' | 'heel' }): ReactNode {
  const { curves = [] } = useLive((live) => live.analysis) ?? {};
  const ticks =
    along === 'hull'
      ? ship.bays.toReversed().map(({ x, number }) => [x, pad(number, 2)] as const)
      : range(7).map((step) => [10 * step, `${10 * step}°`] as const);
  return curves
    .filter(({ xLabel }) => xLabel.startsWith('heel') === (along === 'heel'))
    .map(({ title, points, limits }) => <Plot key={title} {...{ title, points, limits, ticks }} />);
}
