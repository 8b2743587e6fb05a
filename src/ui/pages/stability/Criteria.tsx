import type { ReactNode } from 'react';
import type { Ship } from '../../../model/types';
import { fixed, metres } from '../../../model/words';
import { shortfallOf, type Criterion } from '../../../stability/gz';
import { useLive } from '../../../store/live';
import { SeverityIcon } from '../../parts/SeverityIcon';
import { Facts, Table } from '../../parts/tables';

const figure = ({ unit }: Criterion, value: number): string =>
  Number.isFinite(value) ? fixed(value, unit === '°' ? 1 : 3) : '–';

export function Criteria({ ship }: { ship: Ship }): ReactNode {
  const { criteria = [] } = useLive((live) => live.analysis) ?? {};
  const condition = useLive(({ reading }) => reading?.condition);
  const criteriaRows = criteria.map((criterion) => [
    criterion.name,
    <span key="value">
      {shortfallOf(criterion) > 0 && <SeverityIcon severity="error" />}
      {figure(criterion, criterion.value)}
      {criterion.unit === '°' ? '°' : ` ${criterion.unit}`}
    </span>,
    `${criterion.atMost ? '≤' : '≥'} ${figure(criterion, criterion.required)}`,
  ]);
  return (
    <>
      {criteria.length > 0 ? (
        <Table label="IS Code criteria" rows={[['IS Code', 'Value', 'Limit'], ...criteriaRows]} />
      ) : (
        <p className="note">The profile has no cross curves, so GZ is unknown.</p>
      )}
      {condition?.inTable && (
        <Facts
          rows={[
            ['KM', metres(condition.km)],
            ['KG', metres(condition.kg)],
            [
              'Free surface',
              ship.tanks.some(({ freeSurface }) => freeSurface) ? metres(condition.freeSurface) : 'not in the profile',
            ],
            ['Sight line', !ship.bridge && 'not checked: no bridge in the profile'],
            ['Lashing', ship.lashing ? 'checked by an estimate' : 'not checked: no data in the profile'],
          ]}
        />
      )}
      <p className="note">Bayplan is a planning aid, not a class-approved loading computer.</p>
    </>
  );
}
