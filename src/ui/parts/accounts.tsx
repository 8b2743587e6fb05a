import type { ReactNode } from 'react';
import { fixed, tonnes, whole } from '../../model/words';
import { ashoreCount, type Account } from '../../planning/reports/account';
import type { Stage } from '../../planning/run/planner';
import { heelText, metresOrUnknown } from './figures';
import { Table } from './tables';

const ROWS: [string, (account: Account) => string][] = [
  ['Left ashore', (account) => whole(ashoreCount(account))],
  ['Errors', ({ errors }) => whole(errors)],
  ['Restows, here or later', ({ restows }) => whole(restows)],
  ['of these, forced', ({ forced }) => whole(forced)],
  ['Ballast', ({ ballast }) => tonnes(ballast)],
  ['GM', ({ gm }) => metresOrUnknown(gm)],
  ['Trim', ({ trim }) => metresOrUnknown(trim)],
  ['Heel', ({ heel, gm }) => heelText(heel, gm)],
  ['Port stay', ({ portStayMinutes }) => `${fixed(portStayMinutes / 60, 1)} h`],
];

/** Plans for one call, side by side. */
export function AccountTable({
  columns,
}: {
  columns: { name: string; account: Account | undefined; actions: ReactNode }[];
}): ReactNode {
  const figures = ROWS.map(([name, text]) => [name, ...columns.map(({ account }) => (account ? text(account) : '…'))]);
  return (
    <Table
      label="Comparison"
      rows={[
        ['', ...columns.map(({ name }) => name)],
        ...figures,
        ...(columns.some(({ actions }) => actions) ? [['Choose', ...columns.map(({ actions }) => actions)]] : []),
      ]}
    />
  );
}

export function StageTable({ stages }: { stages: readonly Stage[] }): ReactNode {
  const rows = stages.map(({ name, stacksOverweight, aboveSightLine, gm, trim, heel, ballast }) => [
    name,
    stacksOverweight,
    aboveSightLine,
    metresOrUnknown(gm),
    metresOrUnknown(trim),
    heelText(heel, gm),
    tonnes(ballast),
  ]);
  return (
    <Table
      label="Stages"
      rows={[['After', 'Stacks too heavy', 'Boxes above sight line', 'GM', 'Trim', 'Heel', 'Ballast'], ...rows]}
    />
  );
}
