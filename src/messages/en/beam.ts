import { joined, type Phrase, type Text, text } from '../text.js';
import { counted, type Feature, featureText, theOnesAt } from './features.js';
import { list, plural } from './grammar.js';

type Phrases = readonly Phrase[];

const KINDS = {
  simple: 'a simply supported beam',
  overhanging: 'an overhanging beam',
  cantilever: 'a cantilever',
  'propped-cantilever': 'a propped cantilever',
  fixed: 'a fixed-ended beam',
  continuous: 'a continuous beam',
  compound: 'a compound beam',
  other: 'a beam',
};

/** Where an item is itself a list, a comma sets off the last one. */
function featureList(features: readonly Feature[]): Phrase {
  const items = features.map(featureText);
  if (items.length === 0) return 'no supports';
  if (items.length === 1 || features.every(({ at }) => at.length === 1)) return list(items);
  return text`${joined(items.slice(0, -1).flatMap((item) => [item, ', ']))}and ${items.at(-1)!}`;
}

function holders(supports: Phrases, hinges: Phrases): Text {
  return list([...theOnesAt('support', supports), ...theOnesAt('hinge', hinges)]);
}

function oneMore(count: number, noun: string, reason: string): string {
  return `${plural(count, { one: 'The', other: 'Each' })} ${noun} gives one more, since ${reason}.`;
}

/** The first step of a beam's worked solution. */
export const beam = {
  title: 'The beam, its stability and its determinacy',
  caption: (hasLoads: boolean): string => (hasLoads ? 'The beam and its loads.' : 'The beam.'),
  description: (kind: keyof typeof KINDS, length: Phrase, features: readonly Feature[]): Text =>
    text`This is ${KINDS[kind]} of length ${length}, with ${featureList(features)}.`,
  stiffness: (kind: 'bending' | 'axial', steps: readonly { readonly value: Phrase; readonly over?: Phrase }[]): Text =>
    text`Its ${kind} stiffness is ${list(steps.map(({ value, over }) => (over ? text`${value} over ${over}` : value)))}.`,
  rigid: (portions: Phrases): Text => text`It is rigid over ${list(portions)}.`,
  hingeStiffness: (at: Phrase, stiffness: Phrase): Text => text`The hinge at ${at} has a stiffness of ${stiffness}.`,
  uniformStiffness: 'Its bending stiffness is the same throughout.',
  origin: (x: Phrase, end: 'left' | 'right', at: Phrase): Text =>
    text`The distance ${x} is measured from the ${end} end, ${at}.`,
  units: (force: string, length: string): string => `Forces are in ${force} and lengths in ${length}.`,
  rounding: (digits: number): string =>
    `Results are shown to ${counted(digits, 'significant digit')}, but later steps use the unrounded values.`,

  anchored: (places: Phrases): Text => text`It cannot slide, because it is held horizontally at ${list(places)}.`,
  wedged: 'It cannot slide, because it would have to bend to follow the surfaces of its rollers.',
  freeToSlide: 'No support holds it horizontally. None is needed, because there is no net horizontal load.',
  onlyBalanced: (hasSupports: boolean): string =>
    `${hasSupports ? 'Its supports cannot hold the beam' : 'No support holds the beam'} against every load. It stays at rest only because these loads balance exactly. Statics alone gives its internal forces.`,
  held: (supports: Phrases): Text =>
    text`The beam cannot move up or down or rotate as a rigid body, because it is held by ${holders(supports, [])}.`,
  partsMustBeHeld: 'The beam is stable only if none of its parts can move up or down or rotate as a rigid body.',
  partHeld: (part: Phrase, supports: Phrases, hinges: Phrases): Text =>
    text`Part ${part} is ${hinges.length > 0 ? 'then ' : ''}held by ${holders(supports, hinges)}.`,
  stable: 'So it is stable.',

  reactions: (names: Phrases): Text => text`There are ${names.length} reaction components: ${list(names)}.`,
  equations: (count: 2 | 3): string =>
    count === 3 ? 'Equilibrium gives 3 equations.' : 'Equilibrium gives 2 equations for them.',
  hingeEquations: (count: number): string => oneMore(count, 'hinge', 'it carries no moment'),
  shearHingeEquations: (count: number): string => oneMore(count, 'shear hinge', 'it carries no shear force'),
  rollerEquations: (count: number): string =>
    oneMore(count, 'inclined roller', 'the direction of its reaction is known'),
  degree: 'The degree of indeterminacy is therefore',
  verdict: (bending: number, axial: number): string => {
    if (bending + axial === 0) return 'The beam is statically determinate.';
    if (axial === 0) return `The beam is statically indeterminate, with ${counted(bending, 'redundant')}.`;
    if (bending === 0)
      return `The beam is determinate in bending, but has ${counted(axial, 'redundant')} along its axis.`;
    return `The beam is statically indeterminate, with ${counted(bending, 'redundant')} in bending and ${axial} along its axis.`;
  },
};
