import { REGROUP } from '../../tuning/slots';
import { ASHORE, LONG, PAIR, SINGLE } from '../problem';
import type { Chooser } from './chooser';
import { ANY_RESTOWS } from './screen';

/** Singles are few, so one is looked for a while before any unit of the pool will do. */
function singleOr({ units, random, twenties }: Chooser, pool: Int32Array): number {
  for (let tries = random.next() < 0.5 ? REGROUP.singleTries : 0; tries > 0; tries--) {
    const unit = units.unitOf[random.pick(twenties)];
    if (units.kind[unit] === SINGLE) return unit;
  }
  return units.unitOf[random.pick(pool)];
}

/** One unit gives a box for one of the other's, and both go back to their stacks. Either box may be NONE. */
function exchange(chooser: Chooser, unit: number, given: number, other: number, taken: number): boolean {
  const { stow, units } = chooser;
  const stack = stow.stackOf[unit];
  const otherStack = stow.stackOf[other];
  const kept = given === units.first[unit] ? units.second[unit] : units.first[unit];
  const otherKept = taken === units.first[other] ? units.second[other] : units.first[other];
  stow.lift(unit);
  stow.lift(other);
  stow.refill(unit, kept, taken);
  stow.refill(other, otherKept, given);
  if (units.kind[unit]) chooser.drop(unit, stack);
  if (units.kind[other]) chooser.drop(other, otherStack === ASHORE ? chooser.roomFor(other, ANY_RESTOWS) : otherStack);
  return stow.settle();
}

/** Two reefer 20s go into one cell, which frees a plug where that cell has two. */
export function pairReefers(chooser: Chooser, unit: number): boolean {
  const { units, random, problem } = chooser;
  const reefers = chooser.reeferTwentiesOf[units.port[unit]];
  if (!reefers.length) return false;
  const [mine, taken] = [units.unitOf[random.pick(reefers)], random.pick(reefers)];
  if (units.reefers[mine] === 2 || units.unitOf[taken] === mine) return false;
  const dry = problem.boxes.reefer[units.first[mine]] ? units.second[mine] : units.first[mine];
  return exchange(chooser, mine, dry, units.unitOf[taken], taken);
}

/** Two units of 20s exchange a box. With a spare for a partner a pair splits, and two singles can join. */
export function regroup(chooser: Chooser, start: number): boolean {
  const { units, random, twenties, spares } = chooser;
  if (!twenties.length) return false;
  if (units.reefers[start] && random.next() < REGROUP.pairReefers) return pairReefers(chooser, start);
  const unit = units.kind[start] & LONG ? units.unitOf[random.pick(twenties)] : start;
  const split = units.kind[unit] === PAIR && spares.length > 0 && random.next() < REGROUP.split;
  const pool = random.next() < REGROUP.samePort ? chooser.twentiesOf[units.port[unit]] : twenties;
  const other = split
    ? random.pick(spares)
    : units.kind[unit] === SINGLE
      ? singleOr(chooser, pool)
      : units.unitOf[random.pick(pool)];
  if (other === unit || (split && units.kind[other])) return false;
  return exchange(
    chooser,
    unit,
    random.next() < 0.5 ? units.second[unit] : units.first[unit],
    other,
    units.second[other],
  );
}
