import { addFormulas, type Formula, multiplyFormulas, negateFormula, reciprocalFormula } from '../math/formula.js';
import { formulaText } from '../math/formula-text.js';
import { orderFormula } from '../math/order-formula.js';
import type { SymbolicBeam } from '../model/beam.js';
import type { Probe, Unknown } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import { mapBeam } from '../model/map-beam.js';
import type { Solution } from '../model/solution.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';

export function probeFormula(solution: Solution, results: SymbolicSolution, probe: Probe): Formula {
  if (probe.kind === 'ordinate') return results.valueAt(probe.what, probe.at, probe.side ?? 'left');
  return results.reaction(
    solution.reactions.findIndex(({ at }) => at.equals(probe.at)),
    probe.what,
  );
}

/** The unknown of `find` in the other symbols, from results in which it is still a symbol. */
export function solveForUnknown(
  solution: Solution,
  open: SymbolicSolution,
  { symbol, probe }: Unknown,
  target: Formula,
): Formula {
  const { rest, rate } = split(addFormulas(probeFormula(solution, open, probe), negateFormula(target)), symbol);
  const reciprocal = reciprocalFormula(rate);
  if (reciprocal) return orderFormula(multiplyFormulas(negateFormula(rest), reciprocal));
  throw new Refusal(
    `symbolic results cannot divide by a sum of unlike terms, and finding ${symbol} means dividing by ${formulaText(rate)}`,
    ['find'],
    `multiply ${symbol} only by numbers and by the length symbol`,
  );
}

export function filledIn(beam: SymbolicBeam, { symbol, value }: { symbol: string; value: Formula }): SymbolicBeam {
  return mapBeam(beam, (quantity) => {
    const { rest, rate } = split(quantity, symbol);
    return addFormulas(rest, multiplyFormulas(rate, value));
  });
}

/** A formula that is linear in a symbol, as `rest` + `rate` · symbol. */
function split(formula: Formula, symbol: string): { rest: Formula; rate: Formula } {
  const rate = formula
    .filter(({ powers }) => powers.has(symbol))
    .map((term) => ({ ...term, powers: new Map([...term.powers].filter(([name]) => name !== symbol)) }));
  return { rest: formula.filter(({ powers }) => !powers.has(symbol)), rate };
}
