import { expect } from 'vitest';
import { isPerEI } from '../../src/model/beam.js';
import { resultsOf } from '../../src/results/json.js';
import { markInfluence } from './mark-influence.js';
import { factorOf, inOwnUnits } from './mark-units.js';
import { inWholeBeam } from './own-coordinates.js';
import { add, bare, evaluate, exactly, isName, multiply, type Reading, type Scope } from './read-tex.js';

/** One printed chain of equalities, with what stands around it. */
interface Statement {
  sides: string[];
  /** The bounds of x that a heading, a label or a sentence has given. */
  range?: string[];
  remark?: string;
  step: string;
  isNearly: boolean;
  /** Whether it is an equation for x, rather than true for any. */
  findsRoot: boolean;
}

/** For a file that gives no stiffness. It is not 1, so that a missing or a stray EI shows. */
export const ANY_EI = 7;

export const RANGE = /(?:^|\$)([^$]+?) \\le x \\le ([^$]+?)(?:\$|\\text|$)/;

/** The rows of a display, with broken lines joined again, as a label and a body each. */
export function rowsOf(display: string): { label: string; body: string }[] {
  const rows = [];
  for (const line of display.trim().split('\n').slice(2, -2)) {
    const [head, rest] = line.replace(/ \\cr$/, '').split('&');
    const last = rows.at(-1);
    if (head === '' && /^(?:=|\\approx|\\qquad \{\})/.test(rest)) last.body += ` ${rest.replace('\\qquad', '')}`;
    else if (head === '' && /[,;]$/.test(last?.body)) last.body += `\\qquad ${rest.replace(/^\\quad /, '')}`;
    else rows.push(head.includes('\\text{:}') ? { label: head, body: rest } : { label: '', body: head + rest });
  }
  return rows;
}

