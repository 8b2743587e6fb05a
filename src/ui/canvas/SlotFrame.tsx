import { useSyncExternalStore, type ReactNode } from 'react';
import { useDrag } from '../../store/drag';
import type { Camera } from './camera';
import { slotRects, type Sheet } from './sheet';
import '../styles/slotFrame.css';

const LINE = 3;

/** Frames the slot that one box in hand would go to. It is an element, so that a drag draws on no canvas. */
export function SlotFrame({ sheet, camera }: { sheet: Sheet; camera: Camera }): ReactNode {
  const slot = useDrag(({ keys, target }) => (keys.length === 1 && target?.kind === 'slot' ? target.slot : undefined));
  const tone = useDrag(({ verdict }) => verdict?.tone ?? 'fine');
  // A camera that has moved has a new offset.
  useSyncExternalStore(camera.watch, () => slot && camera.offset);
  const line = Math.min(LINE, (sheet.cell.width * camera.scale) / 4);
  return (slot ? slotRects(sheet, slot) : []).map((rect, face) => {
    const { x, y } = camera.toScreen(rect);
    const style = {
      translate: `${Math.round(x - line / 2)}px ${Math.round(y - line / 2)}px`,
      width: rect.width * camera.scale + line,
      height: rect.height * camera.scale + line,
      borderWidth: line,
    };
    return <div key={face} className={`slot-frame ${tone}`} style={style} />;
  });
}
