import { Formula } from '../../algebra/formula.js';
import { plainWriter } from '../../algebra/writer.js';
import type { Written } from '../../algebra/written.js';
import { replaced, scaled, stretched } from '../../algebra/written.js';
import type { Rational } from '../../math/rational.js';
import { ONE, toNumber } from '../../math/rational.js';
import type { Beam, FunctionLoad, Side } from '../beam.js';
import type { FileBasics } from '../file-basics.js';
import type { Field } from '../solution.js';
import type { SymbolicSolution } from '../symbolic-solution.js';
import { INTENSITY, LENGTH, sizeIn } from '../units.js';
import type { LoadKind } from './kind.js';

export const functionLoad: LoadKind<'function'> = {
  positions: ({ from, to }) => [from, to],
  sizes: ({ factors }) => factors,
  map: (load, convert) => ({
    ...load,
    from: convert(load.from, LENGTH),
    to: convert(load.to, LENGTH),
    factors: load.factors.map((one) => convert(one, INTENSITY)),
  }),
  spreads({ from, to, factors, pieces, isAxial }, { of, one, approximately, polynomial }) {
    const length = to.sub(from);
    return pieces.map((piece) => {
      const inShares = piece.polynomials
        .map((shape, index) => polynomial(...shape.map(approximately)).times(factors[index]!))
        .reduce((total, term) => total.plus(term));
      let scale = one;
      const coefficients = inShares.coefficients().map((coefficient) => {
        const scaled = coefficient.div(scale);
        scale = scale.mul(length);
        return scaled;
      });
      const [start, end] = [from.add(length.mul(of(piece.from))), from.add(length.mul(of(piece.to)))];
      return { from: start, to: end, coefficients, isAxial, isApproximate: true };
    });
  },
};

/** The intensity times `factor`, as its author wrote it, but with x in the reader's unit and from the reader's origin. */
export function equationIn(
  { equation }: FunctionLoad,
  { units, length }: Beam,
  origin: Side,
  symbolic: SymbolicSolution | undefined,
  factor: Rational = ONE,
): Written {
  const size = symbolic ? factor : factor.mul(equation.newtonsPerMetre).div(sizeIn(units, INTENSITY));
  const given = scaled(symbolic ? equation.inSymbols : equation.inNumbers, equation.sign * toNumber(size));
  const terms = stretched(given, 'x', toNumber(units.metres.div(equation.metres)));
  if (origin === 'left') return terms;
  const x: Written = [{ isNegative: false, over: [{ kind: 'symbol', name: 'x', power: 1 }], under: [] }];
  const span = symbolic?.writer.formula(symbolic.beam.length) ?? plainWriter().decimals(Formula.of(length));
  return replaced(terms, 'x', [...span, ...scaled(x, -1)]);
}

/** Whether a load that is no polynomial shapes a field anywhere between two places. */
export function isCurved({ loads }: Beam, field: Field, { from, to }: { from: Rational; to: Rational }): boolean {
  return loads.some(
    (load) => load.type === 'function' && !!load.isAxial === (field === 'N') && load.from.lt(to) && load.to.gt(from),
  );
}

/** w, or p along the beam, unless the file has a symbol of that name. */
export function intensityLetter({ symbolValues, figure }: FileBasics, isAxial: boolean | undefined): string {
  const letters = isAxial ? ['p', 'n', 'h'] : ['w', 'q', 'f'];
  return letters.find((letter) => figure.values !== 'symbolic' || !symbolValues.has(letter)) ?? `${letters[0]}′`;
}
