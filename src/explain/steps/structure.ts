import type { Formula } from '../../algebra/formula.js';
import { monomialsOf } from '../../algebra/poly.js';
import type { Rational } from '../../math/rational.js';
import type { Hinge, Support } from '../../model/beam.js';
import { hasInfluence, isLoaded } from '../../model/influence.js';
import { sizesOf } from '../../model/loads/index.js';
import { releasesOf, restrainsX, rollsOnSlope } from '../../model/restraints.js';
import type { BeamKind, Reaction } from '../../model/solution.js';
import { gravitySentences, NO_SHEAR_DEFORMATION } from '../assumptions.js';
import { type Block, equations, listed, paragraph, plural, type Step, type Text, text } from '../document.js';
import type { Expression } from '../expression.js';
import { equation, minus, number, plus, sum, symbol } from '../expression.js';
import { reactionsOf } from '../forces.js';
import type { UnitKind } from '../formula-writer.js';
import { stiffnessPieces } from '../pieces.js';
import { supportSentences } from '../support-data.js';
import { hingeName, supportName } from '../supports.js';
import type { Working } from '../working.js';
import { stability } from './stability.js';

const KINDS: Readonly<Record<BeamKind, string>> = {
  simple: 'This is a simply supported beam',
  overhanging: 'This is an overhanging beam',
  cantilever: 'This is a cantilever',
  'propped-cantilever': 'This is a propped cantilever',
  fixed: 'This is a fixed-ended beam',
  continuous: 'This is a continuous beam',
  compound: 'This is a compound beam',
  other: 'This is a beam',
};

export function structureStep(working: Working): Step {
  return {
    title: 'The beam, its stability and its determinacy',
    blocks: [
      paragraph(description(working), ...stiffnesses(working), measures(working)),
      // `blank` keeps the value of an unknown load out of the figure that sets the problem.
      working.figure(
        'beam',
        isLoaded(working.solution.beam) || !hasInfluence(working.solution.beam)
          ? 'The beam and its loads.'
          : 'The beam.',
        {
          panels: ['beam'],
          reactions: false,
          dimensions: working.options.dimensions,
          blank: working.solved.found !== undefined,
        },
      ),
      paragraph(...stability(working)),
      ...(working.solution.hasDeflection ? determinacy(working) : []),
    ],
  };
}

function description(working: Working): Text {
  const { beam, kind, reactions } = working.solution;
  const at = (noun: string, places: readonly Rational[]): Text[] => {
    const names = working.pointList(places);
    return places.length === 0
      ? []
      : [text`${plural(places.length, `${/^[ei]/.test(noun) ? 'an' : 'a'} ${noun}`, `${noun}s`)} at ${names}`];
  };
  const placesOf = (test: (reaction: Reaction) => unknown): Rational[] =>
    reactions.filter(test).map((reaction) => reaction.at);
  const nouns = (support: Support): string[] => [supportName(support), ...(support.kr ? ['rotational spring'] : [])];
  const types = new Set([...reactions.map(({ support }) => supportName(support)), 'rotational spring']);
  const features = [
    ...[...types].flatMap((noun) =>
      at(
        noun,
        placesOf(({ support }) => nouns(support).includes(noun)),
      ),
    ),
    ...[...new Set(beam.hinges.map(hingeName))].flatMap((noun) =>
      at(
        noun,
        beam.hinges.filter((hinge) => hingeName(hinge) === noun).map((hinge) => hinge.at),
      ),
    ),
  ];
  const hasLists = features.some((feature) => feature.length > 2);
  const length = working.write.measure(working.results.beam.length, 'length', 'given');
  return text`${KINDS[kind]} of length ${length}, with ${features.length > 0 ? listed(features, hasLists ? ', and ' : ' and ') : 'no supports'}.`;
}

