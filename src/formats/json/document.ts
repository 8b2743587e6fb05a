import * as z from 'zod';
import { MIGRATIONS, type Document } from '../../model/schema/migrations';
import { planSchema } from '../../model/schema/plan';
import { shipSchema } from '../../model/schema/ship';
import type { Plan, Ship } from '../../model/types';
import { FileError } from '../fileError';
import { checkCount, type Content } from '../source';
import { checkPlan, checkShip } from './integrity';
import { FORMAT_VERSION, PLAN_FORMAT, SHIP_FORMAT } from './write';

export const planJsonSchema = (): object =>
  z.toJSONSchema(z.object({ format: z.literal(PLAN_FORMAT), version: z.literal(FORMAT_VERSION), ...planSchema.shape }));

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? (message.includes('end of JSON') ? text.length : NaN));
    const place = Number.isNaN(offset) ? undefined : `line ${text.slice(0, offset).split('\n').length}`;
    throw new FileError(
      `the JSON is broken or cut short (${message.replace(/( in JSON|, (\.\.\.)?").*/s, '')})`,
      place,
    );
  }
}

export function validated<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new FileError(message.replace('Invalid input: ', ''), `at ${path.join('.') || 'the top'}`);
}

function upgraded(document: Document): Document {
  const { version } = document;
  if (!Number.isInteger(version) || (version as number) < 1)
    throw new FileError('the format version is missing', 'at version');
  if ((version as number) > FORMAT_VERSION) {
    throw new FileError(
      `it was saved by a newer Bayplan (format ${version}; this one reads up to ${FORMAT_VERSION}). Update Bayplan to open it`,
    );
  }
  return MIGRATIONS.slice((version as number) - 1).reduce((older, migrate) => migrate(older), document);
}

export function planFromDocument(document: Document): Plan {
  const current = upgraded(document);
  checkCount(Object.keys(current.boxes ?? {}).length);
  const plan = validated(planSchema, current);
  checkPlan(plan);
  return plan;
}

export function shipFromDocument(document: Document): Ship {
  const ship = validated(shipSchema, upgraded(document));
  checkShip(ship, '');
  return ship;
}

export function contentOf(document: Document): Content | undefined {
  if (document.format === PLAN_FORMAT) return { kind: 'plan', plan: planFromDocument(document) };
  return document.format === SHIP_FORMAT ? { kind: 'ship', ship: shipFromDocument(document) } : undefined;
}
