import type { Beam, Support } from './beam.js';
import type { KeyPath } from './diagnostics.js';
import { mapLoad } from './loads/index.js';

type Convert<A, B> = (quantity: A, path: KeyPath) => B;

/** The same beam with each quantity converted. `path` leads to the item that the quantity belongs to. */
export function mapBeam<A, B>(beam: Beam<A>, convert: Convert<A, B>): Beam<B> {
  return {
    units: beam.units,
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
