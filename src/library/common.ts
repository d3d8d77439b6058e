// What the Node entry and the browser entry have in common.
export { BeamError, type Diagnostic } from '../model/diagnostics.js';
export type { ReadOptions } from '../read/read-beam.js';
export type { FrameResults, Results } from '../results/json-types.js';
export { type Beam, type Frame, isFrame, read, solve } from './beam.js';
export { type ExplainOptions, explain } from './explain.js';
export { draw, type Figure } from './figure.js';
export { type Font, readFont } from './font.js';
