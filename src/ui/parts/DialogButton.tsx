import { Suspense, useState, type ComponentType, type ReactNode } from 'react';

export interface Closable {
  onClose: () => void;
}

/** Opens a dialog that no command or other part of the screen has need of. */
export function DialogButton({
  dialog: Shown,
  children,
}: {
  dialog: ComponentType<Closable>;
  children: string;
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {children}
      </button>
      <Suspense>{open && <Shown onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
