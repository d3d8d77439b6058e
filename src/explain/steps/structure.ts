import { monomialsOf } from '../../algebra/poly.js';
import type { Rational } from '../../math/rational.js';
import { sizesOf } from '../../model/loads/index.js';
import { restrainsX } from '../../model/restraints.js';
import type { BeamKind, Reaction } from '../../model/solution.js';
import { type Block, equations, listed, paragraph, plural, type Step, type Text, text } from '../document.js';
import { equation, minus, number, plus, sum, symbol } from '../expression.js';
import { reactionsOf } from '../forces.js';
import { merged } from '../pieces.js';
import { SUPPORTS } from '../supports.js';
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
      working.figure('beam', 'The beam and its loads.', {
        panels: ['beam'],
        reactions: false,
        blank: working.solved.found !== undefined,
      }),
      paragraph(...stability(working)),
      ...(working.solution.hasDeflection ? determinacy(working) : []),
    ],
  };
}

function description(working: Working): Text {
  const { beam, kind, reactions } = working.solution;
  const at = (noun: string, places: readonly Rational[]): Text[] => {
    const names = working.pointList(places);
    return places.length === 0 ? [] : [text`${plural(places.length, `a ${noun}`, `${noun}s`)} at ${names}`];
  };
  const placesOf = (test: (reaction: Reaction) => unknown): Rational[] =>
    reactions.filter(test).map((reaction) => reaction.at);
  const types = [...new Set(reactions.map(({ support }) => support.type))];
  const features = [
    ...types.flatMap((type) =>
      at(
        SUPPORTS[type].name,
        placesOf(({ support }) => support.type === type),
      ),
    ),
    ...at(
      'rotational spring',
      placesOf(({ support }) => support.kr),
    ),
    ...at('hinge', beam.hinges),
  ];
  const hasLists = features.some((feature) => feature.length > 2);
  const length = working.write.measure(working.results.beam.length, 'length', 'given');
  return text`${KINDS[kind]} of length ${length}, with ${features.length > 0 ? listed(features, hasLists ? ', and ' : ' and ') : 'no supports'}.`;
}

/** The data that the figure may not show. */
function stiffnesses(working: Working): Text[] {
  const { write, solution, results } = working;
  const pieces = merged(
    solution.beam.stiffness.map(({ from, to }, index) => ({
      from,
      to,
      polynomial: [results.beam.stiffness[index]!.value],
    })),
  );
  const steps = working.inOrder(pieces).map((piece) => {
    const value = write.measure(piece.polynomial[0]!, 'rigidity', 'given');
    return pieces.length > 1 ? text`${value} over ${working.nameOf(piece)}` : value;
  });
  const supports = results.beam.supports.flatMap(({ ky, kr, settlement }, index): Text[] => {
    const at = working.point(solution.beam.supports[index]!.at);
    return [
      ...(ky ? [text`The spring at ${at} has a stiffness of ${write.measure(ky, 'intensity', 'given')}.`] : []),
      ...(kr
        ? [text`The rotational spring at ${at} has a stiffness of ${write.measure(kr, 'rotational', 'given')}.`]
        : []),
      ...(settlement && !settlement.isZero
        ? [text`The support at ${at} settles by ${write.measure(settlement, 'length', 'given')}.`]
        : []),
    ];
  });
  return [...(steps.length > 0 ? [text`Its bending stiffness is ${listed(steps)}.`] : []), ...supports];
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
  const hinges = beam.hinges.length;
  const degree = redundants.bending + redundants.axial;
  const counts = [plus(number(reactions.length)), minus(number(laws)), ...(hinges > 0 ? [minus(number(hinges))] : [])];
  return [
    paragraph(
      text`There are ${reactions.length} reaction components: ${listed(reactions)}.`,
      laws === 3 ? 'Equilibrium gives 3 equations.' : 'Equilibrium gives 2 equations for them.',
      hinges > 0 ? `${plural(hinges, 'The hinge', 'Each hinge')} gives one more, since it carries no moment.` : '',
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
