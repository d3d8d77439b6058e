import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

type Environment = Readonly<Record<string, string | undefined>>;

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** Where the installers for macOS, Linux and Windows put the browser without adding it to PATH. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .flatMap((name) => process.env[name] ?? [])
    .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

const NOT_FOUND =
  'Chrome or Chromium was not found. ' +
  'Install it (on Debian: sudo apt-get install chromium), or set BEAMFIG_CHROMIUM to the path of the program.';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Looks at the setting first, then on PATH, and then in the usual places. */
export function findChromium(env: Environment = process.env, places = USUAL_PLACES): string | undefined {
  const setting = env.BEAMFIG_CHROMIUM;
  if (setting && !isProgram(setting)) throw new Error(`BEAMFIG_CHROMIUM is ${setting}, which is not a program.`);
  const folders = (env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return setting || [...onPath, ...places].find(isProgram);
}

/** For `describe.skipIf(lacksChromium())`. It says that tests are skipped, or throws under CI=true. */
export function lacksChromium(env: Environment = process.env, places = USUAL_PLACES): boolean {
  if (findChromium(env, places)) return false;
  if (env.CI === 'true') throw new Error(`The browser tests must run in CI, but ${NOT_FOUND}`);
  process.stderr.write(`Skipping browser tests: ${NOT_FOUND}\n`);
  return true;
}

/** Playwright's own defaults already turn off the browser's background traffic. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NOT_FOUND);
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
