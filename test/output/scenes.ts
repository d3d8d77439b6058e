import type { LabelMark, Mark, PathMark, Scene } from '../../src/model/scene.js';
import type { Face, Glyph } from '../../src/typeset/types.js';

/** A square ring, one em high, standing on the baseline. */
const RING: Glyph = {
  advance: 1.2,
  box: { left: 0, top: -1, right: 1, bottom: 0 },
  outline: [
    ['M', 0, 0],
    ['L', 0, -1],
    ['L', 1, -1],
    ['L', 1, 0],
    ['Z'],
    ['M', 0.3, -0.3],
    ['L', 0.7, -0.3],
    ['L', 0.7, -0.7],
    ['L', 0.3, -0.7],
    ['Z'],
  ],
};

const FACE: Face = { id: 'regular', family: 'STIX Two Text', glyph: () => RING, kerning: () => 0 };

/** A label in 10 pt whose every character is the ring, 12 pt after the last. */
export function label(text: string, x: number, y: number, extra: Partial<LabelMark> = {}): LabelMark {
  const glyphs = [...text].map((_, index) => ({ glyph: RING, x: 12 * index }));
  const box = { left: 0, top: -10, right: 12 * glyphs.length - 2, bottom: 0 };
  const content = { text, runs: [{ text, face: FACE, size: 10, y: 0, glyphs }], rules: [], box };
  return { kind: 'label', x, y, color: '#000000', content, ...extra };
}

export function line(path: PathMark['path'], extra: Partial<PathMark> = {}): PathMark {
  return { kind: 'path', role: 'curve', path, stroke: { color: '#000000', width: 1 }, ...extra };
}

/** Two inches by one. */
export function scene(marks: Mark[], extra: Partial<Scene> = {}): Scene {
  return {
    width: 144,
    height: 72,
    title: 'A beam',
    description: 'Its results.',
    background: '#ffffff',
    text: 'paths',
    guides: [],
    panels: [{ name: 'moment', marks }],
    beamSpan: { left: 10, right: 134 },
    ...extra,
  };
}

/** Markup, quotes, terminal escapes, and characters that XML cannot hold. */
export const HOSTILE = '</title><script>x</script> & "\' ]]> ) \\ \u001b[31m \u0000 \u009b \uffff \ud800';
