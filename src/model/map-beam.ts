import type { Beam, MovingLoads, Stiffness, Support } from './beam.js';
import type { KeyPath } from './diagnostics.js';
import { mapLoad, positionsOf } from './loads/index.js';
import type { Convert } from './loads/kind.js';
import type { Section } from './section.js';
import { FORCE, INTENSITY, LENGTH, MOMENT, NO_UNIT, RIGIDITY, STRESS, type UnitPowers } from './units.js';

/** The same beam with each quantity converted. `path` leads to the item that the quantity belongs to. */
export function mapBeam<A, B>(beam: Beam<A>, convert: (quantity: A, path: KeyPath, unit: UnitPowers) => B): Beam<B> {
  const under =
    (...path: KeyPath): Convert<A, B> =>
    (quantity, unit) =>
      convert(quantity, path, unit);
  const { axialStiffness, section, influence, moving, ...rest } = beam;
  return {
    ...rest,
    length: convert(beam.length, ['length'], LENGTH),
    points: beam.points.map(({ name, at }) => ({ name, at: convert(at, ['points', name], LENGTH) })),
    supports: beam.supports.map((support, index) => mapKeys(support, SUPPORT_UNITS, under('supports', index))),
    hinges: beam.hinges.map((hinge, index) => mapKeys(hinge, { at: LENGTH, kr: MOMENT }, under('hinges', index))),
    stiffness: beam.stiffness.map((step) => mapStiffness(step, beam.isRelative ? NO_UNIT : RIGIDITY, under('EI'))),
    ...(axialStiffness && { axialStiffness: axialStiffness.map((step) => mapStiffness(step, FORCE, under('EA'))) }),
    ...(section && { section: mapSection(section, under('section')) }),
    ...(influence && {
      influence: influence.map((effect, index) => mapKeys(effect, { at: LENGTH }, under('influence', index))),
    }),
    ...(moving && { moving: mapMovingLoads(moving, under('moving')) }),
    loads: beam.loads.map((load, index) => mapLoad(load, under('loads', index))),
  };
}

export const SUPPORT_UNITS: Readonly<Record<Exclude<keyof Support, 'type' | 'name'>, UnitPowers>> = {
  at: LENGTH,
  settlement: LENGTH,
  rotation: NO_UNIT,
  incline: NO_UNIT,
  ky: INTENSITY,
  kr: MOMENT,
};

type Mapped<Item, Key extends PropertyKey, B> = { [K in keyof Item]: K extends Key ? B : Item[K] };

/** Converts those keys of `units` that the item has. */
export function mapKeys<A, B, Key extends string, Item extends Partial<Record<NoInfer<Key>, A>>>(
  item: Item,
  units: Readonly<Record<Key, UnitPowers>>,
  convert: Convert<A, B>,
): Mapped<Item, Key, B> {
  const result: Record<string, unknown> = { ...item };
  for (const key in units) if (item[key] !== undefined) result[key] = convert(item[key], units[key]);
  return result as Mapped<Item, Key, B>;
}

function mapStiffness<A, B>(
  { factors, ...step }: Stiffness<A>,
  unit: UnitPowers,
  convert: Convert<A, B>,
): Stiffness<B> {
  return {
    ...mapKeys(step, { from: LENGTH, to: LENGTH, value: unit }, convert),
    ...(factors && { factors: mapKeys(factors, { E: STRESS, I: [0, 4] }, convert) }),
  };
}

function mapSection<A, B>({ sizes, layers, ...section }: Section<A>, convert: Convert<A, B>): Section<B> {
  return {
    ...mapKeys(section, { A: [0, 2], I: [0, 4], top: LENGTH, bottom: LENGTH, shearFactor: [0, -2] }, convert),
    sizes: mapKeys(sizes, { b: LENGTH, h: LENGTH, d: LENGTH, t: LENGTH, tf: LENGTH, tw: LENGTH }, convert),
    layers: layers.map((layer) => mapKeys(layer, { width: LENGTH, height: LENGTH }, convert)),
  };
}

function mapMovingLoads<A, B>(
  { axles, spacing, patch, ...rest }: MovingLoads<A>,
  convert: Convert<A, B>,
): MovingLoads<B> {
  return {
    ...mapKeys(rest, { lane: INTENSITY }, convert),
    axles: axles.map((load) => convert(load, FORCE)),
    spacing: spacing.map((distance) => convert(distance, LENGTH)),
    ...(patch && { patch: mapKeys(patch, { value: INTENSITY, length: LENGTH, gap: LENGTH }, convert) }),
  };
}

/** Every position that makes a characteristic point, with the path of the item that stands there. */
export function positionsIn<Q>(beam: Beam<Q>): [Q, KeyPath][] {
  type Entry = [Q, KeyPath];
  const ends = (key: string, steps: readonly Stiffness<Q>[] = []): Entry[] =>
    steps.flatMap(({ from, to }) => [from, to].map((at): Entry => [at, [key]]));
  return [
    [beam.length, ['length']],
    ...beam.points.map(({ name, at }): Entry => [at, ['points', name]]),
    ...beam.supports.map(({ at }, index): Entry => [at, ['supports', index, 'at']]),
    ...beam.hinges.map(({ at }, index): Entry => [at, ['hinges', index]]),
    ...(beam.influence ?? []).map(({ at }, index): Entry => [at, ['influence', index, 'at']]),
    ...ends('EI', beam.stiffness),
    ...ends('EA', beam.axialStiffness),
    ...beam.loads.flatMap((load, index) => positionsOf(load).map((at): Entry => [at, ['loads', index]])),
  ];
}

export function quantitiesIn<Q>(beam: Beam<Q>): Q[] {
  const all: Q[] = [];
  mapBeam(beam, (quantity) => all.push(quantity));
  return all;
}
