import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { findChromium } from '../support/chromium.js';

let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'beamfig-path-'));
});

afterEach(() => rmSync(folder, { recursive: true }));

function program(name: string) {
  writeFileSync(join(folder, name), '', { mode: 0o755 });
  return join(folder, name);
}

const machine = (env = {}, canInstall = false) => ({
  env: { PATH: folder, ...env },
  canInstall,
  install: vi.fn(() => void program('chromium')),
});

describe('the browser for the tests', () => {
  it('is the setting, or else the one on PATH, and then nothing is installed', () => {
    const [onPath, mine] = [program('google-chrome'), program('my-browser')];
    const root = machine({}, true);
    expect(findChromium(root)).toBe(onPath);
    expect(root.install).not.toHaveBeenCalled();
    expect(findChromium(machine({ BEAMFIG_CHROMIUM: mine }))).toBe(mine);
  });

  it('is installed where that is possible', () => {
    expect(findChromium(machine({}, true))).toBe(join(folder, 'chromium'));
  });

  it('fails the run, with advice, where there is none', () => {
    expect(() => findChromium(machine())).toThrow(/apt-get install chromium.*BEAMFIG_CHROMIUM/);
    const offline = machine({}, true);
    offline.install.mockImplementation(() => {
      throw new Error('no network');
    });
    expect(() => findChromium(offline)).toThrow(/BEAMFIG_CHROMIUM.*\n.*failed/);
  });

  it('is never another than the setting names', () => {
    program('chromium');
    expect(() => findChromium(machine({ BEAMFIG_CHROMIUM: join(folder, 'typo') }))).toThrow(/not a program/);
  });
});
