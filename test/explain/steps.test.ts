import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { workOut } from '../../src/explain/work-out.js';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { beamText, solved } from '../solve/formulas/beam-text.js';
import { textsOf } from '../support/figures.js';
import { sampleBeams } from '../support/random-beams.js';
import { libraryBeam } from './beams.js';

const SIMPLE = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]';
const PROPPED = SIMPLE.replace('pin', 'fixed');
const simple = (loads: string) => `${SIMPLE}\nloads: [${loads}]`;

/** Without the markup that says nothing about the working. */
function working(text: string, ...set: string[]) {
  return explainStructure(solved(text, ...set))
    .replaceAll('{\\cdot}', '·')
    .replaceAll('{-}', '-')
    .replace(/\\(?:mathrm|text)\{([^{}]*)\}/g, '$1')
    .replace(/\\q?quad|~/g, ' ')
    .replace(/[$&]/g, '')
    .replace(/ +/g, ' ');
}

function figuresOf(text: string) {
  const blocks = workOut(solved(text)).steps.flatMap((step) => step.blocks);
  return new Map(
    blocks.flatMap((block) => (block.kind === 'figure' ? [[block.name, drawFigure(block.solved)] as const] : [])),
  );
}

describe('the steps', () => {
  it('come in the order of a hand solution', () => {
    expect(workOut(solved(libraryBeam('propped/uniform-and-point'))).steps.map(({ title }) => title)).toEqual([
      'The beam, its stability and its determinacy',
      'Resultants of the distributed loads',
      'The redundant, by the force method',
      'Reactions',
      'Characteristic points and intervals',
      'Internal forces',
      'Zero shear and extreme moments',
      'Points of contraflexure',
      'Principal values and diagrams',
      'Deflection, by double integration',
    ]);
  });

  it('resolve an inclined load, and move a load off its bracket', () => {
    const text = working(simple('{type: point, at: 2, value: 20, angle: 120, arm: {y: 0.5}}'));
    expect(text).toContain('F_x = 20\\cos 60^\\circ = 10 kN (to the left)');
    expect(text).toContain('K = 10 \\times 0.5 = 5 kN·m (counter-clockwise)');
  });

  it('give a varying intensity, and each force as a sum before it is simplified', () => {
    const text = working(simple('{type: linear, start: 0, end: 12}'));
    expect(text).toContain('w(x) = \\frac{12}{6}x = 2x');
    expect(text).toContain('V(x) = 12 - \\frac{2x^2}{2} = 12 - x^2');
    expect(text).toContain('V(0) = 12 kN, V(6) = -24 kN');
  });

  it('say why each part of a compound beam is held, and solve the suspended span first', () => {
    const text = working(libraryBeam('compound/suspended-span'));
    expect(text).toContain('Part C–D is then held by the hinges at C and D.');
    expect(text.match(/Part \S+$/gm)).toEqual(['Part C–D', 'Part A–C', 'Part D–F']);
  });

  it('name every part of any stable beam once', () => {
    for (const beam of sampleBeams(30, 21).filter(({ hinges }) => hinges.length > 0)) {
      expect(working(beamText(beam)).match(/Part \S+ is (?:then )?held/g)).toHaveLength(beam.hinges.length + 1);
    }
  });

  it('check the reactions with another equation, and admit to rounding', () => {
    expect(working(simple('{type: point, at: 2, value: 12}'))).toContain('\\Sigma F_y = 8 - 12 + 4 = 0');
    expect(working(simple('{type: point, at: 2, value: 10}'))).toContain('6.667 - 10 + 3.333 \\approx 0');
    expect(working(libraryBeam('compound/cantilever-and-span'))).toMatch(/not been used:\s+\S+\s+\\Sigma M_/);
  });

  it('find the prop of a cantilever from the deflections of the handbooks', () => {
    const text = working(libraryBeam('standard-cases/propped-uniform'));
    expect(text).toContain('-\\frac{wL^4}{8EI} + \\frac{L^3}{3EI}X_1 = 0');
    expect(text).toContain('X_1 = R_B = \\frac{3wL}{8}');
  });

  it('find a load from a deflection, by virtual work', () => {
    // The tip of the overhang rises by wL³a/24EI and sinks by Pa²(L + a)/3EI.
    const text = working(`length: 6
supports: [{type: pin, at: 0}, {type: roller, at: 4}]
loads: [{type: uniform, value: 12, to: 4}, {type: point, at: 6, value: P}]
find: {symbol: P, what: deflection, at: 6, value: 0}`);
    expect(text).toMatch(/y\(6\) = \\frac\{1\}\{EI\}\\int/);
    expect(text).toContain('P = 8 kN');
  });

  it('take the one unknown load that keeps a floating beam in balance', () => {
    const text = working(`length: 4
loads: [{type: uniform, value: -q}, {type: point, at: 2, value: 8}]
find: {symbol: q, what: M, at: 2, value: 4}`);
    expect(text).toContain('the loads balance only for q = 2');
    expect(text).toContain('\\Sigma F_y = -8 + 8 = 0');
  });
});

