import type { Rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { type Block, equations, paragraph, plural, type Row, type Step, type Text, text } from '../document.js';
import { call, type Expression, equation, juxtapose, minus, over, plus, sum, symbol } from '../expression.js';
import type { SpreadLoad } from '../resultants.js';
import { type FreeBody, SectionSums } from '../section-sums.js';
import { DIMENSION_OF, type InternalForce, type Working } from '../working.js';

export function pointsStep(working: Working): Step {
  const { points, intervals } = working.solution;
  const ordered = working.inOrder(points);
  const rows = ordered.map(({ at }) => [
    [working.point(at)],
    [working.place(at)],
    [featuresAt(working, at).join(', ')],
  ]);
  const count = `${intervals.length} ${plural(intervals.length, 'interval')}`;
  return {
    title: 'Characteristic points and intervals',
    blocks: [
      paragraph(
        'The equations of the internal forces can change only at a characteristic point.',
        `The beam has ${points.length} of them, which mark off ${count}.`,
      ),
      {
        kind: 'table',
        header: [['Point'], working.heading(working.x, 'length'), ['What is there']],
        rows,
        align: 'lrl',
      },
    ],
  };
}

function featuresAt(working: Working, at: Rational): string[] {
  const { beam } = working.solution;
  const isHere = (place: Rational): boolean => place.equals(at);
  const [start, end] = working.inOrder(['start', 'end']);
  const loads = beam.loads.flatMap((load) => {
    if (load.type !== 'distributed') return isHere(load.at) ? [load.type === 'point' ? 'point load' : 'couple'] : [];
    return isHere(load.from) || isHere(load.to) ? [`${isHere(load.from) ? start : end} of distributed load`] : [];
  });
  const features = [
    ...(beam.supports.some((support) => isHere(support.at))
      ? ['support']
      : at.equals(0) || isHere(beam.length)
        ? ['free end']
        : []),
    ...(beam.hinges.some(isHere) ? ['hinge'] : []),
    ...new Set(loads),
    ...(beam.stiffness.slice(1).some(({ from }) => isHere(from)) ? ['change of stiffness'] : []),
  ];
  return features.length > 0 ? features : ['named point'];
}

export function intervalsStep(working: Working, spread: readonly SpreadLoad[]): Step {
  const sums = new SectionSums(working, spread);
  const fields = working.fields;
  const intervals = working.inOrder([...working.solution.intervals.keys()]).flatMap((interval): Block[] => {
    const stretch = working.solution.intervals[interval]!;
    const body = sums.freeBody(interval);
    return [
      { kind: 'heading', text: text`Interval ${working.nameOf(stretch)}: ${working.range(stretch)}` },
      paragraph(source(working, body)),
      equations(fields.flatMap((field) => fieldRows(working, field, interval, sum(sums.terms(field, body))))),
    ];
  });
  return { title: 'Internal forces', blocks: [paragraph(...convention(working)), ...intervals] };
}

function convention(working: Working): (Text | string)[] {
  const [N, V, M] = (['N', 'V', 'M'] as const).map((field) => working.fieldSymbol(field)) as [
    Expression,
    Expression,
    Expression,
  ];
  const d = (of: Expression): Expression => juxtapose(symbol('d'), of);
  const slope = over(d(M), d(working.x));
  const relation = equation(V, sum([working.signOf('V') * working.direction > 0 ? plus(slope) : minus(slope)]));
  const [left, right] = working.signOf('V') > 0 ? ['upward', 'downward'] : ['downward', 'upward'];
  return [
    text`Cut the beam at ${working.x} and add up what acts on one side of the section.`,
    text`The bending moment ${M} is positive when the beam sags.`,
    text`The shear force ${V} is positive when the forces on the left add up ${left}, or those on the right ${right}, so that ${relation}.`,
    working.fields.includes('N')
      ? text`The axial force ${N} is positive in tension.`
      : text`The axial force ${N} is zero throughout.`,
  ];
}

function source(working: Working, { side, cutAt, forces, loads }: FreeBody): Text | string {
  if (cutAt)
    return text`From the internal forces at ${working.point(cutAt)}, which stand for all that acts to its ${side}:`;
  return forces.length + loads.length === 0
    ? `Nothing acts to the ${side} of the section:`
    : `From the forces to the ${side} of the section:`;
}

function fieldRows(working: Working, field: InternalForce, interval: number, summed: Expression): Row[] {
  const stretch = working.solution.intervals[interval]!;
  const polynomial = working.fieldInX(field, interval);
  const name = call(working.fieldSymbol(field), working.x);
  if (polynomial.length <= 1) {
    return [
      { equations: [equation(name, summed, working.write.measure(polynomial[0] ?? [], DIMENSION_OF[field]))], stretch },
    ];
  }
  const endValue = (at: Rational, side: Side): Expression =>
    equation(
      working.valueSymbol(field, at, side),
      working.write.measure(working.valueAt(field, at, side), DIMENSION_OF[field]),
    );
  return [
    { equations: [equation(name, summed, working.polynomialOver(polynomial, stretch))], stretch },
    { equations: working.inOrder([endValue(stretch.from, 'right'), endValue(stretch.to, 'left')]) },
  ];
}
