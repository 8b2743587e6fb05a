import { shipToJson } from '../formats/json/write';
import { withShip } from '../model/edits';
import type { Ship } from '../model/types';
import { database } from './database';
import { edit, thePlan } from './plan';

export function changeShip(label: string, ship: Ship): void {
  const next = withShip(thePlan(), ship);
  edit(label, (plan) => Object.assign(plan, next));
}

/** Without storage there is no library; the autosave has said so already. */
export const libraryShips = (): Promise<string[]> =>
  database()
    .then((db) => db.getAll('ships'))
    .catch(() => []);
export const keepInLibrary = async (ship: Ship): Promise<unknown> =>
  (await database()).put('ships', shipToJson(ship), ship.name);
