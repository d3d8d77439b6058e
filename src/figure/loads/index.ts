import { NUMBERS } from '../../math/arithmetic.js';
import { Polynomial } from '../../math/polynomial.js';
import { isZero, type Rational } from '../../math/rational.js';
import type { Beam, LoadType } from '../../model/beam.js';
import { actionsOf, spreadsOf } from '../../model/loads/index.js';
import type { Action } from '../../model/loads/kind.js';
import type { Body } from '../body/body.js';
import type { Place } from '../body/places.js';
import { distributed } from './distributed.js';
import type { Indexed } from './indexed.js';
import type { SpreadType } from './intensity.js';
import type { LoadKind } from './kind.js';
import { moment } from './moment.js';
import { point } from './point.js';
import { temperature } from './temperature.js';

/** The kinds are drawn in this order, and each keeps clear of those before it. Types that share a kind go together. */
const KINDS: { readonly [T in LoadType]: LoadKind<T extends SpreadType ? SpreadType : T> } = {
  moment,
  distributed,
  function: distributed,
  point,
  temperature,
};

function kindOf(type: LoadType): LoadKind<LoadType> {
  return KINDS[type] as LoadKind<LoadType>;
}

function byKind({ context }: Body): [LoadKind<LoadType>, Indexed<LoadType>[]][] {
  const items = context.solution.beam.loads.map((load, index) => ({ load, index }));
  const kinds = new Set((Object.keys(KINDS) as LoadType[]).map(kindOf));
  return [...kinds].map((kind) => [kind, items.filter(({ load }) => kindOf(load.type) === kind)]);
}

export function drawLoads(body: Body): void {
  for (const { at, Fx, Fy, Mz } of pointActions(body.context.solution.beam)) {
    if (isZero(Fx) && isZero(Mz) && !isZero(Fy)) body.verticalForces.push(body.xScale.x(at));
  }
  for (const [kind, loads] of byKind(body)) kind.draw(body, loads);
}

/** Draws the resultants of a free-body diagram, and returns the places where they act. */
export function drawResultants(body: Body): Place[] {
  return byKind(body).flatMap(([kind, loads]) => kind.drawResultants?.(body, loads) ?? []);
}

/** The forces and couples that act at single points. */
export function pointActions({ loads }: Beam): Action[] {
  return loads.flatMap((load) => actionsOf(load, NUMBERS));
}

/** The downward intensity of all the loads together, just to the right of `start`, in powers of x − `start`. */
export function intensityFrom({ loads }: Beam, start: Rational): Polynomial {
  return loads
    .flatMap((load) => spreadsOf(load, NUMBERS))
    .filter(({ from, to, isAxial }) => !isAxial && from.lte(start) && to.gt(start))
    .reduce(
      (total, { from, coefficients }) => total.plus(Polynomial.of(...coefficients).shifted(start.sub(from))),
      Polynomial.ZERO,
    );
}
