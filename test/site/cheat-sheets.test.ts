import { expect, it } from 'vitest';
import { FRAME_CHEAT_SHEET, MOVING_CHEAT_SHEET } from '../../site/lib/examples.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

it.each([
  ['frames', FRAME_CHEAT_SHEET, 'moment'],
  ['moving loads', MOVING_CHEAT_SHEET, 'moment-envelope'],
])("the playground's cheat sheet for %s is a file that draws", (_, source, panel) => {
  const solved = solveStructure(readStructure(source));
  expect(solved.file.warnings).toEqual([]);
  expect(drawStructure(solved).panels.map(({ name }) => name)).toContain(panel);
});
