import { describe, expect, it } from 'vitest';
import { figureOf, labelsOf, pathsOf, textsOf } from '../support/figures.js';
import { boxAround, faultsOf, flatten } from '../support/ink.js';

// By statics: R_A = 63, R_B = 147, V = 0 and M = 66.15 at 2.1, M = 0 at 4.2, and M = −60 over B.
const OVERHANG = `
length: 7
supports: [{type: pin, at: 0}, {type: roller, at: 5}]
loads: [{type: uniform, value: 30}]
`;
// R_A = 20/3 and M = 20/3 under the load.
const THIRDS = `
length: 3
supports: [{type: pin, at: 0}, {type: roller, at: 3}]
loads: [{type: point, at: 1, value: 10}]
`;

const extentOf = (marks) => boxAround(marks.flatMap(({ path }) => flatten(path).flat()));
const sorted = (texts) => texts.toSorted();

describe('a figure with no options', () => {
  const scene = figureOf(OVERHANG);

  it('writes each characteristic value once, and nothing else', () => {
    expect(sorted(textsOf(scene, 'shear'))).toEqual(sorted(['V', '[kN]', '63', '−87', '60', 'x = 2.1 m']));
    expect(sorted(textsOf(scene, 'moment'))).toEqual(
      sorted(['M', '[kN·m]', 'M_max = 66.15', 'x = 2.1 m', 'x = 4.2 m', '−60']),
    );
    expect(sorted(textsOf(scene, 'beam'))).toEqual(
      sorted(['30 kN/m', 'A', 'B', 'C', 'R_A = 63 kN', 'R_B = 147 kN', '5 m', '2 m']),
    );
  });

  it('writes a diagram that is zero throughout as an inscription', () => {
    expect(textsOf(scene, 'axial')).toEqual(['N ≡ 0']);
    expect(pathsOf(scene, 'axial', 'curve')).toEqual([]);
  });

  it('gives each region its circled sign, sagging below the axis', () => {
    const axis = extentOf(pathsOf(scene, 'moment', 'axis'));
    expect(extentOf(pathsOf(scene, 'moment', 'positive')).top).toBeGreaterThan(axis.top);
    expect(extentOf(pathsOf(scene, 'moment', 'negative')).bottom).toBeLessThan(axis.top);
  });

  it('draws every axis exactly under the beam, in three line weights', () => {
    const beam = extentOf(pathsOf(scene, 'beam', 'beam'));
    for (const panel of ['shear', 'moment']) {
      expect(extentOf(pathsOf(scene, panel, 'axis'))).toMatchObject({ left: beam.left, right: beam.right });
    }
    const widths = scene.panels.flatMap(({ marks }) => marks.flatMap((mark) => mark.stroke?.width ?? []));
    expect(new Set(widths).size).toBe(3);
  });

  it('states its results in words', () => {
    expect(scene.description).toContain('Reaction at B: 147 kN up.');
    expect(scene.description).toContain('greatest 66.15 kN·m at x = 2.1 m, least −60 kN·m at x = 5 m');
  });
});

