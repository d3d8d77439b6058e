import { type Phrase, type Text, text } from '../text.js';
import { counted, type Feature, featureText } from './features.js';
import { list, plural } from './grammar.js';

type Phrases = readonly Phrase[];
type Kind = 'frame' | 'truss';

function degrees(change: Phrase, isNumber: boolean): Text {
  return text`${change}${isNumber ? ' degrees' : ''}`;
}

/** The first step of the worked solution of a frame or a truss. */
export const frame = {
  title: (kind: Kind): string => `The ${kind}`,
  caption: (kind: Kind): string => `The ${kind} and its loads`,
  supports: (kind: Kind, supports: readonly Feature[]): Text =>
    text`The ${kind} has ${list(supports.map(featureText))}.`,
  pinnedThroughout: 'Its bars are pinned at every joint, and carry only axial forces.',
  hinges: (places: Phrases): Text => text`It has ${featureText({ kind: 'hinge', at: places })}.`,
  pinned: (members: Phrases, at: Phrase): Text =>
    plural(members, {
      one: text`The member ${list(members)} is joined by a pin at ${at}, so it carries no moment there.`,
      other: text`The members ${list(members)} are joined by pins at ${at}, so they carry no moment there.`,
    }),
  twoForce: (members: Phrases): Text =>
    plural(members, {
      one: text`The member ${list(members)} is a two-force member, because it is pinned at both ends and has no load between them.`,
      other: text`The members ${list(members)} are two-force members, because each is pinned at both ends and has no load between them.`,
    }),

  temperature: (member: Phrase, change: Phrase, isNumber: boolean): Text =>
    text`The temperature of ${member} changes by ${degrees(change, isNumber)}.`,
  temperatures: (
    member: Phrase,
    from: Phrase,
    to: Phrase,
    left: readonly [change: Phrase, isNumber: boolean],
    right: readonly [change: Phrase, isNumber: boolean],
  ): Text =>
    text`As you walk along ${member} from ${from} to ${to}, its temperature changes by ${degrees(...left)} on your left and by ${degrees(...right)} on your right.`,
  depth: (depth: Phrase): Text => text`The two faces are ${depth} apart.`,
  heatedPart: (from: Phrase, to: Phrase, start: Phrase): Text =>
    text`This holds from ${from} to ${to}, measured from ${start}.`,
  expansion: (alpha: Phrase): Text => text`Its coefficient of thermal expansion is ${alpha} per degree.`,
  noForcesFromMovement:
    'Springs, movements of supports and changes of temperature cause no forces in a determinate structure.',

  equalStiffness: (EI: Phrase): Text => text`The members that bend all have the same stiffness ${EI}.`,
  stiffness: (members: Phrases, key: 'EI' | 'EA', value: Phrase): Text => {
    const stiffness = key === 'EI' ? 'a bending stiffness' : 'an axial stiffness';
    return plural(members, {
      one: text`The member ${list(members)} has ${stiffness} of ${value}.`,
      other: text`The members ${list(members)} have ${stiffness} of ${value}.`,
    });
  },
  rigid: (members: Phrases): Text =>
    plural(members, {
      one: text`The member ${list(members)} is rigid, so it does not bend.`,
      other: text`The members ${list(members)} are rigid, so they do not bend.`,
    }),
  noneStretches: 'The members are taken not to stretch.',
  unstretched: (members: Phrases): Text =>
    plural(members, {
      one: text`The member ${list(members)} is taken not to stretch.`,
      other: text`The members ${list(members)} are taken not to stretch.`,
    }),
  commonEA: (members: Phrases, EA: Phrase): Text =>
    plural(members, {
      one: text`That leaves the axial force in ${list(members)} open. This force, and the reactions that follow from it, rest on the assumption that the member has a uniform ${EA}.`,
      other: text`That leaves the axial forces in ${list(members)} open. These forces, and the reactions that follow from them, rest on the assumption that these members all have the same ${EA}.`,
    }),

  trussCount: (bars: number, reactions: number, joints: number): string =>
    `The unknowns are the forces in ${counted(bars, 'bar')}, and ${counted(reactions, 'reaction')}. Each of the ${joints} joints gives two equations.`,
  frameCount: (members: number, reactions: number, nodes: number, releases: number): string =>
    `There ${plural(members, { one: 'is', other: 'are' })} ${counted(members, 'member')} with three unknown forces each, and ${counted(reactions, 'reaction')}. Each of the ${nodes} nodes gives three equations${releases > 0 ? `, and the pinned ends give ${releases} more` : ''}.`,
  difference: 'The unknowns less the equations are:',
  verdict: (kind: Kind, degree: number): string =>
    degree === 0
      ? `No part of it can move freely, so the ${kind} is stable and statically determinate.`
      : `No part of it can move freely, so the ${kind} is stable, and statically indeterminate to degree ${degree}.`,
  slopes: (angle: Phrase, axis: Phrase): Text =>
    text`The sloping members have these lengths and directions. The angle ${angle} is counter-clockwise from the ${axis} axis.`,
  member: 'Member',
};
