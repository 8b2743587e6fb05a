import { produce } from 'immer';
import { useState, type ReactNode } from 'react';
import { containerNumber } from '../../formats/source';
import { compact } from '../../formats/text';
import { keyMaker, nameOf } from '../../model/box';
import { cargoOfType, decodeType } from '../../model/boxType';
import { setDischarge } from '../../model/edits';
import { maxOf, range } from '../../model/math';
import { isLocked } from '../../model/sailed';
import { lockedCallAltered } from '../../model/sailedChanges';
import type { Box, DangerousGoods, Plan } from '../../model/types';
import { counted } from '../../model/words';
import { parseYardPlace, yardPlaceText } from '../../model/yard';
import { thePlan, usePlan } from '../../store/plan';
import { editCargo } from '../../store/substances';
import { closeDialog, select, theView } from '../../store/view';
import { Dialog } from '../parts/Dialog';
import { Check, Choice, Field, NumberField, TextInput } from '../parts/fields';
import { LockedBanner } from '../parts/LockedBanner';

/** Tonnes. No empty box weighs more, not even a flat or a tank. */
const HEAVIEST_EMPTY = 7;

type Fields = Partial<Box>;

interface FormProps {
  values: Fields;
  onChange: (change: Fields) => void;
  onProblem: (problem: string) => void;
  /** The discharge must come after this call. */
  after: number;
  single: boolean;
}

function BoxForm({ values, onChange, onProblem, after, single }: FormProps): ReactNode {
  const { oog, dg } = values;
  const ports = thePlan().calls.flatMap(({ port }, call) =>
    call > after || call === values.discharge ? [[call, port] as const] : [],
  );
  const setType = (text: string): void => {
    const type = cargoOfType(text.toUpperCase());
    if (type) onChange({ palletWide: undefined, ...type, reefer: decodeType(text)!.kind === 'reefer' });
    else onProblem(`"${text}" is no size and type; try 22G1, 45R1 or 40HC.`);
  };
  const setClass = (text: string): void =>
    !text || /^[1-9](\.\d)?[A-S]?$/.test(text)
      ? onChange({ dg: text ? [{ ...dg?.[0], class: text }, ...(dg?.slice(1) ?? [])] : undefined })
      : onProblem(`"${text}" is no IMDG class.`);
  const setGoods = (change: Partial<DangerousGoods>): void =>
    onChange({ dg: dg!.with(0, compact({ ...dg![0], ...change })) });
  const setUn = (text: string): void => {
    const un = text.replace(/^UN\s*/i, '');
    if (/^(\d{4})?$/.test(un)) setGoods({ un: un || undefined, listed: undefined });
    else onProblem(`"${text}" is no UN number; it has four digits.`);
  };
  const setYard = (text: string): void =>
    !text || parseYardPlace(text)
      ? onChange({ yard: parseYardPlace(text) })
      : onProblem(`"${text}" is no yard position; write row, slot and tier as in A12-03-2.`);
  const over = (side: 'top' | 'left' | 'right', label: string): ReactNode => {
    const set = (centimetres = 0): void => {
      const next = compact({ ...oog, [side]: centimetres / 100 || undefined });
      onChange({ oog: Object.keys(next).length ? next : undefined });
    };
    return (
      <NumberField
        label={`${label}, cm`}
        value={oog?.[side] && Math.round(100 * oog[side])}
        min={0}
        max={1000}
        optional
        onChange={set}
      />
    );
  };
  return (
    <div className="fields">
      {single && (
        <Field label="Container number">
          <TextInput value={values.number} onChange={(text) => onChange({ number: containerNumber(text) })} />
        </Field>
      )}
      <Field label="Size and type">
        <TextInput value={values.type} onChange={setType} />
      </Field>
      <NumberField
        label="Weight, t"
        value={values.weight}
        min={0.5}
        max={500}
        optional
        onChange={(weight) =>
          onChange({ weight: weight ?? null, verified: false, ...((weight ?? 0) > HEAVIEST_EMPTY && { empty: false }) })
        }
      />
      <Field label="Discharge port">
        <Choice
          value={values.discharge}
          options={values.discharge === undefined ? [[undefined, '(various)'], ...ports] : ports}
          onChange={(discharge) => discharge !== undefined && onChange({ discharge })}
        />
      </Field>
      <NumberField
        label="Set point, °C"
        value={values.temperature}
        min={-70}
        max={40}
        optional
        onChange={(temperature) => onChange({ temperature, ...(temperature !== undefined && { reefer: true }) })}
      />
      <Field label="IMDG class">
        <TextInput value={dg?.[0].class} onChange={setClass} />
      </Field>
      {dg && (
        <Field label="UN number">
          <TextInput value={dg[0].un} onChange={setUn} />
        </Field>
      )}
      {dg && (
        <Check
          label="Limited quantity"
          checked={dg[0].limited}
          onChange={(limited) => setGoods({ limited: limited || undefined })}
        />
      )}
      {over('top', 'Over-height')}
      {over('left', 'Over-width to port')}
      {over('right', 'Over-width to starboard')}
      <Field label="Stow">
        <Choice
          value={values.stow}
          options={[
            [undefined, 'anywhere'],
            ['deck', 'on deck'],
            ['hold', 'under deck'],
          ]}
          onChange={(stow) => onChange({ stow })}
        />
      </Field>
      <Field label="Operator">
        <TextInput value={values.operator} onChange={(operator) => onChange({ operator })} />
      </Field>
      {single && (
        <Field label="Yard position">
          <TextInput value={values.yard && yardPlaceText(values.yard)} onChange={setYard} />
        </Field>
      )}
      <Field label="Remarks">
        <TextInput value={values.remarks?.join('; ')} onChange={(text) => onChange({ remarks: text ? [text] : [] })} />
      </Field>
      <Check
        label="Needs a plug"
        checked={values.reefer}
        onChange={(reefer) => onChange({ reefer, ...(!reefer && { temperature: undefined }) })}
      />
      <Check label="Empty" checked={values.empty} onChange={(empty) => onChange({ empty })} />
      <Check
        label="Away from heat"
        checked={values.awayFromHeat}
        onChange={(awayFromHeat) => onChange({ awayFromHeat })}
      />
    </div>
  );
}

