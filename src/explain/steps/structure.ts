import type { Rational } from '../../math/rational.js';
import type { SupportType } from '../../model/beam.js';
import type { BeamKind, Reaction } from '../../model/solution.js';
import { restrainsX } from '../../solve/restraints.js';
import { type Block, equations, listed, paragraph, plural, type Step, type Text, text } from '../document.js';
import { equation, minus, number, plus, sum, symbol } from '../expression.js';
import { reactionsOf } from '../forces.js';
import type { Working } from '../working.js';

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

const SUPPORTS: Readonly<Record<SupportType, string>> = {
  pin: 'pin',
  roller: 'roller',
  fixed: 'fixed support',
  guided: 'guided support',
  spring: 'spring',
};

export function structureStep(working: Working): Step {
  return {
    title: 'The beam, its stability and its determinacy',
    blocks: [
      paragraph(description(working), measures(working)),
      working.figure('beam', 'The beam and its loads.', { panels: ['beam'], reactions: false }),
      paragraph(stability(working), sliding(working)),
      ...(working.solution.hasDeflection ? determinacy(working) : []),
    ],
  };
}

function description(working: Working): Text {
  const { beam, kind, reactions } = working.solution;
  const at = (noun: string, places: readonly Rational[]): Text[] => {
    const names = listed(places.map((place) => working.point(place)));
    return places.length === 0 ? [] : [text`${plural(places.length, `a ${noun}`, `${noun}s`)} at ${names}`];
  };
  const placesOf = (test: (reaction: Reaction) => unknown): Rational[] =>
    reactions.filter(test).map((reaction) => reaction.at);
  const types = [...new Set(reactions.map(({ support }) => support.type))];
  const features = [
    ...types.flatMap((type) =>
      at(
        SUPPORTS[type],
        placesOf(({ support }) => support.type === type),
      ),
    ),
    ...at(
      'rotational spring',
      placesOf(({ support }) => support.kr),
    ),
    ...at(
      'hinge',
      beam.hinges.toSorted((a, b) => a.compare(b)),
    ),
  ];
  const length = working.write.measure(working.results.distance(beam.length), 'length', 'given');
  return text`${KINDS[kind]} of length ${length}, with ${features.length > 0 ? listed(features) : 'no supports'}.`;
}

function measures(working: Working): Text {
  const { length, force } = working.solution.beam.units;
  const origin = working.point(working.inOrder(working.solution.points)[0]!.at);
  const axis = text`The distance ${working.x} is measured from the ${working.options.origin} end, ${origin}.`;
  const { loads, length: span } = working.results.beam;
  const sizes = loads.flatMap((load) => (load.type === 'distributed' ? load.coefficients : [load.value]));
  const hasNumbers = !working.isSymbolic || [span, ...sizes].flat().some(({ powers }) => powers.size === 0);
  const units = hasNumbers ? ` Forces are in ${force} and lengths in ${length}.` : '';
  const rounding = ' Results are rounded as they are written, but carried forward unrounded.';
  return text`${axis}${units}${working.options.values === 'decimal' ? rounding : ''}`;
}

function stability({ solution }: Working): string {
  if (!solution.hasDeflection) {
    const cause = solution.reactions.length === 0 ? 'No support holds it' : 'One such support cannot hold it';
    return `${cause} against every load. It stays at rest only because these loads balance exactly, and statics alone then gives its internal forces.`;
  }
  if (solution.beam.hinges.length === 0)
    return 'It can neither move vertically nor turn as a rigid body, so it is stable.';
  return 'Each of its parts is kept from moving vertically and from turning, by its own supports or through a hinge by a part that is already held, so it is stable.';
}

function sliding({ solution }: Working): string {
  if (solution.beam.supports.some(restrainsX)) return '';
  return 'Nothing holds it horizontally, and nothing needs to, as there is no net horizontal load.';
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
