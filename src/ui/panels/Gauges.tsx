import type { ReactNode } from 'react';
import { clamp, minOf } from '../../model/math';
import { usedOnLeg } from '../../model/schedule';
import type { Ship } from '../../model/types';
import { fixed, metres, percent, tonnes } from '../../model/words';
import { worstFirst } from '../../rules/faults';
import type { Severity } from '../../rules/rule';
import { isEstimated, type Figure } from '../../stability/estimates';
import { COMMANDS } from '../../store/commands';
import { useLive } from '../../store/live';
import { usePlan } from '../../store/plan';
import { openDialog, useView } from '../../store/view';
import type { Reading } from '../../worker/mirror';
import { heelText } from '../parts/figures';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Facts } from '../parts/tables';
import { CommandButton } from '../parts/commands';

type Name = 'gm' | 'trim' | 'heel';

const TITLES = { gm: 'GM', trim: 'Trim', heel: 'Heel' };
const DRAFT_BOUNDS = ['draft', 'load-line', 'least-draft'] as const;
const [CX, CY, RADIUS] = [44, 40, 34];

/** The dial's ends, which leave room on both sides of the allowed range. They hold still while the value moves. */
function scaleOf(name: Name, [min, max]: [number, number], ship: Ship): [number, number] {
  // A laden ship's GM is seldom over half of her least KM.
  if (name === 'gm')
    return [
      -1,
      Number.isFinite(max)
        ? max + 1.5
        : Math.max(min + 2, minOf(ship.hydrostatics?.table ?? [], ({ km }) => km, 40) / 2),
    ];
  const [low, high] = [Number.isFinite(min) ? min : -2, Number.isFinite(max) ? max : 2];
  const margin = Math.max(high - low, name === 'trim' ? 0.6 : 0.2);
  return [low - margin, high + margin];
}

function limitText(name: Name, [min, max]: [number, number]): string {
  if (name === 'heel') return `max ${fixed(max, 1)}°`;
  if (!Number.isFinite(min)) return 'no limit';
  return Number.isFinite(max) ? `${fixed(min, 2)} to ${fixed(max, 2)}` : `min ${fixed(min, 2)}`;
}

const useBreachSeverity = (): Severity =>
  usePlan(({ plan }) => (plan.ship.estimated.includes('hydrostatics') ? 'warning' : 'error'));

function Gauge({
  name,
  reading,
  before,
}: {
  name: Name;
  reading: Reading | undefined;
  before: Reading | undefined;
}): ReactNode {
  const known = reading?.condition.inTable ? reading : undefined;
  const value = known?.condition[name] ?? null;
  const limits = known?.limits[name] ?? [0, 0];
  const ship = usePlan(({ plan }) => plan.ship);
  const [low, high] = scaleOf(name, limits, ship);
  const point = (at: number, radius = RADIUS): string => {
    const angle = Math.PI * clamp((at - low) / (high - low), 0, 1);
    return `${CX - radius * Math.cos(angle)} ${CY - radius * Math.sin(angle)}`;
  };
  const arc = (from: number, to: number): string => `M${point(from)}A${RADIUS} ${RADIUS} 0 0 1 ${point(to)}`;
  const broken = known && (known.broken.includes(name) || value === null);
  const estimate = known && value !== null && isEstimated(known.estimates, name);
  const text = !known ? 'unknown' : name === 'heel' ? heelText(value, known.condition.gm) : metres(value!);
  const was = before?.condition[name];
  const change = value !== null && typeof was === 'number' ? value - was : undefined;
  const severity = useBreachSeverity();
  const spoken = [text, estimate && 'estimated', broken && 'outside the limit'].filter(Boolean).join(', ');
  return (
    <div
      className={`gauge${broken ? ` broken ${severity}` : ''}`}
      role="meter"
      aria-label={TITLES[name]}
      aria-valuenow={Number(fixed(value ?? 0, 3))}
      aria-valuemin={Math.min(low, value ?? 0)}
      aria-valuemax={Math.max(high, value ?? 0)}
      aria-valuetext={spoken}
    >
      <span className="gauge-name">
        {broken && <SeverityIcon severity={severity} />}
        {TITLES[name]}
        {estimate && <small title="An estimate">est.</small>}
      </span>
      <svg viewBox="0 0 88 44" aria-hidden>
        <path className="track" d={arc(low, high)} />
        {known && <path className="allowed" d={arc(...limits)} />}
        {known &&
          limits
            .filter(Number.isFinite)
            .map((limit, index) => (
              <path key={index} className="stop" d={`M${point(limit, RADIUS - 6)}L${point(limit, RADIUS + 6)}`} />
            ))}
        {value !== null && <path className="needle" d={`M${CX} ${CY}L${point(value, RADIUS + 1)}`} />}
      </svg>
      <strong>{text}</strong>
      <small className={change === undefined ? '' : 'change'}>
        {change === undefined
          ? known && limitText(name, limits)
          : `${fixed(change, 3).startsWith('-') ? '−' : '+'}${fixed(Math.abs(change), 3)}${name === 'heel' ? '°' : ' m'}`}
      </small>
    </div>
  );
}

