import { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { BeamWorking } from './beam-working.js';
import type { Row } from './document.js';
import type { Balance as PlaneBalance, PlaneForce, UnknownValue } from './equilibrium.js';
import { answerOf, checkOf, equilibriumRow, hasRounding, termsOf } from './equilibrium.js';
import { type Expression, type Signed, sum } from './expression.js';
import type { Force, UnknownForce } from './forces.js';
import { signedFormula } from './formulas.js';
import { UNIT_OF } from './working.js';

// Puts a beam's forces, which are known by their place on its axis, into the plane.

export type Balance = 'Fx' | 'Fy' | { readonly pivot: Rational };

/** The terms of a balance from left to right, with the forces in `unknowns` as their symbols. */
export function balanceTerms(
  working: BeamWorking,
  balance: Balance,
  forces: readonly Force[],
  unknowns: readonly UnknownForce[] = [],
): Signed[] {
  const placed = planeForces(working, forces, unknowns);
  const open = new Set(placed.flatMap(({ unknown }) => unknown ?? []));
  return termsOf(working, planeBalance(working, balance), placed, open);
}

/** An equation in which only `wanted` is left to find, and its answer. */
export function solveFor(
  working: BeamWorking,
  wanted: UnknownForce,
  balance: Balance,
  forces: readonly Force[],
  unknowns: readonly UnknownForce[],
): Row[] {
  const terms = sum(balanceTerms(working, balance, forces, unknowns));
  const row = balanceRow(working, balance, terms);
  return terms === wanted.symbol ? [row] : [row, answerRow(working, wanted)];
}

export function balanceRow(working: BeamWorking, balance: Balance, terms: Expression): Row {
  return equilibriumRow(planeBalance(working, balance), terms);
}

/** A couple at a rounded place also counts as rounded. */
export function checkRow(working: BeamWorking, balance: Balance, forces: readonly Force[]): Row {
  const acting = forces.filter(({ value }) => !value.isZero);
  const [about, placed] = [planeBalance(working, balance), planeForces(working, acting, [])];
  const isRounded =
    hasRounding(working, about, placed) ||
    (typeof about !== 'string' && placed.some(({ x, way }) => way.Mz && working.write.rounds(x.sub(about.x), 'given')));
  return checkOf(working, about, placed, isRounded);
}

export function answerRow(working: BeamWorking, unknown: UnknownForce): Row {
  return answerOf(working, unknownValue(unknown));
}

function planeBalance(working: BeamWorking, balance: Balance): PlaneBalance {
  if (typeof balance === 'string') return balance;
  return { name: working.nameAt(balance.pivot), x: working.position(balance.pivot), y: Formula.ZERO };
}

function planeForces(working: BeamWorking, forces: readonly Force[], unknowns: readonly UnknownForce[]): PlaneForce[] {
  return forces
    .toSorted((a, b) => a.at.compare(b.at))
    .map((force) => {
      const open = unknowns.find((one) => one === force);
      const unknown = open && unknownValue(open);
      const way = { [force.component]: signedFormula(open?.sense ?? 1, Formula.ONE) };
      const { value } = unknown ?? force;
      return { x: working.position(force), y: Formula.ZERO, way, value, isGiven: force.isGiven, unknown };
    });
}

function unknownValue({ symbol, sense, value, component, isInternal }: UnknownForce): UnknownValue {
  const senses = isInternal ? undefined : messages().working.senses[component];
  return { symbol, value: signedFormula(sense, value), unit: UNIT_OF[component], senses };
}
