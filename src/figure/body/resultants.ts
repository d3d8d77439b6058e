import { along } from '../../geometry/plane.js';
import { addFormulas, type Formula, multiplyFormulas, scaleFormula } from '../../math/formula.js';
import { Polynomial } from '../../math/polynomial.js';
import { type Rational, rational, toNumber, ZERO } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { type Amount, FORCE, sizeOf } from '../notation.js';
import { arrow } from '../symbols/arrows.js';
import type { Block } from './blocks.js';
import type { Body } from './body.js';
import { forceLabel } from './force-labels.js';
import { settingsOf } from './load-text.js';
import { coefficientFormulas, type Lobe } from './lobes.js';

/** A lobe that starts at an irrational zero has an approximate start, which shows in its long denominator. */
const LONGEST_EXACT = 10n ** 18n;

/** Draws each block's resultant, dashed, and returns the centroids that can be dimensioned. */
export function drawResultants(body: Body, blocks: readonly Block[]): Rational[] {
  const { context, canvas, xScale } = body;
  const color = context.theme.load;
  return blocks.flatMap(({ lobe }) => {
    const length = lobe.to.sub(lobe.from);
    const total = lobe.intensity.integral().at(length);
    const firstMoment = Polynomial.of(ZERO, ...lobe.intensity.coefficients())
      .integral()
      .at(length);
    const centroid = lobe.from.add(firstMoment.div(total));

    const x = xScale.x(centroid);
    const foot = body.surface(x, lobe.side);
    const direction = { x: 0, y: lobe.side };
    const shaft = { foot, direction, pushes: false, length: body.reach(x, 2, lobe.side) + 19 - Math.abs(foot.y) };
    const style = { color, weight: 'medium', dash: [3, 2] } as const;
    canvas.draw('resultant', ...arrow(along(foot, direction, shaft.length), foot, style));

    const isExact = lobe.from.d < LONGEST_EXACT && lobe.to.d < LONGEST_EXACT;
    const size: Amount = {
      value: isExact ? exactReal(total) : approximateReal(toNumber(total)),
      formula: (symbolic) => totalFormula(symbolic, lobe, isExact),
    };
    const text = context.notation.result(sizeOf(size), FORCE);
    if (text) body.forceLabels.push((mayTurn) => forceLabel(shaft, settingsOf(context, text), color, mayTurn));

    // The centroid of a sum of unlike loads moves with their ratio.
    const { symbolic } = context.notation;
    const isFixed = !symbolic || lobe.intensity.degree === 0 || (isExact && size.formula(symbolic)?.length === 1);
    return isFixed ? [centroid] : [];
  });
}

function totalFormula(symbolic: SymbolicSolution, lobe: Lobe, isExact: boolean): Formula | undefined {
  const coefficients = coefficientFormulas(symbolic, lobe.index) ?? [];
  const areaTo = (at: Rational): Formula => {
    const t = symbolic.distance(at.sub(lobe.load.from));
    return coefficients.reduceRight<Formula>(
      (total, c, power) => multiplyFormulas(addFormulas(total, scaleFormula(c, rational(1, power + 1))), t),
      [],
    );
  };
  const total = addFormulas(areaTo(lobe.to), scaleFormula(areaTo(lobe.from), rational(-1)));
  if (lobe.hasSiblings && total.length > 1) return undefined;
  return isExact ? total : total.map((term) => ({ ...term, approximate: true }));
}