function statementsOf(markdown: string, units): Statement[] {
  const statements: Statement[] = [];
  let [step, range] = ['', undefined];
  const collect = (tex: string, within?: string[], label = '') => {
    const [, chain, remark] = /^(.*?)(?:\\quad \\text\{\((.*)\)\})?$/.exec(tex);
    const sides = inOwnUnits(chain.split(/=|\\approx/), units).map(bare);
    const findsRoot = /^(?:V|M|y') = 0/.test(label);
    statements.push({ sides, findsRoot, range: within, remark, step, isNearly: chain.includes('\\approx') });
  };
  for (const block of markdown.split('\n\n')) {
    if (block.startsWith('## ')) [step, range] = [block, undefined];
    if (block.startsWith('$$')) {
      for (const { label, body } of rowsOf(block)) {
        for (const one of body.split(/[,;]\\qquad/)) collect(one, RANGE.exec(label)?.slice(1) ?? range, label);
        if (/^y'?\(/.test(label)) collect(label.replace(/\\text\{:\}.*/, ''));
      }
    } else if (!block.startsWith('|')) {
      range = RANGE.exec(block)?.slice(1) ?? range;
      // Sentences also name cases, such as X₁ = 1, and laws with free indices; these are the ones that give values.
      for (const [, tex] of block.matchAll(/\$([^$]+)\$/g))
        if (/^EI(_0)? = |^H_.* = 0$|^[RM]_\{\w,\w+\} = |^\\delta_\{10\} \+/.test(tex)) collect(tex);
    }
  }
  return statements;
}

/** What the numeric solver says of the beam, in the terms of the printed solution. */
function answersOf(solved) {
  const { reactions, intervals, length } = resultsOf(solved, {}) as ReturnType<typeof JSON.parse>;
  const { origin, convention } = solved.file.figure;
  const fromLeft = (x: number) => (origin === 'left' ? x : length - x);
  const field = (name: string, x: Reading, limit?: string): Reading => {
    const isReversed = name === 'V' ? convention === 'right-hand' : name === 'gradient' && origin === 'right';
    const isOverEI = !'NVM'.includes(name) && isPerEI(solved.file.beam);
    const sign = (isReversed ? -1 : 1) / (isOverEI ? ANY_EI : 1);
    const nudge = limit ? Number(`${limit}1`) * (x.error + 1e-9 * length) : 0;
    const termsNear = (near: number, at: number) => {
      const interval = intervals.find(({ to }) => fromLeft(near) <= to) ?? intervals.at(-1);
      const curvature = interval.slope?.map((_, power) => (power + 1) * (interval.slope[power + 1] ?? 0));
      return { ...interval, gradient: interval.slope, curvature }[name].map(
        (c, power) => sign * c * (fromLeft(at) - interval.from) ** power,
      );
    };
    const valueNear = (near: number, at: number) => termsNear(near, at).reduce((a, b) => a + b);
    const value = valueNear(x.value + nudge, x.value);
    const rounding = 1e-12 * Math.max(...termsNear(x.value + nudge, x.value).map(Math.abs));
    // A rounded x may stand for a place in the next interval, but not for one beyond a jump.
    const drift = [x.value - x.error, x.value + x.error].map((at) => {
      const isContinuous = Math.abs(valueNear(at, x.value) - value) <= 1000 * rounding;
      return Math.abs(valueNear(isContinuous ? at : x.value + nudge, at) - value);
    });
    return { value, error: Math.max(...drift) + rounding };
  };
  const names = new Map<string, Reading>();
  for (const { name, Fx, Fy, Mz } of reactions) {
    for (const [letter, value] of Object.entries({ H: Fx, R: Fy, M: Mz }))
      names.set(`${letter}_${name}`, exactly(value));
  }
  const places = new Map(solved.solution.points.map(({ name, at }) => [name, exactly(fromLeft(at.valueOf()))]));
  const toward = (side: string) => (side === origin ? '-' : '+');
  for (const [name, x] of places) names.set(`V_${name}`, field('V', x as Reading, toward('right')));
  // A bracket that is fixed to the right of a hinge lies beyond the cut, so its force is no part of the force in the hinge.
  for (const { arm, side, at, value, angle } of solved.file.beam.loads) {
    if (
      !arm ||
      side !== 'right' ||
      !solved.file.beam.hinges.some((one) => one.at.equals(at) && one.type === 'hinge' && !one.kr)
    )
      continue;
    const [down, across] = [Math.sin, Math.cos].map((f) => value * f((angle * Math.PI) / 180));
    if (Math.abs(arm.x * down + arm.y * across) < 1e-9) continue;
    const name = `V_${solved.solution.points.find((point) => point.at.equals(at)).name}`;
    names.set(name, add(names.get(name), exactly(down), convention === 'right-hand' ? -1 : 1));
  }
  return { names, places: places as Map<string, Reading>, field, toward };
}

const FIELDS = { N: 'N', V: 'V', M: 'M', y: 'deflection', '\\theta': 'slope', "y'": 'gradient', "y''": 'curvature' };
const POSITIVE = /upward|right|counter|sagging/;

export function agree(a: Reading, b: Reading, what: string) {
  if (!(Math.abs(a.value - b.value) <= a.error + b.error)) expect.fail(`${a.value} is not ${b.value}: ${what}`);
}

/**
 * Marks a worked solution in Markdown: every displayed equation and every table of values is evaluated as printed.
 * Reactions and internal forces take their values from `solved`, and the author's symbols from `values`; whatever else
 * the solution names takes the value that it is given there. Returns the number of equations.
 */
export function mark(markdown: string, solved, values: Record<string, number> = {}): number {
  const start = markdown.search(/^## \d+\. (Influence lines|The moving loads)/m);
  if (start < 0) return markStanding(markdown, solved, values);
  return markStanding(markdown.slice(0, start), solved, values) + markInfluence(markdown.slice(start), solved, values);
}

function markStanding(markdown: string, solved, values: Record<string, number>): number {
  const answers = answersOf(solved);
  const { names } = answers;
  for (const [name, value] of Object.entries({
    ...values,
    ...(isPerEI(solved.file.beam) && { EI: ANY_EI }),
  }))
    names.set(name, exactly(value));
  const functions = new Map<string, { tex: string; range?: number[] }[]>();
  const scope: Scope = {
    digits: solved.file.figure.digits,
    isCurved: solved.solution.isApproximate,
    symbol: (name) => names.get(name),
    function(name) {
      if (FIELDS[name]) return (at, limit) => answers.field(FIELDS[name], at, limit);
      const pieces = functions.get(name);
      const texAt = ({ value }: Reading) =>
        (pieces.findLast(({ range }) => range && range[0] <= value && value <= range[1]) ?? pieces.at(-1)).tex;
      return pieces && ((x) => evaluate(texAt(x), { ...scope, x }));
    },
  };

  const { units, stiffness } = solved.file.beam;
  // The three-moment equation in general has no numbers to mark.
  const statements = statementsOf(inWholeBeam(markdown, scope), units).filter(({ sides }) => !sides[0].includes('M_c'));
  for (const { sides } of statements.filter(({ sides }) => /^EI(_0)?$/.test(sides[0]))) {
    names.set(sides[0], evaluate(sides[1], scope));
  }
  // Equations use their unknowns before solving for them.
  for (const { sides } of statements.filter(({ sides }) => sides[0] !== 'x')) {
    const [, scale] = /^(EI(?:_0)?) ?\\[dD]elta/.exec(sides[0]) ?? [];
    const named = sides.map((side) => (scale ? side.replace(scale, '').trim() : side));
    if (!isName(named[0]) || (sides.at(-1).match(/[XMmCD]_(?:\d|\{\d+\})/g) ?? []).some((name) => !names.has(name)))
      continue;
    for (const name of named.filter((side) => isName(side) && !names.has(side))) {
      names.set(name, evaluate(scale ? `\\frac{${sides.at(-1)}}{${scale}}` : sides.at(-1), scope));
    }
  }
  statements.forEach((statement, index) => {
    const { range, remark, step } = statement;
    let { sides } = statement;
    const what = `${sides.join(' = ')}\nin ${step}`;
    const [, defined] = /^(.*)\(x\)$/.exec(sides[0]) ?? [];
    if (defined && !FIELDS[defined]) {
      const ends = range?.map((end) => evaluate(bare(end), scope).value);
      functions.set(defined, [...(functions.get(defined) ?? []), { tex: sides.at(-1), range: ends }]);
    }
    if (sides[0].startsWith('\\Sigma')) sides = sides.slice(1);
    if (sides[0] === 'E \\times I') {
      sides = sides.slice(1);
      const { value, error } = evaluate(sides.at(-1), scope);
      expect(
        stiffness.some((step) => Math.abs(step.value - value) <= error),
        what,
      ).toBe(true);
    }
    if (sides[0] === 'x') sides = sides.slice(1);
    else if (statement.findsRoot) {
      const [name, ...root] = statements[index + 1]?.sides ?? [];
      if (name === 'x') agree(evaluate(sides[0], { ...scope, x: evaluate(root.at(-1), scope) }), exactly(0), what);
      return;
    }

    const [low, high] = (range ?? ['0', '1']).map((end) => evaluate(bare(end), scope).value);
    const places = /Macaulay/.test(step) ? Array.from({ length: 12 }, (_, k) => (k + 0.877) / 12) : [0.13, 0.52, 0.91];
    for (const t of defined ? places : [0.5]) {
      const here = { ...scope, x: exactly(low + t * (high - low)) };
      const readings = sides.map((side) => evaluate(side, here));
      for (const [place, a] of readings.entries()) for (const b of readings.slice(place + 1)) agree(a, b, what);
      if (statement.sides[0].startsWith('\\Sigma') && !statement.isNearly) {
        expect(Math.abs(readings[0].value), `${what} needs ≈`).toBeLessThan(1e-7);
      }
    }
    if (remark) markRemark(remark, sides, scope, what);
  });
  markSuperposition(statements, names, scope);
  markTables(markdown, answers, scope, units);
  return statements.length;
}

/** The primary beam's states, each times its redundant, must add up to the actual beam. */
function markSuperposition(statements: Statement[], names: Map<string, Reading>, scope: Scope) {
  if (!names.has('X_1')) return;
  const weighted = (state: string, reading: Reading) =>
    Number(state) > 0 ? multiply(names.get(state.length > 1 ? `X_{${state}}` : `X_${state}`), reading) : reading;
  const pieces = statements.flatMap(({ sides, range }) => {
    const [, state] = /^[Mm]_\{?\(?(\d+)\)?\}?\(x\)$/.exec(sides[0]) ?? [];
    return state ? [{ state, tex: sides.at(-1), ends: range.map((end) => evaluate(bare(end), scope).value) }] : [];
  });
  for (const { ends, tex } of pieces) {
    const x = exactly(ends[0] + 0.4137 * (ends[1] - ends[0]));
    const terms = pieces
      .filter(({ ends: [low, high] }) => low < x.value && x.value < high)
      .map((piece) => weighted(piece.state, evaluate(piece.tex, { ...scope, x })));
    agree(
      terms.reduce((a, b) => add(a, b)),
      scope.function('M')(x),
      `the states add up where ${tex}`,
    );
  }

  const reactions = new Map<string, Reading>();
  for (const [name, reading] of names) {
    const [, letter, point, state] = /^([RM])_\{(\w),(\d+)\}$/.exec(name) ?? [];
    const actual = `${letter}_${point}`;
    if (state) reactions.set(actual, add(reactions.get(actual) ?? exactly(0), weighted(state, reading)));
  }
  for (const [name, reading] of reactions) agree(reading, names.get(name), `the states add up to ${name}`);
}

function markRemark(remark: string, sides: string[], scope: Scope, what: string) {
  // Components are given by their size.
  if (sides[0].startsWith('F_') || remark.startsWith('its moment')) return;
  if (!/maximum|minimum/.test(remark)) {
    expect(Math.sign(evaluate(sides.at(-1), scope).value), `${what} (${remark})`).toBe(POSITIVE.test(remark) ? 1 : -1);
    return;
  }
  const at = evaluate(sides[0].slice(1), scope);
  const moment = (way: number) => scope.function('M')(exactly(at.value + way * (3 * at.error + 1e-4)));
  const bulge = 2 * moment(0).value - moment(-1).value - moment(1).value;
  const isCoarse = scope.digits < 8;
  if (!isCoarse) expect(bulge * (remark === 'local maximum' ? 1 : -1), `${what} (${remark})`).toBeGreaterThan(-1e-9);
}

function markTables(markdown: string, { places, field, toward }: ReturnType<typeof answersOf>, scope: Scope, units) {
  const read = (cell: string) => evaluate(bare(cell.replaceAll('$', '')), scope);
  for (const table of markdown.split('\n\n').filter((block) => block.startsWith('|'))) {
    const [header, , ...rows] = table
      .trim()
      .split('\n')
      .map((line) => line.slice(2, -2).split(' | '));
    for (const row of rows) {
      const what = row.join(' | ');
      if (header[0] === 'Greatest') {
        const name = /moment/.test(row[0]) ? 'M' : /shear/.test(row[0]) ? 'V' : 'N';
        for (const [, words, tex] of row[2].matchAll(/(at|along|left of|right of) \$([^$]+)\$/g)) {
          const ends = tex.split('\\text{–}').map((end) => places.get(end) ?? read(end.replace('x =', '')));
          const x = ends.length > 1 ? exactly((ends[0].value + ends[1].value) / 2) : ends[0];
          agree(read(row[1]), field(name, x, / of/.test(words) ? toward(words.split(' ')[0]) : undefined), what);
        }
        continue;
      }
      const [, point, side] = /^\$(\w+)\$(?:, (\w+))?/.exec(row[0]) ?? [];
      if (point) agree(read(row[1]), places.get(point), what);
      header.forEach((head, column) => {
        const [, scale, name, unit = ''] = /^\$(EI\\thinspace )?([NVMy]|\\theta) ?\$(?: \((.*)\))?/.exec(head) ?? [];
        if (!name) return;
        const printed = multiply(read(row[column]), exactly(factorOf(unit, units) / (scale ? ANY_EI : 1)));
        agree(printed, field(FIELDS[name], places.get(point) ?? read(row[1]), side && toward(side)), what);
      });
    }
  }
}
