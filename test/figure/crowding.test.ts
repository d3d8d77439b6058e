import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { figureOf, pathsOf, textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';

describe.each(['150 mm', '75 mm'])('at %s, no label touches anything in', (width) => {
  it.each(globSync(['beams/**/*.yaml', 'test/hard-cases/*.yaml', '!**/beamfig.config.yaml']).sort())('%s', (file) => {
    expect(faultsOf(figureOf(readFileSync(file, 'utf8'), `figure.width=${width}`))).toEqual([]);
  });
});

describe('a beam of 30 spans and 100 loads', () => {
  const supports = Array.from({ length: 31 }, (_, i) => `{type: ${i === 0 ? 'pin' : 'roller'}, at: ${5 * i}}`);
  const loads = Array.from({ length: 100 }, (_, i) => `{type: point, at: ${(3 * i + 1) / 2}, value: ${101 + i}}`);
  const scene = figureOf(`length: 150\nsupports: [${supports}]\nloads: [${loads}]`);

  it('keeps every label clear', () => {
    expect(faultsOf(scene)).toEqual([]);
  });

  it('drops no load, and has the reactions in a key', () => {
    const texts = textsOf(scene, 'beam');
    expect(texts).toEqual(expect.arrayContaining(loads.map((_, i) => `${101 + i} kN`)));
    expect(texts.filter((text) => /^R_\w+ = /.test(text))).toHaveLength(31);
  });
});

it('ten spans need no leader to any value: positions go on a ruler', () => {
  const scene = figureOf(readFileSync('test/hard-cases/ten-spans.yaml', 'utf8'));
  expect(textsOf(scene, 'moment')).toContain('x [m]');
  expect(pathsOf(scene, 'moment', 'leader').filter(({ stroke }) => !stroke.dash)).toEqual([]);
});
