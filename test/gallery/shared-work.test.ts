import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workOutInEach } from '../../src/explain/every-convention.js';
import { workOut } from '../../src/explain/work-out.js';
import { toHtmlFragment } from '../../src/explain/write/html.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { CONVENTION_LIST } from '../../src/gallery/pages/conventions-page.js';
import { rememberingDraw } from '../../src/gallery/pictures/remembering-draw.js';
import { withFigure } from '../../src/model/structure.js';
import { sceneToSvg } from '../../src/output/svg.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

const BEAMS = [
  'compound/suspended-span',
  'continuous/two-spans',
  'standard-cases/propped-triangular',
  'teaching/find-the-load',
  'teaching/funicular',
  'teaching/section',
  'loads/square-root',
  'moving/two-axles',
  'frames/three-hinged-portal',
];

const solve = (name) => solveStructure(readStructure(readFileSync(`beams/${name}.yaml`), { name }));

describe('the figures of one page', () => {
  it.each(BEAMS)('are those that would be drawn one by one, for %s', (name) => {
    const draw = rememberingDraw(undefined);
    for (const changes of [{}, { width: 280 }, { equations: true }]) {
      const solved = withFigure(solve(name), changes);
      for (const convention of CONVENTION_LIST) {
        const one = withFigure(solved, { convention });
        expect(sceneToSvg(draw(one)) === sceneToSvg(drawStructure(one)), convention).toBe(true);
      }
    }
  });

  it('have a panel in common until a sign that it shows changes', () => {
    const [draw, solved] = [rememberingDraw(undefined), solve('continuous/two-spans')];
    const scenes = CONVENTION_LIST.map((convention) => draw(withFigure(solved, { convention })));
    const versions = (name) => new Set(scenes.map(({ panels }) => panels.find((panel) => panel.name === name))).size;
    expect([versions('beam'), versions('shear')]).toEqual([1, 2]);
  });

  it('are told apart by any option', () => {
    const [draw, solved] = [rememberingDraw(undefined), solve('continuous/two-spans')];
    const roles = (scene) => scene.panels.flatMap(({ marks }) => marks.map(({ role }) => role));
    expect(roles(draw(solved))).toContain('hatch');
    expect(roles(draw(withFigure(solved, { fill: 'none' })))).not.toContain('hatch');
  });

  it('include the one that ends the worked solution', () => {
    const [draw, solved] = [rememberingDraw(undefined), solve('simple/two-points')];
    const blocks = workOut(solved).steps.flatMap((step) => step.blocks);
    expect(draw(blocks.find(({ name }) => name === 'diagrams').beam)).toBe(draw(solved));
  });
});

describe('a solution that is worked in every convention at once', () => {
  // Each figure stands for itself by the options that it would be drawn with.
  const illustrator = {
    draw: ({ file }) => ({ options: `${file.figure.convention} ${file.figure.panels.length}` }),
    toSvg: ({ options }) => options,
  };
  const html = (solution) => toHtmlFragment(solution, 2, illustrator);

  it.each(BEAMS)('reads as if it were worked in each alone, for %s', (name) => {
    const solved = solve(name);
    const alone = CONVENTION_LIST.map((convention) => workOut(withFigure(solved, { convention })));
    expect(workOutInEach(CONVENTION_LIST, solved).map(html)).toEqual(alone.map(html));
  });
});
