import type { Box } from '../../model/types';
import { dgKind } from '../../rules/dg/goods';
import type { StackRule } from '../../rules/rule';
import { heavyOverLight } from '../../rules/stack/heavyOverLight';
import { lashing } from '../../rules/stack/lashing';
import { stackWeight } from '../../rules/stack/stackWeight';

/** The same for boxes that differ in weight and port alone. */
export const likenessOf = (box: Box): string =>
  `${box.length} ${box.height} ${dgKind(box)} ${box.stow} ${box.awayFromHeat} ${box.palletWide} ${box.oog && JSON.stringify(box.oog)}`;

/** Among boxes of one likeness, only these rules can refuse one and take another. */
export const WEIGHING_RULES: readonly StackRule[] = [heavyOverLight, stackWeight, lashing];
