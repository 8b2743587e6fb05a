import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The browser named by the CHROMIUM setting, or else the first on PATH. */
export function launchOptions() {
  const onPath = NAMES.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error('No Chromium was found. Install it, or set CHROMIUM to the path of Chrome or Chromium.');
  return { executablePath, args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'] };
}
