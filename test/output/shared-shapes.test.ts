import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { sceneToPageSvg, sceneToSvg } from '../../src/output/svg.js';
import { readBeam } from '../../src/read/read-beam.js';
import { solveBeam } from '../../src/solve/solve-beam.js';
import { BOOK } from '../site/book.js';
import { SIMPLE_BEAM } from '../support/cli.js';

const pixels = (svg: string) =>
  new Resvg(svg, { font: { loadSystemFonts: false }, fitTo: { mode: 'width', value: 1200 } }).render().pixels;

describe('a picture for a page', () => {
  it.each([
    ['numbers', BOOK['beams/overhang.yaml']],
    ['stacked fractions', BOOK['beams/chapter 10/ex 1.yaml']],
    ['markup in its labels', BOOK['beams/<i>odd&/markup.json']],
    ['colour', `${SIMPLE_BEAM}figure: {theme: dark}`],
  ])('looks the same and is smaller, with %s', (_, source) => {
    const scene = drawFigure(solveBeam(readBeam(source)));
    const svg = sceneToSvg(scene);
    const shared = sceneToPageSvg(scene, '#fff');
    expect(shared.length).toBeLessThan(svg.length);
    const [before, after] = [pixels(svg), pixels(shared)];
    expect(after.length).toBe(before.length);
    // Moving an outline rounds its points anew, which can shift an edge by one step of antialiasing, or two where two edges meet.
    expect(before.filter((level, index) => Math.abs(level - after[index]!) > 130)).toHaveLength(0);
  });
});