/** The data that the figure may not show. */
function stiffnesses(working: Working): Text[] {
  const { write, solution, results } = working;
  const sentence = (name: string, key: 'stiffness' | 'axialStiffness', unit: UnitKind): Text[] => {
    const pieces = stiffnessPieces(working, key);
    const isUniform = pieces.length === 1 && solution.beam[key]!.every(({ value }) => value);
    const steps = working.inOrder(pieces).map((piece) => {
      const value = write.measure(piece.polynomial[0]!, unit, 'given');
      return isUniform ? value : text`${value} over ${working.nameOf(piece)}`;
    });
    return steps.length > 0 ? [text`Its ${name} stiffness is ${listed(steps)}.`] : [];
  };
  const rigid = solution.beam.stiffness.filter(({ value }) => !value).map((step) => working.nameOf(step));
  const usesLength = solution.redundants.axial > 0 || solution.beam.supports.some(rollsOnSlope);
  const given = (value: Formula | undefined, unit: UnitKind, words: (value: Expression) => Text): Text[] =>
    value && !value.isZero ? [words(write.measure(value, unit, 'given'))] : [];
  const supports = results.beam.supports.flatMap((support, index) =>
    supportSentences(support, working.point(solution.beam.supports[index]!.at), write),
  );
  const hinges = results.beam.hinges.flatMap(({ kr }, index) =>
    given(
      kr,
      'rotational',
      (k) => text`The hinge at ${working.point(solution.beam.hinges[index]!.at)} has a stiffness of ${k}.`,
    ),
  );
  return [
    ...sentence('bending', 'stiffness', 'rigidity'),
    ...(rigid.length > 0 ? [text`It is rigid over ${listed(rigid)}.`] : []),
    ...(usesLength ? sentence('axial', 'axialStiffness', 'force') : []),
    ...supports,
    ...hinges,
    ...(solution.redundants.bending > 0 && solution.beam.stiffness.length === 0
      ? [['Its bending stiffness is the same throughout.']]
      : []),
    ...(solution.redundants.bending > 0 ? [[NO_SHEAR_DEFORMATION]] : []),
    ...gravitySentences(working.solved.file),
  ];
}

function measures(working: Working): Text {
  const { length, force } = working.solution.beam.units;
  const origin = working.point(working.inOrder(working.solution.points)[0]!.at);
  const axis = text`The distance ${working.x} is measured from the ${working.options.origin} end, ${origin}.`;
  const { loads, length: span } = working.results.beam;
  const sizes = loads.flatMap(sizesOf);
  const hasNumbers =
    !working.isSymbolic ||
    [span, ...sizes].flatMap((one) => monomialsOf(one.numerator)).some(({ powers }) => powers.length === 0);
  const units = hasNumbers ? ` Forces are in ${force} and lengths in ${length}.` : '';
  const rounding = ` Results are shown to ${working.options.digits} significant ${plural(working.options.digits, 'digit')}, but later steps use the unrounded values.`;
  return text`${axis}${units}${working.options.values === 'decimal' ? rounding : ''}`;
}

function determinacy(working: Working): Block[] {
  const { beam, redundants } = working.solution;
  const reactions = reactionsOf(working).map((reaction) => reaction.symbol);
  const laws = beam.supports.some(restrainsX) ? 3 : 2;
  const [hinges, rollers] = [releasesOf(beam), beam.supports.filter(rollsOnSlope)];
  const count = (type: Hinge['type']): number => hinges.filter((hinge) => hinge.type === type).length;
  const oneMore = (number: number, noun: string, reason: string): string =>
    number > 0 ? `${plural(number, 'The', 'Each')} ${noun} gives one more, since ${reason}.` : '';
  const degree = redundants.bending + redundants.axial;
  const counts = [
    plus(number(reactions.length)),
    minus(number(laws)),
    ...[hinges, rollers].flatMap(({ length }) => (length > 0 ? minus(number(length)) : [])),
  ];
  return [
    paragraph(
      text`There are ${reactions.length} reaction components: ${listed(reactions)}.`,
      laws === 3 ? 'Equilibrium gives 3 equations.' : 'Equilibrium gives 2 equations for them.',
      oneMore(count('hinge'), 'hinge', 'it carries no moment'),
      oneMore(count('shear'), 'shear hinge', 'it carries no shear force'),
      oneMore(rollers.length, 'inclined roller', 'the direction of its reaction is known'),
      'The degree of indeterminacy is therefore',
    ),
    equations([{ equations: [equation(symbol(working.freeLetter('n', 'i')), sum(counts), number(degree))] }]),
    paragraph(verdict(redundants.bending, redundants.axial)),
  ];
}

function verdict(bending: number, axial: number): string {
  if (bending + axial === 0) return 'The beam is statically determinate.';
  const count = (n: number): string => `${n} ${plural(n, 'redundant')}`;
  if (axial === 0) return `The beam is statically indeterminate, with ${count(bending)}.`;
  if (bending === 0) return `The beam is determinate in bending, but has ${count(axial)} along its axis.`;
  return `The beam is statically indeterminate, with ${count(bending)} in bending and ${axial} along its axis.`;
}
