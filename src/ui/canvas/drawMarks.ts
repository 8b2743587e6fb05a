import { groupBy } from '../../model/math';
import type { Slot } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import { liftsToReach } from '../../rules/restows';
import { useDrag } from '../../store/drag';
import { useLive } from '../../store/live';
import { thePlan } from '../../store/plan';
import { isIdle } from '../../store/task';
import { theView } from '../../store/view';
import { polygon } from './drawBox';
import { drawLashing } from './drawLashing';
import { cellRect, slotRects, type Rect, type Sheet } from './sheet';
import type { Theme } from './theme';

type Pen = CanvasRenderingContext2D;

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

  private outline(rects: readonly Rect[], colour: string, weight = 2, dashed = false): void {
    const { pen, unit } = this;
    const line = Math.min(weight * unit, this.sheet.cell.width / 4);
    pen.strokeStyle = colour;
    pen.lineWidth = line;
    pen.setLineDash(dashed ? [3 * unit, 2 * unit] : []);
    for (const { x, y, width, height } of rects)
      pen.strokeRect(x + line / 2, y + line / 2, width - line, height - line);
    pen.setLineDash([]);
  }

  private tint(rects: readonly Rect[], colour: string, alpha: number): void {
    const { pen } = this;
    pen.fillStyle = colour;
    pen.globalAlpha = alpha;
    for (const { x, y, width, height } of rects) pen.fillRect(x, y, width, height);
    pen.globalAlpha = 1;
  }

  /** An error is a whole frame, a warning only a corner, so that they differ in more than colour. */
  private faults(): void {
    const { pen, theme } = this;
    const faults = groupBy(useLive.getState().analysis?.faults ?? [], ({ severity }) => severity);
    pen.fillStyle = theme.warning;
    for (const { x, y, width, height } of this.at((faults.get('warning') ?? []).map(({ position }) => position))) {
      polygon(pen, [
        [x + width, y + height],
        [x + width * 0.55, y + height],
        [x + width, y + height * 0.55],
      ]);
      pen.fill();
    }
    this.outline(this.at((faults.get('error') ?? []).map(({ position }) => position)), theme.error, 2.5);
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
    const grown = this.at([cursor]).map(({ x, y, width, height }) => ({
      x: x - 2 * this.unit,
      y: y - 2 * this.unit,
      width: width + 4 * this.unit,
      height: height + 4 * this.unit,
    }));
    this.outline(grown, theme.text, 1.5);
  }

  private differences(): void {
    const { comparison, proposal, call, playback } = theView();
    if (playback)
      this.outline(
        this.at(playback.steps.slice(Math.max(0, playback.done - 4), playback.done).map(({ position }) => position)),
        this.theme.accent,
        3,
      );
    const { moves } = thePlan().calls[call];
    const proposed = isIdle() ? Object.entries(proposal?.[call]?.moves ?? {}) : [];
    this.outline(
      this.at(proposed.map(([key, code]) => (moves[key] === code ? undefined : code))),
      this.theme.accent,
      2,
    );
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
    this.tint(clean, theme.good, 0.6);
    this.tint(restow, theme.warning, 0.22);
    if (this.sheet.cell.width / this.unit < 8) return;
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
    const { keys, target, verdict } = useDrag.getState();
    const colour = { fine: theme.accent, warning: theme.warning, error: theme.error, refused: theme.error }[
      verdict?.tone ?? 'fine'
    ];
    if (target?.kind === 'slot' && keys.length === 1) this.outline(this.rectsOf([target.slot]), colour, 3);
    else if (target && target.kind !== 'ashore') {
      const stacks = new Set(target.kind === 'slot' ? [target.slot.stack] : target.stacks);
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
