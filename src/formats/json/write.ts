import type { Plan, Ship } from '../../model/types';

export const PLAN_FORMAT = 'bayplan';
export const SHIP_FORMAT = 'bayplan-ship';
export const FORMAT_VERSION = 2;

const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/**
 * A line for each box, stack and move, so that two files can be compared as text. Fields are in the order of the
 * alphabet, so that the same plan is always the same file; boxes keep the order of their list.
 */
function serialise(value: unknown, indent: string, name = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  if (!isList && name !== 'boxes' && name !== 'columns') fields.sort(byName);
  const oneLine = indent === '' || (isList && typeof value[0] !== 'object');
  const inline = (field: string): boolean =>
    oneLine || name === 'boxes' || (isList && name !== 'calls') || field === 'limits';
  const parts = fields.map(
    ([field, item]) =>
      (isList ? '' : `${JSON.stringify(field)}:`) + serialise(item, inline(field) ? '' : `${indent}  `, field),
  );
  const body = oneLine || !parts.length ? parts.join(',') : `${indent}  ${parts.join(`,${indent}  `)}${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

const documentText = (format: string, body: object): string =>
  `{\n  "format":"${format}",\n  "version":${FORMAT_VERSION},${serialise(body, '\n').slice(1)}\n`;

/** Makes a document of a plan that is JSON already. */
export const asPlanDocument = (json: string): string =>
  `{"format":"${PLAN_FORMAT}","version":${FORMAT_VERSION},${json.slice(1)}`;

export const planToJson = (plan: Plan): string => documentText(PLAN_FORMAT, plan);
export const shipToJson = (ship: Ship): string => documentText(SHIP_FORMAT, ship);
