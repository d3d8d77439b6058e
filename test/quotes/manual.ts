import { readFileSync } from 'node:fs';

const MANUAL = readFileSync(new URL('../../docs/documents.md', import.meta.url), 'utf8');

/** The first example in a language under a heading of docs/documents.md. */
export function example(heading: string, language: string) {
  const section = MANUAL.slice(MANUAL.indexOf(`# ${heading}\n`));
  return new RegExp(`^(\`{3,})${language}\\n(.*?)^\\1$`, 'ms').exec(section)![2];
}

export const OVERHANG = example('Beams in your documents', 'yaml');
export const NOTES = example('Fences', 'markdown');

/** A three-hinged portal: H = wL²/8h = 10 × 36 / 32. */
export const PORTAL = `nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
members: [A-B-C-D-E]
hinges: [C]
supports: [{type: pin, at: A}, {type: pin, at: E}]
loads: [{type: uniform, on: B-C-D, value: 10}]
`;

/** One axle on a simple span: the line of M at 4 peaks at ab/L = 2.4, and the greatest M is PL/4. */
export const BRIDGE = `length: 10
supports: [{type: pin, at: 0}, {type: roller, at: 10}]
influence: [{what: M, at: 4}, {what: V, at: 4}]
moving: {axles: [100]}
`;

export const FILES = { 'overhang.yaml': OVERHANG, 'notes.md': NOTES, 'portal.yaml': PORTAL, 'bridge.yaml': BRIDGE };
