import { InvalidArgumentError } from 'commander';
import { FileError } from '../formats/fileError';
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
export function withEstimates(plan: Plan, { estimate, drafts, gm }: EstimateOptions): Plan {
  if (!estimate && !drafts && gm === undefined) return plan;
  try {
    return withEstimatedStability({ ...plan, ship: withEstimatedLashing(plan.ship) }, { drafts, gm });
  } catch (error) {
    if (!(error instanceof CalibrationError)) throw error;
    throw new FileError(error.message, [drafts && '--drafts', gm && '--gm'].filter(Boolean).join(' and '));
  }
}
