import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../../src/explain/explain-structure.js';
import { solvedFrame } from '../../support/frames.js';
import { randomFrame } from '../../support/random-frames.js';
import { stiffnessMethod } from '../../support/stiffness-method.js';
import { seeds } from '../../support/sweeps.js';
import { bare, evaluate, exactly, isName } from '../read-tex.js';

/** Each displayed chain of equalities, with the member and the range of s that stand over it. */
function chainsOf(markdown) {
  let [member, range] = [undefined, undefined];
  return markdown.split('\n\n').flatMap((block) => {
    member = /^### Member \$(\w+)\$/.exec(block)?.[1] ?? member;
    range = /^For \$(.+) \\le s \\le (.+)\$:/.exec(block)?.slice(1) ?? range;
    if (!block.startsWith('$$')) return [];
    const rows = block
      .trim()
      .split('\n')
      .slice(2, -2)
      .join('\n')
      .replace(/ \\cr\n&(?:\\qquad (?=\{\}))?(?==|\\approx|\{\} ?[-+])/g, ' ')
      .split(/ \\cr\n|,\\qquad/);
    const tidy = (row) => row.replace(/.*\\text\{:\}\\quad|\\quad \\text\{\(.*|^&?\\quad|&|,$/g, '');
    return rows.map((row) => ({
      member,
      range,
      sides: tidy(row)
        .split(/=|\\approx/)
        .map(bare),
    }));
  });
}

/** Evaluates every equation as it is printed. Returns the values that the solution names. */
function mark(solved, values = {}, markdown = explainStructure(solved)) {
  const chains = chainsOf(markdown);
  const names = new Map(Object.entries(values).map(([name, value]) => [name, exactly(value)]));
  const fields = new Map();
  const scopeOf = ({ member }, s?) => ({
    digits: solved.file.figure.digits,
    symbol: (name) => (name === 's' ? s : names.get(name)),
    function: (name) =>
      fields.has(`${member} ${name}`) && ((at) => evaluate(fields.get(`${member} ${name}`), scopeOf({ member }, at))),
  });
  for (const chain of chains.filter(({ sides }) => isName(sides[0])))
    names.set(chain.sides[0], evaluate(chain.sides.at(-1), scopeOf(chain)));

  for (const chain of chains) {
    const { member, range, sides } = chain;
    const field = /^([NVM])\(s\)$/.exec(sides[0])?.[1];
    if (field) fields.set(`${member} ${field}`, sides.at(-1));
    const [low, high] = field ? range.map((end) => evaluate(bare(end), scopeOf(chain)).value) : [0, 0];
    const scope = scopeOf(chain, exactly(low + 0.63 * (high - low)));
    const isPeak = /^M\(/.test(sides[0]) && !field && !range.some((end) => sides[0] === `M(${bare(end)})`);
    const [first, ...others] = sides
      .slice(sides[0].startsWith('\\Sigma') || isPeak ? 1 : 0)
      .map((side) => evaluate(side, scope));
    for (const other of others) {
      expect(Math.abs(other.value - first.value), `${sides.join(' = ')}\n${markdown}`).toBeLessThanOrEqual(
        first.error + other.error + 1e-12,
      );
    }
  }
  expect(chains.length).toBeGreaterThan(8);
  return names;
}

const WARREN = {
  nodes: { A: [0, 0], B: [2, 3], C: [4, 0], D: [6, 3], E: [8, 0] },
  members: ['AB', 'BC', 'CD', 'DE', 'AC', 'CE', 'BD'].map(([from, to]) => ({ from, to })),
  hinges: [...'ABCDE'],
  supports: [
    { type: 'pin', at: 'A' },
    { type: 'roller', at: 'E', incline: 30 },
  ],
  loads: [
    { type: 'point', at: 'C', value: 30 },
    { type: 'point', at: 'B', value: 8, direction: 'right' },
  ],
};

/** No joint has fewer than three bars, so the method of joints has nowhere to start. */
const COMPLEX_TRUSS = {
  ...WARREN,
  nodes: { A: [0, 0], B: [4, 7], C: [9, 0], D: [3, 2], E: [6, 1], F: [5, 4] },
  members: ['AB', 'BC', 'CA', 'DE', 'EF', 'FD', 'AE', 'CF', 'BD'].map(([from, to]) => ({ from, to })),
  hinges: [...'ABCDEF'],
  supports: [
    { type: 'pin', at: 'A' },
    { type: 'roller', at: 'C' },
  ],
  loads: [{ type: 'point', at: 'D', value: 30 }],
};

/** Three parts and a bar, with a load on a pin. */
const A_FRAME = {
  nodes: { A: [0, 0], B: [1.5, 2], C: [3, 4], D: [4.5, 2], E: [6, 0] },
  members: [...['AB', 'BC', 'CD', 'DE'].map(([from, to]) => ({ from, to })), { from: 'B', to: 'D', release: 'both' }],
  hinges: ['C'],
  supports: [
    { type: 'pin', at: 'A' },
    { type: 'roller', at: 'E' },
  ],
  loads: [
    { type: 'point', at: 'C', value: 12 },
    { type: 'linear', on: 'CD', start: 4, end: -4, direction: 'normal' },
  ],
};

describe('each equation that explain prints for a frame is true', () => {
  it('for random frames, whose reactions are those of the stiffness method', () => {
    for (const seed of seeds(84)) {
      const file = randomFrame(seed);
      const set = [
        `figure.digits=${seed % 3 === 0 ? 4 : 10}`,
        `figure.convention=${seed % 2 ? 'right-hand' : 'tension-side'}`,
      ];
      const names = mark(solvedFrame(file, { set }));
      const [, Fy] = stiffnessMethod({ ...file, EI: 1, EA: 1e9 }).reactions[0];
      expect(Math.abs(names.get('R_A').value - Fy)).toBeLessThan(names.get('R_A').error + 1e-3);
    }
  });

  it.each([
    ['a truss on an inclined roller', WARREN, 'At joint'],
    ['a complex truss', COMPLEX_TRUSS, 'Solved together'],
    ['a frame with a tie', A_FRAME, 'For the part made of'],
    ['a frame with a loaded tie', { ...A_FRAME, loads: [{ type: 'uniform', on: 'BD', value: 5 }] }, 'B_x'],
  ])('for %s', (_, file, words) => {
    const solved = solvedFrame(file, { set: ['figure.digits=10'] });
    const names = mark(solved);
    const other = stiffnessMethod({ ...file, EI: 1, EA: 1 }).members;
    const bars = file.members.flatMap(({ from, to }, index) =>
      names.has(`N_{${from}${to}}`) ? [[names.get(`N_{${from}${to}}`).value, other[index][0]]] : [],
    );
    for (const [ours, theirs] of bars) expect(ours).toBeCloseTo(theirs, 6);
    expect(explainStructure(solved)).toContain(words);
  });

  it('with square roots kept as roots', () => {
    const set = ['figure.values=fraction', 'figure.digits=10'];
    for (const file of [WARREN, ...seeds(16).map((seed) => randomFrame(seed))]) mark(solvedFrame(file, { set }));
    expect(explainStructure(solvedFrame(WARREN, { set }))).toContain('\\sqrt{13}');
  });

  it('in symbols, at other values of them', () => {
    const solved = solvedFrame(`nodes: {A: [0, 0], B: [0, h], C: [L/2, h + f], D: [L, h], E: [L, 0]}
members: [A-B-C-D-E]
hinges: [C]
supports: [{type: pin, at: A}, {type: pin, at: E}]
loads: [{type: uniform, on: BC, value: w, per: projection}, {type: point, at: B, value: P, direction: right}]
figure: {values: symbolic, digits: 12}`);
    const [L, h, f, w, P] = [7, 3.1, 1.2, 5, 2];
    expect(mark(solved, { L, h, f, w, P }).get('R_E').value).toBeCloseTo((w * L) / 8 + (P * h) / L, 9);
  });

  it('and a wrong sign would be noticed', () => {
    const solved = solvedFrame(WARREN);
    expect(() => mark(solved, {}, explainStructure(solved).replace(' + N_{AB}', ' - N_{AB}'))).toThrow();
  });
});
