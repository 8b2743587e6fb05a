import { useEffect, useState, type ReactNode } from 'react';
import { layoutOf } from '../../model/slots';
import { departureAt } from '../../model/timeline';
import { fixed, whole } from '../../model/words';
import { blocksOf } from '../../planning/exact/blocks';
import { REPORT_WEIGHTS, termsOf, type LocationWeights } from '../../planning/exact/cost';
import type { PlanOptions } from '../../planning/run/options';
import { applyCalls, runPlanner, stopPlanning } from '../../store/autoPlan';
import { thePlan } from '../../store/plan';
import { isIdle, useTask } from '../../store/task';
import { closeDialog, setView, theView, useShownStowage } from '../../store/view';
import type { PlanResult } from '../../worker/plannerService';
import { Facts, Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import { Check, Choice, NumberInput, optionsOf } from '../parts/fields';

const TERMS: Record<keyof LocationWeights, string> = {
  overstow: 'Overstow',
  ports: 'Ports in stacks',
  stacks: 'Stacks used',
  plugs: 'Wasted plugs',
};

type Model = NonNullable<PlanOptions['locationModel']>;

const MODELS: Record<Model, string> = {
  patterns: 'By stack patterns',
  report: "By model 3 of Janstrup's report (slow)",
};
const SECONDS = 10;

export function LocationDialog(): ReactNode {
  const { call, bay, cursor } = theView();
  const layout = layoutOf(thePlan().ship);
  const before = departureAt(thePlan(), call);
  const blocks = blocksOf(layout).filter(({ stacks }) => layout.ship.stacks[stacks[0]].bay === bay);
  const hasLoads = (stacks: number[]): boolean =>
    stacks.some((stack) => before.byStack[stack].some(({ box }) => box.load === call));
  const [name, setName] = useState(
    (
      blocks.find(({ stacks }) => stacks.includes(layout.find(cursor ?? '')?.stack ?? -1)) ??
      blocks.find(({ stacks }) => hasLoads(stacks)) ??
      blocks[0]
    )?.name,
  );
  const [weights, setWeights] = useState(REPORT_WEIGHTS);
  const [strict, setStrict] = useState(false);
  const [model, setModel] = useState<Model>('patterns');
  const [result, setResult] = useState<PlanResult>();
  const running = useTask((task) => task.running);
  const shown = useShownStowage();
  const stacks = blocks.find((block) => block.name === name)?.stacks ?? [];

  const discard = (): void => (setResult(undefined), setView({ proposal: undefined }));
  useEffect(() => {
    setView({ page: 'bay', phase: 'departure' });
    return () => (isIdle() ? setView({ proposal: undefined }) : stopPlanning());
  }, []);
  const run = async (): Promise<void> => {
    discard();
    const found = await runPlanner('Optimising', [call], {
      method: 'exact',
      block: name,
      locationWeights: strict ? 'strict' : weights,
      locationModel: model,
      seconds: SECONDS,
    });
    setResult(found);
    if (theView().dialog === 'location') setView({ proposal: found?.calls });
  };

  const [was, now] = [before, shown].map(({ byStack }) =>
    termsOf(
      layout,
      stacks.map((stack) => byStack[stack]),
    ),
  );
  const rows = optionsOf(TERMS).map(([term, label], rank) => [
    label,
    strict ? (
      `${rank + 1}.`
    ) : (
      <NumberInput
        key={term}
        label={`Weight of ${label}`}
        value={weights[term]}
        min={0}
        max={1e6}
        whole
        onChange={(value) => (discard(), setWeights({ ...weights, [term]: value }))}
      />
    ),
    was[term],
    result || running ? now[term] : '',
  ]);
  const { objective, bound } = running?.proof ?? result?.outcomes[0]?.proof ?? {};
  const figure = (value: number | null | undefined): string | undefined =>
    value === null ? 'none' : value === undefined ? undefined : whole(value);
  const actions = running ? (
    <button onClick={stopPlanning}>Stop</button>
  ) : result ? (
    <button className="primary" onClick={() => (applyCalls(`Optimise ${name}`, result.calls), closeDialog())}>
      Accept
    </button>
  ) : (
    <button className="primary" onClick={run}>
      Optimise
    </button>
  );
  return (
    <Dialog title="Optimise this location" size="aside" actions={actions} closeText={result ? 'Reject' : 'Cancel'}>
      <Choice
        label="Location"
        value={name}
        options={blocks.map((block) => [block.name, block.name])}
        onChange={(next) => (discard(), setName(next))}
      />
      <Choice
        label="Model"
        value={model}
        options={optionsOf(MODELS)}
        onChange={(next) => (discard(), setModel(next))}
      />
      <Table label="Cost" rows={[['Term', 'Weight', 'Now', 'New'], ...rows]} />
      <Check
        label="In strict order, not by weight"
        checked={strict}
        onChange={(next) => (discard(), setStrict(next))}
      />
      <Facts
        rows={[
          ['Cost', figure(objective)],
          ['Lower bound', figure(bound)],
          [
            'Gap',
            typeof objective === 'number' &&
              typeof bound === 'number' &&
              `${fixed((100 * (objective - bound)) / (objective || 1), 1)}%`,
          ],
        ]}
      />
      {running && <progress aria-label="Optimising" value={running.share} />}
      <p role="status">
        {result?.outcomes[0]?.note ??
          (hasLoads(stacks) || blocksOf(layout).length === 1
            ? "This call's unlocked loads may move within the block."
            : 'Nothing is loaded into this block at this call.')}
      </p>
    </Dialog>
  );
}
