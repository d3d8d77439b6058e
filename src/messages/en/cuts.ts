import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';

type Side = 'left' | 'right';

function withVarying(intensities: readonly Phrase[]): Phrase {
  if (intensities.length === 0) return '';
  const noun = plural(intensities, { one: 'intensity', other: 'intensities' });
  return text`, with the varying ${noun} written as ${list(intensities)}`;
}

/** The internal forces of one interval, from the free body on one side of a section. */
export const cuts = {
  heading: (portion: Phrase, range: Phrase): Text => text`Interval ${portion}: ${range}`,
  measure: (x: Phrase, start: Phrase, towards: Side, link: Phrase): Text =>
    text`Measure ${x} from ${start} to the ${towards}, so that ${link}.`,
  nothingActs: (side: Side): string => `Nothing acts to the ${side} of the section:`,
  fromForces: (side: Side, intensities: readonly Phrase[]): Text =>
    text`From the forces to the ${side} of the section${withVarying(intensities)}:`,
  fromInternalForces: (at: Phrase, side: Side, intensities: readonly Phrase[]): Text =>
    text`From the internal forces at ${at}, which replace all the forces to its ${side}${withVarying(intensities)}:`,
  unchanged: (fields: readonly Phrase[], at: Phrase, values: readonly Phrase[]): Text =>
    plural(fields, {
      one: text`The equation of ${list(fields)} does not change at ${at}, so ${list(values)}.`,
      other: text`The equations of ${list(fields)} do not change at ${at}, so ${list(values)}.`,
    }),
  cutFigure: (side: Side, interval: number): string =>
    `The free body to the ${side} of a section in interval ${interval}.`,
  partFigure: (part: number): string =>
    `The free body of part ${part}, with each force drawn in the direction in which it acts.`,
};
