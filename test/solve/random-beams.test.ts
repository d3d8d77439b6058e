import { expect, it } from 'vitest';
import { evaluate } from '../../src/algebra/evaluate.js';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { fromNumber, toNumber } from '../../src/math/rational.js';
import { BeamError } from '../../src/model/diagnostics.js';
import { valueAt } from '../../src/model/value-at.js';
import { mark } from '../explain/mark.js';
import { figureOf, textsOf } from '../support/figures.js';
import { ELEMENTS, isMechanism, solveByElements } from '../support/finite-elements.js';
import { faultsOf } from '../support/ink.js';
import { courseBeams, courseText, FAIR_REFUSAL, stableCourseBeams } from '../support/random-course.js';
import { scaled } from '../support/sweeps.js';
import { solved } from './formulas/beam-text.js';

/** Runs `check` on each beam that is not fairly refused, and expects that to be most of them. */
function forEachBeam(whole: number, seed: number, check: (beam, index: number) => void) {
  const count = scaled(whole, 16);
  const faults = [];
  const refused = stableCourseBeams(count, seed).filter((beam, index) => {
    try {
      check(beam, index);
    } catch (error) {
      if (error instanceof BeamError && FAIR_REFUSAL.test(error.message)) return true;
      faults.push(`${index}: ${error instanceof TypeError ? error.stack : error.message}\n${courseText(beam)}`);
    }
    return false;
  });
  expect(faults.join('\n\n')).toBe('');
  expect(refused.length).toBeLessThan(count / 4);
}

function expectClose(actual: number[], expected: number[], floor: number, what: string) {
  const size = Math.max(floor, ...expected.map(Math.abs));
  const miss = Math.max(...actual.map((value, index) => Math.abs(value - expected[index])));
  expect(miss / size, what).toBeLessThan(1e-8);
}

it('agrees with finite elements', () =>
  forEachBeam(200, 1, (beam) => {
    const { solution } = solved(courseText(beam));
    const elements = solveByElements(beam);
    const nodes = Array.from({ length: ELEMENTS }, (_, node) => node);
    for (const [field, floor] of Object.entries({ N: 10, M: 10, slope: 1e-3, deflection: 1e-3 })) {
      const [shift, side] = field === 'N' ? [1, 'left'] : [0, 'right'];
      const own = nodes.map((node) => toNumber(valueAt(solution, field, fromNumber((node + shift) / 2), side)));
      expectClose(
        own,
        nodes.map((node) => elements[field](node + shift)),
        floor,
        field,
      );
    }
    expectClose(
      solution.reactions.flatMap(({ Fx, Fy, Mz }) => [Fx, Fy, Mz].map(toNumber)),
      solution.reactions.flatMap(({ at }) => Object.values(elements.reaction(toNumber(at)))),
      10,
      'reactions',
    );
  }));

it('refuses a beam as a mechanism exactly when it can move', () => {
  const beams = courseBeams(scaled(400), 2).map((beam) => ({
    ...beam,
    EI: [{ from: 0, to: 10, value: 1000 }],
    loads: [{ type: 'point', at: 3.25, value: 7, angle: 60 }],
  }));
  const isRefused = (beam) => {
    try {
      return !solved(courseText(beam));
    } catch (error) {
      return /mechanism|the whole beam would/.test(error.message) || error.message;
    }
  };
  expect(beams.filter((beam) => isRefused(beam) !== isMechanism(beam))).toEqual([]);
  expect(beams.filter(isMechanism).length).toBeGreaterThan(scaled(50));
});

it('gives formulas that hold at other values of the symbols', () =>
  forEachBeam(25, 3, (beam) => {
    const formulas = solved(courseText(beam, { L: 10, w: 1, EI: 1 })).formulas();
    const { solution, file } = solved(courseText(beam, { L: 7.3, w: 2.9, EI: 0.6 }));
    for (const component of ['Fx', 'Fy', 'Mz']) {
      const own = solution.reactions.map((_, index) =>
        toNumber(evaluate(formulas.reaction(index, component), file.symbolValues)),
      );
      expectClose(
        own,
        solution.reactions.map((one) => toNumber(one[component])),
        10,
        component,
      );
    }
  }));

it('prints only true equations in its worked solutions', () =>
  forEachBeam(60, 4, (beam, index) => {
    const style = [
      `figure.origin=${index % 2 ? 'right' : 'left'}`,
      `figure.convention=${index % 3 ? 'tension-side' : 'right-hand'}`,
    ];
    const own = solved(courseText(beam), 'figure.digits=8', ...style);
    expect(mark(explainStructure(own), own)).toBeGreaterThan(4);
  }));

const SECTIONS = [
  '{shape: rectangle, b: 0.6, h: 0.1}',
  '{shape: tube, d: 0.3, t: 0.01}',
  '{shape: box, b: 0.1, h: 0.4, t: 0.02}',
  '{shape: I, b: 0.2, h: 0.4, tf: 0.0135, tw: 0.0086}',
  '{shape: T, b: 0.9, h: 0.3, tf: 0.15, tw: 0.1}',
  '{shape: inverted-T, b: 0.1, h: 0.3, tf: 0.02, tw: 0.02}',
  '{I: 1e-4, A: 0.01, top: 0.1, bottom: 0.25}',
  '{shape: circle, d: 0.2}',
];

it('keeps its labels clear', () =>
  forEachBeam(60, 5, (beam, index) => {
    const isSymbolic = index % 7 === 0;
    const panels = [
      'beam',
      'deflection',
      ['free-body', 'load', 'axial', 'shear', 'moment'][index % 5],
      `{stress: ${isSymbolic ? 'L/4' : 2.5}}`,
    ];
    const scene = figureOf(
      courseText(beam, isSymbolic ? { L: 10, w: 1, EI: 1 } : undefined),
      `section=${SECTIONS[index % SECTIONS.length]}`,
      `figure={panels: [${panels}], width: ${[150, 150, 85][index % 3]}, values: ${isSymbolic ? 'symbolic' : 'decimal'}}`,
    );
    expect(
      [
        ...faultsOf(scene),
        ...textsOf(scene).filter(
          (text) => /NaN|Infinity|undefined/.test(text) || (!isSymbolic && /10⁻[¹²][⁰¹²³⁴-⁹]/.test(text)),
        ),
      ].join('; '),
    ).toBe('');
  }));
