import { rational, ZERO } from '../../math/rational.js';
import type { Layer, Section, SectionShape, SectionSize } from '../../model/section.js';
import { PI_QUANTITY } from '../quantity/angles.js';
import { add, constant, divide, finished, multiply, type Quantity, subtract } from '../quantity/quantity.js';

type Sizes = Readonly<Record<SectionSize, Quantity>>;
type Properties = Omit<Section<Quantity>, 'shape' | 'sizes'>;

export interface ShapeKind {
  readonly synonyms: string;
  readonly sizes: readonly SectionSize[];
  /** So many times the first size must be less than the second. */
  readonly limits: readonly (readonly [count: 1 | 2, SectionSize, SectionSize])[];
  properties(sizes: Sizes): Properties;
}

const layer = (width: Quantity, height: Quantity): Layer<Quantity> => ({ width, height });
const FLANGED: readonly SectionSize[] = ['b', 'h', 'tf', 'tw'];

const ONE_FLANGE = {
  sizes: FLANGED,
  limits: [
    [1, 'tf', 'h'],
    [1, 'tw', 'b'],
  ],
} as const;

export const SHAPES: Readonly<Record<SectionShape, ShapeKind>> = {
  rectangle: {
    synonyms: 'rectangular rect',
    sizes: ['b', 'h'],
    limits: [],
    properties: ({ b, h }) => layered(layer(b, h)),
  },
  circle: { synonyms: 'circular round', sizes: ['d'], limits: [], properties: ({ d }) => round(d, constant(ZERO)) },
  tube: {
    synonyms: 'pipe chs hollow-circle',
    sizes: ['d', 't'],
    limits: [[2, 't', 'd']],
    properties: ({ d, t }) => round(d, subtract(d, times(2, t))),
  },
  box: {
    synonyms: 'rhs hollow-rectangle',
    sizes: ['b', 'h', 't'],
    limits: [
      [2, 't', 'b'],
      [2, 't', 'h'],
    ],
    properties: ({ b, h, t }) => layered(layer(b, t), layer(times(2, t), subtract(h, times(2, t))), layer(b, t)),
  },
  I: {
    synonyms: 'I-beam I-section H wide-flange',
    sizes: FLANGED,
    limits: [
      [2, 'tf', 'h'],
      [1, 'tw', 'b'],
    ],
    properties: ({ b, h, tf, tw }) => layered(layer(b, tf), layer(tw, subtract(h, times(2, tf))), layer(b, tf)),
  },
  T: {
    synonyms: 'tee T-beam T-section',
    ...ONE_FLANGE,
    properties: ({ b, h, tf, tw }) => layered(layer(b, tf), layer(tw, subtract(h, tf))),
  },
  'inverted-T': {
    synonyms: 'inverted-tee',
    ...ONE_FLANGE,
    properties: ({ b, h, tf, tw }) => layered(layer(tw, subtract(h, tf)), layer(b, tf)),
  },
};

function layered(...layers: readonly Layer<Quantity>[]): Properties {
  const depths = layers.map((_, index) => total(layers.slice(0, index).map(({ height }) => height)));
  const height = total(layers.map((one) => one.height));
  /** The integral of (depth − `origin`)^`order` over the layers before `count`. */
  const moment = (order: number, origin: Quantity, count = layers.length): Quantity =>
    total(
      layers.slice(0, count).map(({ width, height }, index) => {
        const [upper, lower] = [subtract(depths[index]!, origin), subtract(add(depths[index]!, height), origin)];
        return times(1, multiply(width, subtract(raised(lower, order + 1), raised(upper, order + 1))), order + 1);
      }),
    );
  const A = moment(0, constant(ZERO));
  const top = divide(moment(1, constant(ZERO)), A);
  const I = moment(2, top);

  // In each layer, the shear stress is greatest at the level that is nearest to the centroid.
  const shearFactors = layers.map(({ width, height }, index) => {
    const [upper, lower] = [depths[index]!, add(depths[index]!, height)];
    const level = top.value.lt(upper.value) ? upper : top.value.gt(lower.value) ? lower : top;
    const own = times(
      1,
      multiply(width, subtract(raised(subtract(top, upper), 2), raised(subtract(top, level), 2))),
      2,
    );
    return divide(subtract(own, moment(1, top, index)), multiply(I, width));
  });
  const shearFactor = shearFactors.reduce((most, one) => (one.value.gt(most.value) ? one : most));
  return { layers, A, I, top, bottom: subtract(height, top), shearFactor };
}

function round(outer: Quantity, inner: Quantity): Properties {
  const difference = (order: number): Quantity => subtract(raised(outer, order), raised(inner, order));
  const I = times(1, multiply(PI_QUANTITY, difference(4)), 64);
  const radius = times(1, outer, 2);
  return {
    layers: [],
    A: finished(times(1, multiply(PI_QUANTITY, difference(2)), 4)),
    I: finished(I),
    top: radius,
    bottom: radius,
    shearFactor: finished(divide(times(1, difference(3), 12), multiply(I, difference(1)))),
  };
}

function times(factor: number, quantity: Quantity, divisor = 1): Quantity {
  return multiply(constant(rational(factor, divisor)), quantity);
}

function raised(quantity: Quantity, order: number): Quantity {
  return order === 1 ? quantity : multiply(quantity, raised(quantity, order - 1));
}

function total(quantities: readonly Quantity[]): Quantity {
  return quantities.reduce(add, constant(ZERO));
}
