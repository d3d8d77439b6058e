import type { Formula } from '../algebra/formula.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { Support } from '../model/beam.js';
import type { Expression } from './expression.js';
import type { FormulaWriter } from './formula-writer.js';
import { isConstant } from './formulas.js';

/** The springs, the movements and the slope of the support `at` a point. `drop` writes a settlement with its unit. */
export function supportSentences(
  { ky, kr, settlement, rotation, incline }: Omit<Support<Formula>, 'at'>,
  at: Expression,
  write: FormulaWriter,
  drop: (size: Formula) => Expression = (size) => write.measure(size, 'length', 'given'),
): Text[] {
  const say = messages().data;
  const given = (value: Formula | undefined, sentence: (size: Formula, isPositive: boolean) => Text): Text[] => {
    if (!value || value.isZero) return [];
    const isPositive = write.signed(value).sign > 0;
    return [sentence(isPositive ? value : value.neg(), isPositive)];
  };
  return [
    ...given(ky, () => say.spring(at, write.measure(ky!, 'intensity', 'given'))),
    ...given(kr, () => say.rotationalSpring(at, write.measure(kr!, 'rotational', 'given'))),
    ...given(settlement, (size, isDown) => (isDown ? say.settles : say.isRaised)(at, drop(size))),
    ...given(rotation, (size, isPositive) =>
      say.isTurned(at, isPositive ? 'counter-clockwise' : 'clockwise', write.measure(size, 'angle', 'given')),
    ),
    ...given(incline, (size, rises) =>
      say.slope(at, rises ? 'rises' : 'falls', write.formula(size, 'given'), isConstant(size)),
    ),
  ];
}
