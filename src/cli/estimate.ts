import { InvalidArgumentError } from 'commander';
import { FileError } from '../formats/fileError';
import type { Addition } from '../formats/source';
import type { Plan } from '../model/types';
import { withEstimatedLashing } from '../stability/design/lashing';
import { CalibrationError, withEstimatedStability, type KnownFigures } from '../stability/design/sailing';

export interface EstimateOptions extends KnownFigures {
  estimate?: boolean;
}

/** Metres. */
const DEEPEST = 25;

export function parseDrafts(text: string): KnownFigures['drafts'] {
  const drafts = text.split(',').map(Number);
  if (drafts.length !== 2 || !drafts.every((draft) => draft > 0 && draft <= DEEPEST))
    throw new InvalidArgumentError('It must be the drafts forward and aft in metres, as in 11.2,11.8.');
  return { fore: drafts[0], aft: drafts[1] };
}

/** Known drafts or a known GM ask for an estimate too. */
const isAsked = ({ estimate, drafts, gm }: EstimateOptions): boolean => Boolean(estimate ?? drafts ?? gm);

/** For `assemble`, so that a tank report among the files finds a hull. */
export const estimating = (options: EstimateOptions): Addition[] =>
  isAsked(options) ? [{ applyTo: (plan) => ({ plan: withEstimatedStability(plan), notes: [] }) }] : [];

export function withEstimates(plan: Plan, options: EstimateOptions): Plan {
  if (!isAsked(options)) return plan;
  const { drafts, gm } = options;
  try {
    return withEstimatedStability({ ...plan, ship: withEstimatedLashing(plan.ship) }, { drafts, gm });
  } catch (error) {
    if (!(error instanceof CalibrationError)) throw error;
    throw new FileError(error.message, [drafts && '--drafts', gm && '--gm'].filter(Boolean).join(' and '));
  }
}
