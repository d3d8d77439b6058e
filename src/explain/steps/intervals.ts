import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Phrase } from '../../messages/text.js';
import { coordinatesOf } from '../../model/coordinates.js';
import { hingeAt } from '../../model/restraints.js';
import type { BeamWorking } from '../beam-working.js';
import { intervalBlocks } from '../cuts/interval-blocks.js';
import { Variable } from '../cuts/variable.js';
import { paragraph, type Step } from '../document.js';
import type { Expression } from '../expression.js';
import { bracketed, equation, juxtapose, minus, over, plus, sum, symbol } from '../expression.js';
import { loadsOf } from '../loads/index.js';
import type { ExplainedLoad } from '../loads/kind.js';
import type { LineLoad } from '../resultants.js';
import { SectionSums } from '../section-sums.js';
import { hingeName, supportName } from '../supports.js';

export function pointsStep(working: BeamWorking): Step {
  const say = messages().points;
  const [{ points }, intervals] = [working.solution, working.reaches];
  const features = loadsOf(working).flatMap((load) => load.features);
  const rows = working
    .inOrder(points)
    .map(({ at }) => [
      [working.point(at)],
      [working.placeCell(at)],
      [say.featuresCell(featuresAt(working, features, at))],
    ]);
  return {
    title: say.title,
    blocks: [
      paragraph(say.rule, say.count(points.length, intervals.length)),
      {
        kind: 'table',
        header: [[say.pointHeading], working.heading(working.x, 'length'), [say.featuresHeading]],
        rows,
        align: 'lrl',
      },
    ],
  };
}

function featuresAt(working: BeamWorking, features: ExplainedLoad['features'], at: Rational): string[] {
  const say = messages().points;
  const { beam } = working.solution;
  const isHere = (place: Rational): boolean => place.equals(at);
  const support = beam.supports.find((one) => isHere(one.at));
  const hinge = hingeAt(beam, at);
  const loads = features.filter((feature) => isHere(feature.at)).map(({ words }) => words);
  const all = [
    support ? supportName(support) : (at.equals(0) || isHere(beam.length)) && say.freeEnd,
    hinge !== undefined && hingeName(hinge),
    ...new Set(loads.sort()),
    [beam.stiffness, beam.axialStiffness ?? []].some((steps) => steps.slice(1).some(({ from }) => isHere(from))) &&
      say.changeOfStiffness,
  ].filter((feature) => feature !== false);
  return all.length > 0 ? all : [say.namedPoint];
}

/** N, V and M in each interval, from the equilibrium of the beam to one side of a section. */
export function intervalsStep(working: BeamWorking, lineLoads: readonly LineLoad[]): Step {
  const sums = new SectionSums(working, lineLoads);
  const variables = coordinatesOf(working.options, working.solution).map((one) => new Variable(working, one));
  const intervals = working
    .inOrder([...variables.entries()])
    .flatMap(([index, variable]) => intervalBlocks(working, sums, index, variable));
  const opening = paragraph(...convention(working, variables[0]!.isOwn, lineLoads.length > 0));
  return { title: messages().internalForces.title, blocks: [opening, ...intervals] };
}

function convention(working: BeamWorking, isOwn: boolean, hasLineLoads: boolean): Phrase[] {
  const say = messages().internalForces;
  const [N, V, M] = [working.fieldSymbol('N'), working.fieldSymbol('V'), working.fieldSymbol('M')];
  const d = (of: Expression): Expression =>
    juxtapose(symbol('d'), of.kind === 'symbol' && [...of.name].length > 1 ? bracketed(of) : of);
  const slope = over(d(M), d(working.x));
  const relation = equation(V, sum([working.signOf('V') * working.direction > 0 ? plus(slope) : minus(slope)]));
  const hasAxial = working.fields.includes('N');
  return [
    isOwn ? say.cutInEach : say.cutAt(working.x),
    say.equilibrium,
    say.momentSign(M),
    working.signOf('V') > 0 ? say.shearSign(V, 'upward', 'downward') : say.shearSign(V, 'downward', 'upward'),
    say.relation(relation),
    hasAxial ? say.axialSign(N) : say.noAxialForce(N),
    hasLineLoads ? say.integration(hasAxial ? [N, V] : [V], M) : '',
  ];
}
