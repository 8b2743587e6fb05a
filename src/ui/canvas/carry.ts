import { beginDrag, endDrag, hover } from '../../store/drag';
import type { Target } from '../../store/moves';
import type { Point } from './sheet';

/** What dropping at a point of the page would mean, for an element that takes drops. */
type Resolver = (point: Point) => Target | undefined;

const zones = new WeakMap<Element, Resolver>();
const START_DISTANCE = 4;

export const acceptDrops = (element: Element, resolve: Resolver): void => void zones.set(element, resolve);

function targetAt(point: Point): Target | undefined {
  let element = document.elementFromPoint(point.x, point.y);
  while (element && !zones.has(element)) element = element.parentElement;
  return element ? zones.get(element)!(point) : undefined;
}

export interface Gesture {
  /** The pointer has gone far enough for it not to be a click. False calls the gesture off. */
  start?: () => boolean;
  move: (point: Point, step: Point) => void;
  /** `completed` is false after Escape, or when the browser or a second finger took the pointer. */
  end?: (completed: boolean) => void;
}

/** Follows one pointer from a press until it is a click, a finished gesture or a cancelled one. */
export function follow(
  press: Pick<PointerEvent, 'clientX' | 'clientY' | 'pointerId'>,
  gesture: Gesture,
  click?: () => void,
): void {
  const listening = new AbortController();
  let state: 'pressed' | 'moving' = 'pressed';
  let last: Point = { x: press.clientX, y: press.clientY };
  const finish = (completed: boolean): void => {
    listening.abort();
    if (state === 'moving') gesture.end?.(completed);
    else if (completed) click?.();
  };
  const on = <Name extends keyof WindowEventMap>(name: Name, handle: (event: WindowEventMap[Name]) => void): void =>
    window.addEventListener(name, handle, { signal: listening.signal, capture: true });

  on('pointermove', ({ clientX: x, clientY: y, pointerId }) => {
    if (pointerId !== press.pointerId || (state === 'pressed' && Math.hypot(x - last.x, y - last.y) < START_DISTANCE))
      return;
    if (state === 'pressed' && gesture.start?.() === false) return listening.abort();
    state = 'moving';
    gesture.move({ x, y }, { x: x - last.x, y: y - last.y });
    last = { x, y };
  });
  on('pointerup', ({ pointerId }) => pointerId === press.pointerId && finish(true));
  on('pointerdown', ({ pointerId }) => pointerId !== press.pointerId && finish(false));
  on('pointercancel', () => finish(false));
  on('keydown', (event) => {
    if (event.key === 'Escape') finish(false);
    // Stepping through the bays is the only other thing that makes sense with boxes in hand.
    if (!['[', ']', 'PageUp', 'PageDown'].includes(event.key)) event.stopPropagation();
  });
}

/** Carries boxes to wherever the pointer lets go. */
export function carrying(keys: () => readonly string[]): Gesture {
  return {
    start: () => beginDrag(keys()),
    move(point) {
      hover(targetAt(point));
      const ghost = document.getElementById('ghost')!;
      ghost.style.translate = `${Math.min(point.x + 14, innerWidth - 300)}px ${Math.min(point.y + 14, innerHeight - 90)}px`;
    },
    end: endDrag,
  };
}
