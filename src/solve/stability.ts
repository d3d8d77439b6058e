import { NUMBERS } from '../math/arithmetic.js';
import { decimalText } from '../math/decimal.js';
import { isZero, type Rational, signOf, sum, toNumber, ZERO } from '../math/rational.js';
import type { Beam } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import { actionsOf } from '../model/loads/index.js';
import { restrainsRotation, restrainsX, restrainsY } from '../model/restraints.js';
import { netLoad } from './response.js';

/** The beam between two hinges, taken as rigid. */
interface Part {
  readonly from: Rational;
  readonly to: Rational;
  /** The places that cannot move up or down. */
  readonly heldAt: Rational[];
  readonly cannotTurn: boolean;
}

/**
 * Refuses a beam that would move. Of the rest, one is `held` by its supports, and the other only `balanced` by its
 * loads. Counting reactions is not enough: three on one part do nothing for the next.
 */
export function checkStability(beam: Beam): 'held' | 'balanced' {
  const loose = partsOf(beam).find((part) => !isHeld(part));
  if (loose && (beam.hinges.length > 0 || beam.supports.length > 1)) throw mechanism(beam, loose);
  if (loose) checkBalance(beam);
  if (!beam.supports.some(restrainsX)) checkSliding(beam);
  return loose ? 'balanced' : 'held';
}

function partsOf(beam: Beam): Part[] {
  const cuts = [ZERO, ...beam.hinges.toSorted((a, b) => a.compare(b)), beam.length];
  const parts = cuts.slice(1).map((to, index): Part => {
    const from = cuts[index]!;
    const supports = beam.supports.filter(({ at }) => at.gte(from) && at.lte(to));
    const heldAt = supports.filter(restrainsY).map(({ at }) => at);
    return { from, to, heldAt, cannotTurn: supports.some(restrainsRotation) };
  });

  // A part that is held holds its neighbours at the hinges. One sweep each way passes that on as far as it goes.
  for (const sweep of [parts, parts.toReversed()]) {
    sweep.slice(1).forEach((part, index) => {
      const neighbour = sweep[index]!;
      const hinge = sweep === parts ? part.from : part.to;
      if (isHeld(neighbour) && !part.heldAt.some((at) => at.equals(hinge))) part.heldAt.push(hinge);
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
  if (beam.hinges.length === 0) {
    const hint = 'add a support that holds it vertically, such as a roller';
    return new Refusal(`the beam is a mechanism: it can ${motion}`, ['supports'], hint);
  }
  const hingeAt = (at: Rational): number => beam.hinges.findIndex((hinge) => hinge.equals(at));
  return new Refusal(
    `the beam is a mechanism: the part from ${place(part.from)} to ${place(part.to)} can ${motion}`,
    ['hinges', hingeAt(part.to) >= 0 ? hingeAt(part.to) : hingeAt(part.from)],
    'add a support under that part, or remove a hinge',
  );
}

function checkBalance(beam: Beam): void {
  const [support] = beam.supports;
  const { at: pivot, Fy: force, Mz: moment } = netLoad(beam, NUMBERS);
  const hint = 'add a support, make one fixed, or balance the loads exactly';

  if (!isZero(force) && !(support && restrainsY(support))) {
    const [motion, sense] = signOf(force) < 0 ? ['drop', 'downward'] : ['rise', 'upward'];
    const size = quantity(force.abs(), beam.units.force);
    const message = `the whole beam would ${motion}: nothing holds it against a net ${sense} load of ${size}`;
    throw new Refusal(message, ['supports'], hint);
  }
  if (!isZero(moment) && !(support && restrainsRotation(support))) {
    const sense = signOf(moment) < 0 ? 'clockwise' : 'counter-clockwise';
    const about = support ? ` about its support at x = ${quantity(pivot, beam.units.length)}` : '';
    const size = quantity(moment.abs(), `${beam.units.force}·${beam.units.length}`);
    const message = `the whole beam would turn ${sense}${about}: nothing holds it against a net moment of ${size}`;
    throw new Refusal(message, ['supports'], hint);
  }
}

function checkSliding(beam: Beam): void {
  const pushes = beam.loads.map((load) => sum(actionsOf(load, NUMBERS).map(({ Fx }) => Fx)));
  const net = sum(pushes);
  if (isZero(net)) return;
  const [side, size] = [signOf(net) < 0 ? 'left' : 'right', quantity(net.abs(), beam.units.force)];
  throw new Refusal(
    `the whole beam would slide to the ${side}: nothing holds it against a net horizontal load of ${size}`,
    ['loads', pushes.findIndex((push) => signOf(push) === signOf(net))],
    'make one of the supports a pin',
  );
}

function quantity(value: Rational, unit: string): string {
  return `${decimalText(toNumber(value), 6)} ${unit}`;
}
