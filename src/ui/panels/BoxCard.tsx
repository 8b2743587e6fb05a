import { useState, type ReactNode } from 'react';
import { oogText } from '../../model/marks';
import { hasBadCheckDigit, massOf, nameOf, teuOf, unitsOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { groupBy, sum } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import { layoutOf } from '../../model/slots';
import type { Box, Plan } from '../../model/types';
import { counted, fixed, tonnes, whole } from '../../model/words';
import { yardPlaceText } from '../../model/yard';
import type { Suggestion } from '../../planning/manual/advice';
import { liftsToReach } from '../../rules/restows';
import { COMMANDS } from '../../store/commands';
import { analyst } from '../../store/live';
import { drop } from '../../store/moves';
import { reportError } from '../../store/notices';
import { goToSlot, useShownPlan, useShownStowage, useView } from '../../store/view';
import { Empty } from '../parts/Empty';
import { heelText } from '../parts/figures';
import { Facts, Table } from '../parts/tables';
import { CommandButton } from '../parts/commands';
import { goodsText, listedText } from '../parts/substances';

const MOST_GOODS = 12;

/** A box may declare one substance dozens of times. */
function goodsRows(box: Box): [string, string][] {
  const items = [...new Map(unitsOf(box).flatMap(({ dg = [] }) => dg.map((item) => [goodsText(item), item])))];
  return [
    ...items.slice(0, MOST_GOODS).flatMap(([text, item]): [string, string][] => [
      ['Dangerous', text],
      ['Listed', listedText(item)],
    ]),
    ['Dangerous', items.length > MOST_GOODS ? `and ${counted(items.length - MOST_GOODS, 'further substance')}` : ''],
  ];
}

function Suggestions({ plan, box, call }: { plan: Plan; box: Box; call: number }): ReactNode {
  const [answer, setAnswer] = useState<{ plan: Plan; found: Suggestion[] | string }>();
  const ask = (): unknown =>
    analyst
      .ask<Suggestion[] | string>((mirror) => mirror.suggestSlots(call, box.key))
      .then((found) => setAnswer({ plan, found }), reportError);
  const take = (position: string): void => {
    drop([box.key], { kind: 'slot', slot: layoutOf(plan.ship).find(position)! });
    goToSlot(position, box.key);
  };
  if (answer?.plan !== plan) return <button onClick={ask}>Suggest a slot</button>;
  if (typeof answer.found === 'string') return <p className="note">No legal slot: {answer.found}.</p>;
  const figure = (value: number | null): string => (value === null ? '–' : fixed(value, 2));
  const rows = answer.found.map(({ position, restows, gm, trim, heel, breaks }) => [
    <button
      key={position}
      className={`link mono${breaks.length ? ' bad' : ''}`}
      title={breaks.length ? `Outside the limit of: ${breaks.join(', ')}` : 'Put it here'}
      onClick={() => take(position)}
    >
      {position}
    </button>,
    restows,
    figure(gm),
    figure(trim),
    gm === null ? '–' : heelText(heel, gm),
  ]);
  return <Table label="Suggested slots" rows={[['Slot', 'Restows', 'GM', 'Trim', 'Heel'], ...rows]} />;
}

function OneBox({ plan, box }: { plan: Plan; box: Box }): ReactNode {
  const stowage = useShownStowage();
  const call = useView((view) => view.call);
  const position = stowage.positionOf(box.key);
  const lifts = liftsToReach(stowage, box.key).length;
  const leftAshore = box.load === null ? undefined : plan.calls[box.load].leftAshore?.[box.key];
  return (
    <>
      <h3 className="mono">{nameOf(box)}</h3>
      <Facts
        rows={[
          [
            'Slot',
            position
              ? `${position}${box.locked ? ', locked' : ''}`
              : `not on board${leftAshore ? `: ${leftAshore}` : ''}`,
          ],
          [
            'Type',
            `${box.type}, ${tradeName(box)}${box.empty ? ', empty' : ''}${box.palletWide ? ', pallet-wide' : ''}`,
          ],
          [
            'Weight',
            box.weight === null
              ? `unknown; ${tonnes(massOf(box))} assumed`
              : `${tonnes(massOf(box))}${box.verified ? ' VGM' : ''}`,
          ],
          ['Journey', `${loadPortOf(plan, box) || 'unknown'} → ${dischargePortOf(plan, box)}`],
          ['To reach it', position && (lifts ? `lift ${counted(lifts, 'box')} (dashed)` : 'nothing is in the way')],
          ['Reefer', box.reefer && (box.temperature === undefined ? 'set point unknown' : `${box.temperature} °C`)],
          ...goodsRows(box),
          ['Out of gauge', box.oog && `${oogText(box)} cm`],
          [
            'Stow',
            [box.stow && (box.stow === 'deck' ? 'on deck' : 'under deck'), box.awayFromHeat && 'away from heat']
              .filter(Boolean)
              .join(', '),
          ],
          [
            'With it',
            [...(box.bundle ?? []).map(({ number }) => number ?? 'a flat'), ...(box.attached ?? [])].join(', '),
          ],
          ['Operator', box.operator],
          ['Yard', box.yard && yardPlaceText(box.yard)],
          ['Remarks', box.remarks?.join('; ')],
          ['Warning', hasBadCheckDigit(box.number ?? '') && 'the check digit is wrong'],
          ...Object.entries(box.columns ?? {}),
        ]}
      />
      {(box.load === call || (position && box.discharge > call)) && !box.locked && (
        <Suggestions key={box.key} plan={plan} box={box} call={call} />
      )}
    </>
  );
}

export function BoxCard(): ReactNode {
  const plan = useShownPlan();
  const boxes = [...useView((view) => view.selection)].flatMap((key) => plan.boxes[key] ?? []);
  if (!boxes.length)
    return <Empty>Click a box to see its details. Shift-drag selects many, and a double click a stack.</Empty>;
  const totals = (some: Box[]): string[] => [whole(some.length), whole(sum(some, teuOf)), tonnes(sum(some, massOf))];
  const { lock, ashore, cut, mirror, editBoxes, selectStack, selectBlock } = COMMANDS;
  return (
    <div className="scroller card">
      {boxes.length === 1 ? (
        <OneBox plan={plan} box={boxes[0]} />
      ) : (
        <Table
          label="Selection"
          rows={[
            ['Selected', 'Boxes', 'TEU', 'Weight'],
            ...[...groupBy(boxes, (box) => dischargePortOf(plan, box))].map(([port, some]) => [port, ...totals(some)]),
            ['All', ...totals(boxes)],
          ]}
        />
      )}
      <div className="toolbar wrap">
        <CommandButton command={lock}>{boxes.every(({ locked }) => locked) ? 'Unlock' : 'Lock'}</CommandButton>
        <CommandButton command={ashore} />
        <CommandButton command={cut}>Cut</CommandButton>
        <CommandButton command={mirror} />
        <CommandButton command={editBoxes}>Change…</CommandButton>
        <CommandButton command={selectStack}>Select stack</CommandButton>
        <CommandButton command={selectBlock}>Select block</CommandButton>
      </div>
    </div>
  );
}
