import { describe, expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { figureOf, labelsOf, pathsOf, textsOf } from '../support/figures.js';
import { boxAround, faultsOf, flatten, gapTo, inkBox } from '../support/ink.js';
import { boxOf, draw, OVERHANG } from '../support/overhang.js';

const CANTILEVER = 'length: 3\nsupports: [{type: fixed, at: 0}]\nloads: [{type: uniform, value: 10}]\n';

describe('show', () => {
  it.each([
    ['letters', 'B'],
    ['dimensions', '5 m'],
    ['titles', '[kN]'],
    ['zeros', 'x = 1.94 m'],
    ['valueSigns', '−30.6'],
  ])('%s: false takes away %s', (key, text) => {
    expect(textsOf(draw(''))).toContain(text);
    expect(textsOf(draw('', `figure.show.${key}=false`))).not.toContain(text);
  });

  it('takes away the guides and the circled signs', () => {
    const scene = draw('show: {guides: no, sign marks: off}');
    expect([scene.guides, pathsOf(scene, 'shear', 'sign')]).toEqual([[], []]);
  });

  it('adds the overall length and the x axis', () => {
    const scene = draw('show: {length: true, axis: true}');
    expect(textsOf(scene, 'beam')).toEqual(expect.arrayContaining(['5 m', '2 m', '7 m']));
    expect(textsOf(scene, 'moment')).toContain('x');
  });

  it('writes both sides of a jump whose values differ only in sign', () => {
    const yaml =
      'length: 4\nsupports: [{type: pin, at: 0}, {type: roller, at: 4}]\nloads: [{type: point, at: 2, value: 6}]';
    expect(
      textsOf(figureOf(yaml, 'figure.show.valueSigns=false'), 'shear').filter((text) => text === '3'),
    ).toHaveLength(2);
  });
});

it.each([
  ['from-left', ['5 m', '7 m']],
  ['from-right', ['2 m', '7 m']],
  ['[{from: A, to: B, label: a}, {from: C, to: B, label: ?}, {from: 1, to: L}]', ['?', 'a', '6 m']],
])('dimensions: %s', (dimensions, texts) => {
  const scene = draw(`dimensions: ${dimensions}, reactions: false, show: {letters: false}`);
  expect(
    textsOf(scene, 'beam')
      .filter((text) => !text.includes('kN'))
      .sort(),
  ).toEqual(texts.sort());
});

describe('reactions', () => {
  it.each([
    ['A_y', ['A_y = 19.4 kN', 'B_y = 54.6 kN']],
    ['{names: V_A, values: false}', ['V_A', 'V_B']],
    ['R_1', ['R_1 = 19.4 kN', 'R_2 = 54.6 kN']],
    ['{vertical: A_z}', ['A_z = 19.4 kN', 'B_z = 54.6 kN']],
    ['{names: {A: P, R_B: ?}}', ['P = 19.4 kN', '?']],
    ['{values: ?, names: R_Ay}', ['R_Ax = ?', 'R_Ay = ?', 'R_By = ?']],
  ])('%s', (reactions, texts) => {
    expect(textsOf(draw(`reactions: ${reactions}`), 'beam')).toEqual(expect.arrayContaining(texts));
  });

  it('take their names from the config, and from --set', () => {
    const config = { name: 'config', source: 'figure: {reactions: {names: A_y}, marks: [L/7]}' };
    const { figure } = readBeam(OVERHANG, { config, set: ['figure.reactions.values=false'] });
    expect(figure.reactions).toMatchObject({ names: 'A_y', values: false });
    expect(figure.marks[0].value.toString()).toBe('1');
  });

  it.each([75, 100, 150])('of a cantilever stand at the wall at a width of %i mm', (width) => {
    const scene = figureOf(CANTILEVER, `figure.width=${width}`);
    const moment = labelsOf(scene, 'beam').find(({ content }) => /^M_A =\s45 kN·m/.test(content.text));
    expect(inkBox(moment).left).toBeLessThan(scene.beamSpan.left);
    expect(textsOf(scene, 'beam')).not.toContain('R_A');
  });
});

it('marks give the values at more positions, in numbers and in symbols', () => {
  const scene = draw('marks: [2.5, L/7, C]');
  expect(textsOf(scene, 'shear').join('|')).toMatch(/−5\.6/);
  for (const text of ['17.25', '14.4', 'x = 2.5 m']) expect(textsOf(scene, 'moment').join('|')).toContain(text);
  const inSymbols =
    'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]\nloads: [{type: uniform, value: w}]';
  const formulas = figureOf(inSymbols, 'figure={values: symbolic, marks: [L/4], areas: true}');
  expect(textsOf(formulas).join('|')).toMatch(/A_1 = wL²\/8.*A_2 = −wL²\/8.*3wL²\/32/);
  expect(textsOf(draw('marks: [2.5], units: {length: mm, force: N}'), 'shear').join('|')).toMatch(/x = 2500 mm/);
});

it('a note has a leader from its point of the curve', () => {
  const scene = draw('notes: [{panel: moment, at: B, text: top steel}]');
  const [[start, ...rest]] = flatten(pathsOf(scene, 'moment', 'leader')[0].path);
  const { left, right } = scene.beamSpan;
  expect(start.x).toBeCloseTo(left + ((right - left) * 5) / 7);
  expect(start.y).toBeCloseTo(boxOf(scene, 'moment', 'curve').top);
  const note = inkBox(labelsOf(scene, 'moment').find(({ content }) => content.text === 'top steel'));
  expect(gapTo(note, rest.at(-1))).toBeLessThan(3);
});

it('areas are those of the triangles and the trapezoid of the shear diagram', () => {
  // 19.4 × 1.94 / 2, −30.6 × 3.06 / 2 and (24 + 4) × 2 / 2.
  const areas = textsOf(draw('areas: true'), 'shear').filter((text) => text.includes('kN·m'));
  expect(areas).toEqual(['A_1 = 18.82 kN·m', 'A_2 = −46.82 kN·m', 'A_3 = 28 kN·m']);
});

it('blank leaves only the named panels empty, and the description keeps their secret', () => {
  for (const scene of [draw('blank: [shear]'), draw('blank: shear'), draw('', 'figure.blank=shear,axial')]) {
    expect(pathsOf(scene, 'shear', 'curve')).toEqual([]);
    expect(textsOf(scene)).toEqual(expect.arrayContaining(['18.82', 'R_A = 19.4 kN']));
    expect(scene.description).not.toMatch(/Shear|30\.6/);
  }
  expect(draw('reactions: {values: ?}').description).not.toContain('Reaction');
});

it('a label may be a question mark with no quotes', () => {
  expect(
    textsOf(figureOf(`${CANTILEVER.split('loads')[0]}loads:\n  - type: point\n    label: ?\n    at: 3\n    value: 2`)),
  ).toContain('?');
});

it('two columns stand side by side, and keep the order of the panels', () => {
  const scene = draw('columns: 2, width: 240 mm, panels: [beam, free-body, shear, moment]');
  const [beam, shear, moment] = [
    boxOf(scene, 'beam', 'beam'),
    boxOf(scene, 'shear', 'axis'),
    boxOf(scene, 'moment', 'axis'),
  ];
  expect(beam.right).toBeLessThan(scene.width / 2);
  expect(shear.left).toBeGreaterThan(scene.width / 2);
  expect([moment.left, moment.right]).toEqual([shear.left, shear.right]);
  expect(faultsOf(scene)).toEqual([]);
});

it('styles change the depth of the beam and the shape of a roller', () => {
  const depths = ['line', 'bar', 'deep'].map((beam) => boxOf(draw(`style: {beam: ${beam}}`), 'beam', 'beam'));
  expect(depths.map(({ top, bottom }) => Math.round(bottom - top))).toEqual([1, 4, 10]);
  const wheel = pathsOf(draw('style: {supports: pins and wheels}'), 'beam', 'support').at(-1);
  const { left, top, right, bottom } = boxAround(flatten(wheel.path).flat());
  expect(right - left).toBeCloseTo(bottom - top);
  expect(right - left).toBeGreaterThan(12);
});

it('colours replace those of the theme one by one', () => {
  const scene = draw('colours: {moment: navy, loads: "#c00", background: fffff0}');
  const line = (panel) => pathsOf(scene, panel, 'curve')[0].stroke.color;
  expect([line('moment'), line('shear'), scene.background]).toEqual(['#000080', '#000000', '#fffff0']);
  expect(labelsOf(scene, 'beam').find(({ content }) => content.text === '4 kN').color).toBe('#cc0000');
});

it('every arrow of an upper load that overhangs the one below ends on its own base line', () => {
  const loads = '[{type: uniform, to: 4, value: 5}, {type: uniform, from: 3, value: 8}]';
  const scene = figureOf(`length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\nloads: ${loads}`);
  const { top, left, right } = boxOf(scene, 'beam', 'beam');
  const marks = pathsOf(scene, 'beam', 'distributed');
  const lower = marks
    .filter(({ stroke }) => stroke?.round)
    .map(({ path }) => boxAround(flatten(path).flat()))
    .find((box) => box.left === left);
  const tips = marks.filter(({ fill }) => fill === '#000000').flatMap(({ path }) => flatten(path).map(boxAround));
  const isOn = (y) => (tip) => Math.abs(tip.bottom - y) < 0.6;
  const pastLower = tips.filter((tip) => tip.left > left + ((right - left) * 4) / 6);
  expect(pastLower.length).toBeGreaterThan(5);
  const base = marks
    .filter(({ stroke }) => stroke && !stroke.round)
    .map(({ path }) => boxAround(flatten(path).flat()))
    .find((box) => box.top === box.bottom);
  expect(base.top).toBeLessThan(lower.top);
  expect(base.left).toBeCloseTo((left + right) / 2);
  expect(base.right).toBeCloseTo(right);
  expect(pastLower.every(isOn(base.top))).toBe(true);
  expect(tips.filter((tip) => !isOn(top)(tip) && !isOn(base.top)(tip))).toEqual([]);
});

it.each([
  ['marks: [Z]', /no point Z/],
  ['marks: [8]', /off the beam/],
  ['dimensions: [{from: B, to: 5}]', /has no length/],
  ['dimensions: [{from: B}]', /needs "to"/],
  ['reactions: {names: {M_A: C}}', /no reaction M_A/],
  ['colors: {load: reddish}', /not a colour/],
  ['captions: [a]', /captions for only 1/],
  ['blank: [sheer]', /not a choice/],
  ['columns: 2, width: 80 mm', /too narrow for two columns/],
  ['notes: [{at: 1, text: 梁}]', /fonts have no/],
])('refuses %s', (figure, message) => {
  expect(() => draw(figure)).toThrow(message);
});

it('warns of a note in a panel that is not drawn', () => {
  const { warnings } = readBeam(`${OVERHANG}figure: {notes: [{panel: slope, at: 1, text: here}]}`);
  expect(warnings.map(({ message }) => message)).toEqual(['the figure has no slope panel, so this changes nothing']);
});
