import { LIMITS } from '../../model/limits.js';
import { type MapShape, quantity, type Shape, type TypedShape, text, type WordShape, word } from './shape.js';

const SUPPORT_TYPE: WordShape = {
  ...word(
    ['pin pinned', 'roller', 'fixed clamped built-in encastre encastré', 'guided', 'spring'],
    'pin holds x and y; roller holds y; fixed holds x, y and rotation; guided holds x and rotation; spring holds y elastically.',
  ),
  advice: {
    hinge: 'write pin for a hinged support; an internal hinge goes under hinges, as in hinges: [3.5]',
    hinged: 'write pin for a hinged support',
    free: 'a free end needs no support: leave it out',
    simple: 'write pin or roller',
    wall: 'write fixed',
    fix: 'write fixed',
    cantilever: 'write fixed for the wall of a cantilever',
    slider: 'write roller if it slides along the beam, or guided if it slides up and down',
  },
};

const SETTLEMENT = quantity('How far the support sinks; down is positive. Needs EI.');
const KR = quantity('Stiffness of a rotational spring, as a moment per radian. Needs EI.');
const POSITION_ADVICE = {
  position: 'did you mean at?',
  pos: 'did you mean at?',
  x: 'did you mean at?',
  location: 'did you mean at?',
};

function support(type: string, description: string, options: Record<string, Shape>, required: string[] = []): MapShape {
  const at = quantity('Where the support stands, measured from the left end.');
  const name = text(LIMITS.labelLength, 'The name of this point. Unnamed points are lettered from the left.');
  return {
    kind: 'map',
    noun: `a ${type} support`,
    description,
    keys: { type: SUPPORT_TYPE, at, name, ...options },
    required: ['at', ...required],
    example: `{type: ${type}, at: 0${required.map((key) => `, ${key}: 500`).join('')}}`,
    advice: {
      ...POSITION_ADVICE,
      ...('ky' in options && { k: 'did you mean ky?', stiffness: 'did you mean ky?' }),
      label: 'did you mean name?',
      ky: 'only a spring support has ky: write type: spring',
    },
  };
}

export const SUPPORT: TypedShape = {
  kind: 'typed',
  noun: 'a support',
  description: 'A support.',
  type: SUPPORT_TYPE,
  example: '{type: pin, at: 0}',
  variants: {
    pin: support('pin', 'Holds x and y.', { settlement: SETTLEMENT, kr: KR }),
    roller: support('roller', 'Holds y.', { settlement: SETTLEMENT, kr: KR }),
    fixed: support('fixed', 'Holds x, y and rotation.', { settlement: SETTLEMENT }),
    guided: support('guided', 'Holds x and rotation.', {}),
    spring: support(
      'spring',
      'Holds y elastically.',
      { ky: quantity('Stiffness, as a force per length. Needs EI.'), kr: KR },
      ['ky'],
    ),
  },
};

const LOAD_TYPE: WordShape = {
  ...word(
    ['point concentrated', 'moment couple', 'uniform udl', 'linear triangular trapezoidal', 'polynomial'],
    'point is a force; moment is a couple; uniform, linear and polynomial are distributed loads.',
  ),
  advice: {
    distributed: 'write uniform, linear or polynomial',
    force: 'write point',
    torque: 'write moment',
    uvl: 'write linear',
  },
};

const AT = quantity('Where the load acts, measured from the left end.');
const SIDE = word(['left', 'right'], 'At a hinge, the part of the beam that carries the couple or the bracket.');
const STRETCH = {
  from: quantity('Where the load starts. By default, the left end.'),
  to: quantity('Where the load ends. By default, the right end.'),
};
const STRETCH_ADVICE = {
  at: 'a distributed load is placed with from and to',
  length: 'a distributed load is placed with from and to',
  direction: 'a distributed load acts downward; give it a negative value to turn it upward',
};

const VALUE_ADVICE = Object.fromEntries(
  ['magnitude', 'force', 'load', 'intensity', 'moment'].map((key) => [key, 'did you mean value?']),
);

