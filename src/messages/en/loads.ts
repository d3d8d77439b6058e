import { type Phrase, type Text, text } from '../text.js';

/** How a worked solution brings each kind of load to the beam's axis. */
export const loads = {
  /** For the table of characteristic points. */
  features: {
    force: 'point load',
    bracket: 'load on a bracket',
    couple: 'couple',
    distributedStart: 'start of distributed load',
    distributedEnd: 'end of distributed load',
    temperatureStart: 'start of temperature change',
    temperatureEnd: 'end of temperature change',
  },
  components: (at: Phrase): Text => text`The inclined force at ${at} has the components`,
  offBracket: (at: Phrase): Text =>
    text`Move the force on the bracket to the beam at ${at}, and add its moment about ${at} as a couple. Counter-clockwise is positive:`,
  temperature: (portion: Phrase, top: Phrase, bottom: Phrase): Text =>
    text`Over ${portion}, the temperature changes by ${top} degrees at the top and by ${bottom} at the bottom.`,
  noForce: 'This puts no force on the beam, but it causes reactions if the supports keep the beam from following it.',
  curvature: 'The difference gives a curvature, with sagging positive.',
  strain: 'The change at the centroid gives a strain:',
};
