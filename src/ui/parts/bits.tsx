import type { ReactNode } from 'react';
import { fixed, metres } from '../../model/words';
import type { Severity } from '../../rules/rule';
import type { Swatch } from '../canvas/colouring';

export function Chip({ swatch }: { swatch: Pick<Swatch, 'colour' | 'letter'> }): ReactNode {
  return (
    <span className="chip" style={{ background: swatch.colour }} aria-hidden>
      {swatch.letter}
    </span>
  );
}

/** A round cross for an error and a triangle for a warning. */
export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  return (
    <svg className={`icon ${severity}`} viewBox="0 0 16 16" role="img" aria-label={severity}>
      {severity === 'error' ? <circle cx="8" cy="8" r="7.5" /> : <path d="M8 0.5 16 15H0Z" />}
      <path className="glyph" d={severity === 'error' ? 'M5 5l6 6m0-6-6 6' : 'M8 5.500v4.500m0 1.500v2'} />
    </svg>
  );
}

export const Empty = ({ children }: { children: ReactNode }): ReactNode => <div className="empty">{children}</div>;

/** Names and values in two columns. A row without a value is left out. */
export function Facts({ rows }: { rows: [string, ReactNode][] }): ReactNode {
  return (
    <dl className="facts">
      {rows
        .filter(([, value]) => value !== undefined && value !== false && value !== '')
        .map(([name, value], index) => (
          <div key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** The first row is the headings, and the first column names each row. */
export function Table({ rows: [head, ...body], label }: { rows: ReactNode[][]; label: string }): ReactNode {
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {head.map((cell, column) =>
            cell === '' ? (
              <td key={column} />
            ) : (
              <th key={column} scope="col">
                {cell}
              </th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {body.map((row, line) => (
          <tr key={line}>
            {row.map((cell, column) =>
              column ? (
                <td key={column}>{cell}</td>
              ) : (
                <th key={column} scope="row">
                  {cell}
                </th>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Beyond this the small-angle formula says only that the list is large. */
export const SMALL_ANGLE = 10;

export const metresOrUnknown = (value: number | null): string => (value === null ? 'unknown' : metres(value));

export function heelText(heel: number | null, gm: number | null): string {
  if (heel === null) return gm === null ? 'unknown' : 'unstable';
  const side = Math.abs(heel) < 0.05 ? '' : heel < 0 ? ' P' : ' S';
  return `${Math.abs(heel) > SMALL_ANGLE ? `>${SMALL_ANGLE}` : fixed(Math.abs(heel), 1)}°${side}`;
}
