import type { ReactNode } from 'react';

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
