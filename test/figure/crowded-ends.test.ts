import { expect, test } from 'vitest';
import { figureOf, labelsOf, pathsOf } from '../support/figures.js';
import { boxAround, flatten, gapTo, inkBox } from '../support/ink.js';

const boxOfText = (scene, panel: string, text: RegExp) =>
  inkBox(labelsOf(scene, panel).find(({ content }) => text.test(content.text)));

test.each([0, 5])('the intensity at a wall at %i needs no leader', (at) => {
  const scene = figureOf(`length: 5
supports: [{type: fixed, at: ${at}}]
loads: [{type: linear, start: ${at ? 30 : 15}, end: ${at ? 15 : 30}}]`);
  expect(pathsOf(scene, 'beam', 'leader')).toEqual([]);
  expect(labelsOf(scene, 'beam').some(({ content }) => /^M_?[AB]\s=/.test(content.text))).toBe(true);
});

test.each([0, 4])('the horizontal force at a wall at %i has its value clear of the moment', (at) => {
  const scene = figureOf(`length: 4
supports: [{type: fixed, at: ${at}}]
loads: [{type: uniform, value: 8}, {type: point, at: ${4 - at}, value: 15, angle: 50}]`);
  const box = boxOfText(scene, 'beam', /^H/);
  const couple = pathsOf(scene, 'beam', 'reaction')
    .slice(0, 2)
    .flatMap(({ path }) => flatten(path).flat());
  expect(Math.min(...couple.map((point) => gapTo(box, point)))).toBeGreaterThan(5.5);
});

test('the resultant of a cut load keeps clear of its small arrows and of its intensity', () => {
  const scene = figureOf(`length: 8
supports: [{type: pin, at: 0}, {type: roller, at: 8}]
loads: [{type: uniform, from: 0, to: 5, value: 8}]
figure: {panels: [{section: 3}]}`);
  const [{ name }] = scene.panels;
  const shafts = pathsOf(scene, name, 'resultant')
    .filter(({ fill }) => !fill)
    .map(({ path }) => flatten(path)[0][0].x);
  const others = [
    ...pathsOf(scene, name, 'load distributed')
      .filter(({ fill }) => fill)
      .flatMap(({ path }) => flatten(path).map(boxAround)),
    ...labelsOf(scene, name)
      .filter(({ content }) => content.text.endsWith('kN/m'))
      .map(inkBox),
  ];
  expect(shafts).toHaveLength(2);
  for (const x of shafts)
    for (const { left, right } of others) expect(Math.max(left - x, x - right)).toBeGreaterThan(5);
});
