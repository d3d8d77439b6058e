import type { Beam, Support } from './beam.js';
import type { KeyPath } from './diagnostics.js';
import { mapLoad, positionsOf } from './loads/index.js';

type Convert<A, B> = (quantity: A, path: KeyPath) => B;

/** The same beam with each quantity converted. `path` leads to the item that the quantity belongs to. */
export function mapBeam<A, B>(beam: Beam<A>, convert: Convert<A, B>): Beam<B> {
  return {
    ...beam,
    length: convert(beam.length, ['length']),
    points: beam.points.map(({ name, at }) => ({ name, at: convert(at, ['points', name]) })),
    supports: beam.supports.map((support, index) => mapSupport(support, (one) => convert(one, ['supports', index]))),
    hinges: beam.hinges.map((at, index) => convert(at, ['hinges', index])),
    stiffness: beam.stiffness.map(({ from, to, value }) => ({
      from: convert(from, ['EI']),
      to: convert(to, ['EI']),
      value: convert(value, ['EI']),
    })),
    loads: beam.loads.map((load, index) => mapLoad(load, (one) => convert(one, ['loads', index]))),
  };
}

function mapSupport<A, B>({ at, settlement, ky, kr, ...rest }: Support<A>, convert: (quantity: A) => B): Support<B> {
  return {
    ...rest,
    at: convert(at),
    ...(settlement !== undefined && { settlement: convert(settlement) }),
    ...(ky !== undefined && { ky: convert(ky) }),
    ...(kr !== undefined && { kr: convert(kr) }),
  };
}

/** Every position that makes a characteristic point, with the path of the item that stands there. */
export function positionsIn<Q>({ length, points, supports, hinges, stiffness, loads }: Beam<Q>): [Q, KeyPath][] {
  type Entry = [Q, KeyPath];
  return [
    [length, ['length']],
    ...points.map(({ name, at }): Entry => [at, ['points', name]]),
    ...supports.map(({ at }, index): Entry => [at, ['supports', index, 'at']]),
    ...hinges.map((at, index): Entry => [at, ['hinges', index]]),
    ...stiffness.flatMap(({ from, to }) => [from, to].map((at): Entry => [at, ['EI']])),
    ...loads.flatMap((load, index) => positionsOf(load).map((at): Entry => [at, ['loads', index]])),
  ];
}

export function quantitiesIn<Q>(beam: Beam<Q>): Q[] {
  const all: Q[] = [];
  mapBeam(beam, (quantity) => all.push(quantity));
  return all;
}
