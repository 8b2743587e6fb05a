import { useEffect, useState, type ReactNode } from 'react';
import { massOf, nameOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { counted, tonnes } from '../../model/words';
import { useDrag } from '../../store/drag';
import { openFiles } from '../../store/opening';
import { thePlan } from '../../store/plan';
import { portSwatches } from '../canvas/colouring';
import { Chip } from '../parts/Chip';
import { SeverityIcon } from '../parts/SeverityIcon';

/** What is in hand, and what dropping it here would do. It is moved by the gesture, not by React. */
export function Ghost(): ReactNode {
  const [keys, verdict] = [useDrag((drag) => drag.keys), useDrag((drag) => drag.verdict)];
  const box = thePlan().boxes[keys[0]];
  return (
    <div id="ghost" className={verdict?.tone} hidden={!box}>
      {box && (
        <b>
          <Chip swatch={portSwatches(thePlan().calls)[box.discharge]} />
          {keys.length > 1 ? counted(keys.length, 'box') : `${nameOf(box)} ${tradeName(box)} ${tonnes(massOf(box))}`}
        </b>
      )}
      {verdict && (
        <span>
          {verdict.tone !== 'fine' && <SeverityIcon severity={verdict.tone === 'warning' ? 'warning' : 'error'} />}
          {verdict.tone === 'refused' && 'Not possible. '}
          {verdict.text}
        </span>
      )}
    </div>
  );
}

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.closest('input:not([type=range], [type=checkbox]), textarea, dialog, [role=menu]') !== null;

/** Takes files that are dropped anywhere on the page, and tables that are pasted into it. */
export function FileDrop(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    };
    for (const name of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(name, onDrag, listening);
    window.addEventListener(
      'paste',
      ({ target, clipboardData }) => {
        const text = clipboardData?.getData('text/plain') ?? '';
        if (!isTyping(target) && text.trim().includes('\n')) void openFiles([new File([text], 'pasted text')]);
      },
      listening,
    );
    return () => listening.abort();
  }, []);
  return over && <div className="file-drop">Drop a ship, a BAPLIE, a load list or a plan</div>;
}
