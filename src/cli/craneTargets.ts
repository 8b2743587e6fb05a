import { InvalidArgumentError } from 'commander';
import { FileError } from '../formats/fileError';
import { withCall } from '../model/plan';
import type { Plan } from '../model/types';
import { INTENSITY_RANGE } from '../rules/craneIntensity';
import { findCall } from './files';

/** A target for one call, or without a port for all that have none of their own on the command line. */
export interface CraneTarget {
  port: string | undefined;
  intensity: number;
}

/** Reads `4`, `SGSIN=5,NLRTM:2=3.5`, or both in one list. */
export const parseCraneTargets = (text: string): CraneTarget[] =>
  text.split(',').map((part) => {
    const [, port, figure] = /^\s*(?:([^=\s]+)\s*=)?(.*)$/s.exec(part)!;
    const [intensity, { min, max }] = [Number(figure), INTENSITY_RANGE];
    if (intensity >= min && intensity <= max) return { port, intensity };
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}, or a list such as SGSIN=5,NLRTM=3.5.`);
  });

function callsFor(plan: Plan, port: string | undefined): number[] {
  try {
    return port === undefined ? [...plan.calls.keys()] : [findCall(plan, port)];
  } catch {
    const rotation = plan.calls.map((call) => call.port).join(', ');
    throw new FileError(`there is no call at ${port}; the rotation is ${rotation}`, '--crane-intensity');
  }
}

export function withCraneTargets(start: Plan, targets: readonly CraneTarget[]): Plan {
  let plan = start;
  for (const { port, intensity } of targets.toSorted((a, b) => Number(Boolean(a.port)) - Number(Boolean(b.port))))
    for (const call of callsFor(plan, port)) plan = withCall(plan, call, { craneIntensity: intensity });
  return plan;
}
