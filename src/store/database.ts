import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Patch } from 'immer';

export interface SavedPlan {
  id: string;
  title: string;
  /** The time of its last edit. */
  updated: number;
  /** It could not be read. It is kept, but never opened or tidied away. */
  damaged?: boolean;
}

interface Schema extends DBSchema {
  plans: { key: string; value: SavedPlan };
  /** A plan document, by the plan's id. */
  snapshots: { key: string; value: string };
  /** The edits since the snapshot, by the plan's id and a count. */
  edits: { key: [string, number]; value: Patch[] };
  /** Ship documents, by name. */
  ships: { key: string; value: string };
}

let opened: Promise<IDBPDatabase<Schema>> | undefined;

export async function database(): Promise<IDBPDatabase<Schema>> {
  opened ??= openDB<Schema>('bayplan', 1, {
    upgrade(db) {
      db.createObjectStore('plans', { keyPath: 'id' });
      for (const name of ['snapshots', 'edits', 'ships'] as const) db.createObjectStore(name);
    },
  });
  return opened;
}

export const editsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

export async function savedPlans(): Promise<SavedPlan[]> {
  return (await (await database()).getAll('plans')).sort((a, b) => b.updated - a.updated);
}

export async function storedPlan(id: string): Promise<{ snapshot: string; edits: Patch[][] }> {
  const transaction = (await database()).transaction(['snapshots', 'edits']);
  const [snapshot = '', edits] = await Promise.all([
    transaction.objectStore('snapshots').get(id),
    transaction.objectStore('edits').getAll(editsOf(id)),
  ]);
  return { snapshot, edits };
}

/** Stores a whole plan, or with a count and patches one edit of it. */
export async function storePlan(entry: SavedPlan, content: string | [count: number, patches: Patch[]]): Promise<void> {
  const transaction = (await database()).transaction(['plans', 'snapshots', 'edits'], 'readwrite');
  const edits = transaction.objectStore('edits');
  const writes = async (): Promise<unknown> =>
    Promise.all([
      ...(typeof content === 'string'
        ? [transaction.objectStore('snapshots').put(content, entry.id), edits.delete(editsOf(entry.id))]
        : [edits.put(content[1], [entry.id, content[0]])]),
      transaction.objectStore('plans').put(entry),
    ]);
  await Promise.all([writes(), transaction.done]);
}

export async function forgetPlan(id: string): Promise<void> {
  const transaction = (await database()).transaction(['plans', 'snapshots', 'edits'], 'readwrite');
  await Promise.all([
    transaction.objectStore('plans').delete(id),
    transaction.objectStore('snapshots').delete(id),
    transaction.objectStore('edits').delete(editsOf(id)),
    transaction.done,
  ]);
}
