import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { boxesLookedUp, type SubstanceList } from '../model/substances';
import type { Plan } from '../model/types';
import { edit, record, thePlan } from './plan';

// The list has a database of its own. Raising the version of the one that holds the autosaves would wait for every
// open tab, and shut out a tab that still runs an earlier release.

interface Schema extends DBSchema {
  lists: { key: string; value: SubstanceList };
}

const KEY = 'current';
let opened: Promise<IDBPDatabase<Schema>> | undefined;

const database = async (): Promise<IDBPDatabase<Schema>> =>
  (opened ??= openDB<Schema>('bayplan substances', 1, { upgrade: (db) => void db.createObjectStore('lists') }));

/** Without storage no list is kept; the autosave has said so already. */
export const keptSubstances = (): Promise<SubstanceList | undefined> =>
  database()
    .then((db) => db.get('lists', KEY))
    .catch(() => undefined);

export const keepSubstances = async (list: SubstanceList): Promise<unknown> =>
  (await database()).put('lists', list, KEY);
export const forgetSubstances = async (): Promise<void> => (await database()).delete('lists', KEY);

/** Copies what the kept list says onto the open plan's cargo, as a part of the edit with that stroke if there is one. */
export async function lookUpCargo(label = 'Look up the substances', stroke?: unknown): Promise<void> {
  const list = await keptSubstances();
  const boxes = list ? boxesLookedUp(thePlan().boxes, list) : [];
  record(label, (plan) => boxes.forEach((box) => (plan.boxes[box.key] = box)), stroke);
}

/** An edit that may bring new UN numbers. */
export function editCargo(label: string, recipe: (draft: Plan) => void): void {
  if (edit(label, recipe, recipe)) void lookUpCargo(label, recipe);
}