describe('zeros and extremes', () => {
  const FOUR_POINT = simple('{type: point, at: 2, value: 9}, {type: point, at: 4, value: 9}');

  it('include a stretch of zero shear', () => {
    const text = working(FOUR_POINT);
    expect(text).toContain('V is zero all along B–C');
    expect(text).toContain('M(2) = 18 kN·m (local maximum)');
    expect(text).toContain('| Sagging moment | 18 kN·m | along B–C |');
  });

  it('include a shear that falls to zero and then jumps', () => {
    const text = working(simple('{type: uniform, value: 6, to: 4}, {type: point, at: 4, value: 24}'));
    expect(text).toContain('V jumps across zero at B');
  });

  it('include a couple that reverses the curvature', () => {
    const text = working(simple('{type: moment, at: 3, value: 12, direction: cw}'));
    expect(text).toContain('at B, where a couple makes M jump across zero');
    expect(text).toContain('| Hogging moment | -6 kN·m | just left of B |');
  });

  it('call a peak a local maximum, and say which moment governs', () => {
    // R_A = 17 × 3 − 24 × 3/6 = 39, so the span sags by 39²/(2 × 17) = 44.74, and the overhang hogs by 24 × 3.
    const overhang = (tip: number) => `length: 9
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads: [{type: uniform, to: 6, value: 17}, {type: point, at: 9, value: ${tip}}]`;
    const text = working(overhang(24));
    expect(text).toContain('44.74 kN·m (local maximum)');
    expect(text).not.toContain('(maximum)');
    expect(text).toContain('The hogging moment of -72 kN·m is the greatest in size');
    // With 8 kN at the tip, R_A = 47 and 47²/34 = 64.97.
    expect(working(overhang(8))).toContain('The sagging moment of 64.97 kN·m is the greatest in size');
    expect(working(libraryBeam('standard-cases/fixed-uniform'))).toContain('hogging moment of -\\frac{wL^2}{12} is');
    expect(working(simple('{type: moment, at: 3, value: 12, direction: cw}'))).toContain('are equal in size');
    expect(working(FOUR_POINT)).not.toContain('in size');
  });

  it('name every place that has the greatest value', () => {
    expect(working(libraryBeam('standard-cases/fixed-uniform'))).toContain('-\\frac{wL^2}{12} | at A and at B |');
  });

  it('say for which ratio of the loads they hold', () => {
    const text = working(libraryBeam('standard-cases/simple-uniform-and-point'));
    expect(text).toContain('What follows holds for P < \\frac{wL}{2}.');
    expect(text).toContain('| Sagging moment | \\frac{(3wL + 2P)^2}{72w} |');
  });
});

