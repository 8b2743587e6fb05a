import type { ReactNode } from 'react';
import { fixed, whole } from '../../../model/words';
import type { BayFront } from '../../../planning/yard/bayFront';

/** Imai's measures of the yard and of the present plan. */
export function YardFigures({ found: { complexity, regression, weights } }: { found: BayFront }): ReactNode {
  const estimates = (
    [
      ['On deck', weights.deck],
      ['In the hold', weights.hold],
    ] as const
  ).filter(([, estimate]) => estimate);
  return (
    <details>
      <summary>Stack complexity {whole(complexity)}</summary>
      <p className="note">
        How far the yard is from one that could be loaded heaviest first without a rehandle.
        {regression &&
          ` Over the bays, rehandles at the most GM = ${fixed(regression.slope, 3)} × complexity ${regression.intercept < 0 ? '−' : '+'} ${fixed(Math.abs(regression.intercept), 1)}, with R² ${fixed(regression.correlation ** 2, 2)}.`}
      </p>
      {estimates.length > 0 && (
        <>
          <table aria-label="Weights that the plan implies">
            <thead>
              <tr>
                <th>Weights</th>
                <th>Rehandles</th>
                <th>GM</th>
                <th>Explains</th>
              </tr>
            </thead>
            <tbody>
              {estimates.map(([place, estimate]) => (
                <tr key={place}>
                  <th scope="row">{place}</th>
                  <td>{fixed(estimate!.rehandles, 2)}</td>
                  <td>{fixed(estimate!.gm, 2)}</td>
                  <td>{whole(100 * estimate!.proportion)}%</td>
                </tr>
              ))}
            </tbody>
          </table>
          <p className="note">
            Estimated from the plan now. Near 50% means that a box's rehandles and its share of GM are unrelated.
          </p>
        </>
      )}
    </details>
  );
}
