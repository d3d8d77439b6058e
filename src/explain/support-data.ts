import type { Formula } from '../algebra/formula.js';
import type { Support } from '../model/beam.js';
import { type Text, text } from './document.js';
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
  const given = (value: Formula | undefined, words: (value: Formula) => Text): Text[] =>
    value && !value.isZero ? [words(value)] : [];
  const signed = (value: Formula | undefined, words: (size: Formula) => readonly [Text, Text]): Text[] =>
    given(value, (one) => (write.signed(one).sign > 0 ? words(one)[0] : words(one.neg())[1]));
  return [
    ...given(ky, (k) => text`The spring at ${at} has a stiffness of ${write.measure(k, 'intensity', 'given')}.`),
    ...given(
      kr,
      (k) => text`The rotational spring at ${at} has a stiffness of ${write.measure(k, 'rotational', 'given')}.`,
    ),
    ...signed(settlement, (size) => [
      text`The support at ${at} settles by ${drop(size)}.`,
      text`The support at ${at} is raised by ${drop(size)}.`,
    ]),
    ...signed(rotation, (size) => {
      const turn = write.measure(size, 'angle', 'given');
      return [
        text`The support at ${at} is turned counter-clockwise by ${turn}.`,
        text`The support at ${at} is turned clockwise by ${turn}.`,
      ];
    }),
    ...signed(incline, (size) => {
      const slope = text`${write.formula(size, 'given')}${isConstant(size) ? ' degrees' : ''}`;
      return [
        text`The surface under ${at} rises to the right at ${slope}.`,
        text`The surface under ${at} falls to the right at ${slope}.`,
      ];
    }),
  ];
}
