import { useEffect, useId, useRef, type ReactNode } from 'react';
import { closeDialog } from '../../store/view';

interface Props {
  title: string;
  children: ReactNode;
  /** Buttons beside the one that closes it. */
  actions?: ReactNode;
  /** `aside` leaves the bay in view. */
  size?: 'wide' | 'aside';
  closeText?: string;
  onClose?: () => void;
}

export function Dialog({
  title,
  children,
  actions,
  size,
  closeText = actions ? 'Cancel' : 'Close',
  onClose = closeDialog,
}: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => ref.current!.showModal(), []);
  return (
    <dialog ref={ref} className={size} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      <div className="dialog-body">{children}</div>
      <footer>
        <button onClick={() => ref.current!.close()}>{closeText}</button>
        {actions}
      </footer>
    </dialog>
  );
}
