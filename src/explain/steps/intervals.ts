import type { Rational } from '../../math/rational.js';
import { coordinatesOf } from '../../model/coordinates.js';
import { hingeAt } from '../../model/restraints.js';
import { intervalBlocks } from '../cuts/interval-blocks.js';
import { Variable } from '../cuts/variable.js';
import type { Text } from '../document.js';
import { paragraph, plural, type Step, text } from '../document.js';
import type { Expression } from '../expression.js';
import { bracketed, equation, juxtapose, minus, over, plus, sum, symbol } from '../expression.js';
import { loadsOf } from '../loads/index.js';
import type { ExplainedLoad } from '../loads/kind.js';
import type { LineLoad } from '../resultants.js';
import { SectionSums } from '../section-sums.js';
import { hingeName, supportName } from '../supports.js';
import type { Working } from '../working.js';

export function pointsStep(working: Working): Step {
  const [{ points }, intervals] = [working.solution, working.reaches];
  const features = loadsOf(working).flatMap((load) => load.features);
  const rows = working
    .inOrder(points)
    .map(({ at }) => [[working.point(at)], [working.placeCell(at)], [featuresAt(working, features, at).join(', ')]]);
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

/** N, V and M in each interval, from the equilibrium of the beam to one side of a section. */
export function intervalsStep(working: Working, lineLoads: readonly LineLoad[]): Step {
  const sums = new SectionSums(working, lineLoads);
  const variables = coordinatesOf(working.options, working.solution).map((one) => new Variable(working, one));
  const intervals = working
    .inOrder([...variables.entries()])
    .flatMap(([index, variable]) => intervalBlocks(working, sums, index, variable));
  const opening = paragraph(
    ...convention(working, variables[0]!.isOwn),
    lineLoads.length > 0 ? integration(working) : '',
  );
  return { title: 'Internal forces', blocks: [opening, ...intervals] };
}

function convention(working: Working, isOwn: boolean): (Text | string)[] {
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
    isOwn
      ? 'Cut the beam in each interval, and keep the part in which the coordinate of that interval starts.'
      : text`Cut the beam at ${working.x}, and keep the part that has fewer forces on it.`,
    'The internal forces on the cut face, taken in their positive senses, hold that part in equilibrium. So each is the sum of what acts on the part.',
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