/** The changes made in a form, and what is wrong with the last thing typed. */
function useChanges(start: Fields): {
  changes: Fields;
  problem: ReactNode;
  onChange: (change: Fields) => void;
  onProblem: (problem: string) => void;
} {
  const [changes, setChanges] = useState(start);
  const [text, onProblem] = useState('');
  const onChange = (change: Fields): void => (setChanges((last) => ({ ...last, ...change })), onProblem(''));
  return {
    changes,
    onChange,
    onProblem,
    problem: text && (
      <p className="banner error" role="alert">
        {text}
      </p>
    ),
  };
}

function change(plan: Plan, box: Box, changes: Fields): void {
  // A 20 and a 40 have different slots, so a load that changes length goes back to the list.
  if (changes.length && changes.length > 20 !== box.length > 20 && box.load !== null)
    for (const { moves } of plan.calls) delete moves[box.key];
  plan.boxes[box.key] = { ...compact({ ...box, ...changes }), type: changes.type ?? box.type };
  if (changes.discharge !== undefined) setDischarge(plan, box.key, changes.discharge);
}

export function EditBoxesDialog(): ReactNode {
  const [boxes] = useState(() => [...theView().selection].map((key) => thePlan().boxes[key]));
  const { changes, problem, ...handlers } = useChanges({});
  const shared = Object.fromEntries(
    Object.entries(boxes[0]).filter(([field, value]) =>
      boxes.every((box) => JSON.stringify(box[field as keyof Box]) === JSON.stringify(value)),
    ),
  );
  const name = boxes.length === 1 ? nameOf(boxes[0]) : counted(boxes.length, 'box');
  const changeAll = (draft: Plan): void => boxes.forEach((box) => change(draft, box, changes));
  const plan = usePlan((state) => state.plan);
  const locked = lockedCallAltered(plan, produce(plan, changeAll));
  const apply = (): void => (editCargo(`Change ${name}`, changeAll), closeDialog());
  return (
    <Dialog
      title={`Change ${name}`}
      actions={
        <button className="primary" disabled={Boolean(problem) || locked !== undefined} onClick={apply}>
          Apply
        </button>
      }
    >
      <BoxForm
        values={{ ...shared, ...changes }}
        {...handlers}
        after={maxOf(boxes, ({ load }) => load ?? -1)}
        single={boxes.length === 1}
      />
      {problem}
      <LockedBanner call={locked} />
    </Dialog>
  );
}

export function AddBoxesDialog(): ReactNode {
  const { call } = theView();
  const { calls } = thePlan();
  const locked = usePlan(({ plan }) => isLocked(plan, call));
  const [count, setCount] = useState(1);
  const { changes, problem, ...handlers } = useChanges({ ...cargoOfType('45G1'), weight: 14, discharge: call + 1 });
  const title = `Add boxes at ${calls[call].port}`;
  if (call === calls.length - 1)
    return (
      <Dialog title={title}>
        <p>This is the last call, so a box loaded here would have nowhere to go. Add a call to the rotation first.</p>
      </Dialog>
    );
  const add = (): void => {
    const keyFor = keyMaker(Object.keys(thePlan().boxes));
    const number = count === 1 ? changes.number : undefined;
    const boxes = range(count).map(
      () =>
        compact({
          ...changes,
          yard: count === 1 ? changes.yard : undefined,
          number,
          key: keyFor(number),
          load: call,
          forecast: !number,
        }) as Box,
    );
    editCargo(`Add ${counted(count, 'box')}`, (plan) => boxes.forEach((box) => (plan.boxes[box.key] = box)));
    select(boxes.map(({ key }) => key));
    closeDialog();
  };
  return (
    <Dialog
      title={title}
      actions={
        <button className="primary" disabled={Boolean(problem) || locked} onClick={add}>
          Add
        </button>
      }
    >
      {locked && <LockedBanner call={call} />}
      <NumberField label="How many" value={count} min={1} max={5000} whole onChange={(value) => setCount(value!)} />
      <p className="note">
        Boxes without a number count as forecast cargo: Auto-plan keeps room for them, and leaves them ashore first.
        When the real list is opened, its boxes take their places.
      </p>
      <BoxForm values={changes} {...handlers} after={call} single={count === 1} />
      {problem}
    </Dialog>
  );
}