describe("the figure's options", () => {
  const BEAM = simple('{type: point, at: 1.5, value: 10}');

  it('set the sign of shear, the symbols, the origin and the decimal mark', () => {
    expect(working(BEAM, 'figure.convention=right-hand')).toContain('V(x) = -7.5 kN');
    expect(working(BEAM, 'figure.symbols.shear=Q')).toContain('Q(x) = 7.5 kN');
    expect(working(BEAM, 'figure.origin=right')).toContain('Interval C–B: 0 \\le x \\le 4.5 m');
    expect(working(BEAM, 'figure.decimal=","')).toContain('M(0) = 0; M(1{,}5) = 11{,}25');
  });

  it('do not hide the answer to an exercise', () => {
    const figures = figuresOf(`${BEAM}\nfigure: {blank: true, values: none, reactions: false}`);
    expect(textsOf(figures.get('diagrams'), 'moment').join()).toContain('11.25');
  });
});

describe('the figures', () => {
  it('show an unknown load by its name until it is found', () => {
    const figures = figuresOf(libraryBeam('teaching/find-the-load'));
    expect(textsOf(figures.get('beam'))).toContain('P');
    expect(textsOf(figures.get('beam')).join()).not.toContain('114');
    expect(textsOf(figures.get('free-body')).join()).toContain('114');
  });

  it.each([
    ['2P', simple('{type: point, at: 2, value: 2P}'), 49.2, '2P'],
    ['-2P', simple('{type: point, at: 2, value: -2P}'), 49.2, '2P'],
    ['P + 1', simple('{type: point, at: 2, value: P + 1}'), 49.2, 'P+1'],
    ['2P, for a redundant too', `${PROPPED}\nloads: [{type: point, at: 2, value: 2P}]`, 25.5, '2P'],
  ])('set the problem without the value of an unknown written as %s', (_, beam, moment, name) => {
    const text = `${beam}\nfind: {symbol: P, what: M, at: 2, value: ${moment}}`;
    // M is 4/3 of the load on the simple beam, and 16/27 of it on the propped one: 36.9 and 43.03 kN.
    const answers = /36\.9|18\.45|35\.9|43\.03|21\.5/;
    const [problem, answer] = working(text).split('The unknown load');
    expect(problem).not.toMatch(answers);
    expect(answer).toMatch(answers);
    const figures = figuresOf(text);
    expect(textsOf(figures.get('beam')).join().replace(/\s/g, '')).toContain(name);
    for (const scene of [figures.get('beam'), figures.get('primary') ?? []].flat()) {
      expect([...textsOf(scene), scene.description].join()).not.toMatch(answers);
    }
  });

  it('give the moment of a unit force as a length, and that of a unit couple as a plain number', () => {
    const figures = (beam: string) => figuresOf(`${beam}\nloads: [{type: uniform, value: 10}]`);
    const units = (scene) =>
      textsOf(scene, 'moment')
        .join(' ')
        .match(/\[.*?\]/g) ?? [];
    const [propped, fixed] = [figures(PROPPED), figures(PROPPED.replace('roller', 'fixed'))];
    expect(units(propped.get('primary'))).toContain('[kN·m]');
    expect(units(propped.get('unit-1'))).toContain('[m]');
    expect(propped.get('unit-1').description).toContain('greatest 6 m at');
    expect(fixed.get('unit-2').description).toContain('greatest 1 at');
    for (const scene of [propped.get('unit-1'), fixed.get('unit-1'), fixed.get('unit-2')]) {
      expect([...textsOf(scene), scene.description].join()).not.toMatch(/kN|\[\]/);
    }
  });

  it('can be drawn for the primary and the unit states of random beams', () => {
    const names = sampleBeams(15, 22).flatMap((beam, index) => {
      const file = JSON.parse(beamText(beam, index % 3 === 0 ? 'one' : 'none'));
      return [...figuresOf(JSON.stringify({ ...file, figure: file.let && { values: 'symbolic' } })).keys()];
    });
    expect(new Set(names)).toEqual(
      new Set(['beam', 'primary', 'unit-1', 'unit-2', 'unit-3', 'free-body', 'diagrams', 'deflection']),
    );
  });
});
