import { lazy, type ReactNode } from 'react';
import { dismiss, useNotices, type Notice } from '../../store/notices';
import { usePreferences, type Side } from '../../store/preferences';
import { SeverityIcon } from '../parts/SeverityIcon';
import { DialogButton } from '../parts/DialogButton';

const NoticeLog = lazy(() => import('../dialogs/NoticeLog'));

export const LogButton = (): ReactNode => <DialogButton dialog={NoticeLog}>Log</DialogButton>;

export function NoticeText({ notice: { tone, text, details = [] } }: { notice: Notice }): ReactNode {
  return (
    <div className="notice-text">
      {tone !== 'info' && <SeverityIcon severity={tone} />}
      {text}
      {details.length > 0 && (
        <ul>
          {details.map((detail, index) => (
            <li key={index}>{detail}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Notices keep off the bays: at the foot of a side that is open, or with both folded, in a line at the top. */
export function Notices({ at }: { at: Side | 'top' }): ReactNode {
  const notices = useNotices((state) => state.notices);
  const place = usePreferences(({ leftFolded, rightFolded }) => (!leftFolded ? 'left' : rightFolded ? 'top' : 'right'));
  if (place !== at) return null;
  return (
    <div className={`notices at-${at}`}>
      {notices.map((notice) => {
        const { id, tone, action } = notice;
        return (
          <div key={id} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
            <NoticeText notice={notice} />
            {action && <button onClick={() => (dismiss(id), action.run())}>{action.label}</button>}
            <button className="link" aria-label="Dismiss" onClick={() => dismiss(id)}>
              ✕
            </button>
          </div>
        );
      })}
    </div>
  );
}
