import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';
import { SPAN, solved } from '../support/reading.js';

/** The document, and the figures in it by their names. */
function illustrated(yaml, format = 'md') {
  const figures = new Map();
  const store = (scene, name) => {
    figures.set(name, scene);
    return name;
  };
  const document = explainStructure(solved(yaml), {
    format,
    illustrator: { draw: drawFigure, toSvg: () => '<svg/>', store },
  });
  return { document, figures };
}

const plainly = (yaml) =>
  explainStructure(solved(yaml))
    .replace(/&|\\mathrm|\\thinspace|[{}~]/g, '')
    .replace(/ +/g, ' ');

// R_A = 8 and R_C = 4.
const POINT = `${SPAN}loads: [{type: point, at: 2, value: 12}]\n`;
const HINGED = 'length: 8\nsupports: [{type: fixed, at: 0}, {type: roller, at: 8}]\nhinges: [4]\n';

describe('the cut of each interval', () => {
  it('shows the side that its equations add up', () => {
    const { document, figures } = illustrated(POINT);
    expect(textsOf(figures.get('cut-1'))).toEqual(expect.arrayContaining(['R_A = 8 kN', 'x']));
    expect(textsOf(figures.get('cut-2'))).toEqual(expect.arrayContaining(['R_C = 4 kN', '6 − x', 'x']));
    expect(document).toMatch(/\(cut-2\)\s+From the forces to the right/);
    expect([...figures.values()].flatMap(faultsOf)).toEqual([]);
  });

  it('stands beside the equations in HTML and LaTeX', () => {
    expect(illustrated(POINT, 'html').document.match(/class="beside"/g)).toHaveLength(2);
    expect(illustrated(POINT, 'tex').document).toMatch(/\{cut-1\}\s*\\end\{minipage\}\\hfill\s*\\begin\{minipage\}/);
  });

  it('is drawn only near the ends of a beam with very many intervals', () => {
    const loads = Array.from({ length: 29 }, (_, index) => `{type: point, at: ${index + 1}/5, value: 1}`);
    const { figures } = illustrated(`${SPAN}loads: [${loads}]`);
    expect([...figures.keys()].filter((name) => name.startsWith('cut'))).toHaveLength(12);
  });
});

it('does not repeat an equation that does not change', () => {
  const text = plainly(`${SPAN}points: {P: 4}\nloads: [{type: moment, at: 2, value: 12, direction: ccw}]`).split(
    'Zero shear',
  )[0];
  expect(text.match(/V\(x\) =/g)).toHaveLength(1);
  expect(text.match(/M\(x\) =/g)).toHaveLength(2);
  expect(text).toContain('The equation of $V$ does not change at $B$, so $V = 2kN$.');
  expect(text).toContain('The equations of $V$ and $M$ do not change at $P$, so $V = 2kN$ and $M(6) = 0$.');
});

describe('a coordinate for each interval', () => {
  it.each([
    [
      'coordinates: left',
      ['0 \\le x_2 \\le 4', 'M(x_2) = 8(x_2 + 2) - 12x_2 = 16 - 4x_2', 'M(x_2 = 0) = 16', 'x = 2 + x_2'],
    ],
    ['coordinates: [left, right]', ['M(x_1) = 8x_1', 'M(x_2) = 4x_2', 'x = 6 - x_2']],
    ['coordinates: right-end', ['4 \\le x_1 \\le 6', 'M(x_1) = 4x_1 - 12(x_1 - 4) = 48 - 8x_1']],
    ['coordinates: left, origin: right', ['M(x_2) = 8x_2', 'x = 6 - x_2', 'x = 4 - x_1']],
  ])('%s', (options, lines) => {
    const text = plainly(`${POINT}figure: {${options}}`);
    for (const line of lines) expect(text).toContain(line);
  });
});

it('finds a zero of shear in the coordinate of its interval', () => {
  // R_C = 24, so V = 0 at 24/9 m from C, where M = 24²/18.
  const text = plainly(`${SPAN}loads: [{type: uniform, from: 2, value: 9}]\nfigure: {coordinates: right}`);
  expect(text).toMatch(/x_2 = .*2\.667m,\\qquad x = 3\.333m/);
  expect(text).toMatch(/M\(x_2 = 2\.667\) = [^$]*= 32kN/);
});

describe('a hinged beam', () => {
  it('is solved part by part, each with its free body', () => {
    const { document, figures } = illustrated(`${HINGED}loads: [{type: point, at: 7, value: 20}]`);
    expect(document.match(/### Part .*/g)).toEqual(['### Part $B\\text{–}D$', '### Part $A\\text{–}B$']);
    expect(document).toContain('From the part next to it, $V_B = 5');
    const texts = (name) => textsOf(figures.get(name)).join('|').replaceAll('\n', ' ');
    expect(texts('part-1')).toMatch(/R_D = 15 kN/);
    expect(texts('part-2')).toMatch(/M_A = 20 kN·m/);
    for (const name of ['part-1', 'part-2']) expect(texts(name)).toContain('V_B = 5 kN');
  });
});
