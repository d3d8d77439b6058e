import type { Beam, Load, Support } from './beam.js';
import type { KeyPath } from './diagnostics.js';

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

function mapLoad<A, B>(load: Load<A>, convert: (quantity: A) => B): Load<B> {
  if (load.type === 'moment') return { ...load, at: convert(load.at), value: convert(load.value) };
  if (load.type === 'point') {
    const { at, value, arm, ...rest } = load;
    return {
      ...rest,
      at: convert(at),
      value: convert(value),
      ...(arm && { arm: { x: convert(arm.x), y: convert(arm.y) } }),
    };
  }
  const { from, to, coefficients, total, ...rest } = load;
  return {
    ...rest,
    from: convert(from),
    to: convert(to),
    coefficients: coefficients.map((one) => convert(one)),
    ...(total !== undefined && { total: convert(total) }),
  };
}
