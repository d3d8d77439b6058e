import { type Phrase, type Text, text } from '../text.js';
import { list } from './grammar.js';

type Side = 'left' | 'right';

const EXTREMES = { max: 'greatest', min: 'least' };
const FIELDS = { M: 'bending moment', V: 'shear force' };
type Bound = keyof typeof EXTREMES;
type Field = keyof typeof FIELDS;

/** Moving loads, and where they do their worst. */
export const moving = {
  title: 'The moving loads',
  figure: 'The moving loads.',
  oneAxle: (load: Phrase): Text => text`The vehicle is one axle of ${load}.`,
  axles: (loads: readonly Phrase[], spacing: readonly Phrase[]): Text =>
    text`From the front, the axles carry ${list(loads)}. They are ${list(spacing)} apart.`,
  patchTravels: (intensity: Phrase, length: Phrase): Text =>
    text`A uniform load of ${intensity} and length ${length} travels along the beam.`,
  patchFollows: (intensity: Phrase, length: Phrase, gap: Phrase | undefined): Text =>
    text`A uniform load of ${intensity} and length ${length} follows ${gap ? text`${gap} behind ` : ''}the last axle.`,
  heading: {
    left: 'The vehicle heads to the left.',
    right: 'The vehicle heads to the right.',
    both: 'The vehicle may head either way.',
  },
  lane: (intensity: Phrase): Text =>
    text`A lane load of ${intensity} covers the parts of the beam where it makes the result worse.`,
  effectOfLoads:
    'A concentrated load gives its size times the ordinate under it. A uniform load gives its intensity times the area under it.',
  worstPosition:
    'The result is worst when a load reaches a corner of the line, or when it stops growing as the vehicle moves on. The position given below is the worst of all these.',

  extremeHeading: (bound: Bound, effect: Phrase): Text => text`The ${EXTREMES[bound]} value of ${effect}`,
  placedFigure: (bound: Bound): string => `The moving loads, placed for the ${EXTREMES[bound]} value.`,
  laneOff: 'The lane load cannot make it worse, so leave it off the beam.',
  vehicleOff: 'The vehicle cannot make it worse, so keep it off the beam.',
  place: (front: Phrase, heading: Side): Text =>
    text`Place the vehicle with its front at ${front}, heading to the ${heading}.`,
  onJump: (side: Side): string => `An axle on a jump of the line counts as just ${side} of it.`,
  justOff: (axle: number): string => `So axle ${axle} is just off the beam.`,
  unlistedAxles: 'The axles that are not listed are off the beam.',

  absoluteTitle: 'The absolute extremes',
  envelopes:
    'Every section has its own greatest and least value. These form the envelopes, whose peaks are the absolute extremes.',
  envelopesFigure: 'The envelopes, with the loads placed for the moment that is greatest in size.',
  absoluteHeading: (bound: Bound, field: Field): string => `The ${EXTREMES[bound]} ${FIELDS[field]}`,
  worstAt: (place: Phrase): Text => text`The worst section is at ${place}.`,
  worstBeside: (point: Phrase, side: Side): Text => text`The worst section is just ${side} of ${point}.`,
  findLine: (field: Field, name: Phrase): Text =>
    text`Call its ${FIELDS[field]} ${name}, and find the influence line for it.`,
  underAxle: (axle: number): string => `The greatest moment is under axle ${axle}.`,
  resultant: (resultant: Phrase, distance: Phrase, x: Phrase): Text =>
    text`The axles on the span have the resultant ${resultant}, at the distance ${distance} from that axle in the direction of ${x}.`,
  resultantRule:
    'The moment under an axle is greatest when the middle of the span lies half-way between that axle and the resultant:',
};
