import type { ReactNode } from 'react';
import { counted, fixed, whole } from '../../../model/words';
import type { BayFront, YardPlan } from '../../../planning/yard/bayFront';
import { Plot } from '../../parts/Plot';

/** With more points than this they are drawn smaller, so that each can still be clicked. */
const CROWD = 16;

export function FrontPlot({
  found,
  chosen,
  onChoose,
}: {
  found: BayFront;
  chosen: YardPlan | undefined;
  onChoose: (point: YardPlan) => void;
}): ReactNode {
  const { front, sweep, present } = found;
  const hasGm = present.gm !== null;
  const xy = (point: YardPlan): [number, number] => [point.rehandles, point.gm ?? present.centre - point.centre];
  const counts = [...new Set([...front, present].map(({ rehandles }) => rehandles))].sort((a, b) => a - b);
  return (
    <Plot
      title={`${hasGm ? 'GM' : 'Lowering of the cargo'} in m, against yard rehandles`}
      points={front.map(xy)}
      extent={[present, ...sweep].map(xy)}
      fromZero={false}
      ticks={[counts[0], counts.at(-1)!].map((count) => [count, whole(count)])}
    >
      {(at) => (
        <>
          {sweep.map((point, index) => (
            <circle key={index} className="sweep-point" cx={at(xy(point)).x} cy={at(xy(point)).y} r={2.5} />
          ))}
          <text className="present" x={at(xy(present)).x} y={at(xy(present)).y + 5} textAnchor="middle">
            ×
          </text>
          {front.map((point) => (
            <circle
              key={point.rehandles}
              className="front-point"
              cx={at(xy(point)).x}
              cy={at(xy(point)).y}
              r={point === chosen ? 6.5 : front.length > CROWD ? 3.2 : 4.5}
              role="button"
              tabIndex={0}
              aria-pressed={point === chosen}
              aria-label={`${counted(point.rehandles, 'rehandle')}, ${fixed(xy(point)[1], 3)} m`}
              onClick={() => onChoose(point)}
              onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onChoose(point)}
            />
          ))}
        </>
      )}
    </Plot>
  );
}
