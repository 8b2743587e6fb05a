import type { ReactNode } from 'react';
import { unique } from '../../model/math';
import { counted, fixed, whole } from '../../model/words';
import type { Proposal } from '../../planning/changes/propose';
import type { Moved, Standing } from '../../planning/changes/review';
import { usePlan } from '../../store/plan';
import { endReview, useReview } from '../../store/review';
import { goToCall, goToSlot, theView } from '../../store/view';
import { Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import { VirtualList } from '../parts/VirtualList';
import '../styles/review.css';

const ROW_HEIGHT = 38;

type Figure = [title: string, field: keyof Standing, text: (value: number) => string];

const GAUGES: Figure[] = [
  ['GM, m', 'gm', (value) => fixed(value, 2)],
  ['Trim, m', 'trim', (value) => fixed(value, 2)],
  [
    'Heel, °',
    'heel',
    (value) => `${fixed(Math.abs(value), 1)}${Math.abs(value) < 0.05 ? '' : value < 0 ? ' P' : ' S'}`,
  ],
  ['Ballast, t', 'ballast', whole],
];
const COUNTS: Figure[] = [
  ['Errors', 'errors', whole],
  ['Restows', 'restows', whole],
  ['Without a slot', 'ashore', whole],
];

function Figures({ title, figures, proposal }: { title: string; figures: Figure[]; proposal: Proposal }): ReactNode {
  const rows = figures.map(([name, field, text]) => {
    const [before, after] = [proposal.before[field], proposal.after[field]].map((value) =>
      value === undefined ? 'unknown' : text(value),
    );
    return [name, before, before === after ? after : <b key="after">{after}</b>];
  });
  return <Table label={title} rows={[[title, 'Now', 'After'], ...rows]} />;
}

function Errors({ title, messages, tone }: { title: string; messages: string[]; tone: string }): ReactNode {
  if (!messages.length) return null;
  return (
    <section className={`banner ${tone}`} aria-label={title} tabIndex={0}>
      <b>
        {title} ({whole(messages.length)})
      </b>
      <ul>
        {messages.map((message, index) => (
          <li key={index}>{message}</li>
        ))}
      </ul>
    </section>
  );
}

function movedText(moved: readonly Moved[]): string {
  const ports = unique(moved.map(({ port }) => port));
  const at = (port: string): string => `${whole(moved.filter((each) => each.port === port).length)} at ${port}`;
  if (!moved.length) return 'Every planned load keeps its slot.';
  return `${counted(moved.length, 'box')} to move${ports.length > 1 ? `: ${ports.map(at).join(', ')}` : ` at ${ports[0]}`}.`;
}

function showMove({ call, from, to }: Moved): void {
  // Only a draft is on the canvas. Other changes may count the calls anew.
  if (theView().proposal) goToCall(call, 'departure');
  goToSlot((to ?? from)!);
}

/** What a change would do, beside the canvas that marks it. */
export function ReviewDialog(): ReactNode {
  const pending = useReview((state) => state.pending);
  const { hydrostatics, estimated } = usePlan(({ plan }) => plan.ship);
  if (!pending) return null;
  const { label, proposal, port, instead } = pending;
  const { moved, notes, differences } = proposal;
  const lost = moved.filter(({ key, call, to }) => !to && proposal.plan.boxes[key].load === call).length;
  const rows = [
    ...(differences ?? []).map(({ name, here, there, kind, detail }) => ({
      name,
      place: here ?? there,
      text:
        kind === 'only here'
          ? 'did not sail'
          : kind === 'only there'
            ? 'not planned'
            : `sailed ${detail.replaceAll(' there', '')}`,
      show: () => goToSlot((here ?? there)!),
    })),
    ...moved.map((each) => ({
      name: each.name,
      place: each.port,
      text: `${each.from ?? 'no slot'} → ${each.to ?? 'no slot'}`,
      show: () => showMove(each),
    })),
  ];
  return (
    <Dialog
      title={label}
      size="aside"
      closeText="Reject"
      actions={
        <button className="primary" onClick={() => endReview(true)}>
          Accept
        </button>
      }
    >
      <div className="review">
        <p>
          <b>
            {differences && `${counted(differences.length, 'difference')} from the plan. `}
            {differences && !moved.length ? 'Later loads keep their slots.' : movedText(moved)}
          </b>{' '}
          {notes.join(' ')}
        </p>
        <Errors title="New errors" messages={proposal.newErrors} tone="error" />
        {lost > 0 && <p className="banner error">{counted(lost, 'planned load')} would be left without a slot.</p>}
        <Errors title="Not mended" messages={proposal.unmended} tone="warning" />
        {hydrostatics && port && (
          <Figures
            title={`${port}${estimated.includes('hydrostatics') ? ', estimated' : ''}`}
            figures={GAUGES}
            proposal={proposal}
          />
        )}
        <Figures title="Voyage" figures={COUNTS} proposal={proposal} />
        {rows.length > 0 && (
          <div className="review-list" style={{ height: Math.min(rows.length, 5) * ROW_HEIGHT }}>
            <VirtualList items={rows} rowHeight={ROW_HEIGHT} label="Changes">
              {({ name, place, text, show }) => (
                <button className="row finding" title={text} onClick={show}>
                  <span>
                    <b>{name}</b>
                    <span className="mono figure">{place}</span>
                  </span>
                  <small>{text}</small>
                </button>
              )}
            </VirtualList>
          </div>
        )}
        {instead && (
          <button className="link" onClick={() => (endReview(false), instead.run())}>
            {instead.label}
          </button>
        )}
      </div>
    </Dialog>
  );
}
