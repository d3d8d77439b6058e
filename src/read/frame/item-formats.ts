import { FACINGS } from '../../model/frame/frame.js';
import { LIMITS } from '../../model/limits.js';
import { didYouMean, hintFor } from '../format/hints.js';
import type { EitherShape, MapShape, Shape, TypedShape, Variant } from '../format/shape.js';
import { mapValues, quantity, text, typed, word } from '../format/shape.js';
import { DIRECTIONS } from '../loads/concentrated.js';
import { LOAD } from '../loads/index.js';
import { SIZES } from '../sizes.js';
import { SUPPORT } from '../supports/support-kinds.js';

// A frame's loads and supports are the beam's, with other keys for their places.

export const NAME = text(LIMITS.labelLength, 'The name of a node.');

export const ONE_MEMBER = text(LIMITS.expressionLength, 'The name of a member, such as AB.');

const ON: EitherShape = {
  kind: 'either',
  description: 'The member that carries the load, or a chain such as A-B-C. Each item of a list gets its own copy.',
  scalar: ONE_MEMBER,
  collection: { kind: 'list', description: 'Members.', item: ONE_MEMBER, size: SIZES.members, example: '[BC, CD]' },
};

const SPREAD_KEYS = {
  from: quantity('Where the load starts, as a node or a distance along the member or chain. The default is its start.'),
  to: quantity('Where the load ends, as a node or a distance along the member or chain. The default is its end.'),
  direction: word(
    [...DIRECTIONS, 'normal perpendicular', 'along axial'],
    'Where the arrows point. The default is down. normal is toward the right of someone who walks along the member, and along is the way they walk.',
  ),
  per: word(
    ['length member', 'projection projected plan'],
    'The intensity is per length of the member (the default), or per length of its projection square to the load.',
  ),
};

const AT = quantity('A node. With on, a distance along that member or chain.');

/** The keys that each type of load has in place of the beam's. */
const LOAD_KEYS: Readonly<Record<string, Readonly<Record<string, Shape>>>> = {
  point: { at: AT, direction: SPREAD_KEYS.direction },
  moment: { at: AT },
  uniform: SPREAD_KEYS,
  linear: SPREAD_KEYS,
  polynomial: SPREAD_KEYS,
  function: { ...SPREAD_KEYS, value: quantity('The intensity. x is the distance along the member or chain.') },
  temperature: {
    from: SPREAD_KEYS.from,
    to: SPREAD_KEYS.to,
    top: quantity('How much warmer the face on the left of someone who walks along the member gets.'),
    bottom: quantity('How much warmer the face on their right gets.'),
    depth: quantity('The distance between the two faces.'),
  },
};

const LOAD_HINTS = {
  ...didYouMean('on', ['member', 'members', 'bar']),
  ...didYouMean('at', ['node', 'joint']),
  ...hintFor(['fx', 'fy'], 'give each component as a load of its own, with a value and a direction'),
  arm: 'in a frame, a bracket is a member of its own',
  side: 'to load one member at a hinge, give that member as on',
};

function loadVariant(name: string): Variant {
  const { keys, required = [], hints, ...rest } = LOAD.variants[name]!;
  const isSpread = !('at' in keys);
  return {
    ...rest,
    synonyms: LOAD.type.words[name],
    keys: { on: ON, ...without(keys, 'type', 'side', 'arm'), ...LOAD_KEYS[name] },
    required: isSpread ? ['on', ...required] : required,
    hints: { ...hints, ...LOAD_HINTS, ...(isSpread && { at: 'name the member as on, and give from and to along it' }) },
    example: rest.example
      .replace(/^.*?, |}$/g, '')
      .replace('at: 2', 'at: B')
      .replace(/^(from: 0, to: \d, )?(?!at)/, 'on: AB, '),
  };
}

const FACING = word(
  FACINGS,
  'Turns the symbol, and changes no result. A support on a floor faces up, and one on a wall at the left faces right.',
);

function supportVariant({ keys, hints, example, ...rest }: MapShape, name: string): Variant {
  return {
    ...rest,
    synonyms: SUPPORT.type.words[name],
    keys: { ...without(keys, 'type', 'name'), at: { ...NAME, description: 'The node that it holds.' }, facing: FACING },
    hints: {
      ...hints,
      ...didYouMean('at', ['node', 'joint']),
      ...hintFor(['name', 'label'], 'a support has the name of its node'),
    },
    example: example.replace(/^.*?, |}$/g, '').replace('at: 0', 'at: A'),
  };
}

export const FRAME_LOAD: TypedShape = typed(
  'load',
  mapValues(LOAD_KEYS, (_, name) => loadVariant(name)),
  {
    ...LOAD.type.hints,
    ...hintFor(['selfweight', 'weight', 'gravity', 'dead'], 'write uniform, with the weight per length as its value'),
  },
);

export const FRAME_SUPPORT: TypedShape = typed('support', mapValues(SUPPORT.variants, supportVariant), {
  ...SUPPORT.type.hints,
  hinge: 'write pin for a hinged support. A hinge between members goes under hinges, as in hinges: [C]',
});

function without(keys: MapShape['keys'], ...names: readonly string[]): MapShape['keys'] {
  return Object.fromEntries(Object.entries(keys).filter(([key]) => !names.includes(key)));
}
