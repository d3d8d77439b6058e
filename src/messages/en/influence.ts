import { type Phrase, type Text, text } from '../text.js';
import { plural } from './grammar.js';

type Side = 'left' | 'right';

const RELEASES = {
  Fy: 'this support is lifted by 1',
  Mz: 'this support is turned counter-clockwise by 1',
  V: 'it is cut at the section, and the two faces slide apart by 1 but stay parallel',
  M: 'it is hinged at the section, and kinked there by an angle of 1',
};

const UNIFORM_LOADS = {
  travelling: 'The travelling load',
  lane: 'The lane load',
  standing: 'The standing uniform load',
};

/** Influence lines, and the sum of the loads over one. */
export const influence = {
  title: 'Influence lines',
  unitLoad: (x: Phrase): Text => text`Let a downward load of size 1 stand at ${x}.`,
  unitLoadAlone: (x: Phrase): Text => text`Let a downward load of size 1 stand at ${x}, with nothing else on the beam.`,
  meaning: (x: Phrase): Text =>
    text`An influence line gives one reaction, or one quantity at a fixed section, as a function of ${x}.`,
  signs: (moment: Phrase, shear: Phrase, onLeft: 'upward' | 'downward'): Text =>
    text`The moment ${moment} is positive when the beam sags, and the shear force ${shear} is positive when the forces on the left act ${onLeft}.`,
  subscripts: { left: 'left', right: 'right', max: 'max', min: 'min', total: 'total' },

  reactionsHeading: 'The reactions to the unit load',
  reactionSigns: 'Take forces as positive upward, and moments as positive counter-clockwise.',
  orderOfParts: 'Start with the part that carries the load, and go on to the parts that it rests on.',
  wholeBeam: (range: Phrase): Text => text`For ${range}, the whole beam gives`,
  loadOnPart: (part: Phrase, range: Phrase): Text => text`With the load on part ${part}, where ${range}:`,
  othersAreZero: 'The other forces are zero.',

  lineHeading: (effect: Phrase): Text => text`The line for ${effect}`,
  lineFigure: 'The influence line.',
  maxwell: {
    deflection:
      "By Maxwell's reciprocal theorem, this line is the deflected shape under a unit load at the section. Upward is positive:",
    slope:
      "By Maxwell's reciprocal theorem, this line is the deflected shape under a clockwise unit couple at the section. A counter-clockwise slope is positive:",
  },
  byStatics: 'The equations above give',
  muellerBreslau: (effect: keyof typeof RELEASES): string =>
    `By Müller-Breslau's principle, this line is the shape of the beam when ${RELEASES[effect]}. That shape is`,
  forcesGive: (load: Side, body: Side): string =>
    `With the load to the ${load} of the section, the forces to its ${body} give`,
  nothingActs: (load: Side, body: Side): string =>
    `With the load to the ${load} of the section, nothing acts to its ${body}, so`,
  besidePoint: (at: Phrase, side: Side): Text => text`${at}, ${side}`,
  columns: { loadAt: 'Load at', axle: 'Axle', load: (unit: string): string => `Load (${unit})`, ordinate: 'Ordinate' },

  ownLoads: "The line also gives the effect of the beam's own loads.",
  covers: (load: keyof typeof UNIFORM_LOADS, areas: number): string =>
    `${UNIFORM_LOADS[load]} covers ${plural(areas, { one: 'this area', other: 'these areas' })} of the line:`,
  ordinateUnder: (at: Phrase, ordinate: Phrase): Text => text`The ordinate under the load at ${at} is ${ordinate}.`,
  standingLoads: (effect: Phrase): Text => text`The loads that stand on the beam give ${effect} there.`,
  add: 'Multiply each load by its ordinate or its area, and add:',
  nothingToAdd: 'With nothing on the beam,',
};
