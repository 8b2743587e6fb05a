import type { ReactNode } from 'react';
import { BALANCED } from '../../model/plan';
import type { Priorities } from '../../model/types';
import type { PlanOptions } from '../../planning/run/options';
import { edit, usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { Dialog } from '../parts/Dialog';
import { Check, Choice, Field, NumberField, optionsOf, Segments } from '../parts/fields';

const PRESETS: Record<string, Priorities> = {
  Balanced: BALANCED,
  'Fewest restows': { restows: 3, portStay: 0.3, ballast: 0.5, purity: 1 },
  'Short port stay': { restows: 1, portStay: 8, ballast: 1, purity: 0.5 },
  'Least ballast': { restows: 1, portStay: 0.5, ballast: 8, purity: 1 },
  'Clean blocks': { restows: 1, portStay: 0.5, ballast: 1, purity: 6 },
};
const NAMES: Record<keyof Priorities, string> = {
  restows: 'Restows',
  portStay: 'Port stay',
  ballast: 'Ballast',
  purity: 'Block purity',
};

const setOptions = (change: Partial<PlanOptions>): void =>
  useTask.setState(({ options }) => ({ options: { ...options, ...change } }));

export function OptionsDialog(): ReactNode {
  const priorities = usePlan(({ plan }) => plan.priorities);
  const options = useTask((task) => task.options);
  const preset = Object.keys(PRESETS).find((name) =>
    optionsOf(NAMES).every(([field]) => PRESETS[name][field] === priorities[field]),
  );
  const prioritise = (change: Partial<Priorities>): void =>
    void edit('Set priorities', (plan) => Object.assign(plan.priorities, change), 'priorities');
  return (
    <Dialog title="Priorities and options">
      <Segments
        label="Presets"
        value={preset}
        options={Object.keys(PRESETS).map((name) => [name, name])}
        onChange={(name) => prioritise(PRESETS[name!])}
      />
      <div className="fields">
        {optionsOf(NAMES).map(([field, name]) => (
          <Field key={field} label={`${name}: ${priorities[field]}`}>
            <input
              type="range"
              min={0}
              max={10}
              step={0.1}
              value={priorities[field]}
              onChange={({ target }) => prioritise({ [field]: target.valueAsNumber })}
            />
          </Field>
        ))}
      </div>
      <p className="note">
        1 is the normal weight. Whatever the priorities, every rule holds and cargo is left ashore last.
      </p>
      <div className="fields">
        <NumberField
          label="Seconds for each call"
          value={options.seconds}
          min={0.2}
          max={3600}
          onChange={(seconds) => setOptions({ seconds })}
        />
        <NumberField
          label="Or moves to try"
          value={options.iterations}
          min={1}
          whole
          optional
          placeholder="by the clock"
          onChange={(iterations) => setOptions({ iterations })}
        />
        <NumberField label="Seed" value={options.seed} min={0} whole onChange={(seed) => setOptions({ seed })} />
        <Field label="Cost">
          <Choice
            value={options.rules}
            options={[
              ['standard', 'Fit to sail'],
              ['benchmark', 'Published benchmark, no ballast'],
            ]}
            onChange={(rules) => setOptions({ rules })}
          />
        </Field>
        <Field label="Aslidis: filling">
          <Choice
            value={options.filling ?? 'blocking'}
            options={[
              ['blocking', 'Blocking'],
              ['rows', 'Row by row'],
            ]}
            onChange={(filling) => setOptions({ filling })}
          />
        </Field>
        <Field label="Aslidis: next lift">
          <Choice
            value={options.strategy ?? 'auto'}
            options={[
              ['auto', 'As the thesis chooses'],
              ['heavy-near', 'Heaviest, from amidships'],
              ['light-near', 'Lightest, from amidships'],
              ['light-far', 'Lightest, from the ends'],
              ['heavy-far', 'Heaviest, from the ends'],
            ]}
            onChange={(strategy) => setOptions({ strategy })}
          />
        </Field>
        <NumberField
          label="Aslidis: percentage rule K"
          value={options.percentageRule}
          min={0}
          max={1}
          optional
          placeholder="1 (off)"
          onChange={(percentageRule) => setOptions({ percentageRule })}
        />
      </div>
      <Check
        label="Restow on purpose, where that saves restows later"
        checked={options.restowOnPurpose}
        onChange={(restowOnPurpose) => setOptions({ restowOnPurpose })}
      />
    </Dialog>
  );
}
