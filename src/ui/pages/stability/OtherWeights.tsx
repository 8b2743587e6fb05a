import type { ReactNode } from 'react';
import { round, sum } from '../../../model/math';
import { settingAt } from '../../../model/setting';
import type { OtherWeight, Plan } from '../../../model/types';
import { metres, tonnes } from '../../../model/words';
import { conditionAt } from '../../../stability/condition';
import { edit } from '../../../store/plan';
import { mayEdit } from '../../../store/task';
import { useView } from '../../../store/view';
import { Choice, Field, NumberField, TextInput } from '../../parts/fields';

const change = (label: string, recipe: (weights: OtherWeight[]) => unknown): unknown =>
  mayEdit() && edit(label, (draft) => recipe((draft.otherWeights ??= [])));

const spanAbout = (x: number, length: number | undefined): OtherWeight['span'] =>
  length ? [x - length / 2, x + length / 2] : undefined;

function WeightFields({ plan, index }: { plan: Plan; index: number }): ReactNode {
  const { name, weight, x, y, z, span, load, discharge } = plan.otherWeights![index];
  const { aftX, foreX } = plan.ship.hydrostatics!;
  const [shipLength, length] = [foreX - aftX, span && round(span[1] - span[0], 2)];
  const set = (fields: Partial<OtherWeight>): unknown =>
    change(`Change ${name}`, (weights) => Object.assign(weights[index], fields));
  const calls = plan.calls.map(({ port }, call) => [call, port] as const);
  return (
    <div className="weight" role="group" aria-label={name}>
      <Field label="Name">
        <TextInput value={name} onChange={(text) => text && set({ name: text })} />
      </Field>
      <Field label="Taken on">
        <Choice<number | undefined>
          value={load}
          options={[[undefined, 'On board'], ...calls.slice(0, discharge)]}
          onChange={(call) => set({ load: call })}
        />
      </Field>
      <Field label="Landed">
        <Choice<number | undefined>
          value={discharge}
          options={[[undefined, 'Stays'], ...calls.slice((load ?? -1) + 1)]}
          onChange={(call) => set({ discharge: call })}
        />
      </Field>
      <button onClick={() => change(`Remove ${name}`, (weights) => weights.splice(index, 1))}>Remove</button>
      <NumberField label="Weight, t" value={weight} min={-1e5} max={1e5} onChange={(value) => set({ weight: value })} />
      <NumberField
        label="LCG, m"
        value={x}
        min={Math.floor(aftX - 0.1 * shipLength)}
        max={Math.ceil(foreX + 0.1 * shipLength)}
        onChange={(value) => set({ x: value, span: spanAbout(value!, length) })}
      />
      <NumberField label="TCG, m" value={y} min={-50} max={50} onChange={(value) => set({ y: value })} />
      <NumberField label="VCG, m" value={z} min={0} max={100} onChange={(value) => set({ z: value })} />
      <NumberField
        label="Length, m"
        value={length}
        min={0}
        max={Math.ceil(shipLength)}
        optional
        placeholder="a point"
        onChange={(value) => set({ span: spanAbout(x, value) })}
      />
    </div>
  );
}

export function OtherWeights({ plan }: { plan: Plan }): ReactNode {
  const [call, phase] = [useView((view) => view.call), useView((view) => view.phase)];
  const { aftX, foreX } = plan.ship.hydrostatics!;
  const all = plan.otherWeights ?? [];
  const aboard = sum(settingAt(plan, call, phase).otherWeights, ({ weight }) => weight);
  const add = (): unknown => {
    const place = { x: round((aftX + foreX) / 2, 2), y: 0, z: round(conditionAt(plan, call, phase)!.kg, 1) };
    return change('Add a weight', (weights) => weights.push({ name: `Weight ${all.length + 1}`, weight: 0, ...place }));
  };
  return (
    <section className="weights">
      <div className="toolbar">
        <p>
          <b>On {phase}:</b> {tonnes(aboard)} of other weights
        </p>
        <button onClick={add}>Add a weight</button>
      </div>
      <div className="scroller">
        {all.map((_, index) => (
          <WeightFields key={index} {...{ plan, index }} />
        ))}
        <p className="note">
          Stores, break-bulk and the like. A hatch cover left ashore is a negative weight. LCG runs forward, from{' '}
          {metres(aftX)} at the aft perpendicular to {metres(foreX)} at the forward one; TCG runs to starboard, and VCG
          up from the keel.
        </p>
      </div>
    </section>
  );
}
