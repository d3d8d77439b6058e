import { describe, expect, test } from 'vitest';
import { judgeFigure } from '../../src/check/compare-golden.js';
import { decodeImage } from '../../src/check/image.js';
import { principalValues } from '../../src/check/values.js';
import { drawFigure } from '../../src/figure/draw-figure.js';
import type { Mark, Scene } from '../../src/model/scene.js';
import { readBeam } from '../../src/read/read-beam.js';
import { solveBeam } from '../../src/solve/solve-beam.js';
import { SIMPLE_BEAM } from '../support/cli.js';
import { newBook } from './book.js';

const SOLVED = solveBeam(readBeam(SIMPLE_BEAM));
const SCENE = drawFigure(SOLVED);

/** The scene with one mark altered: the first of a panel that `alter` has something to say about. */
function withMark(panelName: string, alter: (mark: Mark) => Mark | undefined): Scene {
  const index = SCENE.panels.findIndex(({ name }) => name === panelName);
  const { marks } = SCENE.panels[index];
  const target = marks.findIndex(alter);
  expect(target).not.toBe(-1);
  return {
    ...SCENE,
    panels: SCENE.panels.with(index, { name: panelName, marks: marks.with(target, alter(marks[target])) }),
  };
}

/** Swaps or drops one glyph and moves nothing else. */
function withGlyph(panelName: string, from: string, to?: string) {
  return withMark(panelName, (mark) => {
    const run = mark.kind === 'label' && mark.content.runs.find(({ text }) => text.includes(from));
    if (!run) return undefined;
    const at = [...run.text].indexOf(from);
    const glyphs = run.glyphs.toSpliced(at, 1, ...(to ? [{ ...run.glyphs[at], glyph: run.face.glyph(to) }] : []));
    const altered = { ...run, glyphs, text: run.text.replace(from, to ?? '') };
    return { ...mark, content: { ...mark.content, runs: mark.content.runs.map((r) => (r === run ? altered : r)) } };
  });
}

function withoutHairline() {
  return withMark('moment', (mark) => {
    if (mark.kind !== 'path' || mark.role !== 'hatch') return undefined;
    const starts = mark.path.flatMap(([command], index) => (command === 'M' ? [index] : []));
    return { ...mark, path: mark.path.toSpliced(starts[3], starts[4] - starts[3]) };
  });
}

/** Runs the command on the true beam, against a golden made from another drawing of it. */
async function checkAgainst(scene: Scene, ...args: string[]) {
  const golden = judgeFigure(
    scene,
    { beamFolder: '../beams', values: principalValues(SOLVED) },
    undefined,
  ).replacement();
  return await newBook({ 'beams/a.yaml': SIMPLE_BEAM, 'golden/a.png': golden }).check('beams', ...args);
}

test('the drawing itself passes', async () => {
  expect(await checkAgainst(SCENE)).toMatchObject({ status: 0, stdout: '1 figure: 1 passed\n' });
});

test.each([
  ['one changed digit', () => withGlyph('moment', '6', '8')],
  ['a lost minus sign', () => withGlyph('shear', '−')],
  ['a removed hairline', withoutHairline],
  ['a flipped diagram', () => drawFigure(solveBeam(readBeam(SIMPLE_BEAM, { set: ['figure.convention=sagging-up'] })))],
])('check fails on %s', async (_, scene) => {
  const { status, stdout } = await checkAgainst(scene());
  expect(status).toBe(1);
  expect(stdout).toMatch(/^changed +beams\/a\.yaml\n +drawing only; values unchanged\n/);
});

test('a figure that only grows shows no other difference', () => {
  const record = { beamFolder: '.', values: principalValues(SOLVED) };
  const golden = judgeFigure(SCENE, record, undefined).replacement();
  for (const growth of [1, 7.3, 20.1]) {
    const verdict = judgeFigure({ ...SCENE, height: SCENE.height + growth }, record, golden);
    const { pixels } = decodeImage(verdict.pictures().difference.png);
    expect(verdict.status).toBe('changed');
    expect(pixels.some((red, at) => at % 4 === 0 && red !== pixels[at + 2])).toBe(false);
  }
});

describe('tolerance', () => {
  test('lets exactly so many pixels differ', async () => {
    const scene = withoutHairline();
    const count = Number(/(\d+) pixels differ/.exec((await checkAgainst(scene)).stdout)[1]);
    expect((await checkAgainst(scene, '--tolerance', `${count - 1}`)).status).toBe(1);
    const tolerated = await checkAgainst(scene, '--tolerance', `${count}`);
    expect(tolerated.status).toBe(0);
    expect(tolerated.stdout).toContain(`${count} pixels differ, within the tolerance`);
  });

  test('may be a share of the image', async () => {
    expect((await checkAgainst(withoutHairline(), '--tolerance', '0.0001%')).status).toBe(1);
    expect((await checkAgainst(withoutHairline(), '--tolerance', '0.5%')).status).toBe(0);
  });

  test('never excuses other values, or another size', async () => {
    expect((await checkAgainst(SCENE, '--tolerance', '100%', '--set', 'units.force=N')).status).toBe(1);
    expect((await checkAgainst({ ...SCENE, height: SCENE.height + 1 }, '--tolerance', '100%')).status).toBe(1);
  });
});
