import { useEffect, useState, type ReactNode } from 'react';
import { nameOf } from '../../model/box';
import { paletteColour } from '../../model/marks';
import { range, sum } from '../../model/math';
import { DEFAULT_CRANES } from '../../model/plan';
import { layoutOf, pad } from '../../model/slots';
import type { WorkStep } from '../../model/workStep';
import { counted, fixed, whole } from '../../model/words';
import type { CraneSplit } from '../../rules/cranes';
import { exportAs } from '../../store/exporting';
import { analyst, useLive } from '../../store/live';
import { reportError } from '../../store/notices';
import { edit, thePlan, usePlan } from '../../store/plan';
import { mayEdit } from '../../store/task';
import { setView, theView, useView } from '../../store/view';
import { Empty } from '../parts/Empty';
import { Choice } from '../parts/fields';
import { VirtualList } from '../parts/VirtualList';
import { CraneIntensity } from './CraneIntensity';

const [WIDTH, LEFT, LINE] = [270, 16, 18];
const PLAY_MS = 120;

function CraneChart({ split, minute }: { split: CraneSplit; minute: number | undefined }): ReactNode {
  const bays = usePlan(({ plan }) => plan.ship.bays);
  const px = (minutes: number): number => LEFT + (minutes / split.minutes) * (WIDTH - LEFT - 2);
  const hourStep = Math.ceil(split.minutes / 60 / 6);
  return (
    <svg
      className="crane-chart"
      viewBox={`0 0 ${WIDTH} ${split.cranes * LINE + 14}`}
      role="img"
      aria-label="Crane chart: the bays that each crane works, against time"
    >
      {range(split.cranes).map((crane) => (
        <text key={crane} x={2} y={crane * LINE + 12}>
          {crane + 1}
        </text>
      ))}
      {split.spells.map(({ crane, bay, start, end }, index) => (
        <g key={index}>
          <rect
            x={px(start)}
            y={crane * LINE + 1}
            width={Math.max(0.5, px(end) - px(start) - 0.7)}
            height={LINE - 3}
            fill={paletteColour(6 + 2 * (bay % 2))}
          />
          {px(end) - px(start) > 13 && (
            <text className="ink" x={(px(start) + px(end)) / 2} y={crane * LINE + 12} textAnchor="middle">
              {pad(bays[bay]?.number ?? 0, 2)}
            </text>
          )}
        </g>
      ))}
      {range(Math.ceil(split.minutes / 60 / hourStep - 0.4)).map((step) => (
        <text key={step} x={px(step * hourStep * 60)} y={split.cranes * LINE + 11}>
          {step * hourStep} h
        </text>
      ))}
      {minute !== undefined && <line className="now" x1={px(minute)} x2={px(minute)} y1={0} y2={split.cranes * LINE} />}
    </svg>
  );
}

/** Shows the ship after so many steps, in the bay of the last one if that crane is being followed. */
function playTo(steps: WorkStep[], done: number, following: boolean): void {
  const layout = layoutOf(thePlan().ship);
  const slot = following ? layout.find(steps[done - 1]?.position ?? '') : undefined;
  setView({ playback: { steps, done }, ...(slot && { bay: layout.stackOf(slot).bay }) });
}

export default function CranePanel(): ReactNode {
  const split = useLive(({ analysis }) => analysis?.cranes);
  const [call, playback] = [useView((view) => view.call), useView((view) => view.playback)];
  const cranes = usePlan(({ plan }) => plan.calls[call]?.cranes ?? DEFAULT_CRANES);
  const [steps, setSteps] = useState<WorkStep[]>([]);
  const [chosen, setChosen] = useState(0);
  const [playing, setPlaying] = useState(false);
  const working = [...new Set(steps.map((step) => step.crane))].sort((a, b) => a - b);
  const crane = working.includes(chosen) ? chosen : working[0];
  const done = playback?.done ?? 0;

  useEffect(() => void analyst.ask((mirror) => mirror.sequence(theView().call)).then(setSteps, reportError), [split]);
  useEffect(() => () => setView({ playback: undefined }), []);
  const stepTo = (way: 1 | -1): void => {
    const index =
      way > 0
        ? steps.findIndex((step, at) => at >= done && step.crane === crane)
        : steps.findLastIndex((step, at) => at < done - 1 && step.crane === crane);
    playTo(steps, index < 0 && way > 0 ? steps.length : index + 1, index >= 0);
  };
  const isPlaying = playing && playback !== undefined && done < steps.length;
  useEffect(() => {
    const timer = isPlaying ? setTimeout(() => stepTo(1), PLAY_MS) : undefined;
    return () => clearTimeout(timer);
  });

  const picker = (
    <Choice
      label="Cranes at this port"
      value={cranes}
      options={range(10).map((n) => [n + 1, counted(n + 1, 'crane')])}
      onChange={(count) => mayEdit() && edit('Set cranes', (plan) => (plan.calls[call].cranes = count))}
    />
  );
  if (!split?.minutes)
    return (
      <Empty>
        <p>There is no crane work at this call yet.</p>
        {picker}
        <CraneIntensity call={call} lifts={[]} />
      </Empty>
    );
  const own = [...steps.entries()].filter(([, step]) => step.crane === crane);
  return (
    <>
      <div className="toolbar">
        {picker}
        <b title="Estimated port stay">Stay about {fixed(split.minutes / 60, 1)} h</b>
      </div>
      <CraneIntensity call={call} lifts={split.lifts} />
      <CraneChart split={split} minute={playback && (steps[done - 1]?.minute ?? 0)} />
      <p className="note">
        {whole(sum(split.lifts, (lifts) => lifts))} lifts, with {counted(split.twinLifts, 'twin lift')} and{' '}
        {counted(split.covers, 'cover')}.
      </p>
      <div className="toolbar">
        <Choice
          label="Crane to follow"
          value={crane}
          options={working.map((number) => [number, `Crane ${number + 1}`])}
          onChange={setChosen}
        />
        <button aria-label="Step back" onClick={() => stepTo(-1)}>
          ‹
        </button>
        <button onClick={() => (setPlaying(!isPlaying), playTo(steps, done < steps.length ? done : 0, true))}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button aria-label="Step forward" onClick={() => stepTo(1)}>
          ›
        </button>
        <button onClick={() => exportAs('sequence').catch(reportError)}>CSV</button>
      </div>
      <input
        type="range"
        aria-label="Steps done"
        min={0}
        max={steps.length}
        value={done}
        onChange={({ target }) => playTo(steps, target.valueAsNumber, false)}
      />
      <VirtualList
        items={own}
        rowHeight={22}
        label="Work sequence"
        revealed={playback && own.findLastIndex(([index]) => index < done)}
      >
        {([index, { number, action, box, position, cover }]) => (
          <button className="row step" aria-pressed={index < done} onClick={() => playTo(steps, index + 1, true)}>
            <span>{number}</span>
            <span>{action}</span>
            <span className="mono">{position ?? cover}</span>
            <small className="mono">{box && nameOf(box)}</small>
          </button>
        )}
      </VirtualList>
    </>
  );
}
