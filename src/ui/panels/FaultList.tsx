import { useMemo, useState, type ReactNode } from 'react';
import type { Unchecked } from '../../model/findings';
import { groupBy, unique } from '../../model/math';
import { departures } from '../../model/plan';
import { layoutOf } from '../../model/slots';
import { counted, whole } from '../../model/words';
import type { FaultElsewhere } from '../../planning/reports/review';
import { messageWhen, tally } from '../../planning/reports/verdict';
import { acceptanceText } from '../../rules/acceptance';
import { isError, worstFirst, type Fault } from '../../rules/faults';
import { ruleTitle } from '../../rules/list';
import { byReason } from '../../rules/unchecked';
import { COMMANDS, REPAIR_COMMANDS } from '../../store/commands';
import { useLive } from '../../store/live';
import { usePlan } from '../../store/plan';
import { mayEdit } from '../../store/task';
import { goToCall, goToSlot, setView, theView, useView } from '../../store/view';
import { Empty } from '../parts/Empty';
import { SeverityIcon } from '../parts/SeverityIcon';
import { CommandButton } from '../parts/commands';
import '../styles/checks.css';
import { byBlock } from './faultGroups';
import { Row } from './findings';

/** Up to so many faults are listed as they are; more are folded into a group. */
const FEW = 3;

type Listed = Fault | FaultElsewhere;

interface Checks {
  faults: (Fault | FaultElsewhere)[];
  unchecked: Unchecked[];
  /** The cargo work and the next arrival are still being checked. */
  pending: boolean;
}

/** A departure also answers for the cargo work before it and the arrival after it. */
export function useShownChecks(): Checks | undefined {
  const analysis = useLive((live) => live.analysis);
  const call = useView((view) => (view.phase === 'departure' ? view.call : -1));
  const sails = usePlan(({ plan }) => departures(plan).includes(call));
  const figures = useLive(({ voyage }) => voyage[call]);
  return useMemo(
    () =>
      analysis && {
        faults: figures?.elsewhere.length ? worstFirst([...figures.elsewhere, ...analysis.faults]) : analysis.faults,
        unchecked: (figures ?? analysis).unchecked,
        pending: sails && !figures,
      },
    [analysis, figures, sails],
  );
}

function goTo(fault: Fault | FaultElsewhere): void {
  const moment = 'moment' in fault ? fault.moment : undefined;
  if (moment === 'work') return setView({ left: 'cranes' });
  if (fault.rule === 'consumables') return void (mayEdit() && setView({ dialog: 'schedule' }));
  if (moment === 'arrival') goToCall(theView().call + 1, 'arrival');
  if (fault.position) goToSlot(fault.position, fault.box);
  else setView({ page: 'stability' });
}

/** In a group, which names the rule, a fault goes by its place. */
function FaultRow({ fault, grouped }: { fault: Listed; grouped: boolean }): ReactNode {
  return (
    <li className={`fault${fault.accepted ? ' accepted' : ''}`}>
      <button className="link" onClick={() => mayEdit() && setView({ dialog: 'accept', accepting: fault })}>
        {fault.accepted ? 'Change…' : 'Accept…'}
      </button>
      <Row
        icon={<SeverityIcon severity={fault.severity} />}
        title={(grouped && fault.position) || ruleTitle(fault.rule)}
        place={grouped ? undefined : fault.position}
        text={[acceptanceText(fault), messageWhen(fault)].filter(Boolean).join(' · ')}
        onClick={() => goTo(fault)}
      />
    </li>
  );
}

const rowsOf = (faults: Listed[], grouped = true): ReactNode =>
  faults.map((fault, index) => <FaultRow key={index} fault={fault} grouped={grouped} />);

interface GroupProps {
  title: ReactNode;
  faults: Listed[];
  count: string;
  /** Called only while the group is open. */
  children: () => ReactNode;
}

function Group({ title, faults, count, children }: GroupProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <details className="fault-group" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <SeverityIcon severity={faults.some(isError) ? 'error' : 'warning'} />
          {title}
          <small className="figure">{count}</small>
        </summary>
        {open && <ul>{children()}</ul>}
      </details>
    </li>
  );
}

function RuleFaults({ rule, faults }: { rule: string; faults: Listed[] }): ReactNode {
  const layout = usePlan(({ plan }) => layoutOf(plan.ship));
  if (faults.length <= FEW) return rowsOf(faults, false);
  const blocks = byBlock(layout, faults);
  const blockGroups = (): ReactNode =>
    blocks.map(([name, own]) => (
      <Group key={name} title={name} faults={own} count={whole(own.length)}>
        {() => rowsOf(own)}
      </Group>
    ));
  return (
    <Group
      title={<b>{ruleTitle(rule)}</b>}
      faults={faults}
      count={`${whole(faults.length)} in ${counted(blocks.length, 'block')}`}
    >
      {blocks.length > 1 ? blockGroups : (): ReactNode => rowsOf(faults)}
    </Group>
  );
}

function Faults({ faults }: Pick<Checks, 'faults'>): ReactNode {
  const byRule = groupBy(faults, ({ rule }) => rule);
  const repairs = REPAIR_COMMANDS.filter(({ name }) => byRule.get(name)?.some((fault) => !('moment' in fault)));
  return (
    <>
      <div className="toolbar wrap">
        {faults.length > 1 && <small>{tally(faults)}</small>}
        {repairs.map((command) => (
          <CommandButton key={command.name} command={command} />
        ))}
        {faults.some((fault) => fault.position === null && fault.rule !== 'consumables') && (
          <CommandButton command={COMMANDS.ballast} />
        )}
      </div>
      <div className="scroller">
        <ul className="faults" aria-label="Faults">
          {[...byRule].map(([rule, own]) => (
            <RuleFaults key={rule} rule={rule} faults={own} />
          ))}
        </ul>
      </div>
    </>
  );
}

function UncheckedList({ unchecked, open }: Pick<Checks, 'unchecked'> & { open: boolean }): ReactNode {
  const titles = unique(unchecked.map(({ rule }) => ruleTitle(rule)));
  return (
    <details className="unchecked" open={open}>
      <summary title={titles.join(', ')}>
        <b>Not checked, or assumed ({titles.length})</b> <small>{titles.join(', ')}</small>
      </summary>
      <ul aria-label="Not checked" tabIndex={0}>
        {byReason(unchecked).map((reason) => (
          <li key={reason.why}>
            <b>{reason.titles}.</b> {reason.why}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function FaultList(): ReactNode {
  const checks = useShownChecks();
  const hasHull = usePlan(({ plan }) => plan.ship.hydrostatics !== undefined);
  if (!checks || (checks.pending && !checks.faults.length)) return <Empty>Checking…</Empty>;
  const { faults, unchecked } = checks;
  return (
    <>
      {faults.length ? (
        <Faults faults={faults} />
      ) : (
        <p className="all-clear">
          {hasHull ? 'No rule or limit is broken.' : 'No stack rule is broken. Stability is not checked.'}
        </p>
      )}
      {unchecked.length > 0 && <UncheckedList unchecked={unchecked} open={!faults.length} />}
    </>
  );
}
