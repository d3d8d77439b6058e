import { Formula } from '../algebra/formula.js';
import { type Rational, ZERO } from '../math/rational.js';
import { isWedged } from '../model/restraints.js';
import type { BeamWorking, Portion } from './beam-working.js';
import { portionsBetween } from './beam-working.js';
import type { Force, UnknownForce } from './forces.js';
import { signedFormula } from './formulas.js';

/** The beam between two cuts, as a free body. */
export interface Part extends Portion {
  /** All the forces on it, known or not. */
  readonly forces: readonly Force[];
  /** The forces that the parts solved before it have not given. There are at most two, unless the beam is wedged. */
  readonly unknowns: readonly UnknownForce[];
}

interface Body extends Portion {
  readonly forces: Force[];
  readonly open: UnknownForce[];
}

/**
 * Cuts a determinate beam just right of each of `cuts`, where the moment or the shear force is known, and orders the parts so that each
 * can be solved by its own two equations. Counting shows that a part with at most two unknowns is always left.
 */
export function takeApart(
  working: BeamWorking,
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
    const release = working.releaseAt(at);
    const [left, right] = [bodies[index]!, bodies[index + 1]!];
    // A shear hinge leaves the moment to be found, and any other cut the shear force.
    const [field, component] = release === 'shear' ? (['M', 'Mz'] as const) : (['V', 'Fy'] as const);
    // The values just right of a hinge include the loads that stand on the right part.
    const past = known.filter(
      (force) => force.side === 'right' && force.component === component && force.at.equals(at),
    );
    const beyond = signedFormula(release === 'shear' ? -1 : 1, working.results.valueAt(field, at, 'right'));
    const value = past.reduce((rest, force) => rest.sub(force.value), beyond);
    const face = { component, at, symbol: working.fieldSymbol(field, working.nameAt(at)), isInternal: true } as const;
    const sense = field === 'M' ? -1 : working.signOf('V');
    const onLeft: UnknownForce = { ...face, value: value.neg(), sense: sense > 0 ? -1 : 1 };
    const onRight: UnknownForce = { ...face, value, sense };
    const moment = release ? Formula.ZERO : working.results.valueAt('M', at, 'right');
    left.forces.push(onLeft, { component: 'Mz', at, value: moment });
    left.open.push(onLeft);
    right.forces.unshift({ component: 'Mz', at, value: moment.neg() }, onRight);
    right.open.unshift(onRight);
  });
  if (!isWedged(working.solution.beam)) return inSolvingOrder(bodies);
  return bodies.map(({ open, ...part }) => ({ ...part, unknowns: open }));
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
