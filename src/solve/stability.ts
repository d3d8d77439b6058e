import { NUMBERS } from '../math/arithmetic.js';
import { decimalText } from '../math/decimal.js';
import { type Rational, signOf, sum, toNumber, ZERO } from '../math/rational.js';
import type { Beam, Support } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import {
  hingeAt,
  isWedged,
  releasesOf,
  restrainsRotation,
  restrainsX,
  restrainsY,
  rollsOnSlope,
} from '../model/restraints.js';
import { NOISE } from '../model/value-at.js';
import { netLoad, responseOf, resultantsOf } from './response.js';

/** The beam between two hinges, taken as rigid. */
interface Part {
  readonly from: Rational;
  readonly to: Rational;
  /** The places that cannot move up or down. */
  readonly heldAt: Rational[];
  cannotTurn: boolean;
}

/**
 * Refuses a beam that would move. Of the rest, one is `held` by its supports, and the other only `balanced` by its
 * loads. Counting reactions is not enough: three on one part do nothing for the next.
 */
export function checkStability(beam: Beam): 'held' | 'balanced' {
  const loose = partsOf(beam).find((part) => !isHeld(part));
  if (loose && (beam.hinges.length > 0 || beam.supports.length > 1 || isWedged(beam))) throw mechanism(beam, loose);
  if (loose) checkBalance(beam);
  if (!beam.supports.some(restrainsX)) checkSliding(beam);
  if (isWedged(beam)) checkWedging(beam);
  return loose ? 'balanced' : 'held';
}

function partsOf(beam: Beam): Part[] {
  const cuts = [ZERO, ...releasesOf(beam).map(({ at }) => at), beam.length];
  const parts = cuts.slice(1).map((to, index): Part => {
    const from = cuts[index]!;
    const supports = beam.supports.filter(({ at }) => at.gte(from) && at.lte(to));
    const heldAt = supports.filter(restrainsY).map(({ at }) => at);
    return { from, to, heldAt, cannotTurn: supports.some(restrainsRotation) };
  });

  // A hinge passes on that a point cannot move, and a shear hinge that a part cannot turn. One sweep each way passes
  // these on as far as they go.
  for (const sweep of [parts, parts.toReversed()]) {
    sweep.slice(1).forEach((part, index) => {
      const neighbour = sweep[index]!;
      const hinge = sweep === parts ? part.from : part.to;
      if (hingeAt(beam, hinge)!.type === 'shear') part.cannotTurn ||= neighbour.cannotTurn || isHeld(neighbour);
      else if (isHeld(neighbour) && !part.heldAt.some((at) => at.equals(hinge))) part.heldAt.push(hinge);
    });
  }
  return parts;
}

function isHeld(part: Part): boolean {
  return part.heldAt.length >= (part.cannotTurn ? 1 : 2);
}

function mechanism(beam: Beam, part: Part): Refusal {
  const place = (at: Rational): string => quantity(at, beam.units.length);
  const [pivot] = part.heldAt;
  const motion = pivot ? `turn about x = ${place(pivot)}` : part.cannotTurn ? 'slide up and down' : 'drop and turn';
  if (releasesOf(beam).length === 0) {
    const hint = 'add a support that holds it vertically, such as a roller';
    return new Refusal(`the beam is a mechanism: it can ${motion}`, ['supports'], hint);
  }
  const indexAt = (at: Rational): number => beam.hinges.findIndex((hinge) => hinge.at.equals(at));
  return new Refusal(
    `the beam is a mechanism: the part from ${place(part.from)} to ${place(part.to)} can ${motion}`,
    ['hinges', indexAt(part.to) >= 0 ? indexAt(part.to) : indexAt(part.from)],
    'add a support under that part, or remove a hinge',
  );
}

function checkBalance(beam: Beam): void {
  const [support] = beam.supports;
  const { at: pivot, Fy: force, Mz: moment } = netLoad(beam, NUMBERS);
  const hint = 'add a support, make one fixed, or balance the loads exactly';

  if (!isNegligible(beam, force, 0) && !(support && restrainsY(support))) {
    const [motion, sense] = signOf(force) < 0 ? ['drop', 'downward'] : ['rise', 'upward'];
    const size = quantity(force.abs(), beam.units.force);
    const message = `the whole beam would ${motion}: nothing holds it against a net ${sense} load of ${size}`;
    throw new Refusal(message, ['supports'], hint);
  }
  if (!isNegligible(beam, moment, 1) && !(support && restrainsRotation(support))) {
    const sense = signOf(moment) < 0 ? 'clockwise' : 'counter-clockwise';
    const about = support ? ` about its support at x = ${quantity(pivot, beam.units.length)}` : '';
    const size = quantity(moment.abs(), `${beam.units.force}·${beam.units.length}`);
    const message = `the whole beam would turn ${sense}${about}: nothing holds it against a net moment of ${size}`;
    throw new Refusal(message, ['supports'], hint);
  }
}

function checkSliding(beam: Beam): void {
  const pushes = beam.loads.map((load) => sum(resultantsOf(load, NUMBERS).map(({ Fx }) => Fx)));
  const net = sum(pushes);
  if (isNegligible(beam, net, 0)) return;
  const [side, size] = [signOf(net) < 0 ? 'left' : 'right', quantity(net.abs(), beam.units.force)];
  throw new Refusal(
    `the whole beam would slide to the ${side}: nothing holds it against a net horizontal load of ${size}`,
    ['loads', pushes.findIndex((push) => signOf(push) === signOf(net))],
    'make one of the supports a pin',
  );
}

/** A load that is no polynomial balances others only nearly. `power` is 0 for a force and 1 for a moment. */
function isNegligible({ loads, length }: Beam, net: Rational, power: 0 | 1): boolean {
  const sizes = loads.flatMap((load) => (load.type === 'function' ? load.factors : []));
  return Math.abs(toNumber(net)) <= NOISE * toNumber(sum(sizes.map((size) => size.abs())).mul(length.pow(power + 1)));
}

/** Sliding by 1 lifts each roller by its slope. If the beam can follow that without bending, nothing stops it. */
function checkWedging(beam: Beam): void {
  const { length } = beam;
  const lifts = beam.supports.map(({ incline = ZERO }) => NUMBERS.sin(incline).div(NUMBERS.cos(incline)));
  const supports = beam.supports.map(({ type, at, ky, kr }, index): Support => {
    return { type, at, settlement: lifts[index]!.neg(), ky: ky && length.pow(-3), kr: kr && length.inverse() };
  });
  const lifted = { ...beam, supports, hinges: releasesOf(beam), stiffness: [], section: undefined, loads: [] };
  const { reactions, nodes } = responseOf(lifted, true, NUMBERS);
  const work = sum(reactions.map(({ node, Fy }) => Fy.mul(nodes[node]!.support!.settlement!)));
  if (Math.abs(toNumber(work.mul(length.pow(3)))) > 1e-18 * toNumber(sum(lifts.map((one) => one.mul(one))))) return;
  throw new Refusal(
    'the beam is a mechanism: it can roll along the surfaces of its rollers without bending',
    ['supports', beam.supports.findIndex(rollsOnSlope), 'incline'],
    'make one of the supports a pin',
  );
}

function quantity(value: Rational, unit: string): string {
  return `${decimalText(toNumber(value), 6)} ${unit}`;
}
