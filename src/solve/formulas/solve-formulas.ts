import { formulasAt } from '../../algebra/arithmetic.js';
import { symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { Writer } from '../../algebra/writer.js';
import type { Arithmetic } from '../../math/arithmetic.js';
import { lazy } from '../../math/lazy.js';
import { ONE } from '../../math/rational.js';
import type { Load, Support, SymbolicBeam } from '../../model/beam.js';
import type { BeamFile, Probe, Unknown } from '../../model/beam-file.js';
import { sizesOf } from '../../model/loads/index.js';
import { mapBeam, quantitiesIn } from '../../model/map-beam.js';
import { restrainsRotation, restrainsX, restrainsY } from '../../model/restraints.js';
import type { Solution } from '../../model/solution.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { netLoad, responseOf } from '../response.js';
import { Reasoner } from './conditions.js';
import { Formulas } from './formulas.js';
import { measuresOf } from './measures.js';
import { checkBalanced, checkPositions, checkSeams, checkSize, withinLimit } from './refusals.js';
import { caseOf } from './same-case.js';

/** Runs the solver on formulas, for the case that `solution` is the numeric example of. Throws a `Refusal`. */
export function solveFormulas(file: BeamFile, solution: Solution, condition?: Unknown): SymbolicSolution {
  const values = new Map([[UNIFORM_STIFFNESS, ONE], ...file.symbolValues]);
  const definitions = file.definitions();
  const writerFor = (beam: SymbolicBeam): Writer =>
    new Writer({
      values,
      definitions,
      loads: loadSymbolsOf(beam, quantitiesIn(beam)),
      measures: measuresOf<SymbolicBeam>(beam, beam.loads, mapBeam),
    });
  const arithmetic = formulasAt(values);
  const solved = (beam: SymbolicBeam, found?: SymbolicSolution['found']): SymbolicSolution => {
    const response = responseOf(withUniformStiffness(beam), solution.hasDeflection, arithmetic);
    checkSize(beam, response.intervals);
    const rest = { supports: beam.supports, quantities: quantitiesIn(beam) };
    const reasoner = lazy(() => new Reasoner(caseOf([{ beam, response }], rest, values)));
    return new Formulas(beam, writerFor(beam), solution, response, values, reasoner, found);
  };

  return withinLimit(solution.beam, () => {
    const beam = file.symbolicBeam();
    checkPositions(beam, solution, condition, writerFor(beam));
    checkSeams(beam, solution);
    const imbalance = unresistedLoads(beam, solution, arithmetic);
    if (!condition) {
      checkBalanced(imbalance, writerFor(beam));
      return solved(beam);
    }
    // Where the unknown is what keeps the beam in balance, the balance is its equation.
    const { symbol, probe } = condition;
    const miss =
      imbalance.find((one) => symbolsOf(one).includes(symbol)) ??
      probeFormula(solution, solved(beam), probe).sub(condition.symbolicTarget());
    const [atZero, atOne] = [miss.substitute(symbol, Formula.ZERO), miss.substitute(symbol, Formula.ONE)];
    const value = atZero.div(atZero.sub(atOne));
    const filled = mapBeam(beam, (quantity) => quantity.substitute(symbol, value));
    checkBalanced(unresistedLoads(filled, solution, arithmetic), writerFor(beam));
    return solved(filled, { symbol, value });
  });
}

/** Where the file gives no stiffness, it is the symbol EI. */
export function withUniformStiffness(beam: SymbolicBeam): SymbolicBeam {
  const uniform = [{ from: Formula.ZERO, to: beam.length, value: Formula.symbol(UNIFORM_STIFFNESS) }];
  return beam.stiffness.length > 0 ? beam : { ...beam, stiffness: uniform };
}

export function probeFormula(solution: Solution, results: SymbolicSolution, probe: Probe): Formula {
  if (probe.kind === 'ordinate') return results.valueAt(probe.what, probe.at, probe.side ?? 'left', probe.position());
  const index = solution.reactions.findIndex(({ at }) => at.equals(probe.at));
  return results.reaction(index, probe.what);
}

/** The symbols that stand only for the sizes of loads and settlements. */
export function loadSymbolsOf(
  {
    loads,
    supports,
  }: { readonly loads: readonly Load<Formula>[]; readonly supports: readonly Omit<Support<Formula>, 'at'>[] },
  quantities: readonly Formula[],
): string[] {
  const sizes = [
    ...loads.flatMap(sizesOf),
    ...supports.flatMap(({ settlement, rotation }) => [settlement ?? [], rotation ?? []].flat()),
  ];
  const others = symbolsOf(...quantities.filter((one) => !sizes.includes(one)));
  return symbolsOf(...sizes).filter((name) => !others.includes(name));
}

/** The components of the net load that no support can take. They are zero for the sample numbers. */
function unresistedLoads(beam: SymbolicBeam, solution: Solution, arithmetic: Arithmetic<Formula>): Formula[] {
  const { supports } = solution.beam;
  const isFree = {
    Fx: !supports.some(restrainsX),
    Fy: !solution.hasDeflection && !supports.some(restrainsY),
    Mz: !solution.hasDeflection && !supports.some(restrainsRotation),
  };
  const net = lazy(() => netLoad(beam, arithmetic));
  return (['Fx', 'Fy', 'Mz'] as const).filter((component) => isFree[component]).map((component) => net()[component]);
}