describe('figure options', () => {
  it('right-hand turns the sign of shear', () => {
    expect(textsOf(figureOf(OVERHANG, 'figure.convention=right-hand'), 'shear')).toEqual(
      expect.arrayContaining(['−63', '87', '−60']),
    );
  });

  it('panels come in the order given', () => {
    const order = ['deflection', 'free-body', 'load', 'slope', 'beam'];
    const scene = figureOf(OVERHANG, `figure.panels=[${order}]`);
    expect(scene.panels.map(({ name }) => name)).toEqual(order);
    const tops = order.map((name) => Math.min(...labelsOf(scene, name).map(({ y }) => y)));
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
    expect(faultsOf(scene)).toEqual([]);
  });

  it('symbols rename the diagrams, whatever their length', () => {
    const scene = figureOf(`${OVERHANG}figure: {symbols: {shear: Q, moment: Bending moment, axial: S.F.}}`);
    expect(textsOf(scene)).toEqual(expect.arrayContaining(['Q [kN]', 'Bending moment [kN·m]', 'S.F. ≡ 0']));
    expect(faultsOf(scene)).toEqual([]);
  });

  it.each([
    ['hatch', 1, 0],
    ['tint', 0, 1],
    ['none', 0, 0],
  ])('fill: %s', (fill, hatches, tints) => {
    const scene = figureOf(OVERHANG, `figure.fill=${fill}`);
    expect([pathsOf(scene, 'moment', 'hatch').length, pathsOf(scene, 'moment', 'tint').length]).toEqual([
      hatches,
      tints,
    ]);
  });

  it('print is all grey, and the other themes change colours alone', () => {
    const [print, color, dark] = ['print', 'color', 'dark'].map((theme) =>
      figureOf(OVERHANG, `figure.theme=${theme}`).panels.flatMap(({ marks }) => marks),
    );
    const isGrey = (mark) => [mark.color, mark.fill, mark.stroke?.color].every((c) => !c || /^#(..)\1\1$/.test(c));
    const geometry = (marks) => marks.map((mark) => mark.path ?? [mark.x, mark.y, mark.content.text]);
    expect([print, color, dark].map((marks) => marks.every(isGrey))).toEqual([true, false, false]);
    expect(geometry(color)).toEqual(geometry(print));
    expect(geometry(dark)).toEqual(geometry(print));
  });

  it('type and lines keep their size when the width changes, and follow the font size', () => {
    const sizes = (scene) => [
      labelsOf(scene, 'shear').find(({ content }) => content.text === '63').content.runs[0].size,
      pathsOf(scene, 'shear', 'curve')[0].stroke.width,
    ];
    const narrow = figureOf(OVERHANG, 'figure.width=75 mm');
    expect(narrow.width).toBeCloseTo((75 * 72) / 25.4);
    expect(sizes(narrow)).toEqual([10, 1.2]);
    expect(sizes(figureOf(OVERHANG, 'figure.fontSize=5 pt'))).toEqual([5, 0.6]);
  });

  it.each([
    [[], 'M_max = 6.667'],
    [['figure.digits=2'], 'M_max = 6.7'],
    [['figure.decimal=","'], 'M_max = 6,667'],
    [['figure.values=fraction'], 'M_max = 20/3'],
  ])('%j writes %s', (set, text) => {
    expect(textsOf(figureOf(THIRDS, ...set), 'moment')).toContain(text);
  });

  it('digits never drop an integer digit, nor round what the author gave', () => {
    const texts = textsOf(figureOf(THIRDS.replace('10', '1234.5'), 'figure.digits=2'), 'beam');
    expect(texts).toEqual(expect.arrayContaining(['1234.5 kN', 'R_A = 823 kN']));
  });

  it('origin: right measures positions from the right end', () => {
    expect(textsOf(figureOf(OVERHANG, 'figure.origin=right'), 'moment')).toEqual(
      expect.arrayContaining(['x = 4.9 m', 'x = 2.8 m']),
    );
  });

  it('values: none writes no number', () => {
    const scene = figureOf(OVERHANG, 'figure.values=none');
    expect(textsOf(scene).filter((text) => /[1-9]/.test(text))).toEqual([]);
    expect(pathsOf(scene, 'moment', 'curve')).toHaveLength(1);
  });

  it('blank gives nothing away, not even in the description', () => {
    const scene = figureOf(OVERHANG, 'figure.blank=true');
    for (const panel of ['shear', 'moment', 'axial']) {
      expect([pathsOf(scene, panel, 'axis').length, pathsOf(scene, panel, 'curve').length]).toEqual([1, 0]);
    }
    expect(pathsOf(scene, 'beam', 'reaction')).toEqual([]);
    expect([scene.description, ...textsOf(scene)].join()).not.toMatch(/63|147|66\.15|≡/);
  });

  it('reactions: false leaves them off the beam', () => {
    const scene = figureOf(OVERHANG, 'figure.reactions=false');
    expect(pathsOf(scene, 'beam', 'reaction')).toEqual([]);
    expect(textsOf(scene, 'beam').join()).not.toContain('R_');
  });

  it('a width that cannot hold the figure is refused at its line', () => {
    expect(() => figureOf(`${OVERHANG}figure: {width: 30 mm, fontSize: 30 pt}`)).toThrow(/too narrow|wider than/);
  });
});

describe('reactions', () => {
  const tipLoaded = figureOf(OVERHANG.replace('{type: uniform, value: 30}', '{type: point, at: 7, value: 15}'));

  it('point the way they act, and carry their magnitude', () => {
    // The tip load lifts A, which must pull down with 15 × 2/5.
    expect(textsOf(tipLoaded, 'beam')).toEqual(expect.arrayContaining(['R_A = 6 kN', 'R_B = 21 kN']));
    const shafts = pathsOf(tipLoaded, 'beam', 'reaction').filter(({ fill }) => !fill);
    expect(shafts.map(({ path: [tail, neck] }) => Math.sign(neck[2] - tail[2]))).toEqual([1, -1]);
  });
});
