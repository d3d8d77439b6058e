import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { AWKWARD_BEAM, libraryBeam } from '../explain/beams.js';
import { solved } from '../solve/formulas/beam-text.js';
import { tempFolder } from '../support/cli.js';
import { run } from './run.js';

/** Compiles a document, and returns the text of its pages. */
function compiled(source: string) {
  const cwd = tempFolder({ 'a.tex': source });
  run(cwd, 'pdflatex', '-interaction=nonstopmode', '-halt-on-error', 'a.tex');
  return run(cwd, 'pdftotext', 'a.pdf', '-').normalize('NFC');
}

/** Where TeX has only bitmap fonts for Cyrillic, the PDF holds each letter's code in T2A, which runs from 192 for А. */
const BALKA = /Балка|Áàëêà/;

const cantilever = (texts: object, name = 'A') =>
  explainStructure(solved(JSON.stringify({ ...texts, length: 1, supports: [{ type: 'fixed', at: 0, name }] })), {
    format: 'tex',
  });

describe('pdflatex compiles', () => {
  it('Cyrillic together with Latin letters that its encoding lacks', () => {
    const text = compiled(cantilever({ title: 'Балка Þórður Łęcki Đorđe', description: 'Ђорђе and 梁' }, 'Жđ'));
    for (const words of ['Þórður', 'Łęcki', 'orđe', '[U+6881]']) expect(text).toContain(words);
    expect(text).toMatch(BALKA);
    expect(text.match(/\[U\+/g)).toHaveLength(1);
  });

  it.each([
    ['Latin, Greek and Cyrillic letter', 0xa1, 0x52f],
    ['accented letter', 0x1e00, 0x1eff],
    ['mark of punctuation, currency and letter-like symbol', 0x2010, 0x214f],
  ])('every %s beside Cyrillic', (_, first, last) => {
    const characters = Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
    expect(compiled(cantilever({ title: 'Балка', description: characters.join(' ') }))).toMatch(BALKA);
  });

  it("an author's markup as text", () => {
    expect(compiled(explainStructure(solved(AWKWARD_BEAM), { format: 'tex' }))).toContain('\\end{document}');
  });

  it('the force method, with the figures drawn in the source', () => {
    const illustrator = { draw: (beam) => drawFigure(beam), toSvg: () => '' };
    const source = explainStructure(solved(libraryBeam('continuous/three-spans')), { format: 'tex', illustrator });
    expect(compiled(source)).toContain('by the force method');
  });
});
