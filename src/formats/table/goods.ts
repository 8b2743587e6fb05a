import type { DangerousGoods } from '../../model/types';
import { quoted } from '../fileError';
import { compact } from '../text';
import { LONGEST_VALUE } from './cells';
import type { Field } from './fields';
import type { Flag, Row } from './row';
import { packingGroupOf, paired, parseDeclared, saysHarmless, unNumbersIn } from './values/dangerous';
import { isNo, yesOrNo } from './values/flags';
import { degreesOf, saysFahrenheit } from './values/temperature';

/** What the columns for dangerous goods say in one row. */
interface Goods {
  dg?: DangerousGoods[];
  flags: Flag[];
}

function withParticulars(row: Row, items: DangerousGoods[], index: number): DangerousGoods[] {
  const cell = (field: Field): string =>
    isNo(row.texts(field)[index] ?? '') && field !== 'flashpoint' ? '' : (row.texts(field)[index] ?? '');
  const [subsidiary, group, flash] = [cell('subsidiary'), cell('packingGroup'), cell('flashpoint')];
  const risks = subsidiary ? parseDeclared(subsidiary.replace(/[()]/g, ' '))?.items.map((item) => item.class) : [];
  if (subsidiary && !risks?.length) row.ask('subsidiary', subsidiary, `${quoted(subsidiary)} is no IMDG class`, '6.1');
  const groups = group.split(/\s*[,;/\n]\s*/).map(packingGroupOf);
  const flashpoint = degreesOf(flash, saysFahrenheit(row.heading('flashpoint', index)));
  const hasGroups = groups.length === items.length && !groups.includes(undefined);
  if (group && !hasGroups) row.keepUnread(row.heading('packingGroup', index), group);
  if (flash && flashpoint === undefined) row.keepUnread(row.heading('flashpoint', index), flash);
  const limited = yesOrNo(row.text('limited')) ?? /^lq$/i.test(row.text('limited'));
  return items.map((item, at) => ({
    ...item,
    ...compact({
      subsidiary: at ? [] : risks,
      packingGroup: hasGroups ? groups[at] : undefined,
      flashpoint: at ? undefined : flashpoint,
      limited,
    }),
  }));
}

/** Columns of classes and of UN numbers go in pairs. A column that only says yes is no part of one. */
export function readDangerous(row: Row): Goods | undefined {
  const { at, columns } = row.layout;
  if (!at.dg && !at.un) return undefined;
  const goods: Goods = { flags: [] };
  const cells = row.texts('dg').filter((text, index) => {
    const isYes = (yesOrNo(text) && text !== '1') || /^(dg|dgr|haz\w*|imo|imdg|dangerous)$/i.test(text);
    const ofFlags =
      columns[at.dg![index]].texts.length > 0 &&
      columns[at.dg![index]].texts.every((other) => yesOrNo(other) !== undefined);
    const isFlag = isYes || (text === '1' && ofFlags && (at.dg!.length > 1 || !/cl/i.test(row.heading('dg', index))));
    if (isFlag) goods.flags.push({ topic: 'dg', field: 'dg', text });
    return !isFlag && !(ofFlags && at.dg!.length > 1 && isNo(text));
  });
  const numbers = row.texts('un');
  for (let index = 0; index < Math.max(cells.length, numbers.length); index++) {
    const text = isNo(cells[index]) || saysHarmless(cells[index]) ? '' : cells[index];
    const un =
      isNo(numbers[index]) || saysHarmless(numbers[index]) || /^[0; -]+$/.test(numbers[index]) ? '' : numbers[index];
    if (!text && !un) continue;
    const declared = parseDeclared((text || un).slice(0, LONGEST_VALUE));
    if (text && !declared?.items.length && !declared?.numbers.length)
      row.ask('dg', text, `${quoted(text)} is no IMDG class`, '3 UN 1263');
    const given = text && un ? unNumbersIn(un) : [];
    if (text && un && !given.length) row.ask('un', un, `${quoted(un)} is no UN number`, '1263');
    // A further UN number may stand without its class only where the box has but one.
    const items = declared?.items.length
      ? declared.items
      : goods.dg?.length === 1 && cells.length === 1
        ? goods.dg
        : [];
    const found = declared && paired({ items, numbers: given.length ? given : declared.numbers });
    if (!found?.length)
      row.ask(un ? 'un' : 'dg', un || text, `UN number ${quoted(un || text)} has no IMDG class`, '3 UN 1263');
    goods.dg = [...(goods.dg ?? []), ...withParticulars(row, found, index)];
  }
  return goods;
}

/** The same item may be declared twice, once without its UN number. */
export function withGoods(known: readonly DangerousGoods[] = [], more: readonly DangerousGoods[]): DangerousGoods[] {
  const all = [...known];
  for (const item of more) {
    const same = all.findIndex(
      (other) => other.class === item.class && (other.un === item.un || !other.un || !item.un),
    );
    if (same < 0) all.push(item);
    else
      all[same] = {
        ...item,
        ...all[same],
        ...(item.limited !== all[same].limited && item.un && all[same].un ? { limited: undefined } : {}),
      };
  }
  return all.map(compact);
}
