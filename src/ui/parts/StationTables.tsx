import { useMemo, type ReactNode } from 'react';
import { stationTables } from '../../planning/reports/stations';
import { usePlan } from '../../store/plan';
import '../styles/stations.css';
import { Table } from './tables';

/** Aslidis's tables for one departure. */
export function StationTables({ call }: { call: number }): ReactNode {
  const plan = usePlan((store) => store.plan);
  const tables = useMemo(() => stationTables(plan, call), [plan, call]);
  return tables.map(({ title, rows }) => (
    <div key={title} className="stations">
      <h4>{title}</h4>
      <Table label={title} rows={rows} />
    </div>
  ));
}
