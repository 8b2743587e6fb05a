import { create } from 'zustand';
import { messageOf } from '../model/words';

export interface Notice {
  id: number;
  time: Date;
  tone: 'info' | 'warning' | 'error';
  text: string;
  details?: string[];
  action?: { label: string; run: () => void };
  /** It stays until it is dismissed. Others go after a while, and all stay in the log. */
  lasting?: boolean;
}

const MOST_NOTICES = 3;
const MOST_LOGGED = 200;
const SHOWN_MS = 6000;
const MS_PER_DETAIL = 6000;
let count = 0;

/** The log has the latest first. */
export const useNotices = create<{ notices: Notice[]; log: Notice[] }>(() => ({ notices: [], log: [] }));

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export function notify(
  tone: Notice['tone'],
  text: string,
  more: Pick<Notice, 'details' | 'action' | 'lasting'> = {},
): void {
  const notice = {
    id: ++count,
    time: new Date(),
    tone,
    text,
    lasting: tone === 'error' || Boolean(more.action),
    ...more,
  };
  // Findings are not swept away by the next notice before they can be read.
  const stays = (other: Notice): boolean =>
    Boolean(other.lasting || (other.tone === 'warning' && other.details?.length));
  useNotices.setState(({ notices, log }) => ({
    log: [notice, ...log].slice(0, MOST_LOGGED),
    notices: [...notices.filter((other) => other.text !== text && stays(other)).slice(1 - MOST_NOTICES), notice],
  }));
  if (!notice.lasting) setTimeout(() => dismiss(notice.id), SHOWN_MS + MS_PER_DETAIL * (more.details?.length ?? 0));
}

export const reportError = (error: unknown): void => notify('error', messageOf(error));
