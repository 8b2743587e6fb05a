import type { ReactNode } from 'react';
import type { Limits, Plan } from '../../../model/types';
import { DEFAULT_AIMS } from '../../../stability/ballast/task';
import { COMMANDS } from '../../../store/commands';
import { edit } from '../../../store/plan';
import { mayEdit } from '../../../store/task';
import { useView } from '../../../store/view';
import { CommandButton } from '../../parts/commands';
import { NumberField } from '../../parts/fields';

export function LimitFields({ plan }: { plan: Plan }): ReactNode {
  const call = useView((view) => view.call);
  const { minGm, maxGm, trim, maxHeel } = plan.limits;
  const set = (change: Partial<Limits>): unknown =>
    mayEdit() && edit('Set limits', ({ limits }) => Object.assign(limits, change));
  const setTrim = (min: number | undefined, max: number | undefined): unknown =>
    set({ trim: min === undefined || max === undefined ? undefined : [min, max] });
  const setAims = (change: Plan['aims']): unknown =>
    mayEdit() && edit('Set the aims of ballast', (draft) => (draft.aims = { ...draft.aims, ...change }));
  return (
    <section className="limits">
      <NumberField
        label="GM at least, m"
        value={minGm}
        min={0.15}
        max={maxGm}
        onChange={(value) => set({ minGm: value })}
      />
      <NumberField
        label="GM at most, m"
        value={maxGm}
        min={minGm}
        optional
        placeholder="none"
        onChange={(value) => set({ maxGm: value })}
      />
      <NumberField
        label="Heel at most, °"
        value={maxHeel}
        min={0.05}
        max={30}
        onChange={(value) => set({ maxHeel: value })}
      />
      <NumberField
        label={`Draft at ${plan.calls[call].port}, m`}
        value={plan.calls[call].maxDraft}
        min={1}
        optional
        placeholder="none"
        onChange={(value) => mayEdit() && edit('Set the draft limit', ({ calls }) => (calls[call].maxDraft = value))}
      />
      <NumberField
        label="Trim from, m"
        value={trim?.[0]}
        max={trim?.[1]}
        optional
        placeholder="none"
        onChange={(value) => setTrim(value, trim?.[1] ?? Math.max(value ?? 0, 2))}
      />
      <NumberField
        label="Trim to, m"
        value={trim?.[1]}
        min={trim?.[0]}
        optional
        placeholder="none"
        onChange={(value) => setTrim(trim?.[0] ?? Math.min(value ?? 0, -2), value)}
      />
      <NumberField
        label="Trim aim, m"
        value={plan.aims?.trim}
        min={-10}
        max={10}
        optional
        placeholder={String(DEFAULT_AIMS.trim)}
        onChange={(value) => setAims({ trim: value })}
      />
      <NumberField
        label="GM margin aim, m"
        value={plan.aims?.gmMargin}
        min={0}
        max={10}
        optional
        placeholder={String(DEFAULT_AIMS.gmMargin)}
        onChange={(value) => setAims({ gmMargin: value })}
      />
      <p className="note">
        Trim is by the stern. Her own limits, in the{' '}
        <CommandButton command={COMMANDS.ship} className="link">
          ship editor
        </CommandButton>
        , hold too.
      </p>
    </section>
  );
}
