import type { ReactNode } from 'react';
import { useNotices } from '../../store/notices';
import { Empty } from '../parts/Empty';
import { Dialog } from '../parts/Dialog';
import type { Closable } from '../parts/DialogButton';
import { NoticeText } from '../shell/Notices';

export default function NoticeLog({ onClose }: Closable): ReactNode {
  const log = useNotices((state) => state.log);
  return (
    <Dialog title="Log of this visit" onClose={onClose}>
      {log.length ? (
        <ol className="log" aria-label="Log" tabIndex={0}>
          {log.map((notice) => (
            <li key={notice.id}>
              <small>{notice.time.toLocaleTimeString('en-GB')}</small>
              <NoticeText notice={notice} />
            </li>
          ))}
        </ol>
      ) : (
        <Empty>There has been no notice yet.</Empty>
      )}
    </Dialog>
  );
}
