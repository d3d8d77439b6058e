import type { Point } from '../point.js';
import { type Phrase, type Text, text } from '../text.js';
import { list, plainList, plural } from './grammar.js';
import { pointName } from './points.js';

type Equations = readonly Phrase[];

/** A part of a beam, or a member of a frame. */
type Place = { readonly from: Point; readonly to: Point } | { readonly member: string };

/** The positive direction of a load. The last two go by a member that runs between these nodes. */
type Sense = 'down' | 'right' | { readonly way: 'along' | 'across'; readonly from: string; readonly to: string };

interface Intensity {
  readonly place: Place;
  readonly formula: string;
  readonly units: { readonly force: string; readonly length: string };
  readonly sense: Sense;
  /** Where x is measured from, unless that is the left end of the beam. */
  readonly origin: Point | undefined;
}

function placeName(place: Place): string {
  return 'member' in place ? `on ${place.member}` : `from ${pointName(place.from)} to ${pointName(place.to)}`;
}

function senseName(sense: Sense): string {
  if (typeof sense === 'string') return sense === 'down' ? 'downward' : 'to the right';
  const { way, from, to } = sense;
  return way === 'along' ? `from ${from} toward ${to}` : `toward your right as you walk from ${from} to ${to}`;
}

/** Without a `part`, the whole beam. */
type Part = readonly [from: Point, to: Point] | undefined;

function beamName(part: Part): string {
  return part ? `From ${pointName(part[0])} to ${pointName(part[1])}, the beam` : 'The beam';
}

/** The data of an exercise that its figure does not show. */
export const statement = {
  take: (equations: Equations): Text => text`Take ${list(equations)}.`,
  units: (force: string, length: string): string =>
    `Where no unit is given, forces are in ${force} and lengths in ${length}.`,

  sameEI: (EI: Phrase): Text => text`The beam has the same ${EI} throughout.`,
  sameEA: (EA: Phrase): Text => text`The beam has the same, very large ${EA} throughout.`,
  doesNotBend: (part: Part): string => `${beamName(part)} does not bend.`,
  doesNotStretch: (part: Part): string => `${beamName(part)} does not stretch.`,
  beamHas: (part: Part, equations: Equations): Text => text`${beamName(part)} has ${list(equations)}.`,
  sectionHas: (equations: Equations): Text => text`The section has ${list(equations)}.`,
  allMembersHave: (equations: Equations): Text => text`All members have ${list(equations)}.`,
  membersHave: (members: readonly Phrase[], equations: Equations): Text =>
    plural(members, {
      one: text`The member ${list(members)} has ${list(equations)}.`,
      other: text`The members ${list(members)} have ${list(equations)}.`,
    }),

  movingLoad: (load: string): string => `A load of ${load} moves along the beam.`,
  vehicle: (loads: readonly string[]): string =>
    `A vehicle moves along the beam. From the front to the back, its axles carry ${plainList(loads)}.`,
  spacing: (distances: readonly string[]): string =>
    plural(distances, {
      one: `They are ${distances[0]} apart.`,
      other: `The distances between them are ${plainList(distances)}.`,
    }),
  patchMoves: (intensity: string, length: string): string =>
    `A uniform load of ${intensity}, which is ${length} long, moves along the beam.`,
  patchFollows: (intensity: string, length: string, gap: string | undefined): string =>
    `A uniform load of ${intensity}, which is ${length} long, follows ${gap ?? 'directly'} behind.`,
  heading: {
    right: 'These loads travel to the right.',
    left: 'These loads travel to the left.',
    both: 'These loads may travel in either direction.',
  },
  lane: (intensity: string): string => `A lane load of ${intensity} may cover any parts of the beam.`,

  intensity: ({ place, formula, units: { force, length }, sense, origin }: Intensity): string =>
    `A load ${placeName(place)} has the intensity ${formula}, in ${force}/${length} and positive ${senseName(sense)}, where x is the distance from ${origin === undefined ? 'the left end' : pointName(origin)} in ${length}.`,
  temperatureData: (place: Place, equations: Equations): Text =>
    text`For the change of temperature ${placeName(place)}, take ${list(equations)}.`,
  temperatureAtCentroid: (place: Place, change: string): string =>
    `At the centroid, the temperature ${placeName(place)} changes by ${change}.`,
  besideHinge: (load: 'force' | 'couple', at: Point, side: 'left' | 'right'): string =>
    `The ${load} at ${pointName(at)} acts on the part to the ${side} of the hinge.`,
  coupleOnMember: (node: string, member: string): string => `The couple at ${node} acts on the member ${member}.`,
  perLength: (way: 'horizontal' | 'vertical', member: string): string =>
    `The ${way} load on ${member} is given per length of the member.`,
  perProjection: (way: 'horizontal' | 'vertical', member: string): string =>
    `The ${way} load on ${member} is given per length of the member's ${way === 'horizontal' ? 'vertical' : 'horizontal'} projection.`,
};
