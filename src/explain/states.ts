import { constantFormula, type Formula } from '../math/formula.js';
import { ONE, type Rational } from '../math/rational.js';
import type { Beam, SymbolicBeam } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Solution } from '../model/solution.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';
import { mapBeam } from '../read/beam/map-beam.js';
import { solve } from '../solve/solve.js';
import { solveFormulas } from '../symbolic/solve-symbolic.js';
import { merged, type Piece } from './pieces.js';
import { type Redundant, release, unitLoads } from './primary-beam.js';
import type { Working } from './working.js';

/** The primary beam under one loading: the beam's own loads, or a redundant of size 1. */
export interface State {
  readonly moments: readonly Piece[];
  /** At a support of the actual beam. A redundant reaction is 1 in its own state, and 0 in the others. */
  reaction(at: Rational, component: 'Fy' | 'Mz'): Formula;
}

export interface Primary {
  /** For its figure. */
  readonly solved: SolvedBeam;
  readonly loaded: State;
  readonly units: readonly State[];
}

export function primaryOf(working: Working, redundants: readonly Redundant[]): Primary {
  const { beam, points } = working.solution;
  const { file } = working.solved;
  const names = points.map(({ name, at }) => ({ name, at: working.results.distance(at) }));
  const inNumbers = { ...release(beam, beam, redundants), points };
  const inSymbols = { ...release(working.results.beam, beam, redundants), points: names };
  const solved = (numbers: Beam, symbols: SymbolicBeam): [Solution, SymbolicSolution] => {
    const solution = solve(numbers);
    return [solution, solveFormulas(solution, symbols, file.symbolValues)];
  };

  const units = redundants.map((redundant) => {
    const numbers = { ...inNumbers, points: [], loads: unitLoads(redundant) };
    const loads = mapBeam(numbers, constantFormula).loads.map((load) => ({
      ...load,
      at: working.results.distance(redundant.at),
    }));
    return stateOf(working, ...solved(numbers, { ...inSymbols, points: [], loads }), redundant);
  });
  const [solution, results] = solved(inNumbers, inSymbols);
  return {
    solved: { file: { ...file, beam: inNumbers, symbolicBeam: () => inSymbols }, solution },
    loaded: stateOf(working, solution, results),
    units,
  };
}

function stateOf(working: Working, solution: Solution, results: SymbolicSolution, unit?: Redundant): State {
  const pieces = solution.intervals.map(({ from, to }, index) => ({
    from,
    to,
    polynomial: working.inX(results.coefficients('M', index), from),
  }));
  return {
    moments: merged(pieces),
    reaction: (at, component) => {
      if (unit?.kind === component && unit.at.equals(at)) return constantFormula(ONE);
      const index = solution.reactions.findIndex((reaction) => reaction.at.equals(at));
      return index < 0 ? [] : results.reaction(index, component);
    },
  };
}
