import type { Phrase, Text } from '../text.js';
import { text } from '../text.js';

type Heading = 'left' | 'right';
type Quantity = 'Fy' | 'Mz' | 'V' | 'M' | 'slope' | 'deflection';
type Place = 'anywhere' | 'section' | { readonly point: string; readonly side?: 'left' | 'right' };

function placeWords(place: Place): string {
  if (typeof place === 'string') return place === 'anywhere' ? 'anywhere' : 'at the section';
  return place.side ? `${place.side} of ${place.point}` : `at ${place.point}`;
}

/** The part of a gallery's page in which the reader moves a load. */
export const mover = {
  titles: { 'unit load': 'Move the unit load', vehicle: 'Move the vehicle', lane: 'Move the section' },
  oneLoadTitle: 'Move the load',
  loadHint: 'Drag it along the beam, or use the arrow keys.',
  laneHint: 'Drag it along the beam, and the lane load covers what is worst for it.',
  sliders: {
    'unit load': 'Position of the unit load',
    vehicle: 'Position of the vehicle',
    lane: 'Position of the section',
  },
  bareBeam: 'The beam on its supports',
  influenceLine: (symbol: Phrase): Text => text`Influence line for ${symbol}`,

  goToWorst: 'Go to the worst position for',
  placeLane: 'Place the lane load for',
  chooseQuantity: 'Choose a quantity',
  /** For a list, which cannot show a subscript. `symbols` are the figure's own. */
  worstCase: (
    isGreatest: boolean,
    quantity: Quantity,
    symbols: Readonly<Record<'V' | 'M', string>>,
    place: Place,
  ): string => {
    const names = { ...symbols, Fy: 'reaction', Mz: 'moment reaction', slope: 'slope', deflection: 'deflection' };
    return `${isGreatest ? 'Greatest' : 'Least'} ${names[quantity]} ${placeWords(place)}`;
  },
  turnRound: 'Turn the vehicle round',

  inThisPosition: 'In this position',
  theSection: 'the section',
  theLoad: 'the load',
  frontAxle: (heading: Heading): string => `front axle, heading ${heading}`,
  frontEnd: (heading: Heading): string => `front end, heading ${heading}`,
  atTheSection: 'at the section',
  /** `position` is an equation, such as x = 2 m. */
  at: (position: Phrase): Text => text`at\u00a0${position}`,
  envelopeNote: 'The shaded band is the envelope of all positions.',
  symbolsNote: 'The symbols have the numbers shown here.',
  standingLoadsNote: 'The values include the loads that stand still.',
  laneNote: 'The lane load stays as it is placed for the quantity that you last chose.',
};
