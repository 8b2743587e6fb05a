import { memoize } from '../../model/math';
import type { Stowage } from '../../model/stowage';
import { percent } from '../../model/words';
import { lashingShare } from '../../rules/stack/lashing';
import { write, type Pen } from './pen';
import type { Panel, Sheet } from './sheet';
import type { Theme } from './theme';

/** From this share on, a stack has no room for another light box. */
const NEAR_LIMIT = 0.85;
/** The line of gauges over a large bay: its middle above the cells, and its height. */
const GAUGE = { rise: 35, height: 14, bar: 3 };

const lastShares = memoize((_stowage: Stowage) => ({
  gm: undefined as number | undefined,
  byStack: new Map<number, number | undefined>(),
}));

/** Worked out once for a stow and a GM, so that panning, zooming and dragging only draw. */
function sharesIn(stowage: Stowage, gm: number | undefined): (stack: number) => number | undefined {
  const last = lastShares(stowage);
  if (last.gm !== gm) Object.assign(last, { gm, byStack: new Map() });
  return (stack) => {
    if (!last.byStack.has(stack)) last.byStack.set(stack, lashingShare(stowage, stack, gm));
    return last.byStack.get(stack);
  };
}

/** Over each deck stack, the share of its lashing limit that it uses: a figure and a bar, or on a small bay a bar. */
export function drawLashing(pen: Pen, sheet: Sheet, theme: Theme, stowage: Stowage, gm: number | undefined): void {
  const { ship, grid, cell } = sheet;
  const shareOf = sharesIn(stowage, gm);
  const guessed = ship.estimated.includes('lashing');
  const size = Math.min(11, cell.width * 0.62);
  const colourOf = (share: number): string =>
    percent(share) > 100 && !guessed ? theme.error : share >= NEAR_LIMIT ? theme.warning : theme.good;

  const gauge = (panel: Panel, left: number, share: number): void => {
    const [y, width, over] = [panel.cells.y - GAUGE.rise, cell.width - 2, percent(share) > 100];
    const barY = y + GAUGE.height / 2 - GAUGE.bar + 1;
    pen.fillStyle = theme.cell;
    pen.fillRect(left + 1, barY, width, GAUGE.bar);
    pen.fillStyle = colourOf(share);
    pen.fillRect(left + 1, barY, width * Math.min(1, share), GAUGE.bar);
    if (!over) pen.fillStyle = theme.text;
    write(pen, String(percent(share)), left + cell.width / 2, y - 1, size * 0.95, 'center', over, width);
  };
  const tick = (panel: Panel, left: number, share: number): void => {
    const height = 3 * Math.min(1, share);
    pen.fillStyle = colourOf(share);
    pen.fillRect(left + 0.1 * cell.width, panel.cells.y - height, 0.8 * cell.width, height);
  };

  // Konva has reset the font since the last drawing.
  Object.assign(pen, { lastFont: undefined, textBaseline: 'middle' });
  for (const panel of sheet.panels) {
    const onDeck = panel.face.stacks.filter((stack) => ship.stacks[stack].deck);
    for (const stack of onDeck) {
      const share = shareOf(stack);
      if (share === undefined) continue;
      (sheet.large ? gauge : tick)(panel, panel.cells.x + grid.columnOf[stack] * cell.width, share);
    }
    if (!sheet.large || !onDeck.length) continue;
    pen.fillStyle = theme.faint;
    write(pen, guessed ? '≈ lash %' : 'lash %', panel.frame.x + 30, panel.cells.y - GAUGE.rise, 9, 'right', false, 27);
  }
}
