import type { Effect } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Bound, EnvelopeField, Placement } from '../model/influence.js';
import type { ResultValues } from './numeric-values.js';
import { coefficientsOrZero } from './numeric-values.js';

interface Section<Value> {
  readonly what: 'Fy' | 'Mz' | 'V' | 'M' | 'slope' | 'deflection';
  readonly at: Value;
  /** Only where the file gives one. */
  readonly side?: 'left' | 'right';
}

/** One influence line, for a unit load that acts downward. */
export interface InfluenceResult<Value = number>
  extends Section<Value>,
    Readonly<Record<'max' | 'min', { readonly at: Value; readonly value: Value }>> {
  /** Coefficients ascend in powers of x − `from`, where x is the position of the load. */
  readonly intervals: readonly { readonly from: Value; readonly to: Value; readonly value: readonly Value[] }[];
}

/** An extreme, and the position of the front axle that gives it. Under a lane load alone there is no vehicle. */
interface Worst<Value> {
  readonly value: Value;
  readonly front: Value | null;
  readonly heading: 'right' | 'left' | null;
}

export interface MovingResults<Value = number> {
  /** One for each influence line. */
  readonly sections: readonly (Section<Value> & Readonly<Record<'max' | 'min', Worst<Value>>>)[];
  readonly extremes: Readonly<
    Record<'M' | 'V', Readonly<Record<'max' | 'min', Worst<Value> & { readonly at: Value }>>>
  >;
}

/** The keys that `influence` and `moving` add to the results. */
export function collectInfluence<V>(
  solved: SolvedBeam,
  values: ResultValues<V>,
): { influence?: InfluenceResult<V>[]; moving?: MovingResults<V> } {
  const { influence: effects = [], moving: traffic } = solved.solution.beam;
  const sectionOf = ({ what, at, side }: Effect): Section<V> => ({
    what,
    at: values.distance(at),
    ...(side && { side }),
  });
  const influence = effects.map((effect): InfluenceResult<V> => {
    const { curve } = solved.influenceLine(effect);
    const own = values.ofOther(curve, effect.what);
    const intervals = curve.solution.intervals.map(({ from, to }, index) => ({
      from: own.distance(from),
      to: own.distance(to),
      value: coefficientsOrZero(own, 'deflection', index),
    }));
    return {
      ...sectionOf(effect),
      intervals,
      max: own.extreme('deflection', 'max'),
      min: own.extreme('deflection', 'min'),
    };
  });
  if (!traffic) return influence.length > 0 ? { influence } : {};

  const moving = solved.moving();
  const worst = ({ value, vehicle }: Placement): Worst<V> => ({
    value: values.number(value),
    front: vehicle ? values.number(vehicle.front) : null,
    heading: vehicle?.heading ?? null,
  });
  const absolute = (field: EnvelopeField, bound: Bound): Worst<V> & { at: V } => {
    const extreme = moving.absolute(field, bound);
    return { at: values.number(extreme.at), ...worst(extreme) };
  };
  const sections = effects.map((effect) => {
    const { max, min } = moving.extremesOf(effect);
    return { ...sectionOf(effect), max: worst(max), min: worst(min) };
  });
  const both = (field: EnvelopeField): MovingResults<V>['extremes'][EnvelopeField] => ({
    max: absolute(field, 'max'),
    min: absolute(field, 'min'),
  });
  return { influence, moving: { sections, extremes: { M: both('M'), V: both('V') } } };
}
