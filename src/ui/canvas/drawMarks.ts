import { clamp, groupBy } from '../../model/math';
import type { Slot } from '../../model/slots';
import { occupants } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { stowageAt } from '../../model/timeline';
import { liftsToReach } from '../../rules/restows';
import { stacksToFill, useDrag } from '../../store/drag';
import { useLive } from '../../store/live';
import { thePlan } from '../../store/plan';
import { isIdle } from '../../store/task';
import { theView } from '../../store/view';
import { drawLashing } from './drawLashing';
import { drawArrow, shiftsBetween } from './drawShifts';
import type { Pen } from './pen';
import { cellRect, centreOf, slotRects, type Rect, type Sheet } from './sheet';
import type { Theme } from './theme';

/** More arrows than this would hide the bay. */
const MOST_ARROWS = 12;

/** The layer over the bays: whatever changes without the stowage changing. */
export class Marks {
  private readonly bays: Set<number>;

  constructor(
    private readonly pen: Pen,
    private readonly sheet: Sheet,
    private readonly stowage: Stowage,
    private readonly theme: Theme,
    /** One screen pixel. */
    private readonly unit: number,
  ) {
    this.bays = new Set(sheet.panels.map(({ face }) => face.bay));
  }

  private rectsOf(slots: Iterable<Slot | undefined>): Rect[] {
    return [...slots].flatMap((slot) =>
      slot && this.bays.has(this.sheet.ship.stacks[slot.stack].bay) ? slotRects(this.sheet, slot) : [],
    );
  }

  private at(codes: Iterable<string | null | undefined>): Rect[] {
    return this.rectsOf([...codes].map((code) => this.stowage.layout.find(code ?? '')));
  }

  private holding(keys: Iterable<string>): Rect[] {
    return this.rectsOf([...keys].map((key) => this.stowage.find(key)?.slot));
  }

  /** On the cell's edge, half outside it, which leaves the label clear. */
  private outline(rects: readonly Rect[], colour: string, weight = 2, dashed = false): void {
    const { pen, unit } = this;
    const line = Math.min(weight * unit, this.sheet.cell.width / 4);
    pen.strokeStyle = colour;
    pen.lineWidth = line;
    pen.setLineDash(dashed ? [3 * unit, 2 * unit] : []);
    for (const { x, y, width, height } of rects) pen.strokeRect(x, y, width, height);
    pen.setLineDash([]);
  }

  private tint(rects: readonly Rect[], colour: string, alpha: number): void {
    const { pen } = this;
    pen.fillStyle = colour;
    pen.globalAlpha = alpha;
    for (const { x, y, width, height } of rects) pen.fillRect(x, y, width, height);
    pen.globalAlpha = 1;
  }

  /** An error's frame is solid and a warning's is dashed, so that they differ in more than colour. */
  private faults(): void {
    const { theme } = this;
    const faults = groupBy(useLive.getState().analysis?.faults ?? [], ({ severity }) => severity);
    const [warnings, errors] = (['warning', 'error'] as const).map((severity) =>
      this.at((faults.get(severity) ?? []).map(({ position }) => position)),
    );
    // On small cells, thick dashed frames run together and hide the cargo.
    const weight = clamp(this.sheet.cell.height / this.unit / 8, 1, 2.5);
    this.outline(warnings, theme.ground, weight);
    this.outline(warnings, theme.warning, weight, true);
    this.outline(errors, theme.error, 2.5);
  }

  /** In a split cell, the cursor goes round the whole of a 40. */
  private underCursor(code: string | undefined): Slot | undefined {
    const slot = this.stowage.layout.find(code ?? '');
    if (!slot || !this.sheet.panels.some(({ face }) => face.end === 'both')) return slot;
    return occupants(this.stowage.byStack[slot.stack], slot.level, slot.end)[0]?.slot ?? slot;
  }

  private selection(): void {
    const { theme } = this;
    const { selection, clipboard, cursor } = theView();
    if (selection.size === 1)
      this.outline(
        this.rectsOf(liftsToReach(this.stowage, [...selection][0]).map(({ slot }) => slot)),
        theme.text,
        1.5,
        true,
      );
    this.tint(this.holding(clipboard), theme.ground, 0.6);
    const selected = this.holding(selection);
    if (this.sheet.cell.width / this.unit < 8) this.tint(selected, theme.accent, 0.85);
    else this.outline(selected, theme.accent, 3);
    const grown = this.rectsOf([this.underCursor(cursor)]).map(({ x, y, width, height }) => ({
      x: x - 2 * this.unit,
      y: y - 2 * this.unit,
      width: width + 4 * this.unit,
      height: height + 4 * this.unit,
    }));
    this.outline(grown, theme.text, 1.5);
  }

