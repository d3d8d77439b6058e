import { Formula } from '../algebra/formula.js';
import { fractionText, type Rational, ZERO } from '../math/rational.js';
import type { Beam, MomentLoad, PointLoad, SymbolicBeam } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { mapBeam } from '../model/map-beam.js';
import type { Solution } from '../model/solution.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';
import { numbersAsFormulas } from '../solve/formulas/numbers-as-formulas.js';
import { solveAsGiven } from '../solve/solve-beam.js';
import { merged, type Piece } from './pieces.js';
import { type Redundant, release } from './primary-beam.js';
import type { Working } from './working.js';

/** The primary beam under one loading: the beam's own loads, or a redundant of size 1. */
export interface State {
  readonly moments: readonly Piece[];
  /** At a support of the actual beam. A redundant reaction is 1 in its own state, and 0 in the others. */
  reaction(at: Rational, component: 'Fy' | 'Mz'): Formula;
}

/** A load case of the primary beam, with what is needed to draw it. */
export interface DrawnState extends State {
  readonly solved: SolvedBeam;
  readonly results: SymbolicSolution;
}

/** The beam without its redundants and settlements. */
export class PrimaryBeam {
  private readonly inNumbers: Beam;
  private readonly inSymbols: SymbolicBeam;

  constructor(
    private readonly working: Working,
    redundants: readonly Redundant[],
  ) {
    const { beam, points } = working.solution;
    const names = points.map(({ name, at }) => ({ name, at: working.position(at) }));
    this.inNumbers = { ...release(beam, beam, redundants), points };
    this.inSymbols = { ...release(working.results.beam, beam, redundants), points: names };
  }

  loaded(): DrawnState {
    return this.state(this.inNumbers, this.inSymbols);
  }

  /** Under forces or couples of size 1 alone, which stand for the `redundant` if there is one. */
  under(loads: readonly (PointLoad | MomentLoad)[], redundant?: Redundant): DrawnState {
    const { solution } = this.working;
    const places = [...solution.reactions.map(({ at }) => at), ...this.inNumbers.hinges, ZERO, solution.beam.length];
    const steps = this.inNumbers.stiffness.map(({ from }) => from);
    const shown = new Set([...places, ...steps, loads[0]!.at].map(fractionText));
    const isKept = this.inNumbers.points.map(({ at }) => shown.has(fractionText(at)));
    const kept = <T>(points: readonly T[]): T[] => points.filter((_, index) => isKept[index]);
    const numbers = { ...this.inNumbers, points: kept(this.inNumbers.points), loads };
    const symbols = mapBeam(numbers, Formula.of).loads.map((load) => ({
      ...load,
      at: this.working.position(loads[0]!.at),
    }));
    return this.state(numbers, { ...this.inSymbols, points: kept(this.inSymbols.points), loads: symbols }, redundant);
  }

  private state(beam: Beam, inSymbols: SymbolicBeam, redundant?: Redundant): DrawnState {
    const { file } = this.working.solved;
    const perUnit = redundant && (redundant.kind === 'Fy' ? 'force' : 'couple');
    const solved: SolvedBeam = { ...solveAsGiven({ ...file, beam, symbolicBeam: () => inSymbols }), perUnit };
    const { solution } = solved;
    const results = this.working.isSymbolic || this.working.unknown ? solved.formulas() : numbersAsFormulas(solution);
    return { ...stateOf(this.working, solution, results, redundant), solved, results };
  }
}

export function stateOf(working: Working, solution: Solution, results: SymbolicSolution, unit?: Redundant): State {
  const pieces = solution.intervals.map(({ from, to }, index) => ({
    from,
    to,
    polynomial: working.inX(results.coefficients('M', index), from),
  }));
  return {
    moments: merged(pieces),
    reaction: (at, component) => {
      if (unit?.kind === component && unit.at.equals(at)) return Formula.ONE;
      const index = solution.reactions.findIndex((reaction) => reaction.at.equals(at));
      return index < 0 ? Formula.ZERO : results.reaction(index, component);
    },
  };
}
