import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import type { Method } from '../../src/explain/methods.js';
import { workOut } from '../../src/explain/work-out.js';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { sceneToSvg } from '../../src/output/svg.js';
import { solved } from '../solve/formulas/beam-text.js';
import { beamfig, SIMPLE_BEAM } from '../support/cli.js';
import { libraryBeam } from './beams.js';
import { UNUSUAL } from './method-beams.js';

/** The working without its layout. */
const worked = (text: string, ...method: Method[]) =>
  explainStructure(solved(text), { method })
    .replace(/\\thinspace|\\qquad \{\}|\\cr|&|~|\\text\{ \}/g, ' ')
    .replace(/\s+/g, ' ');

const spans = (supports: string, more = '') =>
  `length: 12\nsupports: [${supports}]\nloads: [{type: uniform, value: 10}]\n${more}`;
const THREE = '{type: pin, at: 0}, {type: roller, at: 4}, {type: roller, at: 8}, {type: roller, at: 12}';

describe('the deflection', () => {
  it('of a simple beam under a central load is WL³/48EI, with the constants of the handbooks', () => {
    const text = worked(libraryBeam('standard-cases/simple-point'));
    expect(text).toContain('EI y(x) = \\frac{Wx^3}{12} + C_1 x + C_2');
    expect(text).toContain('C_1 = -\\frac{WL^2}{16}');
    expect(text).toContain('y(L/2) = -\\frac{WL^3}{48EI}');
  });

  it('keeps EI where the file gives none: 5 × 10 × 12⁴ / 384 is 2700', () => {
    const text = worked(spans('{type: pin, at: 0}, {type: roller, at: 12}'));
    expect(text).toContain('y(6) = -\\frac{2700 \\mathrm{kN{\\cdot}m{}^3}}{EI}');
  });

  it("by Macaulay's method cancels a load that ends", () => {
    const beam =
      'length: 8\nsupports: [{type: pin, at: 0}, {type: roller, at: 8}]\nloads: [{type: uniform, from: 2, to: 6, value: 6}]';
    expect(worked(beam, 'macaulay')).toContain(
      'M(x) = 12x - \\frac{6}{2}\\langle x - 2\\rangle^2 + \\frac{6}{2}\\langle x - 6\\rangle^2',
    );
  });

  it('names each place that has the greatest value', () => {
    expect(worked(spans(THREE))).toMatch(/x = 1\.784.*The deflection is the same at \$x = 10\.22/);
  });

  it('is said to be unknown for a beam that floats', () => {
    expect(worked(libraryBeam('special/floating-log'))).toContain('The deflection cannot be found');
  });

  it('lists the axial forces that move an inclined roller', () => {
    const { text } = UNUSUAL['an inclined roller that slides, and a load to find'];
    expect(worked(text)).toMatch(/The unknown load.*axial forces count too.*n_u\(x\).*N\(x\).*Characteristic points/);
  });
});

describe('three equal spans have −wL²/10 over the inner supports', () => {
  it('by the three-moment equation', () => {
    const text = worked(spans(THREE), 'three-moment');
    expect(text).toContain('16M_2 + 4M_3 = -320');
    expect(text).toContain('M_3 = M(8) = -16 \\mathrm{kN{\\cdot}m}');
  });

  it('by the force method, with 2L/3 and wL³/12 as fractions with units', () => {
    const text = worked(spans(THREE), 'force');
    expect(text).toContain('= \\frac{8}{3} \\mathrm{m}');
    expect(text).toContain('= \\frac{160}{3} \\mathrm{kN{\\cdot}m{}^2}');
    expect(text).toContain('X_1 = -20 - 0.25X_2');
  });
});

describe('a method that does not apply is refused at its cause', () => {
  it.each<[Method, string, RegExp]>([
    ['three-moment', SIMPLE_BEAM, /statics alone/],
    ['three-moment', spans(THREE, 'hinges: [5]'), /:4:.*without a hinge/],
    ['three-moment', spans(THREE.replace('roller, at: 4', 'fixed, at: 4')), /:2:32.*only the outer/],
    ['three-moment', spans(THREE.replace('roller, at: 4', 'spring, ky: 9, at: 4'), 'EI: 5'), /:2:32.*plain pins/],
    ['three-moment', spans(THREE, 'EI: [{to: 5, value: 1}, {from: 5, value: 2}]'), /:4:.*span B–D/],
    ['macaulay', libraryBeam('loads/sine'), /no polynomial/],
    ['macaulay', libraryBeam('special/floating-log'), /no supports fix/],
  ])('%s, case %#', (method, text, message) => {
    expect(() => worked(text, method)).toThrow(message);
  });
});

describe("the author's names for reactions", () => {
  const named = (reactions: string, ...method: Method[]) =>
    worked(spans(THREE.replace('pin', 'fixed'), `figure: {reactions: ${reactions}}`), ...method);

  it('are used throughout the working', () => {
    const text = named('A_y');
    expect(text).toMatch(/A_x.*A_\{y,0\}.*D_y = /);
    expect(text).not.toMatch(/[RH]_/);
    expect(named('{names: {R_B: Q, R_C: "?"}}')).toMatch(/\$Q\$, \$R_C\$/);
  });

  it('are not used for anything else', () => {
    expect(named('V_A')).toMatch(/V_\{B,r\} = /);
    expect(named('R_1', 'three-moment')).toMatch(/M_1 = -m_1/);
  });

  it('are in the figures too, with their values', () => {
    const text = spans(
      THREE,
      'figure: {reactions: {names: A_y, values: "?"}, notes: [{text: mine, at: 2, panel: shear}]}',
    );
    const figures = workOut(solved(text)).steps.flatMap(({ blocks }) =>
      blocks.filter((block) => block.kind === 'figure'),
    );
    const drawn = new Map(figures.map((figure) => [figure.name, sceneToSvg(drawFigure(figure.solved))]));
    expect(drawn.get('diagrams')).toMatch(/B_y\s=\s44/);
    expect([...drawn.values()].join()).not.toContain('mine');
  });
});

describe('the command', () => {
  const explain = (...flags: string[]) => beamfig(['explain', '-', '--no-figures', ...flags], { input: spans(THREE) });

  it('takes a method for each step', async () => {
    const { stdout } = await explain('--method', 'macaulay', '--method', 'three-moment');
    expect(stdout).toMatch(/by the three-moment equation.*by Macaulay/s);
    expect((await explain('--method', 'three-moment,macaulay')).stdout).toBe(stdout);
  });

  it('can leave the deflection out', async () => {
    const { status, stdout } = await explain('--no-deflection');
    expect([status, /deflection/i.test(stdout)]).toEqual([0, false]);
  });

  it.each([
    [['--method', 'castigliano'], /no method castigliano. Use force, three-moment/],
    [['--method', 'force,three-moment'], /Choose one/],
    [['--method', 'macaulay', '--no-deflection'], /cannot go with/],
  ])('refuses %j', async (flags, message) => {
    const { status, stderr } = await explain(...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
