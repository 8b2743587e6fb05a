import { useRef, useSyncExternalStore, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '../../model/math';
import { prefer, usePreferences, type Side } from '../../store/preferences';
import { follow } from '../canvas/carry';

const WIDTH = { least: 220, most: 520, step: 20 };
/** What a side takes of the window until the planner says otherwise. */
const USUAL = { left: { share: 0.195, most: 340 }, right: { share: 0.215, most: 360 } };

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

function useWidth(side: Side): number {
  const chosen = usePreferences((preferences) => preferences[`${side}Width`]);
  const usual = useSyncExternalStore(onResize, () => Math.min(USUAL[side].share * innerWidth, USUAL[side].most));
  return Math.round(clamp(Number(chosen) || usual, WIDTH.least, WIDTH.most));
}

/** A panel beside the bays, which folds away and is resized at its inner edge. */
export function SidePanel({ side, label, children }: { side: Side; label: string; children: ReactNode }): ReactNode {
  const folded = usePreferences((preferences) => preferences[`${side}Folded`]);
  const width = useWidth(side);
  const fold = useRef<HTMLButtonElement>(null);
  const outward = side === 'left' ? 1 : -1;
  const resize = (to: number): void => prefer({ [`${side}Width`]: clamp(to, WIDTH.least, WIDTH.most) });
  const toggle = (): void => prefer({ [`${side}Folded`]: !folded });

  const onPointerDown = (press: PointerEvent): void =>
    follow(press, {
      move: ({ x }) => resize(width + outward * (x - press.clientX)),
      end: (completed) => completed || resize(width),
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = outward * WIDTH.step;
    const to = { ArrowLeft: width - step, ArrowRight: width + step, Home: WIDTH.least, End: WIDTH.most }[event.key];
    if (to !== undefined) resize(to);
    else if (event.key === 'Enter') {
      fold.current!.focus();
      toggle();
    } else return;
    event.preventDefault();
  };

  return (
    <aside className={`side ${side}${folded ? ' folded' : ''}`} aria-label={label} style={folded ? {} : { width }}>
      <button
        ref={fold}
        className="fold"
        aria-label={`${folded ? 'Unfold' : 'Fold'} the ${side} panel`}
        data-name={label}
        title={folded ? 'Unfold' : 'Fold'}
        aria-expanded={!folded}
        onClick={toggle}
      >
        {(side === 'left') === !folded ? '«' : '»'}
      </button>
      {!folded && children}
      {!folded && (
        <div
          className="splitter"
          role="separator"
          aria-orientation="vertical"
          aria-label={`Width of the ${side} panel`}
          aria-valuenow={width}
          aria-valuemin={WIDTH.least}
          aria-valuemax={WIDTH.most}
          tabIndex={0}
          onPointerDown={onPointerDown}
          onKeyDown={onKeyDown}
          onDoubleClick={() => prefer({ [`${side}Width`]: undefined })}
        />
      )}
    </aside>
  );
}
