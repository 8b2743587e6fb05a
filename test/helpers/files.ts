import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { assemble } from '../../src/formats/assemble/assemble';
import { readSource } from '../../src/formats/read';
import { unitsOf } from '../../src/model/box';
import { dischargePortOf, loadPortOf } from '../../src/model/plan';
import { departureAt } from '../../src/model/timeline';

export const file = (name, content) => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
});
export const fileAt = (path) => file(basename(path), readFileSync(path));
export const fixture = (name) => fileAt(`test/fixtures/${name}`);
export const open = async (files, options) => assemble(await Promise.all([files].flat().map(readSource)), options);
export const openPlan = async (files, options) => (await open(files, options)).plan;

/** All that a file can say of each unit on board, in an order that does not depend on the file's. */
export function unitsAboard(plan, call = 0, leaveOut = []) {
  const ignored = new Set(['key', 'load', 'discharge', 'origin', 'bundle', ...leaveOut]);
  const plain = (unit) =>
    JSON.parse(
      JSON.stringify(unit, (name, value) =>
        ignored.has(name) ? undefined : name === 'kept' ? value.toSorted() : value,
      ),
    );
  const units = departureAt(plan, call)
    .manifest()
    .flatMap(({ box, code }) =>
      unitsOf(box).map((unit) => ({
        slot: code,
        pol: loadPortOf(plan, box),
        pod: dischargePortOf(plan, box),
        ...plain(unit),
      })),
    );
  return units.sort((a, b) => `${a.slot} ${a.number}`.localeCompare(`${b.slot} ${b.number}`));
}
