import { grammarOf } from '../grammar.js';

/** The tag that a page declares. */
export const language: string = 'en';

// British lists have no comma before "and".
export const { plural, list, plainList } = grammarOf('en-GB');
