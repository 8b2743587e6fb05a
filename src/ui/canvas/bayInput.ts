import { minBy } from '../../model/math';
import { occupants } from '../../model/stackContents';
import type { Slot } from '../../model/slots';
import type { Box } from '../../model/types';
import { COMMANDS, runCommand } from '../../store/commands';
import { useDrag } from '../../store/drag';
import { bayTarget, drop, paint, toggleBlocked, type Target } from '../../store/moves';
import { thePlan } from '../../store/plan';
import { mayEdit } from '../../store/task';
import { select, setView, shownStowage, theView } from '../../store/view';
import type { Camera } from './camera';
import { carrying, follow, type Gesture } from './carry';
import { centreOf, panelAt, slotAt, slotRects, slotsOf, touches, type Point, type Rect, type Sheet } from './sheet';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOM_STEP = 1.5;

export const boxIn = (slot: Slot | undefined): Box | undefined =>
  slot && occupants(shownStowage().byStack[slot.stack], slot.level, slot.end)[0]?.box;

/** Turns pointers and keys on the bay canvas into gestures and commands. */
export class BayInput {
  sheet!: Sheet;
  element!: HTMLElement;
  /** The rubber band, while one is being drawn. */
  band: Rect | undefined;
  onBand = (): void => {};
  private readonly fingers = new Map<number, Point>();

  constructor(private readonly camera: Camera) {}

