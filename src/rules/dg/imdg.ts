import { memoize } from '../../model/math';
import type { Box } from '../../model/types';
import { dgKind } from './goods';

export { separation as segregationLevel } from './separation';
export { dgPlace, tooClose, type DgPlace } from './spacing';

export const hazardsOf = memoize((box: Box): string => dgKind(box));
