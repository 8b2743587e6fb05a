import { insertCall, releaseConsumables } from '../../model/edits';
import { timeConflicts } from '../../model/schedule';
import type { Plan } from '../../model/types';
import { FileError, quoted } from '../fileError';
import type { Addition, Reader } from '../source';
import { parseText } from '../table/grid';
import { headingRow, scheduleRows, type ScheduleRow } from './rows';

const HEAD_CHARACTERS = 4000;

/** Rows and calls are matched in order. A port between two of them joins the rotation: she may call for bunkers alone. */
function withSchedule({ ship, ...rest }: Plan, rows: readonly ScheduleRow[]): ReturnType<Addition['applyTo']> {
  const plan: Plan = { ...structuredClone(rest), ship };
  const ports = plan.calls.map(({ port }) => port);
  const [start, end] = [
    rows.findIndex(({ port }) => ports.includes(port)),
    rows.findLastIndex(({ port }) => ports.includes(port)),
  ];
  if (start < 0)
    throw new FileError(`none of its ports is in the rotation, which is ${ports.join(', ')}`, rows[0].place);
  const notes: string[] = [];
  releaseConsumables(plan);
  let last = -1;
  for (const [index, { place, port, leg, bunkers, ...fields }] of rows.entries()) {
    let call = plan.calls.findIndex((each, at) => at > last && each.port === port);
    if (index < start || index > end || (call < 0 && last === plan.calls.length - 1)) {
      notes.push(`${port} (${place}) lies outside the rotation, and is left out`);
      continue;
    }
    if (call < 0) {
      insertCall(plan, (call = last + 1), port);
      notes.push(`${port} has been added to the rotation`);
    }
    const skipped = plan.calls.slice(last + 1, call).map((each) => each.port);
    if (last >= 0 && skipped.length)
      throw new FileError(
        `the rotation has ${skipped.join(', ')} before ${port}; add to the schedule, or change the rotation`,
        place,
      );
    const target = Object.assign(plan.calls[call], fields);
    if (call > 0 && Object.keys(leg!).length) target.leg = { ...target.leg, ...leg };
    if (Object.keys(bunkers!).length) target.bunkers = { ...target.bunkers, ...bunkers };
    if (call === 0 && start === 0 && (leg!.fuel || leg!.water || leg!.distance))
      notes.push(`a row gives the leg that leads to its port, so that of ${port} (${place}) is not used`);
    last = call;
  }
  return { plan, notes: [...notes, ...timeConflicts(plan)] };
}

export const scheduleReader: Reader = {
  recognises({ text }) {
    // The head may end inside quotation marks.
    return headingRow(parseText(text.slice(0, HEAD_CHARACTERS).replaceAll('"', ''))) >= 0;
  },
  read({ text }) {
    const rows = parseText(text);
    if (headingRow(rows) < 0) throw new FileError('the headings of this schedule cannot be told apart', 'row 1');
    const { calls, unread } = scheduleRows(rows, !/[;\t|]/.test(text));
    const note = unread.length ? [`these columns are not read: ${unread.map(quoted).join(', ')}`] : [];
    return {
      kind: 'addition',
      applyTo(plan) {
        const result = withSchedule(plan, calls);
        return { ...result, notes: [...note, ...result.notes] };
      },
    };
  },
};
