import { describe, expect, it } from 'vitest';
import { readBeam } from '../../../src/read/read-beam.js';
import { figureOf, pathsOf, textsOf } from '../../support/figures.js';
import { flatten } from '../../support/ink.js';

const SPAN = 'length: 10\nsupports: [{type: pin, at: 0}, {type: roller, at: 10}]\n';
const LINES = `${SPAN}influence: [{what: V, at: 4}, {what: M, at: 4}]\n`;
const AXLE = `${SPAN}moving: {axles: [100]}\n`;
const panelsOf = (scene) => scene.panels.map(({ name }) => name);

describe('the panels', () => {
  it('suit the file, where it names none', () => {
    const loaded = `${LINES}loads: [{type: uniform, value: 2}]`;
    expect(panelsOf(figureOf(LINES))).toEqual(['beam', 'influence', 'influence']);
    expect(panelsOf(figureOf(AXLE))).toEqual(['beam', 'shear-envelope', 'moment-envelope']);
    expect(panelsOf(figureOf(loaded))).toEqual(['beam', 'shear', 'moment', 'axial', 'influence', 'influence']);
    expect(textsOf(figureOf(LINES), 'beam').join()).not.toContain('R_');
  });

  it.each([
    ['[beam, shear, moment]', AXLE, ['beam', 'shear-envelope', 'moment-envelope']],
    ['[beam, moment, moment-envelope]', AXLE, ['beam', 'moment-envelope']],
    ['[beam, moment, moment-envelope]', SPAN, ['beam', 'moment']],
  ])('of a config with %s suit each file', (panels, text, expected) => {
    const config = { name: 'beamfig.config.yaml', source: `figure: {panels: ${panels}}` };
    expect(readBeam(text, { name: 'beam.yaml', config }).figure.panels).toEqual(expected);
  });

  it.each(['influence', 'shear-envelope', 'moment-envelope'])('refuse %s where it does not apply', (name) => {
    expect(() => figureOf(`${SPAN}figure: {panels: [beam, ${name}]}`)).toThrow(
      new RegExp(`3:25: the ${name} panel needs`),
    );
  });

  it('each take a caption', () => {
    expect(textsOf(figureOf(LINES, 'figure.captions=true'))).toContain('(c) Influence line for M_B [m]');
  });
});

describe('an influence line', () => {
  it('has both sides of a jump, and its areas per unit load', () => {
    const texts = textsOf(figureOf(LINES, 'figure.areas=true'), 'influence').join('|');
    for (const text of ['−0.4', '0.6', '2.4', '−0.8 m', '1.8 m', '12 m²']) expect(texts).toContain(text);
  });

  it('follows the convention and the shown units', () => {
    expect(textsOf(figureOf(LINES, 'figure.convention=right-hand'))).toEqual(expect.arrayContaining(['0.4', '−0.6']));
    expect(textsOf(figureOf(LINES, 'figure.units.length=cm'))).toEqual(
      expect.arrayContaining(['240', 'Influence line for M_B [cm]']),
    );
  });

  it('gives a deflection per unit load', () => {
    // L³/48EI
    const texts = textsOf(figureOf(`${SPAN}EI: 10000\ninfluence: [{what: deflection, at: 5}]`));
    expect(texts).toEqual(expect.arrayContaining(['Influence line for y_B [mm/kN]', '−2.083']));
  });

  it('is written in symbols', () => {
    const text =
      'let: {a: 4, L: 10}\nlength: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]\ninfluence: [{what: M, at: a}]';
    expect(textsOf(figureOf(text, 'figure.values=symbolic'))).toContain('a(L − a)/L');
  });

  it('is drawn to a stated scale', () => {
    const [, curve] = pathsOf(figureOf(LINES, 'figure.scale.influence=10 mm = 1'), 'influence', 'curve');
    const ys = flatten(curve.path)
      .flat()
      .map(({ y }) => y);
    expect(((Math.max(...ys) - Math.min(...ys)) * 25.4) / 72).toBeCloseTo(24, 6);
  });
});

