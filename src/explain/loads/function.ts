import { formulasAt } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { replaced } from '../../algebra/written.js';
import { NUMBERS } from '../../math/arithmetic.js';
import { messages } from '../../messages/index.js';
import { equationIn, intensityLetter } from '../../model/loads/function.js';
import { spreadsOf } from '../../model/loads/index.js';
import { symbol } from '../expression.js';
import type { LoadKind } from './kind.js';

export const functionLoad: LoadKind<'function'> = (working, numbers, load) => {
  const { from, to, isAxial } = numbers;
  const { beam } = working.solution;
  const say = messages().loads;
  const [start, end] = working.endsOf(numbers);
  const places = spreadsOf(numbers, NUMBERS);
  const parts = spreadsOf(load, formulasAt(working.solved.file.symbolValues)).map(({ coefficients }, index) => ({
    from: places[index]!.from,
    to: places[index]!.to,
    polynomial: working.inX(coefficients, places[index]!.from),
  }));

  const all = beam.loads.filter(({ type }) => type === 'function');
  const letter = intensityLetter(working.solved.file, isAxial);
  const name = symbol(letter, all.length > 1 ? `${'abcdefghij'[all.indexOf(numbers)]}` : undefined);
  const terms = equationIn(numbers, beam, working.options.origin, working.isSymbolic ? working.results : undefined);
  const inX =
    working.xName === 'x' ? terms : replaced(terms, 'x', working.results.writer.formula(Formula.symbol(working.xName)));
  return {
    forces: [],
    intensities: [
      { from, to, isAxial, intensity: [], curve: { name, parts, expression: working.write.sum(inX, 'given') } },
    ],
    features: [
      { at: start, words: say.features.distributedStart },
      { at: end, words: say.features.distributedEnd },
    ],
    sizes: load.factors.map((value) => ({ value, unit: 'intensity' })),
  };
};
