import { Formula } from '../algebra/formula.js';
import { type Rational, ZERO } from '../math/rational.js';
import type { Force, UnknownForce } from './forces.js';
import type { Portion, Working } from './working.js';
import { portionsBetween } from './working.js';

/** The beam between two cuts, as a free body. */
export interface Part extends Portion {
  /** All the forces on it, known or not. */
  readonly forces: readonly Force[];
  /** The forces that the parts solved before it have not given. There are at most two. */
  readonly unknowns: readonly UnknownForce[];
}

interface Body extends Portion {
  readonly forces: Force[];
  readonly open: UnknownForce[];
}

/**
 * Cuts a determinate beam just right of each of `cuts`, where the moment is known, and orders the parts so that each
 * can be solved by its own two equations. Counting shows that a part with at most two unknowns is always left.
 */
export function takeApart(
  working: Working,
  cuts: readonly Rational[],
  known: readonly Force[],
  unknowns: readonly UnknownForce[],
): Part[] {
  const ends = [ZERO, ...cuts, working.solution.beam.length];
  const bodies = portionsBetween(ends).map((portion): Body => ({ ...portion, forces: [], open: [] }));
  const bodyOf = ({ at, side }: Force): Body => bodies.find(({ to }) => (side === 'right' ? at.lt(to) : at.lte(to)))!;
  for (const force of [...known, ...unknowns]) bodyOf(force).forces.push(force);
  for (const unknown of unknowns) bodyOf(unknown).open.push(unknown);

  cuts.forEach((at, index) => {
    const moment = working.isHinge(at) ? Formula.ZERO : working.results.valueAt('M', at, 'right');
    const shear = working.results.valueAt('V', at, 'right');
    const face = {
      component: 'Fy',
      at,
      symbol: working.fieldSymbol('V', working.nameAt(at)),
      isInternal: true,
    } as const;
    const sense = working.signOf('V');
    const onLeft: UnknownForce = { ...face, value: shear.neg(), sense: sense > 0 ? -1 : 1 };
    const onRight: UnknownForce = { ...face, value: shear, sense };
    bodies[index]!.forces.push(onLeft, { component: 'Mz', at, value: moment });
    bodies[index]!.open.push(onLeft);
    bodies[index + 1]!.forces.unshift({ component: 'Mz', at, value: moment.neg() }, onRight);
    bodies[index + 1]!.open.unshift(onRight);
  });
  return inSolvingOrder(bodies);
}

function inSolvingOrder(bodies: Body[]): Part[] {
  const parts: Part[] = [];
  const found = new Set<UnknownForce['symbol']>();
  const left = (body: Body): UnknownForce[] => body.open.filter(({ symbol }) => !found.has(symbol));
  while (bodies.length > 0) {
    const body = bodies.splice(
      bodies.findIndex((one) => left(one).length <= 2),
      1,
    )[0]!;
    const open = left(body);
    parts.push({ from: body.from, to: body.to, forces: body.forces, unknowns: open });
    for (const { symbol } of open) found.add(symbol);
  }
  return parts;
}
