import { type Formula, monomialKey, multiplyFormulas, type Term } from '../math/formula.js';
import { formulaText } from '../math/formula-text.js';
import { ONE, type Rational, ZERO } from '../math/rational.js';
import type { Beam, Load, MomentLoad, PointLoad, SymbolicBeam } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import type { Solution } from '../model/solution.js';
import { solve } from '../solve/solve.js';
import { componentsOf } from './components.js';
import { growth, type Scales } from './scales.js';

/** The part of the loading that goes with one product of symbols, solved in numbers for that product equal to 1. */
export interface LoadCase {
  /** A force, such as wL, P, M/L or EIδ/L³. */
  readonly weight: Term;
  readonly solution: Solution;
}

interface Group {
  weight: Term;
  readonly loads: Load[];
  readonly settlements: Map<number, Rational>;
}

/** Splits the loading of `symbolic` by product of symbols. Every case has the geometry and the intervals of `whole`. */
export function solveLoadCases(whole: Solution, symbolic: SymbolicBeam, scales: Scales): LoadCase[] {
  const groups = new Map<string, Group>();
  const groupOf = (term: Term): Group => {
    const key = monomialKey(term);
    const group: Group = groups.get(key) ?? {
      weight: { ...term, coefficient: ONE },
      loads: [],
      settlements: new Map(),
    };
    if (term.approximate) group.weight = { ...group.weight, approximate: true };
    groups.set(key, group);
    return group;
  };

  whole.beam.loads.forEach((load, index) => {
    for (const { force, loads } of shares(load, symbolic.loads[index]!, scales)) {
      for (const term of force) groupOf(term).loads.push(...loads(term.coefficient));
    }
  });
  symbolic.supports.forEach(({ settlement = [] }, index) => {
    for (const term of multiplyFormulas(settlement, growth(scales, -3, 1))) {
      groupOf(term).settlements.set(index, term.coefficient);
    }
  });
  const isPlain = groups.size === 1 && groups.has('');
  return [...groups.values()].map((group) => ({
    weight: group.weight,
    solution: isPlain ? whole : solveGroup(whole, group),
  }));
}

/** One quantity of a load, scaled to a force, and the loads in numbers that a coefficient of it stands for. */
interface Share {
  readonly force: Formula;
  readonly loads: (value: Rational) => Load[];
}

function shares(load: Load, symbolic: Load<Formula>, scales: Scales): Share[] {
  if (load.type === 'distributed' && symbolic.type === 'distributed') {
    const { type, from, to } = load;
    return symbolic.coefficients.map((coefficient, power) => ({
      force: multiplyFormulas(coefficient, growth(scales, power + 1)),
      loads: (value) => [{ type, from, to, coefficients: [...Array<Rational>(power).fill(ZERO), value] }],
    }));
  }
  const { at, side, ...concentrated } = load as PointLoad | MomentLoad;
  const inSymbols = symbolic as PointLoad<Formula> | MomentLoad<Formula>;
  // A force on a bracket is the same force on the beam, and a couple.
  const couple: Share = {
    force: multiplyFormulas(componentsOf(inSymbols).Mz, growth(scales, -1)),
    loads: (value) => [{ type: 'moment', at, side, value, direction: 'ccw' }],
  };
  if (concentrated.type === 'moment') return [couple];
  const { angle } = concentrated;
  return [{ force: inSymbols.value, loads: (value) => [{ type: 'point', at, angle, value }] }, couple];
}

function solveGroup({ beam, points }: Solution, { weight, loads, settlements }: Group): Solution {
  const supports = beam.supports.map((support, index) => ({ ...support, settlement: settlements.get(index) }));
  const part: Beam = { ...beam, points, supports, loads };
  try {
    return solve(part);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const share = weight.powers.size === 0 ? 'given as plain numbers' : `in ${formulaText([weight])}`;
    throw new Refusal(
      `there are no symbolic results, because the loads balance only for the numbers given: those ${share} would move the beam`,
      ['loads'],
      'write the loads that balance each other with one symbol, such as W and -W/L',
    );
  }
}
