import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const HOW = `The browser tests need Chromium or Chrome, and none is on PATH.
Install it (Debian: sudo apt-get install chromium), or set BEAMFIG_CHROMIUM to the path of the program.`;

/** What the search depends on, so that it can be tested without touching the machine. */
export interface Machine {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly canInstall: boolean;
  install(): void;
}

const THIS_MACHINE: Machine = {
  env: process.env,
  canInstall: process.getuid?.() === 0 && existsSync('/etc/debian_version'),
  install() {
    console.error('Installing Chromium for the browser tests');
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    const apt = (...args: string[]) =>
      execFileSync('apt-get', ['-o', 'DPkg::Lock::Timeout=300', ...args], { env, maxBuffer: Number.POSITIVE_INFINITY });
    apt('update');
    apt('install', '--yes', '--no-install-recommends', 'chromium');
  },
};

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The setting, then PATH, then an installation where that is possible. Otherwise throws, saying what to do. */
export function findChromium({ env, canInstall, install }: Machine = THIS_MACHINE): string {
  const setting = env.BEAMFIG_CHROMIUM;
  if (setting && !isProgram(setting)) throw new Error(`BEAMFIG_CHROMIUM is ${setting}, which is not a program.`);
  const folders = (env.PATH ?? '').split(delimiter);
  const search = () => NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
  let found = setting || search();
  if (!found && canInstall) {
    try {
      install();
    } catch (cause) {
      throw new Error(`${HOW}\nInstalling it with apt-get failed.`, { cause });
    }
    found = search();
  }
  if (!found) throw new Error(HOW);
  return found;
}

/** Playwright's own defaults already turn off the browser's background traffic. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
}
