import type { Formula } from '../../algebra/formula.js';
import { toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import { NOISE } from '../../model/value-at.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { derivative, type Expression, equation, number, over, sum, symbol } from '../expression.js';
import type { FormulaPolynomial } from '../formulas.js';
import { isConstant, signedFormula } from '../formulas.js';
import { handyUnitsOf } from '../handy-units.js';
import { isNearly } from '../steps/greatest.js';
import { byFormula, substituted } from '../steps/roots.js';
import { displacementSymbol } from '../steps/unit-load.js';
import type { ElasticCurve } from './elastic-curve.js';
import { differentiated } from './elastic-curve.js';

/**
 * The greatest deflection in each direction that the beam moves in, the greater first. `isCurveShown` says whether the
 * reader already has the polynomial of each stretch.
 */
export function greatestDeflectionBlocks(curve: ElasticCurve, isCurveShown: boolean): Block[] {
  const say = messages().deflection;
  const { working } = curve;
  const { max, min } = working.solution.keyPoints('deflection');
  const ways = [
    { which: 'min' as const, size: -min.value.approx },
    { which: 'max' as const, size: max.value.approx },
  ]
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  return [
    { kind: 'heading', text: [say.greatestHeading] },
    paragraph(say.greatestRule),
    ...ways.flatMap(({ which }) => [...extremeBlocks(curve, which, isCurveShown), ...tieBlocks(working, which)]),
  ];
}

function extremeBlocks(curve: ElasticCurve, which: 'max' | 'min', isCurveShown: boolean): Block[] {
  const say = messages().deflection;
  const { working } = curve;
  const { write, solution } = working;
  const ordinate = solution.keyPoints('deflection')[which];
  const way = which === 'min' ? 'downward' : 'upward';
  const extreme = working.results.extreme('deflection', which);
  const reach = working.reaches[working.reachOf(ordinate.interval)]!;
  const portion = working.nameOf(reach);
  const stretch = curve.stretchAt(reach.from, 'right');
  const slope = differentiated(stretch.deflection, 1);
  const precision = curve.precisionOver(stretch);
  const level = equation(derivative(symbol('y'), 1), number(0));
  const inX = (polynomial: FormulaPolynomial): Expression => write.polynomial(polynomial, working.x, precision);
  const setUp: Row[] = [
    ...(isCurveShown
      ? []
      : [{ label: [working.range(stretch)], equations: [equation(curve.inX(0), inX(stretch.deflection))] }]),
    { label: [level], equations: [equation(inX(slope), number(0))] },
  ].filter(() => !stretch.isCurved);
  if (!extreme) {
    return [
      paragraph(say.greatestUnsolved(way, portion, level, setUp.length > 0)),
      ...(setUp.length > 0 ? [equations(setUp)] : []),
      paragraph(messages().zeros.noShortSolution),
    ];
  }
  const provided = working.provided([extreme.conditions()]);
  const node = working.nodeAt(ordinate.at);
  if (node) {
    const side = node.equals(reach.from) ? 'right' : 'left';
    const name = displacementSymbol(working, { what: 'deflection', at: node, side });
    const isLevel = curve.valueAt(1, node, side).isZero;
    return [
      paragraph(say.greatestAt(way, working.point(node), isLevel, provided)),
      equations(valueRows(curve, name, extreme.value, [])),
    ];
  }

  const place = working.fromOrigin(extreme.at);
  const solving = stretch.isCurved ? [] : byFormula(working, slope, working.sample(place), precision);
  const steps =
    stretch.isCurved || working.hasSymbols
      ? []
      : [substituted(working, stretch.deflection, precision, write.formula(place))];
  return [
    paragraph(
      stretch.isCurved
        ? say.greatestNumerically(way, portion, level, provided)
        : say.greatestIn(way, portion, provided),
    ),
    equations([
      ...setUp,
      { equations: [equation(working.x, ...solving, write.measure(place, 'length'))] },
      ...valueRows(curve, curve.symbolAt(0, write.formula(place)), extreme.value, steps),
    ]),
  ];
}

/** The other places that have the same deflection, as in a symmetric beam. */
function tieBlocks(working: BeamWorking, which: 'max' | 'min'): Block[] {
  const { results, solution } = working;
  const { turningPoints, [which]: ordinate } = solution.keyPoints('deflection');
  const greatest = results.extreme('deflection', which);
  if (!greatest) return [];
  const isTie = (at: number, value: Formula): boolean =>
    at !== ordinate.at.approx && isNearly(working, greatest.value, value);
  const places = [
    ...solution.points
      .filter(({ at }) => isTie(toNumber(at), results.valueAt('deflection', at, 'left')))
      .map(({ at }) => working.point(at)),
    ...turningPoints.flatMap((point) => {
      const peak =
        Math.abs(point.value.approx / ordinate.value.approx - 1) < NOISE && results.turningPoint('deflection', point);
      if (!peak || !isTie(point.at.approx, peak.value)) return [];
      return [equation(working.x, working.write.measure(working.fromOrigin(peak.at), 'length'))];
    }),
  ];
  return places.length > 0 ? [paragraph(messages().deflection.sameAt(places))] : [];
}

/** `steps` lead to the deflection times the stiffness. */
function valueRows(
  { working, stiffness }: ElasticCurve,
  name: Expression,
  value: Formula,
  steps: readonly Expression[],
): Row[] {
  const { write } = working;
  const scaled = value.mul(stiffness.value);
  const first = { equations: [equation(stiffness.times(name), ...steps, write.measure(scaled, stiffness.unitOf(0)))] };
  if (working.hasSymbols) return [{ equations: [equation(name, write.measure(value, 'length'))] }];
  const { sign, size } = write.signed(scaled);
  if (!isConstant(stiffness.value)) {
    const quotient = over(write.measure(signedFormula(sign, scaled), stiffness.unitOf(0)), stiffness.name);
    return [...(steps.length > 0 ? [first] : []), { equations: [equation(name, sum([{ sign, size: quotient }]))] }];
  }
  const divided = sum([{ sign, size: over(size, write.formula(stiffness.value, 'given')) }]);
  const sides = [divided, write.measure(value, 'length'), handyUnitsOf(working).deflection.measure(value)];
  return [...(steps.length > 0 ? [first] : []), { equations: [equation(name, ...sides)] }];
}
