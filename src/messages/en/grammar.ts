import { grammarOf } from '../grammar.js';

// British lists have no comma before "and".
export const { plural, list, plainList } = grammarOf('en-GB');
