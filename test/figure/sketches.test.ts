import { describe, expect, it } from 'vitest';
import { boundsOf, pointOf } from '../../src/geometry/paths.js';
import { figureOf, labelsOf, pathsOf, textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';

const SKETCHES = 'length: 1\nfigure: {panels: [signs, element, supports]}';
const CONVENTIONS = ['tension-side', 'sagging-up', 'right-hand'];

/** The arrows of one role, each with its sense in x and upward, and 1 if it turns counter-clockwise. */
function arrowsOf(scene, panel, role) {
  const marks = pathsOf(scene, panel, role);
  return marks.flatMap((shaft, index) => {
    if (index % 2 === 1) return [];
    const [tail, neck, tip] = [shaft.path[0], shaft.path.at(-1), marks[index + 1].path[0]].map((one) => pointOf(one));
    const sense = (value) => (Math.abs(value) < 1e-6 ? 0 : Math.sign(value));
    const turn = sense((neck.y - tail.y) * (tip.x - neck.x) - (neck.x - tail.x) * (tip.y - neck.y));
    return [{ x: tail.x, right: sense(tip.x - tail.x), up: sense(tail.y - tip.y), turn }];
  });
}

describe.each(CONVENTIONS)('in the %s convention', (convention) => {
  const set = `figure.convention=${convention}`;
  const scene = figureOf(SKETCHES, set);
  // A cantilever whose free left end is pulled by 3 kN, lifted by 2 kN, and turned clockwise by 5 kN·m.
  const cantilever = figureOf(
    `length: 2
supports: [{type: fixed, at: 2}]
loads: [{type: point, at: 0, value: 2, direction: up}, {type: point, at: 0, value: 3, direction: left}, {type: moment, at: 0, value: 5, direction: cw}]
figure: {panels: [{section: 1}, moment]}`,
    set,
  );
  const printed = (symbol) =>
    Number(new RegExp(`${symbol} = (−?\\d+)`).exec(textsOf(cantilever, 'section').join())[1].replace('−', '-'));

  it.each(['signs', 'element'])('the forces of %s, with the values that a figure prints, hold a cut beam', (panel) => {
    const [left, right] = arrowsOf(scene, panel, 'shear');
    expect(2 + right.up * printed('V')).toBe(0);
    expect(left.up).toBe(-right.up);
    const [near, far] = arrowsOf(scene, panel, 'moment');
    expect(-5 - 2 * 1 + far.turn * printed('M')).toBe(0);
    expect(near.turn).toBe(-far.turn);
  });

  it('a positive N pulls', () => {
    const [left, right] = arrowsOf(scene, 'signs', 'axial');
    expect(-3 + right.right * printed('N')).toBe(0);
    expect(left.right).toBe(-1);
  });

  it('sagging is drawn on the side on which the moment diagram has it', () => {
    const side = (curve, axis) => Math.sign(curve.top + curve.bottom - 2 * axis.top);
    const boxes = (figure, panel, role) => pathsOf(figure, panel, role).map(({ path }) => boundsOf(path));
    const usual = side(boxes(cantilever, 'moment', 'curve')[0], boxes(cantilever, 'moment', 'axis')[0]);
    const bases = boxes(scene, 'signs', 'base');
    expect(boxes(scene, 'signs', 'curve').map((curve, index) => side(curve, bases[index]))).toEqual([usual, -usual]);
    expect(
      arrowsOf(scene, 'signs', 'moment')
        .slice(2)
        .map(({ turn }) => turn),
    ).toEqual([-1, 1, 1, -1]);
  });

  it.each(['left', 'right'])('the equations of the element follow from its arrows, with x from the %s', (origin) => {
    const own = figureOf(SKETCHES, set, `figure.origin=${origin}`);
    const grows = origin === 'left' ? 1 : 0;
    const { up } = arrowsOf(own, 'element', 'shear')[grows];
    const { turn } = arrowsOf(own, 'element', 'moment')[grows];
    const xOf = (text) => labelsOf(own, 'element').find(({ content }) => content.text === text).x;
    expect(xOf('V + dV') > xOf('V')).toBe(origin === 'left');
    // ΣF: up·dV − w dx = 0. ΣM about the other face: turn·dM ± up·V dx = 0.
    const minus = (sign) => (sign < 0 ? '−' : '');
    expect(textsOf(own, 'element')).toEqual(
      expect.arrayContaining([`dV/dx = ${minus(up)}w`, `dM/dx = ${minus(-(grows ? 1 : -1) * up * turn)}V`]),
    );
  });

  it('each support has the reactions that it can give, to the right, upward and counter-clockwise', () => {
    expect(textsOf(scene, 'supports').join(' ')).toBe(
      'roller R_A pin H_A R_A fixed H_A R_A M_A guided H_A M_A spring R_A',
    );
    const senses = arrowsOf(scene, 'supports', 'reaction').map(({ right, up, turn }) =>
      turn ? `M${turn}` : right ? `H${right}` : `R${up}`,
    );
    expect(senses.join(' ')).toBe('R1 H1 R1 H1 R1 M1 H1 M1 R1');
  });
});

it("uses the author's symbols and words", () => {
  const scene = figureOf(`length: 1
loads: [{type: uniform, value: 1, label: q_0}]
supports: [{type: fixed, at: 0}]
figure: {panels: [signs, element, supports], symbols: {shear: Q}, reactions: A_y, titles: {pin: Festlager}}`);
  expect(textsOf(scene)).toEqual(expect.arrayContaining(['Q + dQ', 'q', 'dQ/dx = −q', 'A_x', 'Festlager']));
});

it('leaves the equations and the reactions to the student', () => {
  const scene = figureOf(SKETCHES, 'figure.blank=true');
  expect(textsOf(scene).join()).not.toMatch(/=|R_A/);
});

it('describes the sketches, and not a beam that is not drawn', () => {
  expect(figureOf(SKETCHES).description).toMatch(/^The positive axial force.*reactions\.$/);
});

it.each([
  [[]],
  [['figure.width=75 mm', 'figure.symbols={shear: Q_z, moment: M_y}', 'figure.captions=true']],
  [['figure.style={beam: deep, supports: wheels}', 'figure.reactions=F_Ay', 'figure.origin=right']],
  [['figure.columns=2', 'figure.style.beam=line', 'figure.convention=sagging-up']],
])('no label touches anything with %j', (set) => {
  expect(faultsOf(figureOf(SKETCHES, ...set))).toEqual([]);
});
