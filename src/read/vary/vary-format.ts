import { LIMITS } from '../../model/limits.js';
import { type EitherShape, type NamesShape, quantity, text } from '../format/shape.js';
import { SIZES } from '../sizes.js';

/** The one key of `vary` that is no name. */
export const WHERE = 'where';

export const RANGE_EXAMPLE = '{from: 4, to: 8, step: 0.5}';

const LIST: EitherShape = {
  kind: 'either',
  description: 'A list of values. Under where, one condition or a list of them.',
  scalar: {
    ...text(LIMITS.expressionLength, 'Under where, a condition such as a < L.'),
    wanted: 'a list or a range, or under where, a condition',
  },
  collection: {
    kind: 'list',
    description: 'The values, or under where, the conditions.',
    item: quantity('A value, or a condition such as a < L.'),
    needsSeveral: true,
    size: { max: LIMITS.variedValues, noun: 'values' },
    example: '[10, 15, 20]',
  },
};

export const VARY: NamesShape = {
  kind: 'names',
  description: 'For beamfig exercises: the values that names of let may take, and under where, conditions on them.',
  size: SIZES.let,
  example: `{L: ${RANGE_EXAMPLE}, a: [1, 2, 3], where: a < L}`,
  value: {
    kind: 'either',
    description: 'A range, or a list of values.',
    scalar: LIST,
    collection: {
      kind: 'map',
      noun: 'a range',
      description: 'Values in equal steps.',
      example: RANGE_EXAMPLE,
      required: ['from', 'to'],
      aliases: { min: 'from', max: 'to', by: 'step' },
      keys: {
        from: quantity('The first value.'),
        to: quantity('No value is greater than this.'),
        step: quantity('The difference between two values. The default is 1.'),
      },
    },
  },
};
