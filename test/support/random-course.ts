import fc from 'fast-check';
import { ELEMENTS, isMechanism, SHAPE_NAMES } from './finite-elements.js';

// Beams with every load, support and joint of a course, as plain data. All are 10 m long.

const LENGTH = 10;
const maybe = (arbitrary, odds = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary, weight: 1 });
const place = (min = 0, max = ELEMENTS) => fc.integer({ min, max }).map((node) => (node * LENGTH) / ELEMENTS);
const size = fc.integer({ min: 1, max: 30 });
const spring = size.map((k) => 500 * k);
const side = fc.constantFrom('left', 'right');
const withExtent = (record) =>
  fc
    .tuple(fc.uniqueArray(place(), { minLength: 2, maxLength: 2 }), fc.record(record))
    .map(([ends, load]) => ({ ...load, from: Math.min(...ends), to: Math.max(...ends) }));

const at = fc.oneof(place(), fc.constantFrom(0, LENGTH));
const small = maybe(size.map((one) => one / 2000));
const type = (name) => ({ type: fc.constant(name), at });
const support = fc.oneof(
  fc.record({ ...type('pin'), settlement: small, kr: maybe(spring, 6) }),
  fc.record({ ...type('roller'), settlement: small }),
  fc.record({ ...type('roller'), settlement: small, incline: fc.constantFrom(-60, -20, 30, 45, 45, 90) }),
  fc.record({ ...type('fixed'), settlement: small, rotation: small }),
  fc.oneof(
    fc.record({ ...type('spring'), kr: spring }),
    fc.record({ ...type('spring'), ky: spring }),
    fc.record({ ...type('guided'), rotation: small }),
  ),
);
const inner = place(1, ELEMENTS - 1);
const hinge = fc.oneof(
  fc.record({ at: inner }),
  fc.record({ at: inner, kr: spring }),
  fc.record({ at: inner, type: fc.constant('shear') }),
);
const direction = fc.constantFrom('down', 'down', 'down', 'up', 'left', 'right');
const degrees = fc.constantFrom(-20, 0, 10, 30);
const load = fc.oneof(
  fc.record({ ...type('point'), value: size, side, angle: maybe(fc.constantFrom(30, 135, 180)) }),
  withExtent({ type: fc.constant('uniform'), size, direction }),
  withExtent({ type: fc.constant('function'), size, direction, shape: fc.constantFrom(...SHAPE_NAMES) }),
  fc.oneof(
    fc.record({ ...type('moment'), value: size, side, direction: fc.constant('ccw') }),
    withExtent({
      type: fc.constant('temperature'),
      top: degrees,
      bottom: degrees,
      alpha: fc.constant(1e-5),
      depth: fc.constant(0.4),
    }),
  ),
);
const stepped = (values) =>
  fc.tuple(maybe(inner, 1), ...values).map(([cut, first, second]) =>
    cut
      ? [
          { from: 0, to: cut, value: first },
          { from: cut, to: LENGTH, value: second },
        ]
      : [{ from: 0, to: LENGTH, value: first }],
  );

const anyCourseBeam = fc
  .record({
    length: fc.constant(LENGTH),
    supports: fc.uniqueArray(support, { selector: (one) => one.at, minLength: 1, maxLength: 4, size: 'max' }),
    hinges: fc.uniqueArray(hinge, { selector: (one) => one.at, maxLength: 2 }),
    EI: stepped([fc.constant(20000), fc.constantFrom(10000, 40000, 'rigid')]),
    EA: maybe(stepped([fc.constant(300000), fc.constant(500000)]), 1),
    loads: fc.array(load, { minLength: 1, maxLength: 4, size: 'max' }),
  })
  .filter(({ supports, hinges }) =>
    hinges.every(({ at, type }) =>
      supports.every(
        (one) => one.at !== at || (type !== 'shear' && !one.kr && !['fixed', 'guided'].includes(one.type)),
      ),
    ),
  );

/** The same beams on every run. Some are mechanisms. */
export function courseBeams(count: number, seed: number) {
  return fc.sample(anyCourseBeam, { numRuns: count, seed, unbiased: true });
}

export function stableCourseBeams(count: number, seed: number) {
  return courseBeams(4 * count, seed)
    .filter((beam) => !isMechanism(beam))
    .slice(0, count);
}

const OPPOSITES = { down: 'up', up: 'down', left: 'right', right: 'left', ccw: 'cw' };

/** The file of such a beam. In symbols, each quantity is a multiple of L, w or EI, and has the same value. */
export function courseText(beam, symbols?: Record<string, number>): string {
  const write = (value, product) => (symbols && typeof value === 'number' ? `${value}*${product}` : value);
  const lengths = (item) =>
    Object.fromEntries(['at', 'from', 'to', 'depth', 'settlement'].map((key) => [key, write(item[key], 'L/10')]));
  const springs = ({ ky, kr }) => ({ ky: write(ky, 'EI*(10/L)^3'), kr: write(kr, 'EI*10/L') });
  const loadOf = ({ size, shape, ...load }) => {
    const { from, to } = lengths(load);
    const given = size ?? load.value;
    // A file may not give a negative number together with a direction.
    const isTurned = given < 0 && load.direction;
    const peak = write(isTurned ? -given : given, { point: 'w*L/10', moment: 'w*(L/10)^2' }[load.type] ?? 'w');
    const value = shape ? `${peak}*${shape.replaceAll('T', `((x - ${from})/(${to} - ${from}))`)}` : peak;
    return { ...load, ...lengths(load), value, ...(isTurned && { direction: OPPOSITES[load.direction] }) };
  };
  const steps = (list, product) => list?.map((step) => ({ ...lengths(step), value: write(step.value, product) }));
  return JSON.stringify({
    let: symbols,
    length: write(beam.length, 'L/10'),
    supports: beam.supports.map((one) => ({ ...one, ...lengths(one), ...springs(one) })),
    hinges: beam.hinges.map((one) => ({ ...one, ...lengths(one), ...springs(one) })),
    EI: steps(beam.EI, 'EI'),
    EA: steps(beam.EA, 'EI*(10/L)^2'),
    loads: beam.loads.map(loadOf),
  });
}

/** The two refusals that a stable beam may get. */
export const FAIR_REFUSAL = /needs the axial stiffness EA|rigid stretch has more supports/;
