import { fractionText, type Rational } from '../../../src/math/rational.js';
import type { Beam, Load } from '../../../src/model/beam.js';
import { readBeam } from '../../../src/read/read-beam.js';
import { solveBeam } from '../../../src/solve/solve-beam.js';

export function solved(text: string, ...set: string[]) {
  return solveBeam(readBeam(text, { set }));
}

/** `one` writes every load with the symbol w; `several` has one for each type, and for arms and settlements. */
export type Symbols = 'none' | 'one' | 'several';

/** The file of a generated beam. With symbols, every length is a multiple of L, and the numbers are unchanged. */
export function beamText(beam: Beam, symbols: Symbols = 'none'): string {
  const L = beam.length;
  const [isPlain, isOne] = [symbols === 'none', symbols === 'one'];
  /** The value as a multiple of `product` times L to a power. Each symbol but L is 1. */
  const write = (value: Rational, product: string, power = 0) => {
    if (isPlain) return fractionText(value);
    const lengths = power === 0 ? '' : `${power > 0 ? '*' : '/'}L^${Math.abs(power)}`;
    return `(${fractionText(value.div(L.pow(power)))})*${product}${lengths}`;
  };
  const place = (at: Rational) => write(at, '1', 1);
  const loadOf = (load: Load, index: number) => {
    if (load.type === 'distributed') {
      const symbol = isOne || index % 2 === 0 ? 'w' : 'q';
      const coefficients = load.coefficients.map((value, power) => write(value, symbol, -power));
      return { type: 'polynomial', from: place(load.from), to: place(load.to), coefficients };
    }
    const common = { type: load.type, at: place(load.at), side: load.side };
    if (load.type === 'moment') {
      const size = load.value.abs();
      const opposite = load.direction === 'cw' ? 'ccw' : 'cw';
      return {
        ...common,
        direction: load.value.lt(0) ? opposite : load.direction,
        value: isOne ? write(size, 'w', 2) : write(size, 'C'),
      };
    }
    const arm = load.arm && { x: place(load.arm.x), y: isOne ? place(load.arm.y) : write(load.arm.y, 'e') };
    const value = isOne ? write(load.value, 'w', 1) : write(load.value, 'P');
    return { ...common, angle: fractionText(load.angle), arm, value };
  };
  const hasEI = beam.stiffness.length > 0;
  const others = isOne ? {} : { q: 1, P: 1, C: 1, e: 1, d: 1 };
  return JSON.stringify({
    let: isPlain ? undefined : { L: fractionText(L), w: 1, ...others, ...(hasEI && { EI: 1 }) },
    length: place(L),
    supports: beam.supports.map(({ type, at, ky, kr, settlement }) => ({
      type,
      at: place(at),
      ky: ky && write(ky, 'EI', -3),
      kr: kr && write(kr, 'EI', -1),
      settlement: settlement && (isOne ? write(settlement, 'w/EI', 4) : write(settlement, 'd')),
    })),
    hinges: beam.hinges.map(({ at }) => place(at)),
    EI: hasEI
      ? beam.stiffness.map(({ from, to, value }) => ({ from: place(from), to: place(to), value: write(value, 'EI') }))
      : undefined,
    loads: beam.loads.map(loadOf),
  });
}

/** Values unlike those that `beamText` writes, in ratio too. */
export const OTHER_VALUES = { L: 7.3, w: 2.9, q: 0.37, P: 4.1, C: 13, e: 0.6, d: 1.7, EI: 2.3 };

/** The settings that give a file's own symbols these values. A huge settlement is accepted only with its unit. */
export function settingsFor(text: string, values: Record<string, number>): string[] {
  return Object.keys(JSON.parse(text).let).map((name) => `let.${name}=${values[name]}${name === 'd' ? ' m' : ''}`);
}
