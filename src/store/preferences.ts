import { create } from 'zustand';

export type Side = 'left' | 'right';

/** How this planner likes the screen. It is kept in the browser, and is no part of a plan. */
interface Preferences {
  /** Faces to a 40 ft bay. Unset, it is whichever suits the cargo. */
  faces?: 1 | 2;
  leftWidth?: number;
  rightWidth?: number;
  leftFolded?: boolean;
  rightFolded?: boolean;
  welcomed?: boolean;
}

const KEY = 'bayplan.preferences';

function stored(): Preferences {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? '{}') };
  } catch {
    return {};
  }
}

export const usePreferences = create<Preferences>(stored);

export function prefer(change: Preferences): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    // Where the browser keeps nothing, the choice holds for this visit.
  }
}
