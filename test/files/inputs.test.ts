import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expandPath, inputsOf } from '../../src/files/find/inputs.js';
import { tempFolder } from '../support/cli.js';

function book(...names: string[]) {
  return tempFolder(Object.fromEntries(names.map((name) => [name, ''])));
}

async function stems(path: string) {
  return (await expandPath(path)).inputs.map(({ stem }) => stem);
}

describe('finding inputs', () => {
  it('takes the beam files of a folder, at any depth, in one order', async () => {
    const folder = book('b.yml', 'a.YAML', 'ch 2/poutre é.json', 'ch 2/fig.3.1.yaml', 'Z.yaml', 'notes.md');
    expect(await stems(folder)).toEqual(['Z', 'a', 'b', 'ch 2/fig.3.1', 'ch 2/poutre é']);
  });

  it('passes over what else a repository holds', async () => {
    const others = ['beamfig.config.yaml', 'package.json', 'package-lock.json', 'tsconfig.json', 'beam.schema.json'];
    const folder = book('a.yaml', ...others, '.github/workflows/ci.yml', 'node_modules/x/y.json', '.#a.yaml');
    expect(await stems(folder)).toEqual(['a']);
  });

  it('mirrors a glob from its fixed part', async () => {
    const folder = book('beams/one/a.yaml', 'beams/two/a.yaml', 'beams/two/b.yaml');
    expect(await stems(join(folder, 'beams/*/a.yaml'))).toEqual(['one/a', 'two/a']);
    expect(await stems(join(folder, 'beams/two/{a,b}.yaml'))).toEqual(['a', 'b']);
    expect(await stems(join(folder, 'beams/*/c.yaml'))).toEqual([]);
  });

  it('takes a name that exists as it is, whatever it looks like', async () => {
    const folder = book('[draft] {1}/a[1].yaml', '.hidden/a.yaml');
    expect(await stems(join(folder, '[draft] {1}'))).toEqual(['a[1]']);
    expect(await stems(join(folder, '[draft] {1}/a[1].yaml'))).toEqual(['a[1]']);
    expect(await stems(join(folder, '.hidden'))).toEqual(['a']);
  });

  it.each(['Notes [2027] (v2)', 'a{b,c}', '!(x) @(y)/[1]'])('matches a glob below a folder named %s', async (name) => {
    const folder = join(book(`${name}/beams/a.yaml`, `${name}/beams/ch2/b.yaml`), name);
    expect(await stems(join(folder, 'beams/*.yaml'))).toEqual(['a']);
    expect(await stems(join(folder, '**/*.yaml'))).toEqual(['beams/a', 'beams/ch2/b']);
    expect(await stems(join(folder, 'beams/ch[12]/b.yaml'))).toEqual(['ch2/b']);
  });

  it('takes a file once, however often it is named', async () => {
    const folder = book('a.yaml', 'b.yaml');
    const expansions = await Promise.all([join(folder, 'b.yaml'), folder].map(expandPath));
    expect(inputsOf(expansions).map(({ stem }) => stem)).toEqual(['b', 'a']);
  });
});
