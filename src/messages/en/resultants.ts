import { type Phrase, type Text, text } from '../text.js';
import { plural } from './grammar.js';

/** The step that turns the loads into plain forces and couples. */
export const resultants = {
  titles: {
    resultants: 'Resultants of the distributed loads',
    temperature: 'The loads and the change of temperature',
    components: 'Components of the loads',
    both: 'Components and resultants of the loads',
    equivalent: 'Equivalent loads',
  },
  intensities: (count: number): string =>
    plural(count, { one: 'The load that varies has the intensity', other: 'The loads that vary have the intensities' }),
  rule: 'For equilibrium, a distributed load can be replaced by its resultant. The resultant equals the area of the load diagram, and acts through the centroid of that area. Downward is positive here.',
  axial: 'For a load along the beam, to the right is positive.',
  composite: 'A load that varies is taken as a sum of simple shapes.',
  split: (over: 'point' | 'hinge'): string =>
    `A load is split where it runs over a ${over} at which the beam will be cut.`,
  shapeLabel: (portion: Phrase, shape: 'rectangle' | 'triangle' | 'parabola' | 'curve'): Text =>
    text`${portion}, ${shape}`,
  momentRemark: (about: Phrase): Text => text`(its moment about ${about}, where its resultant is then put)`,
};
