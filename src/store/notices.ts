import { create } from 'zustand';
import { messageOf } from '../model/words';

export interface Notice {
  id: number;
  tone: 'info' | 'warning' | 'error';
  text: string;
  details?: string[];
  action?: { label: string; run: () => void };
  /** It stays until it is dismissed. */
  lasting?: boolean;
}

const MOST_NOTICES = 3;
const SHOWN_MS = 5000;
const MS_PER_DETAIL = 4000;
let count = 0;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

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
    tone,
    text,
    lasting: tone === 'error' || Boolean((tone === 'warning' && more.details?.length) || more.action),
    ...more,
  };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== text && other.lasting).slice(1 - MOST_NOTICES), notice],
  }));
  if (!notice.lasting) setTimeout(() => dismiss(notice.id), SHOWN_MS + MS_PER_DETAIL * (more.details?.length ?? 0));
}

export const reportError = (error: unknown): void => notify('error', messageOf(error));
