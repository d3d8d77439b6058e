import type { Support, SupportType } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import { aliases, didYouMean, hintFor, POSITION_HINTS } from '../format/hints.js';
import { mapValues, quantity, type TypedShape, text, typed, type Variant } from '../format/shape.js';
import { ANGLE, type Dimension, INTENSITY, LENGTH, MOMENT, PURE } from '../quantity/dimension.js';

export type SupportOptionName = Exclude<keyof Support, 'type' | 'at' | 'name'>;

interface SupportOption {
  readonly description: string;
  /** What messages call it. */
  readonly noun: string;
  readonly dimension: Dimension;
  readonly mustBePositive?: boolean;
  readonly needsEI?: boolean;
}

/** The quantities that a support may have besides its position. */
export const SUPPORT_OPTIONS: Readonly<Record<SupportOptionName, SupportOption>> = {
  settlement: {
    description: 'How far the support sinks. Down is positive.',
    noun: 'a settlement',
    dimension: LENGTH,
    needsEI: true,
  },
  rotation: {
    description: 'How far the support is turned, counter-clockwise and in radians.',
    noun: 'an imposed rotation',
    dimension: PURE,
    needsEI: true,
  },
  incline: {
    description: "The slope of the roller's surface in degrees, counter-clockwise.",
    noun: 'an incline',
    dimension: ANGLE,
  },
  ky: {
    description: 'The stiffness of the spring, as a force per length.',
    noun: 'a spring',
    dimension: INTENSITY,
    mustBePositive: true,
    needsEI: true,
  },
  kr: {
    description: 'The stiffness of a rotational spring, as a moment per radian.',
    noun: 'a rotational spring',
    dimension: MOMENT,
    mustBePositive: true,
    needsEI: true,
  },
};

interface SupportFormat extends Pick<Variant, 'description' | 'synonyms' | 'mistakenNames' | 'hints'> {
  readonly options: readonly SupportOptionName[];
  readonly example?: string;
}

const FORMATS: Readonly<Record<SupportType, SupportFormat>> = {
  pin: {
    description: 'Holds x and y.',
    synonyms: ['pinned'],
    mistakenNames: ['hinged'],
    options: ['settlement', 'kr'],
  },
  roller: { description: 'Holds y.', options: ['settlement', 'kr', 'incline'], hints: { ky: 'write type: spring' } },
  fixed: {
    description: 'Holds x, y and rotation.',
    synonyms: ['clamped', 'built-in', 'encastre', 'encastré'],
    mistakenNames: ['wall', 'fix', 'cantilever'],
    options: ['settlement', 'rotation'],
    hints: { kr: 'for a support that turns against a spring, write type: pin' },
  },
  guided: { description: 'Holds x and rotation.', options: ['rotation'] },
  spring: {
    description: 'Holds y or rotation elastically.',
    options: ['ky', 'kr'],
    example: 'ky: 500',
    hints: didYouMean('ky', ['k', 'kv', 'stiffness']),
  },
};

const KEY_HINTS = {
  ...POSITION_HINTS,
  ...hintFor(
    ['k', 'kv', 'kz', 'stiffness'],
    'a vertical spring is type: spring with ky, and a rotational spring is kr',
  ),
  ...hintFor(['kx', 'kh'], 'a spring along the beam is not supported: a support either holds x rigidly or not at all'),
  label: 'did you mean name?',
  incline: 'only a roller has an incline',
  rotation: 'only a support that holds rotation can be turned: write type: fixed',
  ky: 'only type: spring has ky. A spring does not hold x, and it resists rotation only if you add kr',
};

function variantOf({ options, example, hints, ...rest }: SupportFormat): Variant {
  const optionKeys = options.map((name) => {
    const { description, needsEI } = SUPPORT_OPTIONS[name];
    return [name, quantity(needsEI ? `${description} It needs EI.` : description)];
  });
  return {
    ...rest,
    keys: {
      at: quantity('Where the support stands, measured from the left end.'),
      name: text(LIMITS.labelLength, 'The name of this point. Points without a name are lettered from the left.'),
      ...Object.fromEntries(optionKeys),
    },
    aliases: aliases({
      ...(options.includes('incline') && { incline: 'inclination slope angle' }),
      ...(options.includes('rotation') && { rotation: 'theta turn' }),
    }),
    required: ['at'],
    example: example ? `at: 0, ${example}` : 'at: 0',
    hints: { ...KEY_HINTS, ...hints },
  };
}

export const SUPPORT: TypedShape = typed('support', mapValues(FORMATS, variantOf), {
  hinge: 'write pin for a hinged support. An internal hinge goes under hinges, as in hinges: [3.5]',
  ...hintFor(
    [
      'point',
      'moment',
      'couple',
      'uniform',
      'udl',
      'linear',
      'triangular',
      'polynomial',
      'function',
      'temperature',
      'selfweight',
    ],
    'this is a load, so it needs the line "loads:" above it',
  ),
  free: 'remove this support, because a free end needs none',
  simple: 'write pin or roller',
  slider: 'write roller if it slides along the beam, or guided if it slides up and down',
});
