import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];

/** Uses `CHROMIUM`, else a Chromium on the PATH, else the one that Playwright installed. */
export function launchOptions() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return {
    executablePath: process.env.CHROMIUM ?? candidates.find((file) => existsSync(file)),
    // Text in a canvas is never given coloured fringes, so text in elements must not be either.
    args: ['--disable-lcd-text'],
  };
}
