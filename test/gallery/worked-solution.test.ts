import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workOut } from '../../src/explain/work-out.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { CONVENTION_LIST } from '../../src/gallery/pages/conventions-page.js';
import { signsShownBy } from '../../src/gallery/pages/worked-solution.js';
import { withFigure } from '../../src/model/structure.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

describe('a figure of a worked solution that conventions share', () => {
  it.each([
    'compound/suspended-span',
    'propped/uniform-and-point',
    'inclined/cranked-bracket',
    'frames/three-hinged-portal',
    'trusses/wall-bracket',
    'moving/two-axles',
    'moving/hinged-released',
  ])('is the one that each of them would draw, for %s', (name) => {
    const solved = solveStructure(readStructure(readFileSync(`beams/${name}.yaml`), { name }));
    const figures = CONVENTION_LIST.flatMap((convention) => workOut(withFigure(solved, { convention })).steps)
      .flatMap(({ blocks }) => blocks)
      .flatMap((block) => (block.kind === 'beside' ? [block.figure] : block.kind === 'figure' ? [block] : []));
    const drawn = new Map();
    for (const { name, solved: shown } of figures) {
      const key = `${name} ${signsShownBy(shown)}`;
      const panels = JSON.stringify(drawStructure(shown).panels);
      expect(panels === (drawn.get(key) ?? panels), key).toBe(true);
      drawn.set(key, panels);
    }
    expect(drawn.size).toBeLessThan(figures.length);
  });
});
