import type { Formula } from '../math/formula.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { withPositions } from '../model/diagnostics.js';
import { solveSymbolic } from '../symbolic/solve-symbolic.js';
import type { Notation } from './notation.js';

/** `write` gets nothing where no one formula holds for all values of the symbols. Throws a `BeamError`. */
export function symbolicNotation<V>(solved: SolvedBeam, write: (formula: Formula | undefined) => V): Notation<V> {
  const symbolic = withPositions(solved.file, () => solveSymbolic(solved));
  return {
    zero: write([]),
    distance: (value) => write(symbolic.distance(value)),
    reaction: (index, component) => write(symbolic.reaction(index, component)),
    coefficients: (field, interval) => symbolic.coefficients(field, interval).map((formula) => write(formula)),
    endValue(field, interval, end) {
      const { from, to } = solved.solution.intervals[interval]!;
      return write(end === 'start' ? symbolic.valueAt(field, from, 'right') : symbolic.valueAt(field, to, 'left'));
    },
    extreme(field, which) {
      const extreme = symbolic.extreme(field, which);
      return { at: write(extreme?.at), value: write(extreme?.value) };
    },
    crossing: (field, point) => write(symbolic.zero(field, point)),
    found: () => write(symbolic.found?.value),
  };
}
