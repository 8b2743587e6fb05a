import { nameOf } from '../../model/box';
import { unique } from '../../model/math';
import { agreesWith, entriesOf } from '../../model/substances';
import type { Box } from '../../model/types';
import { eachBox, type StackRule } from '../rule';
import { boxLabel, goodsOf, isDangerous, substanceLabel } from './goods';

function doubtAbout(box: Box): string | undefined {
  const { substances, mixed } = goodsOf(box);
  for (const substance of substances) {
    const { item, nature } = substance;
    if (!item.limited && nature.readings.every(({ division }) => !division))
      return `${boxLabel(box, substance)} has no class, so it is segregated from nothing. Ask for its class`;
    const entries = entriesOf(item);
    if (entries.length && !entries.some((entry) => agreesWith(entry, item.class))) {
      const listed = unique(entries.map((entry) => entry.class)).join(' or ');
      return `${boxLabel(box, substance)} is class ${listed} in the list of substances. Ask which is right`;
    }
  }
  return (
    mixed &&
    `${nameOf(box)} holds ${mixed.map(substanceLabel).join(', with ')}, which may not share a container. ` +
      'Ask whether they are limited quantities'
  );
}

export const declaration: StackRule = {
  id: 'dg-declaration',
  title: 'Dangerous goods declaration',
  severity: 'warning',
  check: (contents) =>
    eachBox(contents, ({ box }) => {
      const doubt = isDangerous(box) && doubtAbout(box);
      return doubt ? () => doubt : undefined;
    }),
};