  private local({ x, y }: Point): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: x - left, y: y - top };
  }

  private onSheet(point: Point): Point {
    return this.camera.toSheet(this.local(point));
  }

  slotUnder(point: Point): Slot | undefined {
    return slotAt(this.sheet, this.onSheet(point));
  }

  /** Where on the page the middle of a slot is, or of its forward half, if it is on show. */
  pointOf(code: string): Point | undefined {
    const { layout } = shownStowage();
    const slot = layout.find(code);
    const [rect] = slot
      ? slotRects(this.sheet, slot.end === 'both' ? layout.slotAt(slot.stack, slot.level, 'fore') : slot)
      : [];
    const { x, y } = rect ? this.camera.toScreen(centreOf(rect)) : { x: NaN, y: NaN };
    const { left, top } = this.element.getBoundingClientRect();
    return rect && { x: x + left, y: y + top };
  }

  /** A group fills the stack under the pointer, or the whole bay from its margin or among the small bays. */
  targetAt(point: Point): Target | undefined {
    const { keys } = useDrag.getState();
    const slot = this.slotUnder(point);
    const panel = panelAt(this.sheet, this.onSheet(point));
    if (keys.length > 1) return slot && this.sheet.large ? { kind: 'slot', slot } : panel && bayTarget(panel.face.bay);
    const isLong = thePlan().boxes[keys[0]].length > 20;
    return slot && { kind: 'slot', slot: isLong ? shownStowage().layout.slotAt(slot.stack, slot.level, 'both') : slot };
  }

  private banding(from: Point, adding: boolean): Gesture {
    return {
      move: (point) => {
        const to = this.onSheet(point);
        this.band = {
          x: Math.min(from.x, to.x),
          y: Math.min(from.y, to.y),
          width: Math.abs(to.x - from.x),
          height: Math.abs(to.y - from.y),
        };
        this.onBand();
      },
      end: (completed) => {
        const inside = this.sheet.panels
          .flatMap((panel) => slotsOf(this.sheet, panel))
          .filter(({ rect }) => touches(this.band!, rect));
        if (completed)
          select(
            inside.flatMap(({ slot }) => boxIn(slot)?.key ?? []),
            adding ? 'add' : 'replace',
          );
        this.band = undefined;
        this.onBand();
      },
    };
  }

  /** Does something once to each slot that the pointer passes, however fast it goes. */
  private stroking(from: Point, act: (slot: Slot, stroke: unknown) => void): Gesture {
    const visited = new Set<Slot | undefined>([undefined]);
    const visit = (point: Point): void => {
      const slot = this.slotUnder(point);
      if (!visited.has(slot)) act(slot!, visited);
      visited.add(slot);
    };
    visit(from);
    return {
      move: ({ x, y }, step) => {
        for (let left = Math.ceil(Math.hypot(step.x, step.y) / 3), all = left || 1; left >= 0; left--)
          visit({ x: x - (step.x * left) / all, y: y - (step.y * left) / all });
      },
    };
  }

  press(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    if (event.pointerType === 'touch' && event.isPrimary) this.fingers.clear();
    if (event.pointerType === 'touch') this.fingers.set(event.pointerId, point);
    if (this.fingers.size > 1 && event.pointerType === 'touch') return;
    const { tool, selection } = theView();
    const slot = this.slotUnder(point);
    const box = boxIn(slot);
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    const panning: Gesture = { move: (_, step) => this.camera.pan(step.x, step.y) };
    const click = (): void => {
      setView({ cursor: slot?.code, ...(box && !adding && { right: 'box' }) });
      if (box || !(adding || slot)) select(box ? [box.key] : [], adding || tool === 'select' ? 'toggle' : 'replace');
    };
    if (event.button !== 0) follow(event, panning);
    else if (tool === 'paint' || tool === 'block') {
      if (mayEdit()) follow(event, this.stroking(point, tool === 'paint' ? paint : toggleBlocked));
    } else if (tool === 'select' || event.shiftKey) follow(event, this.banding(this.onSheet(point), adding), click);
    else follow(event, box ? carrying(() => (selection.has(box.key) ? [...selection] : [box.key])) : panning, click);
  }

  /** Two fingers zoom and pan together. */
  pinch({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const was = this.fingers.get(pointerId);
    if (!was) return;
    const [other] = [...this.fingers].filter(([id]) => id !== pointerId).map(([, point]) => point);
    this.fingers.set(pointerId, { x, y });
    if (!other) return;
    this.camera.zoom(
      Math.hypot(x - other.x, y - other.y) / (Math.hypot(was.x - other.x, was.y - other.y) || 1),
      this.local(other),
    );
  }

  release({ pointerId }: PointerEvent): void {
    this.fingers.delete(pointerId);
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    this.camera.zoom(
      Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.002)),
      this.local({ x: event.clientX, y: event.clientY }),
    );
  }

  doubleClick({ clientX: x, clientY: y }: MouseEvent): void {
    const panel = panelAt(this.sheet, this.onSheet({ x, y }));
    if (panel && !this.sheet.large) setView({ page: 'bay', bay: panel.face.bay });
    else if (boxIn(this.slotUnder({ x, y })) && theView().tool === 'move') runCommand(COMMANDS.selectStack);
  }

  private moveCursor(way: Point): void {
    const all = this.sheet.panels.flatMap((panel) => slotsOf(this.sheet, panel));
    const at = all.find(({ slot }) => slot.code === theView().cursor);
    const [from, box] = [at?.rect, boxIn(at?.slot)];
    const { clipboard, selection } = theView();
    const inHand = thePlan().boxes[clipboard[0]] ?? box ?? thePlan().boxes[[...selection][0]];
    // For a long box, a split cell is one step and not two.
    const wholeCells = inHand?.length > 20 && this.sheet.panels.some(({ face }) => face.end === 'both');
    const distance = ({ slot, rect }: (typeof all)[number]): number => {
      if (wholeCells && slot.stack === at!.slot.stack && slot.level === at!.slot.level) return Infinity;
      const [dx, dy] = [rect.x - from!.x, rect.y - from!.y];
      const ahead = dx * way.x + dy * way.y;
      return ahead > 0.01 ? ahead + 4 * Math.abs(dx * way.y + dy * way.x) : Infinity;
    };
    const next = from ? minBy(all, distance) : all[0];
    if (next) setView({ cursor: next.slot.code });
  }

  /** Enter does with the cursor's slot what the tool would. With the move tool it picks up, or puts down. */
  private enter(slot: Slot): void {
    const { tool, clipboard, selection } = theView();
    const box = boxIn(slot);
    if (tool === 'paint' || tool === 'block')
      return void (mayEdit() && (tool === 'paint' ? paint : toggleBlocked)(slot, undefined));
    if (clipboard.length) return runCommand(COMMANDS.paste);
    if (!box) return drop([...selection], { kind: 'slot', slot });
    if (!selection.has(box.key)) select([box.key]);
    runCommand(COMMANDS.cut);
  }

  /** True if the key was the canvas's own. */
  key({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const slot = shownStowage().layout.find(theView().cursor ?? '');
    if (ctrlKey || metaKey) return false;
    if (key in ARROWS) this.moveCursor(ARROWS[key]);
    else if (key === '+' || key === '=' || key === '-') this.camera.zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === '0') this.camera.fit();
    else if (key === ' ' && boxIn(slot)) select([boxIn(slot)!.key], 'toggle');
    else if (key === 'Enter' && slot) this.enter(slot);
    else return false;
    return true;
  }
}
