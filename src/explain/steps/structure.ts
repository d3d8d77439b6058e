import { monomialsOf } from '../../algebra/poly.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Hinge, Support } from '../../model/beam.js';
import { hasInfluence, isLoaded } from '../../model/influence.js';
import { sizesOf } from '../../model/loads/index.js';
import { releasesOf, restrainsX, rollsOnSlope } from '../../model/restraints.js';
import { gravitySentences } from '../assumptions.js';
import type { BeamWorking } from '../beam-working.js';
import { about, type Block, equations, paragraph, type Step } from '../document.js';
import { equation, minus, number, plus, sum, symbol } from '../expression.js';
import { reactionsOf } from '../forces.js';
import type { UnitKind } from '../formula-writer.js';
import { stiffnessPieces } from '../pieces.js';
import { supportSentences } from '../support-data.js';
import { type FeatureKind, hingeKind, supportKind } from '../supports.js';
import { stability } from './stability.js';

export function structureStep(working: BeamWorking): Step {
  const say = messages().beam;
  const { beam } = working.solution;
  return {
    title: say.title,
    blocks: [
      paragraph(description(working), ...stiffnesses(working), ...measures(working)),
      // `blank` keeps the value of an unknown load out of the figure that sets the problem.
      working.figure('beam', say.caption(isLoaded(beam) || !hasInfluence(beam)), {
        panels: ['beam'],
        reactions: false,
        dimensions: working.options.dimensions,
        blank: working.solved.found !== undefined,
      }),
      paragraph(...stability(working)),
      ...(working.solution.hasDeflection ? determinacy(working) : []),
    ],
  };
}

function description(working: BeamWorking): Text {
  const { beam, kind, reactions } = working.solution;
  const kindsOf = (support: Support): FeatureKind[] => [
    supportKind(support),
    ...(support.kr ? ['rotationalSpring' as const] : []),
  ];
  const placed = [
    ...reactions.map(({ at, support }) => ({ at, kinds: kindsOf(support) })),
    ...beam.hinges.map((hinge) => ({ at: hinge.at, kinds: [hingeKind(hinge)] })),
  ];
  const order = new Set<FeatureKind>([
    ...reactions.map(({ support }) => supportKind(support)),
    'rotationalSpring',
    ...beam.hinges.map(hingeKind),
  ]);
  const features = [...order].flatMap((one) => {
    const places = placed.filter(({ kinds }) => kinds.includes(one)).map(({ at }) => at);
    return places.length > 0 ? { kind: one, at: working.points(places) } : [];
  });
  const length = working.write.measure(working.results.beam.length, 'length', 'given');
  return messages().beam.description(kind, length, features);
}

/** The data that the figure may not show. */
function stiffnesses(working: BeamWorking): Text[] {
  const say = messages().beam;
  const { write, solution, results } = working;
  const sentence = (kind: 'bending' | 'axial', key: 'stiffness' | 'axialStiffness', unit: UnitKind): Text[] => {
    const pieces = stiffnessPieces(working, key);
    const isUniform = pieces.length === 1 && solution.beam[key]!.every(({ value }) => value);
    const steps = working.inOrder(pieces).map((piece) => ({
      value: write.measure(piece.polynomial[0]!, unit, 'given'),
      over: isUniform ? undefined : working.nameOf(piece),
    }));
    return steps.length > 0 ? [say.stiffness(kind, steps)] : [];
  };
  const rigid = solution.beam.stiffness.filter(({ value }) => !value).map((step) => working.nameOf(step));
  const usesLength = solution.redundants.axial > 0 || solution.beam.supports.some(rollsOnSlope);
  const supports = results.beam.supports.flatMap((support, index) =>
    supportSentences(support, working.point(solution.beam.supports[index]!.at), write),
  );
  const hinges = results.beam.hinges.flatMap(({ kr }, index) =>
    kr && !kr.isZero
      ? [say.hingeStiffness(working.point(solution.beam.hinges[index]!.at), write.measure(kr, 'rotational', 'given'))]
      : [],
  );
  return [
    ...sentence('bending', 'stiffness', 'rigidity'),
    ...about(rigid, say.rigid),
    ...(usesLength ? sentence('axial', 'axialStiffness', 'force') : []),
    ...supports,
    ...hinges,
    ...(solution.redundants.bending > 0 && solution.beam.stiffness.length === 0 ? [[say.uniformStiffness]] : []),
    ...(solution.redundants.bending > 0 ? [[messages().data.noShearDeformation]] : []),
    ...gravitySentences(working.solved.file),
  ];
}

function measures(working: BeamWorking): (Text | string)[] {
  const say = messages().beam;
  const { length, force } = working.solution.beam.units;
  const origin = working.point(working.inOrder(working.solution.points)[0]!.at);
  const { loads, length: span } = working.results.beam;
  const sizes = loads.flatMap(sizesOf);
  const hasNumbers =
    !working.isSymbolic ||
    [span, ...sizes].flatMap((one) => monomialsOf(one.numerator)).some(({ powers }) => powers.length === 0);
  return [
    say.origin(working.x, working.options.origin, origin),
    hasNumbers ? say.units(force, length) : '',
    working.options.values === 'decimal' ? say.rounding(working.options.digits) : '',
  ];
}

function determinacy(working: BeamWorking): Block[] {
  const say = messages().beam;
  const { beam, redundants } = working.solution;
  const reactions = reactionsOf(working).map((reaction) => reaction.symbol);
  const laws = beam.supports.some(restrainsX) ? 3 : 2;
  const [hinges, rollers] = [releasesOf(beam), beam.supports.filter(rollsOnSlope)];
  const count = (type: Hinge['type']): number => hinges.filter((hinge) => hinge.type === type).length;
  const more = (number: number, sentence: (count: number) => string): string => (number > 0 ? sentence(number) : '');
  const degree = redundants.bending + redundants.axial;
  const counts = [
    plus(number(reactions.length)),
    minus(number(laws)),
    ...[hinges, rollers].flatMap(({ length }) => (length > 0 ? minus(number(length)) : [])),
  ];
  return [
    paragraph(
      say.reactions(reactions),
      say.equations(laws),
      more(count('hinge'), say.hingeEquations),
      more(count('shear'), say.shearHingeEquations),
      more(rollers.length, say.rollerEquations),
      say.degree,
    ),
    equations([{ equations: [equation(symbol(working.freeLetter('n', 'i')), sum(counts), number(degree))] }]),
    paragraph(say.verdict(redundants.bending, redundants.axial)),
  ];
}
