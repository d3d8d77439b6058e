import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { beamfig, listFiles, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

/** Its label takes glyphs from the tables that the cached script keeps in files. */
const BEAM = SIMPLE_BEAM.replace('value: 12', 'value: 12, label: "Żółć Ж_ω ≤ 5"');

function render(env: Record<string, string>, format = 'svg') {
  const { status, bytes, stderr } = beamfig(['render', '-', '--format', format], { input: BEAM, env });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return bytes;
}

function filledCache(format?: string) {
  const env = { XDG_CACHE_HOME: tempFolder() };
  const figure = render(env, format);
  const files = listFiles(env.XDG_CACHE_HOME);
  expect(files).toEqual([expect.stringMatching(/^beamfig\/render-.*\.bin$/)]);
  return { env, figure, file: join(env.XDG_CACHE_HOME, files[0]!) };
}

describe('the compiled code of render', () => {
  it.each(['svg', 'png', 'pdf'])('is written once, and gives the %s that a run without it gives', (format) => {
    const { env, figure, file } = filledCache(format);
    const { ino } = statSync(file);
    expect(render(env, format).equals(figure)).toBe(true);
    expect(statSync(file).ino).toBe(ino);
    expect(render({ NODE_DISABLE_COMPILE_CACHE: '1' }, format).equals(figure)).toBe(true);
  });

  it.each([
    ['cut short', (bytes: Buffer) => bytes.subarray(0, 1000)],
    ['of another build', (bytes: Buffer) => Buffer.concat([bytes.subarray(0, -1), Buffer.from('?')])],
    ['of another V8', (bytes: Buffer) => Buffer.from(bytes).fill(0, 4, 8)],
  ])('is replaced where it is %s', (_, spoil) => {
    const { env, figure, file } = filledCache();
    const spoilt = spoil(readFileSync(file));
    writeFileSync(file, spoilt);
    expect(render(env).equals(figure)).toBe(true);
    expect(readFileSync(file).equals(spoilt)).toBe(false);
  });

  it('is not kept where that is refused, or cannot be done', () => {
    const folder = tempFolder({ file: '' });
    render({ XDG_CACHE_HOME: folder, NODE_DISABLE_COMPILE_CACHE: '1' });
    render({ XDG_CACHE_HOME: join(folder, 'file') });
    expect(listFiles(folder)).toEqual(['file']);
  });
});
