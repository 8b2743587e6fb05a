import { writeFileSync } from 'node:fs';
import { bigBaplie } from '../helpers/bigBaplie';
import { COMMAND, node, rounded, scratch, table } from './tools';

export function reading() {
  const peak = `data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))`;
  const rows = [10, 10_000, 30_000, 100_000].map((boxes) => {
    writeFileSync(scratch('big.edi'), bigBaplie(boxes));
    const { stdout, seconds, status, stderr } = node(
      '--import',
      peak,
      COMMAND,
      'convert',
      scratch('big.edi'),
      '--format',
      'ship',
      '--out',
      scratch('ship.json'),
    );
    if (status) throw new Error(stderr);
    return [boxes, rounded(seconds, 2), rounded(Number(/peak (\d+)/.exec(stdout)[1]) / 1024)];
  });
  table('Opening a BAPLIE from the command line, with start-up', [['Boxes', 'Seconds', 'Peak memory, MB'], ...rows]);
}
