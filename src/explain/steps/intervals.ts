import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { hingeAt } from '../../model/restraints.js';
import type { Reach } from '../../model/value-at.js';
import { type Block, equations, listed, paragraph, plural, type Row, type Step, type Text, text } from '../document.js';
import {
  bracketed,
  call,
  type Expression,
  equation,
  juxtapose,
  minus,
  over,
  plus,
  sum,
  symbol,
} from '../expression.js';
import { loadsOf } from '../loads/index.js';
import type { ExplainedLoad } from '../loads/kind.js';
import type { LineLoad } from '../resultants.js';
import { type FreeBody, SectionSums } from '../section-sums.js';
import { hingeName, supportName } from '../supports.js';
import { type InternalForce, UNIT_OF, type Working } from '../working.js';
import { intensityFrom } from './intensities.js';

export function pointsStep(working: Working): Step {
  const [{ points }, intervals] = [working.solution, working.reaches];
  const features = loadsOf(working).flatMap((load) => load.features);
  const rows = working
    .inOrder(points)
    .map(({ at }) => [[working.point(at)], [working.place(at)], [featuresAt(working, features, at).join(', ')]]);
  const count = `${intervals.length} ${plural(intervals.length, 'interval')}`;
  return {
    title: 'Characteristic points and intervals',
    blocks: [
      paragraph(
        'The characteristic points are the ends of the beam and the places where there is a support or a hinge, or where the loading or the stiffness changes. Between two neighbouring points, each internal force has a single equation.',
        `This beam has ${points.length} such points and ${count}.`,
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

function featuresAt(working: Working, features: ExplainedLoad['features'], at: Rational): string[] {
  const { beam } = working.solution;
  const isHere = (place: Rational): boolean => place.equals(at);
  const support = beam.supports.find((one) => isHere(one.at));
  const hinge = hingeAt(beam, at);
  const loads = features.filter((feature) => isHere(feature.at)).map(({ words }) => words);
  const all = [
    support ? supportName(support) : (at.equals(0) || isHere(beam.length)) && 'free end',
    hinge !== undefined && hingeName(hinge),
    ...new Set(loads.sort()),
    [beam.stiffness, beam.axialStiffness ?? []].some((steps) => steps.slice(1).some(({ from }) => isHere(from))) &&
      'change of stiffness',
  ].filter((feature) => feature !== false);
  return all.length > 0 ? all : ['named point'];
}

export function intervalsStep(working: Working, lineLoads: readonly LineLoad[]): Step {
  const sums = new SectionSums(working, lineLoads);
  const fields = working.fields;
  const intervals = working.inOrder(working.reaches).flatMap((portion): Block[] => {
    const body = sums.freeBody(portion.first);
    return [
      { kind: 'heading', text: text`Interval ${working.nameOf(portion)}: ${working.range(portion)}` },
      paragraph(source(working, body)),
      equations(fields.flatMap((field) => fieldRows(working, field, portion, sum(sums.terms(field, body))))),
    ];
  });
  return {
    title: 'Internal forces',
    blocks: [paragraph(...convention(working), lineLoads.length > 0 ? integration(working) : ''), ...intervals],
  };
}

function convention(working: Working): (Text | string)[] {
  const [N, V, M] = (['N', 'V', 'M'] as const).map((field) => working.fieldSymbol(field)) as [
    Expression,
    Expression,
    Expression,
  ];
  const d = (of: Expression): Expression =>
    juxtapose(symbol('d'), of.kind === 'symbol' && [...of.name].length > 1 ? bracketed(of) : of);
  const slope = over(d(M), d(working.x));
  const relation = equation(V, sum([working.signOf('V') * working.direction > 0 ? plus(slope) : minus(slope)]));
  const [left, right] = working.signOf('V') > 0 ? ['upward', 'downward'] : ['downward', 'upward'];
  return [
    text`Cut the beam at ${working.x} and add up what acts on one side of the section.`,
    text`The bending moment ${M} is positive when the beam sags.`,
    text`The shear force ${V} is positive when the resultant of the forces on the left acts ${left}, or when the resultant on the right acts ${right}. With these signs, ${relation}.`,
    working.fields.includes('N')
      ? text`The axial force ${N} is positive in tension.`
      : text`The axial force ${N} is zero throughout.`,
  ];
}

function integration(working: Working): Text {
  return text`A distributed load that the section cuts is integrated up to the section: once for ${working.fields.includes('N') ? text`${working.fieldSymbol('N')} or ` : ''}${working.fieldSymbol('V')}, and twice for ${working.fieldSymbol('M')}.`;
}

function source(working: Working, { side, cutAt, forces, loads }: FreeBody): Text | string {
  if (forces.length + loads.length === 0) return `Nothing acts to the ${side} of the section:`;
  const varying = loads
    .filter(({ intensity }) => intensity.length > 1)
    .map(({ intensity, start }) => intensityFrom(working, intensity, start, side));
  const intensities =
    varying.length > 0
      ? text`, with the varying ${plural(varying.length, 'intensity', 'intensities')} written as ${listed(varying)}`
      : '';
  return cutAt
    ? text`From the internal forces at ${working.point(cutAt)}, which replace all the forces to its ${side}${intensities}:`
    : text`From the forces to the ${side} of the section${intensities}:`;
}

function fieldRows(working: Working, field: InternalForce, portion: Reach, summed: Expression): Row[] {
  const isCurved = working.isCurved(field, portion);
  const polynomial = isCurved ? [] : working.fieldInX(field, portion.first);
  const name = call(working.fieldSymbol(field), working.x);
  if (polynomial.length <= 1 && !isCurved) {
    return [
      { equations: [equation(name, summed, working.write.measure(polynomial[0] ?? Formula.ZERO, UNIT_OF[field]))] },
    ];
  }
  const ends = [working.valueEquation(field, portion.from, 'right'), working.valueEquation(field, portion.to, 'left')];
  return [
    { equations: [equation(name, summed, ...(isCurved ? [] : [working.polynomialOver(polynomial, portion)]))] },
    { equations: working.inOrder(ends) },
  ];
}
