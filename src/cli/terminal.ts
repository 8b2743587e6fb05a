import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { range } from '../model/math';
import type { Host } from '../planning/run/planner';
import { printable, tell } from './files';

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
/** A launcher such as npx passes on the Ctrl-C that the command has had already. */
const ECHO_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

export interface Terminal extends Pick<Host, 'shouldStop' | 'progress'> {
  wasStopped: () => boolean;
  close: () => void;
}

function progressLine(label: string, share: number): string {
  const bar = range(BAR_WIDTH).map((cell) => (cell + 1 <= share * BAR_WIDTH ? '#' : '-'));
  return `${printable(label)} [${bar.join('')}] ${Math.floor(100 * share)}%  Ctrl-C keeps the best so far`;
}

/** Shows progress where someone is watching, and takes the first Ctrl-C as a stop. The second one quits as usual. */
export function attend(label: string, screen: Screen = process.stderr): Terminal {
  let stopped = false;
  let echoed: Promise<unknown> | undefined;
  let drawnAt = -Infinity;
  const draw = (line: string): void => {
    if (screen.isTTY) screen.write(CLEAR_LINE + line.slice(0, (screen.columns || 80) - 1));
  };
  const onInterrupt = (): void => {
    if (stopped) return;
    stopped = true;
    draw('');
    tell('Stopping, to write the best plan so far. Ctrl-C again quits without it.');
    echoed = sleep(ECHO_MS).then(() => process.off('SIGINT', onInterrupt));
  };
  process.on('SIGINT', onInterrupt);
  draw(progressLine(label, 0));
  return {
    // A signal is heard only while the thread is idle. Once nothing listens, the next one ends the process at once.
    async shouldStop() {
      await nextTurn();
      await echoed;
      return stopped;
    },
    progress(share) {
      if (stopped || Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      draw(progressLine(label, share));
    },
    wasStopped: () => stopped,
    close() {
      draw('');
      process.off('SIGINT', onInterrupt);
    },
  };
}
