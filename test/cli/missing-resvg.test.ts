import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { environment, listFiles, ROOT, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const MESSAGE =
  /cannot make PNG images, because the package @resvg\/resvg-js-[\w-]+ is not installed\..* install again/;

/** A book as npm leaves it when the lock file comes from another platform: resvg is there, but its native code is not. */
function bookWithoutNativeCode() {
  const cwd = tempFolder({ 'beams/a.yaml': SIMPLE_BEAM, 'beams/b.yaml': SIMPLE_BEAM });
  const copy = (from: string, to: string) => cpSync(join(ROOT, from), join(cwd, to), { recursive: true });
  copy('dist', 'node_modules/beamfig/dist');
  copy('package.json', 'node_modules/beamfig/package.json');
  copy('node_modules/@resvg/resvg-js', 'node_modules/@resvg/resvg-js');
  const env = environment({ NODE_PATH: undefined });
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  return {
    node,
    beamfig: (line: string) => node('node_modules/beamfig/dist/cli.js', ...line.split(' ')),
    written: () => listFiles(join(cwd, 'out')),
  };
}

describe("without resvg's native package", () => {
  it('a command that needs it says so once, exits with 2 and writes nothing', () => {
    const { beamfig, written } = bookWithoutNativeCode();
    for (const line of [
      'render beams -o out --format svg,png',
      'render beams/a.yaml -o out/a.png --watch',
      'check beams --golden out --update',
      'gallery beams -o out',
    ]) {
      const { status, stdout, stderr } = beamfig(line);
      expect({ status, stdout }, line).toEqual({ status: 2, stdout: '' });
      expect(stderr.split('\n'), line).toEqual([expect.stringMatching(MESSAGE), '']);
    }
    expect(written()).toEqual([]);
  });

  it('SVG, PDF and solve still work', () => {
    const { beamfig, written } = bookWithoutNativeCode();
    for (const line of ['render beams/a.yaml -o out --format svg,pdf', 'solve beams']) {
      expect(beamfig(line), line).toMatchObject({ status: 0, stderr: '' });
    }
    expect(written()).toEqual(['a.pdf', 'a.svg']);
  });

  it('the library loads, and only rasterise throws', () => {
    const script = `
      import { draw, read, rasterise, toPdf } from 'beamfig';
      const figure = draw(read(${JSON.stringify(SIMPLE_BEAM)}));
      console.log(figure.svg.slice(0, 4), Buffer.from(await toPdf(figure)).toString('latin1', 0, 4));
      try { rasterise(figure); } catch (error) { console.log(error.message); }`;
    const { status, stdout, stderr } = bookWithoutNativeCode().node('--input-type=module', '--eval', script);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout.split('\n')).toEqual(['<svg %PDF', expect.stringMatching(MESSAGE), '']);
  });
});
