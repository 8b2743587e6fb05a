import type { Phase } from './timeline';
import type { OtherWeight, Plan } from './types';

export const SEA_WATER = 1.025;

/** All that decides how the ship floats, besides her boxes and the tonnes in her tanks. */
export interface Setting {
  /** Density of the water around her. */
  water: number;
  otherWeights: readonly OtherWeight[];
  /** By tank, where they differ from the ship's own. */
  densities?: readonly (number | null)[];
}

export const AT_SEA: Setting = { water: SEA_WATER, otherWeights: [] };

export function settingAt(plan: Plan, call: number, phase: Phase = 'departure'): Setting {
  const lastWorked = phase === 'arrival' ? call - 1 : call;
  return {
    water: plan.calls[call].waterDensity ?? SEA_WATER,
    otherWeights: (plan.otherWeights ?? []).filter(
      ({ load = -1, discharge = Infinity }) => load <= lastWorked && lastWorked < discharge,
    ),
    densities: plan.densities,
  };
}