function Figures({ reading }: { reading: Reading }): ReactNode {
  const { condition, estimates, broken, shear, bending, torsion, ballast } = reading;
  const about = (figure: Figure): string => (isEstimated(estimates, figure) ? '≈ ' : '');
  const severity = useBreachSeverity();
  const flagged = (name: Reading['broken'][number], text: string): ReactNode =>
    broken.includes(name) ? (
      <span className={severity === 'error' ? 'bad' : undefined}>
        <SeverityIcon severity={severity} />
        {text}
      </span>
    ) : (
      text
    );
  const share = (value: number | undefined): string =>
    value === undefined || !condition.inTable ? 'unknown' : `${percent(value)}%`;
  return (
    <Facts
      rows={[
        ['Displacement', flagged('displacement', about('gm') + tonnes(condition.displacement))],
        [
          'Draft aft / fwd',
          condition.inTable
            ? flagged(
                DRAFT_BOUNDS.find((name) => broken.includes(name)) ?? 'draft',
                `${about('draft')}${fixed(condition.draftAft, 2)} / ${metres(condition.draftFore)}`,
              )
            : 'unknown',
        ],
        [
          'Shear / bending',
          <>
            {flagged('shear', share(shear))} / {flagged('bending', share(bending))}
          </>,
        ],
        ['Torsion', torsion !== undefined && flagged('torsion', share(torsion))],
        ['Ballast', tonnes(ballast)],
      ]}
    />
  );
}

/** Beside a departure: how she reaches the next port. */
function NextArrival(): ReactNode {
  const call = useView((view) => (view.phase === 'departure' && !view.playback ? view.call : -1));
  const figures = useLive(({ voyage }) => voyage[call]);
  const port = usePlan(({ plan }) => plan.calls[call + 1]?.port);
  const scheduled = usePlan(
    ({ plan }) => call + 1 < plan.calls.length && usedOnLeg(plan, call + 1, 'fuel') !== undefined,
  );
  if (!figures?.arrival) return null;
  const { condition, estimates } = figures.arrival;
  const fault = worstFirst(figures.elsewhere).find(({ moment }) => moment === 'arrival');
  const gm = condition.inTable ? `GM ${isEstimated(estimates, 'gm') ? '≈ ' : ''}${metres(condition.gm)}` : 'unknown';
  const text = (
    <>
      {fault && <SeverityIcon severity={fault.severity} />}
      {scheduled ? gm : 'fuel use not given'}
    </>
  );
  return <Facts rows={[[`Arrival ${port}`, text]]} />;
}

export function Gauges(): ReactNode {
  const [reading, preview] = [useLive((live) => live.reading), useLive((live) => live.preview)];
  const hasHull = usePlan(({ plan }) => plan.ship.hydrostatics !== undefined);
  const severity = useBreachSeverity();
  const shown = preview ?? reading;
  return (
    <section className="gauges" aria-label="Stability">
      <div className="dials">
        {(['gm', 'trim', 'heel'] as const).map((name) => (
          <Gauge key={name} name={name} reading={shown} before={preview && reading} />
        ))}
      </div>
      {shown?.condition.inTable && shown.condition.heel === null && (
        <p className="banner error" role="alert">
          The ship is unstable: GM is near or below zero.
        </p>
      )}
      {shown && (
        <div>
          <Figures reading={shown} />
          <NextArrival />
        </div>
      )}
      {shown && shown.estimates.length > 0 && (
        <p className="note">
          Estimated: {shown.estimates.map(({ what }) => what).join('; ')}.{' '}
          {severity === 'warning' && (
            <button className="link" onClick={() => openDialog('calibrate')}>
              Enter known drafts and GM…
            </button>
          )}
        </p>
      )}
      {!hasHull && (
        <p className="note">
          This ship has no hydrostatics, so her stability is unknown.{' '}
          <CommandButton command={COMMANDS.estimate} className="link" />, or enter them in the{' '}
          <CommandButton command={COMMANDS.ship} className="link">
            ship editor
          </CommandButton>
          .
        </p>
      )}
    </section>
  );
}
