import { type Messages, messages } from '../messages/index.js';
import type { Declared } from './option-kinds.js';
import { group, phrase, text } from './options.js';
import { ALL_PANEL_NAMES, type AnyPanelName } from './panel-names.js';

export type Word = keyof Messages['figure']['words'];

/** Where a figure prints each word of the catalogue. It prints no others, so an author can replace them all. */
const PLACES: Readonly<Record<Word, string>> = {
  max: 'in the subscript of a greatest value',
  min: 'in the subscript of a least value',
  at: 'between a value and its position',
  fromNode: 'for the place of an extreme in a frame',
  total: 'after a distributed load that is given by its total',
  rigid: 'on a rigid part of the beam',
  top: 'in the subscript of a temperature at the top face',
  bottom: 'in the subscript of a temperature at the bottom face',
  leftFace: 'in the subscript of a temperature at the left face of a post',
  rightFace: 'in the subscript of a temperature at the right face of a post',
  neutralAxis: 'on the neutral axis',
  centroid: 'on the axis through the centroid',
  constant: 'for a constant of integration',
  provided: 'before the first condition under which formulas hold',
  and: 'before the last condition under which formulas hold',
  likeDrawn: 'in place of conditions that are too long to print',
  onlyAsDrawn: 'under a diagram that is zero only by chance',
  greatest: 'before the conditions under which a moment governs',
  atSection: 'before the forces at a section',
  justLeft: 'before the forces on the left of a jump',
  justRight: 'before the forces on the right of a jump',
  poleDistance: 'under a force polygon',
  lengthScale: 'for the length scale of a funicular polygon',
  forceScale: 'for the scale of a force polygon',
  momentScale: 'before the moment scale of a funicular polygon',
  perCentimetre: 'for the moment scale of a funicular polygon',
  sagging: 'under an element that a positive moment bends',
  hogging: 'under an element that a negative moment bends',
  roller: 'over the sketch of a roller',
  pin: 'over the sketch of a pin',
  fixed: 'over the sketch of a fixed support',
  guided: 'over the sketch of a guided support',
  spring: 'over the sketch of a spring',
  endForces: 'over the members and the joints of a frame that are drawn apart',
  tension: 'in the key to the bars of a truss, and on a bent element',
  joint: 'over the free body of a joint',
  cut: 'over the free body on one side of a cut through a frame',
  justBefore: 'over a cut through a frame that lies just before a load',
  justAfter: 'over a cut through a frame that lies just after a load',
  compression: 'in the key to the bars of a truss',
  zeroForce: 'in the key to the bars of a truss',
  influence: 'in the title of an influence line',
  envelope: 'in the title of an envelope',
  released: "over the beam of Müller-Breslau's principle",
  left: 'in the subscript of a section just left of its point',
  right: 'in the subscript of a section just right of its point',
  placedFor: 'over the moving loads',
  front: 'before the position of a vehicle',
  lane: 'after a lane load',
  oneAxle: 'over a vehicle of which only one axle is drawn',
  someAxles: 'over a vehicle that is drawn only in part',
};

export const WORDS = Object.fromEntries(
  Object.entries(messages().figure.words).map(([word, english]) => [word, phrase(english, PLACES[word as Word])]),
) as Record<Word, Declared<'phrase', string>>;

const PANEL_TITLES = Object.fromEntries(
  ALL_PANEL_NAMES.map((name) => [name, text(undefined, `The title of the ${name} panel.`)]),
) as Record<AnyPanelName, Declared<'text', string | undefined>>;

export const TITLES = group(
  'Your own text for the panels, and for each word that a figure prints.',
  '{shear: Querkraft}',
  {
    ...PANEL_TITLES,
    figure: text(undefined, "The SVG's title, where the file has no `title`. The default names the kind of beam."),
    description: text(undefined, "Opens the SVG's description, which then gives the results in symbols alone."),
    ...WORDS,
  },
);
