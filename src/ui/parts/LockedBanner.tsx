import type { ReactNode } from 'react';
import { usePlan } from '../../store/plan';
import { lockedText, toggleSailedLock } from '../../store/sailed';

/** For dialogs, which cover the notices. */
export function LockedBanner({ call }: { call: number | undefined }): ReactNode {
  const port = usePlan(({ plan }) => plan.calls[call ?? -1]?.port);
  return (
    port !== undefined && (
      <p className="banner warning">
        {lockedText(port)}.{' '}
        <button className="link" onClick={() => toggleSailedLock(call)}>
          Unlock {port}
        </button>
      </p>
    )
  );
}