  /** What a proposal would move: dashes where a box stands now, a frame where it would go, and the rest dimmed. */
  private shifts(): void {
    const { pen, theme, unit, sheet } = this;
    const { call, phase } = theView();
    const shifts = shiftsBetween(stowageAt(thePlan(), call, phase))(this.stowage);
    if (!shifts.length) return;
    const [from, to] = [this.rectsOf(shifts.map((shift) => shift.from)), this.rectsOf(shifts.map((shift) => shift.to))];
    this.tint(
      sheet.panels.map(({ frame }) => frame),
      theme.ground,
      0.5,
    );
    for (const { x, y, width, height } of to) pen.clearRect(x, y, width, height);
    this.outline(from, theme.text, 1.5, true);
    this.outline(to, theme.accent, 2.5);
    const arrows = shifts
      .map((shift) => [this.rectsOf([shift.from])[0], this.rectsOf([shift.to])[0]])
      .filter(([tail, head]) => tail && head);
    if (arrows.length > MOST_ARROWS) return;
    pen.strokeStyle = pen.fillStyle = theme.accent;
    pen.lineWidth = 1.5 * unit;
    for (const [tail, head] of arrows)
      drawArrow(pen, centreOf(tail), centreOf(head), { x: head.width / 2, y: head.height / 2 }, unit);
  }

  private differences(): void {
    const { comparison, proposal, playback } = theView();
    if (playback)
      this.outline(
        this.at(playback.steps.slice(Math.max(0, playback.done - 4), playback.done).map(({ position }) => position)),
        this.theme.accent,
        3,
      );
    if (proposal && isIdle()) this.shifts();
    if (!comparison) return;
    this.tint(
      this.sheet.panels.map(({ frame }) => frame),
      this.theme.ground,
      0.45,
    );
    this.outline(this.at(comparison.differences.map(({ there }) => there)), this.theme.text, 2, true);
    this.outline(this.at(comparison.differences.map(({ here }) => here)), this.theme.error, 3);
  }

  /** Legal slots are filled; one that costs a restow is only framed, and one that breaks a limit is framed in dashes. */
  private grades(): void {
    const { theme } = this;
    const { keys, grades } = useDrag.getState();
    this.tint(this.holding(keys), theme.ground, 0.65);
    const byGrade = groupBy(grades ?? [], ([, grade]) => grade);
    const [clean, restow, breach] = (['clean', 'restow', 'breach'] as const).map((grade) =>
      this.at((byGrade.get(grade) ?? []).map(([code]) => code)),
    );
    this.tint(clean, theme.good, 0.9);
    this.tint(restow, theme.warning, 0.1);
    if (this.sheet.cell.width / this.unit < 8) return;
    this.outline(clean, theme.ground, 1);
    this.outline(restow, theme.warning, 1.5);
    this.outline(breach, theme.error, 1, true);
  }

  private lashing(): void {
    const { lashing, hydrostatics } = this.sheet.ship;
    const gm = useLive.getState().reading?.condition.gm;
    if (lashing && (gm !== undefined || !hydrostatics)) drawLashing(this.pen, this.sheet, this.theme, this.stowage, gm);
  }

  drawStill(): void {
    this.lashing();
    const dragging = useDrag.getState().keys.length > 0;
    if (!theView().playback && !theView().proposal) this.faults();
    if (dragging) this.grades();
    else this.selection();
    this.differences();
  }

  /** What follows the pointer. */
  drawMoving(band: Rect | undefined): void {
    const { theme, sheet } = this;
    const stacks = new Set(stacksToFill(useDrag.getState()));
    if (stacks.size) {
      const rects = sheet.panels.flatMap((panel) =>
        panel.face.stacks
          .filter((stack) => stacks.has(stack))
          .flatMap((stack) => sheet.ship.stacks[stack].cells.map((_, level) => cellRect(sheet, panel, stack, level))),
      );
      this.tint(rects, theme.accent, 0.25);
    }
    if (!band) return;
    this.tint([band], theme.accent, 0.12);
    this.outline([band], theme.accent, 1);
  }
}
