import type { Formula } from '../../algebra/formula.js';
import { along } from '../../geometry/plane.js';
import { roundedTo } from '../../math/irrational.js';
import { type Rational, rational, toNumber, ZERO } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { FORCE } from '../../model/units.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import { forceLabel } from '../body/force-labels.js';
import type { Place } from '../body/places.js';
import { settingsOf } from '../context.js';
import { sizeOf } from '../notation.js';
import { arrow } from '../symbols/arrows.js';
import { isExactPosition, isFixedShare, placeWithin, totalFormula } from './distributed-formulas.js';
import type { LoadPart } from './distributed-parts.js';

/** Parts on one side of the beam that share one resultant. */
export type Bunch = readonly LoadPart[];

/** Draws the resultant of a part as a dashed arrow, and returns its centroid. */
export function drawResultant(body: Body, part: LoadPart): Place {
  drawResultantArrow(body, [part], resultantValue(body, part));
  return centroidPlace([part]);
}

export function resultantValue({ context }: Body, part: LoadPart): RichText | undefined {
  const { from, to, intensity } = part;
  const total = intensity.resultant(from.at, to.at).force;
  const value =
    isExactPosition(from.at) && isExactPosition(to.at) && part.load.type !== 'function'
      ? exactReal(total)
      : approximateReal(toNumber(total));
  return context.notation.result(sizeOf({ value, formula: totalFormula(part, intensity, from, to) }), FORCE);
}

export function centroidOf(parts: Bunch): Rational {
  const resultants = parts.map(({ intensity, from, to }) => intensity.resultant(from.at, to.at));
  const sum = (key: 'force' | 'moment'): Rational => resultants.reduce((total, one) => total.add(one[key]), ZERO);
  const at = sum('moment').div(sum('force'));
  return parts.some(({ load }) => load.type === 'function') ? roundedTo(10, at) : at;
}

/** The centroid of several parts has a formula only if each of them has that same one. */
export function centroidPlace(parts: Bunch): Place {
  const formula: Place['formula'] = (symbolic) => {
    const [first, ...others] = parts.map((part) => centroidFormula(part, symbolic));
    return first && others.every((other) => other?.equals(first)) ? first : undefined;
  };
  return { at: centroidOf(parts), formula };
}

function centroidFormula(part: LoadPart, symbolic: SymbolicSolution): Formula | undefined {
  const ends = [part.from, part.to];
  if (part.intensity.degree > 0) {
    const isFixed = ends.every((end) => isFixedShare(part, end, symbolic));
    return isFixed ? placeWithin(part, centroidOf([part])).formula(symbolic) : undefined;
  }
  const [start, end] = ends.map(({ formula }) => formula(symbolic));
  return start && end?.add(start).times(rational(1, 2));
}

export function drawResultantArrow(body: Body, parts: Bunch, text: RichText | undefined): void {
  const { context, canvas, xScale } = body;
  const { side } = parts[0]!;
  const color = context.theme.load;
  const x = xScale.x(centroidOf(parts));
  const foot = body.surface(x, side);
  const direction = { x: 0, y: side };
  const shaft = { foot, direction, pushes: false, length: body.reach(x, 2, side) + 19 - Math.abs(foot.y) };
  const style = { color, weight: 'medium', dash: [3, 2] } as const;
  canvas.draw('resultant', ...arrow(along(foot, direction, shaft.length), foot, style));
  if (text) body.forceLabels.push((mayTurn) => forceLabel(shaft, settingsOf(context, text), color, mayTurn));
}
