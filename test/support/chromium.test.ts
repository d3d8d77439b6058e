import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { findChromium, lacksChromium } from './chromium.js';
import { tempFolder } from './cli.js';

let PATH: string;

beforeEach(() => {
  PATH = tempFolder();
});

afterEach(() => void vi.restoreAllMocks());

function program(name: string) {
  writeFileSync(join(PATH, name), '', { mode: 0o755 });
  return join(PATH, name);
}

describe('the browser for the tests', () => {
  it('is the setting, or else the one on PATH, or else one in a usual place', () => {
    const places = [join(PATH, 'absent'), program('installed')];
    expect(findChromium({ PATH }, places)).toBe(places[1]);
    const [onPath, mine] = [program('google-chrome'), program('my-browser')];
    expect(findChromium({ PATH }, places)).toBe(onPath);
    expect(findChromium({ PATH, BEAMFIG_CHROMIUM: mine }, places)).toBe(mine);
    expect(lacksChromium({ PATH, CI: 'true' }, [])).toBe(false);
  });

  it('is never another than the setting names', () => {
    program('chromium');
    expect(() => findChromium({ PATH, BEAMFIG_CHROMIUM: join(PATH, 'typo') })).toThrow(/not a program/);
  });

  it('may be missing, which skips the tests with one line of advice', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(lacksChromium({ PATH }, [])).toBe(true);
    expect(write.mock.calls).toEqual([[expect.stringMatching(/^Skipping browser tests: .*BEAMFIG_CHROMIUM.*\n$/)]]);
  });

  it('must not be missing in CI', () => {
    expect(() => lacksChromium({ PATH, CI: 'true' }, [])).toThrow(/apt-get install chromium.*BEAMFIG_CHROMIUM/);
  });
});