function load(
  type: string,
  example: string,
  shape: Pick<MapShape, 'description' | 'keys' | 'required' | 'advice'>,
): MapShape {
  const label = text(LIMITS.labelLength, 'Text to show in place of the number, with _ and ^ for scripts: P_1, w_0.');
  return {
    ...shape,
    kind: 'map',
    noun: `a ${type} load`,
    keys: { type: LOAD_TYPE, ...shape.keys, label },
    example: `{type: ${type}, ${example}}`,
    advice: {
      name: 'did you mean label?',
      ...('value' in shape.keys && VALUE_ADVICE),
      ...shape.advice,
    },
  };
}

const POINT = load('point', 'at: 2, value: 10', {
  description: 'A concentrated force.',
  keys: {
    at: AT,
    value: quantity('The force. Positive is down, or along the angle or direction where one is given.'),
    angle: quantity('Where the arrow points, in degrees clockwise from +x: 90 (the default) is down, 0 is right.'),
    direction: word(
      ['down downward downwards', 'up upward upwards', 'left', 'right'],
      'Where the arrow points, in place of angle.',
    ),
    arm: {
      kind: 'map',
      noun: 'an arm',
      description: 'A rigid bracket, at whose tip the force acts.',
      keys: {
        x: quantity('How far the tip is to the right of at.'),
        y: quantity('How far the tip is above the beam.'),
      },
      example: '{x: 0.5, y: 1}',
    },
    side: SIDE,
  },
  required: ['at', 'value'],
  advice: POSITION_ADVICE,
});

const MOMENT = load('moment', 'at: 2, value: 10, direction: cw', {
  description: 'A couple.',
  keys: {
    at: AT,
    value: quantity('The moment of the couple.'),
    direction: word(
      ['cw clockwise', 'ccw anti-clockwise counter-clockwise acw'],
      'cw is clockwise, ccw counter-clockwise.',
    ),
    side: SIDE,
  },
  required: ['at', 'value', 'direction'],
  advice: POSITION_ADVICE,
});

const UNIFORM = load('uniform', 'from: 0, to: 4, value: 10', {
  description: 'A load of constant intensity.',
  keys: {
    ...STRETCH,
    value: quantity('The intensity, as a force per length. Positive is down.'),
    total: quantity('The whole load, as a force, in place of value.'),
  },
  advice: {
    ...STRETCH_ADVICE,
    start: 'write from for a position, or type: linear for an intensity that varies',
    end: 'write to for a position, or type: linear for an intensity that varies',
  },
});

const LINEAR = load('linear', 'from: 0, to: 4, start: 0, end: 10', {
  description: 'A triangular or trapezoidal load.',
  keys: {
    ...STRETCH,
    start: quantity('The intensity at from. Positive is down.'),
    end: quantity('The intensity at to. Positive is down.'),
  },
  required: ['start', 'end'],
  advice: { ...STRETCH_ADVICE, value: 'give the intensities at its two ends as start and end' },
});

const POLYNOMIAL = load('polynomial', 'from: 0, to: 4, coefficients: [0, 0, 1]', {
  description: 'A load whose intensity is a polynomial.',
  keys: {
    ...STRETCH,
    coefficients: {
      kind: 'list',
      description: 'c0, c1, c2, … of the intensity c0 + c1·t + c2·t² + …, with t = x − from. Positive is down.',
      item: quantity('A coefficient.'),
      size: {
        max: LIMITS.polynomialDegree + 1,
        noun: `coefficients (a polynomial's degree is at most ${LIMITS.polynomialDegree})`,
      },
      example: '[0, 0, 1]',
    },
  },
  required: ['coefficients'],
  advice: STRETCH_ADVICE,
});

export const LOAD: TypedShape = {
  kind: 'typed',
  noun: 'a load',
  description: 'A load.',
  type: LOAD_TYPE,
  example: POINT.example,
  variants: { point: POINT, moment: MOMENT, uniform: UNIFORM, linear: LINEAR, polynomial: POLYNOMIAL },
};
