import { messages } from '../../messages/index.js';
import { componentsOf, givenForces } from '../forces.js';
import type { LoadKind } from './kind.js';

export const moment: LoadKind<'moment'> = (working, inNumbers, load) => ({
  forces: givenForces(working, inNumbers, componentsOf(working, load)),
  intensities: [],
  features: [{ at: inNumbers.at, words: messages().loads.features.couple }],
  sizes: [{ value: load.value, unit: 'moment' }],
});