describe('an envelope', () => {
  it('of one axle on a simple span is the parabola Px(L − x)/L', () => {
    const scene = figureOf(AXLE, 'figure.scale.moment=25 mm');
    const points = flatten(pathsOf(scene, 'moment-envelope', 'curve')[0].path).flat();
    const { left, right } = scene.beamSpan;
    const axis = Math.min(...points.map(({ y }) => y));
    const below = points.filter(({ y }) => y > axis + 1e-6);
    expect(below.length).toBeGreaterThan(40);
    for (const { x, y } of below) {
      const share = (x - left) / (right - left);
      expect(y - axis).toBeCloseTo((4 * share * (1 - share) * 25 * 72) / 25.4, 1);
    }
    expect(scene.description).toContain('Envelope of M: max M = 250 kN·m at x = 5 m');
  });

  it('gives positions from the right end, if x starts there', () => {
    // The greatest moment is R(L − e)²/4L, at (L − e)/2 from the end, where e = 1.
    const text = `${SPAN}moving: {axles: [60, 20], spacing: [4], heading: left}`;
    expect(textsOf(figureOf(text, 'figure.origin=right'))).toContain('Loads placed for max M = 162 kN·m at x = 5.5 m');
  });

  it('gives nothing away in an exercise', () => {
    const scene = figureOf(`${AXLE}influence: [{what: M, at: 4}]`, 'figure.blank=true');
    expect(textsOf(scene)).toContain('100 kN');
    expect([...textsOf(scene), scene.description].join()).not.toMatch(/250|240|2\.4|max/);
  });
});

it('marks where a line changes sign inside a span, and not at a support', () => {
  // A unit load at ξ in the first of two equal spans gives M/L = (1 − s)ξ − sξ(1 − ξ²)/4 at a section s beyond it.
  const zero = 10 * Math.sqrt(1 - (4 * (1 - 0.9)) / 0.9);
  const spans = 'length: 20\nsupports: [{type: pin, at: 0}, {type: roller, at: 10}, {type: roller, at: 20}]\n';
  const scene = figureOf(`${spans}influence: [{what: M, at: 9}]`);
  expect(textsOf(scene, 'influence').join()).toContain(zero.toFixed(3));
  expect(pathsOf(scene, 'influence', 'zero').flatMap(({ path }) => flatten(path))).toHaveLength(1);
});

it('takes axles with no spaces between them, where the spacing says how many there are', () => {
  const axlesOf = (moving) => readBeam(`${SPAN}moving: ${moving}`).beam.moving.axles.map(Number);
  expect(axlesOf('{axles: [35,145,145], spacing: [4.3,4.3]}')).toEqual([35, 145, 145]);
  expect(() => axlesOf('{axles: [12,500,12,500], spacing: [4.3]}')).toThrow('"12,500" is ambiguous');
  expect(() => axlesOf('{axles: [12,500,12,500], spacing: 4.3}')).toThrow('"12,500" is ambiguous');
});

it('prints no English where the author gives the words', () => {
  const words =
    'influence: Линия, envelope: Огибающая, released: Схема, placedFor: Для, front: Перед, lane: полоса, at: при, right: пр, max: макс, min: мин';
  const text = `${SPAN}influence: [{what: V, at: 0}]\nmoving: {axles: [10], lane: 2}\nfigure: {released: true, titles: {${words}}}`;
  expect(textsOf(figureOf(text)).join(' ').replaceAll('kN', '')).not.toMatch(/[a-z]{2}/);
});

describe('a shear envelope', () => {
  const overhang = 'length: 14\nsupports: [{type: pin, at: 5}, {type: roller, at: 14}]\n';

  it('writes both sides of a jump where one more axle fits on an overhang', () => {
    // At x = 1 m, the lane gives 20 kN, one axle 40 kN, and both axles 65 kN.
    const texts = textsOf(figureOf(`${overhang}moving: {axles: [40, 25], spacing: [1], lane: 20}`), 'shear-envelope');
    expect(texts).toEqual(expect.arrayContaining(['−60', '−85']));
    expect(texts.join()).toMatch(/x = 1\sm/);
  });

  it('writes a level length between two jumps once', () => {
    const texts = textsOf(figureOf(`${overhang}moving: {axles: [50, 50, 50], spacing: [1.5, 1.5]}`), 'shear-envelope');
    expect(texts.filter((text) => text.startsWith('−100'))).toHaveLength(1);
  });

  it('has its signs where the band lies clear of the axis', () => {
    const supports = 'supports: [{type: pin, at: 0}, {type: roller, at: 6}, {type: roller, at: 12}]';
    const scene = figureOf(`length: 12\n${supports}\nloads: [{type: uniform, value: 12}]\nmoving: {lane: 15}`);
    const { marks } = scene.panels.find(({ name }) => name === 'shear-envelope');
    const circles = (sign) => marks.filter(({ role, fill }) => role === `sign ${sign}` && fill).length;
    expect([circles('positive'), circles('negative')]).toEqual([2, 2]);
  });
});
