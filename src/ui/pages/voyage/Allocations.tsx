import { useState, type ReactNode } from 'react';
import { maxOf, unique } from '../../../model/math';
import { whole } from '../../../model/words';
import type { Use } from '../../../planning/reports/operators';
import { edit, usePlan } from '../../../store/plan';
import { mayEdit } from '../../../store/task';
import { useView } from '../../../store/view';
import type { LegFigures } from '../../../worker/mirror';
import { SeverityIcon } from '../../parts/SeverityIcon';
import { Table } from '../../parts/tables';
import { Choice, NumberInput, optionsOf } from '../../parts/fields';

const MEASURES: Record<keyof Use, string> = { teu: 'TEU', tonnes: 'Tonnes', plugs: 'Plugs' };

/** An allocation starts with its TEU, and goes when they are cleared. */
function allocate(operator: string, measure: keyof Use, value: number | undefined): void {
  if (!mayEdit()) return;
  edit('Set an allocation', (plan) => {
    const { [operator]: own, ...others } = plan.allocations ?? {};
    const next = { ...own, [measure]: value };
    plan.allocations = next.teu === undefined ? others : { ...others, [operator]: next };
  });
}

const Over = ({ children }: { children: ReactNode }): ReactNode => (
  <span className="bad">
    <SeverityIcon severity="warning" />
    {children}
  </span>
);

export function Allocations({ legs }: { legs: LegFigures[] }): ReactNode {
  const allocations = new Map(Object.entries(usePlan(({ plan }) => plan.allocations) ?? {}));
  const call = useView((view) => view.call);
  const [chosen, setChosen] = useState<number>();
  const [added, setAdded] = useState<string[]>([]);
  const [code, setCode] = useState('');
  if (!legs.length) return null;
  const shown = Math.min(chosen ?? call, legs.length - 1);
  const operators = unique([...legs.flatMap(({ use }) => [...use.keys()]), ...allocations.keys(), ...added]).sort();
  const rows = operators.map((operator) => {
    const allocation = allocations.get(operator);
    const used = (leg: LegFigures, measure: keyof Use): number => Math.round(leg.use.get(operator)?.[measure] ?? 0);
    const excess = (leg: LegFigures, measure: keyof Use): number =>
      used(leg, measure) - (allocation?.[measure] ?? Infinity);
    const over = legs.filter((leg) => maxOf(optionsOf(MEASURES), ([measure]) => excess(leg, measure)) > 0);
    const cells = optionsOf(MEASURES).flatMap(([measure, label]) => [
      excess(legs[shown], measure) > 0 ? (
        <Over key="used">
          {whole(used(legs[shown], measure))} (+{whole(excess(legs[shown], measure))})
        </Over>
      ) : (
        whole(used(legs[shown], measure))
      ),
      operator && (allocation || measure === 'teu') && (
        <NumberInput
          key="allocation"
          label={`${label} allocated to ${operator}`}
          value={allocation?.[measure]}
          min={0}
          whole
          optional
          onChange={(value) => allocate(operator, measure, value)}
        />
      ),
    ]);
    return [
      operator || 'Not given',
      ...cells,
      over.length ? (
        <span className="bad legs-over">{over.map(({ name }) => name).join(', ')}</span>
      ) : (
        allocation && 'no leg'
      ),
    ];
  });
  const head = ['Operator', ...Object.values(MEASURES).flatMap((label) => [label, 'Allocated']), 'Over on'];
  return (
    <>
      <form
        className="toolbar wrap"
        onSubmit={(event) => (event.preventDefault(), setAdded([...added, code.trim().toUpperCase()]), setCode(''))}
      >
        <h3>Booked by operator</h3>
        <Choice label="Leg" value={shown} options={legs.map(({ name }, leg) => [leg, name])} onChange={setChosen} />
        <input
          aria-label="Another operator"
          placeholder="Operator's code"
          size={14}
          value={code}
          onChange={({ target }) => setCode(target.value)}
        />
        <button disabled={!code.trim()}>Add operator</button>
      </form>
      <Table label="Booked by operator" rows={[head, ...rows]} />
    </>
  );
}
