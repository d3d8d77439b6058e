import { formulasAt } from '../algebra/arithmetic.js';
import { Formula } from '../algebra/formula.js';
import type { Arithmetic, Scalar } from '../math/arithmetic.js';
import { NUMBERS } from '../math/arithmetic.js';
import { fractionText, type Rational, rational, ZERO } from '../math/rational.js';
import type { Beam, MomentLoad, PointLoad, Support, SymbolicBeam } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { isCurved } from '../model/loads/function.js';
import { mapBeam } from '../model/map-beam.js';
import type { Solution } from '../model/solution.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';
import { reachesOf } from '../model/value-at.js';
import { numbersAsFormulas } from '../solve/formulas/numbers-as-formulas.js';
import { solveAsGiven } from '../solve/solve-beam.js';
import type { BeamWorking } from './beam-working.js';
import { merged, type Piece } from './pieces.js';
import { type Redundant, release } from './primary-beam.js';

/** The primary beam under one loading: the beam's own loads, or a redundant of size 1. */
export interface State {
  readonly moments: readonly Piece[];
  readonly axialForces: readonly Piece[];
  /** By how much the slope grows across a hinge. */
  kink(at: Rational): Formula;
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
    private readonly working: BeamWorking,
    redundants: readonly Redundant[],
  ) {
    const { beam, points } = working.solution;
    const names = points.map(({ name, at }) => ({ name, at: working.position(at) }));
    this.inNumbers = { ...release(beam, beam, redundants, NUMBERS), points };
    this.inSymbols = { ...release(working.results.beam, beam, redundants, Formula), points: names };
  }

  loaded(): DrawnState {
    return this.state(this.inNumbers, this.inSymbols);
  }

  /** Under forces or couples of size 1 alone, which stand for the `redundant` if there is one. */
  under(loads: readonly (PointLoad | MomentLoad)[], redundant?: Redundant): DrawnState {
    const { solution } = this.working;
    const places = [
      ...[...solution.reactions, ...this.inNumbers.hinges].map(({ at }) => at),
      ZERO,
      solution.beam.length,
    ];
    const steps = [...this.inNumbers.stiffness, ...(this.inNumbers.axialStiffness ?? [])].map(({ from }) => from);
    const shown = new Set([...places, ...steps, loads[0]!.at].map(fractionText));
    const isKept = this.inNumbers.points.map(({ at }) => shown.has(fractionText(at)));
    const kept = <T>(points: readonly T[]): T[] => points.filter((_, index) => isKept[index]);
    const numbers = { ...this.inNumbers, points: kept(this.inNumbers.points), loads };
    const at = this.working.position(loads[0]!.at);
    const symbols = mapBeam(numbers, Formula.of).loads.map((load) => ({ ...load, at }));
    const inSymbols = { ...this.inSymbols, points: kept(this.inSymbols.points), loads: symbols };
    if (redundant?.kind !== 'Fy') return this.state(numbers, inSymbols, redundant);
    const { solved, results } = this.working;
    return this.state(
      withSidePush(numbers, solution.beam.supports[redundant.support]!, NUMBERS),
      withSidePush(inSymbols, results.beam.supports[redundant.support]!, formulasAt(solved.file.symbolValues)),
      redundant,
    );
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

/** The reaction of an inclined roller brings a horizontal component with it. */
function withSidePush<Q extends Scalar<Q>>(
  beam: Beam<Q>,
  { at, incline }: Support<Q>,
  { sin, cos, of }: Arithmetic<Q>,
): Beam<Q> {
  if (!incline) return beam;
  return {
    ...beam,
    loads: [...beam.loads, { type: 'point', at, value: sin(incline).div(cos(incline)), angle: of(rational(180)) }],
  };
}

export function stateOf(working: BeamWorking, solution: Solution, results: SymbolicSolution, unit?: Redundant): State {
  const piecesOf = (field: 'M' | 'N'): Piece[] =>
    reachesOf(solution).map(({ from, to, first, last }) => {
      const parts = solution.intervals.slice(first, last + 1).map((interval, index) => ({
        from: interval.from,
        to: interval.to,
        polynomial: working.inX(results.coefficients(field, first + index), interval.from),
      }));
      return isCurved(solution.beam, field, { from, to }) ? { from, to, polynomial: [], parts } : { ...parts[0]!, to };
    });
  return {
    moments: merged(piecesOf('M')),
    axialForces: merged(piecesOf('N')),
    kink: (at) => results.valueAt('slope', at, 'right').sub(results.valueAt('slope', at, 'left')),
    reaction: (at, component) => {
      if (unit?.kind === component && unit.at.equals(at)) return Formula.ONE;
      const index = solution.reactions.findIndex((reaction) => reaction.at.equals(at));
      return index < 0 ? Formula.ZERO : results.reaction(index, component);
    },
  };
}
