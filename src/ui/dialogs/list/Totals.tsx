import type { ReactNode } from 'react';
import type { Tally, Totals as Sums } from '../../../formats/table/totals';
import { fixed, whole } from '../../../model/words';

const MOST_LEGS = 100;

function Figures({ byType, boxes, tonnes, empties, reefers, dg, oog }: Tally): ReactNode {
  const count = (value: number): string => (value ? whole(value) : '');
  const cells = [
    ...byType.map(count),
    count(boxes),
    tonnes < 10_000 ? fixed(tonnes, 1) : whole(tonnes),
    ...[empties, reefers, dg, oog].map(count),
  ];
  return cells.map((text, column) => <td key={column}>{text}</td>);
}

/** The sums to check against the sender's. */
export function Totals({ totals: { types, legs, all } }: { totals: Sums }): ReactNode {
  const severalLoadPorts = legs.some(({ pol }) => pol !== legs[0].pol);
  return (
    <div className="table-frame list-totals" role="region" aria-label="Totals" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {['Port', ...types, 'Boxes', 'Tonnes', 'Empty', 'Reefers', 'DG', 'OOG'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {legs.slice(0, MOST_LEGS).map(({ pol, pod, ...tally }, index) => (
            <tr key={index}>
              <th scope="row">{severalLoadPorts && pol ? `${pol} to ${pod}` : pod}</th>
              <Figures {...tally} />
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            <Figures {...all} />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
