import { describe, expect, it } from 'vitest';
import { continuousBeam } from '../../bench/beams.js';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { tablesOf } from '../../src/gallery/pages/tables.js';
import { drawThumbnail } from '../../src/gallery/pictures/screen.js';
import { readBeam } from '../../src/read/read-beam.js';
import { solveBeam } from '../../src/solve/solve-beam.js';
import { SIMPLE_BEAM } from '../support/cli.js';

const solve = (source: string) => solveBeam(readBeam(source));

const principalValues = (source: string) =>
  tablesOf(solve(source))('tension-side')[1]
    .rows.map((row) => [row.symbol, row.value, row.remark].map((spans) => spans.map(({ text }) => text).join('')))
    .map((cells) => cells.join(' ').replace(/\s/g, ' '));

describe('the table of principal values', () => {
  // Two equal spans L under a uniform load: V is zero at 3L/8 from each end, and M at 3L/4.
  const twoSpans = `length: 8
supports: [{type: pin, at: 0}, {type: roller, at: 4}, {type: roller, at: 8}]
loads: [{type: uniform, value: 10}]
`;

  it('lists the zeros of a diagram in one row', () => {
    expect(principalValues(twoSpans).slice(-2)).toEqual(['V 0 at x = 1.5 m, 6.5 m', 'M 0 at x = 3 m, 5 m']);
  });

  it('counts from the origin, and keeps the list apart from decimal commas', () => {
    expect(principalValues(`${twoSpans}figure: {origin: right, decimal: ","}`)).toContain('V 0 at x = 1,5 m; 6,5 m');
  });

  it('says for which ratio of the loads a place holds', () => {
    const rows = principalValues(`let: {L: 6, w: 10, P: 3}
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{type: uniform, value: w}, {type: point, at: L/3, value: P}]
figure: {values: symbolic}`);
    expect(rows.slice(-2).map((row) => row.replace(/\s+/g, ' '))).toEqual(['V 0 at x = L/2 − P/3w', 'for P < wL/2']);
  });
});

describe('a thumbnail', () => {
  it('is the beam and its moment diagram, with their values', () => {
    const { panels } = drawThumbnail(solve(SIMPLE_BEAM), drawFigure);
    expect(panels.map(({ name }) => name)).toEqual(['beam', 'moment']);
    expect(panels[1]!.marks.some((mark) => mark.kind === 'label' && mark.content.text.includes('16'))).toBe(true);
  });

  it('of a construction that draws the beam itself does not draw it twice', () => {
    const { panels } = drawThumbnail(solve(`${SIMPLE_BEAM}figure: {panels: [beam, funicular]}`), drawFigure);
    expect(panels.map(({ name }) => name)).toEqual(['funicular']);
  });

  it('of a beam with influence lines shows one of them', () => {
    const lines = 'influence: [{what: Fy, at: 0}, {what: M, at: 2}]\nfigure: {panels: [beam, influence]}';
    const { panels } = drawThumbnail(solve(SIMPLE_BEAM + lines), drawFigure);
    const words = panels.flatMap(({ marks }) =>
      marks.flatMap((mark) => (mark.kind === 'label' ? mark.content.text : [])),
    );
    expect(words.filter((text) => text.startsWith('Influence line'))).toHaveLength(1);
  });

  it('of a crowded beam keeps its shape and sheds its text', () => {
    const { width, height, panels } = drawThumbnail(solve(JSON.stringify(continuousBeam(20, 1))), drawFigure);
    expect(height / width).toBeLessThan(1.2);
    expect(panels.at(-1)!.name).toBe('moment');
  });
});
