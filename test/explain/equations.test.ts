import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import type { Method } from '../../src/explain/methods.js';
import { BeamError } from '../../src/model/diagnostics.js';
import { inShownUnits } from '../../src/model/shown-units.js';
import { beamText, OTHER_VALUES, type Symbols, settingsFor, solved } from '../solve/formulas/beam-text.js';
import { randomMovingFiles } from '../solve/influence/random-files.js';
import { ROOT } from '../support/cli.js';
import { figureOf, textsOf } from '../support/figures.js';
import { sampleBeams } from '../support/random-beams.js';
import { scaled } from '../support/sweeps.js';
import { mark } from './mark.js';
import { continuousBeams, UNUSUAL } from './method-beams.js';

const CONVENTIONS = ['tension-side', 'sagging-up', 'right-hand'];

/** Twelve digits leave no room for a wrong term; four show that the rounding is right too. */
const styleOf = (index: number) => [
  `figure.digits=${index % 5 < 3 ? 12 : 4}`,
  `figure.convention=${CONVENTIONS[index % 3]}`,
  `figure.origin=${index % 2 === 0 ? 'left' : 'right'}`,
  `figure.decimal=${index % 7 === 0 ? '","' : '"."'}`,
];

const methodOf = (index: number): Method[] => [index % 4 < 2 ? 'macaulay' : 'double-integration'];

/** The values of the file's symbols and of its unknown, by their names in TeX. */
function valuesOf({ file, formulas }) {
  const texName = (name: string) => name.replace(/^(\D)(\d)$/, '$1_$2');
  const defined = file.figure.values === 'symbolic' ? [...file.definitions()] : [];
  const values = [...file.symbolValues, ...defined.map(([name, formula]) => [name, formulas().sample(formula)])];
  return Object.fromEntries(values.map(([name, value]) => [texName(name), value.valueOf()]));
}

function inBeam<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    error.message += `\n${text}`;
    throw error;
  }
}

const markBeam = (text: string, ...set: string[]) => markWith([], text, ...set);

function markWith(method: Method[], text: string, ...set: string[]) {
  const beam = solved(text, ...set);
  const shown = inShownUnits(beam);
  const isSymbolic = beam.file.figure.values === 'symbolic';
  return inBeam(`${set}\n${text}`, () =>
    mark(explainStructure(beam, { method }), shown, isSymbolic || beam.found ? valuesOf(shown) : {}),
  );
}

/** Leaves out what is said only for the file's ratio of the loads: where the zeros lie, and which peak is a maximum. */
const forAnyRatio = (markdown: string) =>
  markdown
    .split(/^(?=## |### The greatest deflection)/m)
    .filter((step) => !step.includes('What follows holds') && !/^### The greatest.*, for /s.test(step))
    .join('')
    .replaceAll(/^\| ((zero shear|contraflexure) .*|.*, for .*)\n/gm, '')
    .replaceAll(/\\quad \\text\{\(local m..imum\)\}/g, '');

const total = (counts: number[]) => counts.reduce((a, b) => a + b);

describe('each equation that explain prints is true when evaluated', () => {
  it('for every beam of the library, and every hard case', () => {
    // The marker reads only Latin names, and only the usual symbols.
    const files = globSync('{beams,test/hard-cases}/**/*.yaml', {
      cwd: ROOT,
      ignore: ['**/alphabets.yaml', '**/beamfig.config.yaml', 'beams/{frames,trusses}'],
    });
    const counts = files.map((file) =>
      markBeam(readFileSync(join(ROOT, file), 'utf8'), 'figure.symbols={shear: V, moment: M, axial: N}'),
    );
    expect(files.length).toBeGreaterThan(50);
    // One solution is shorter. It has only the degree of indeterminacy, two lines of one piece, and one line of two.
    expect(files.map((file, index) => [file, counts[index]]).filter(([, count]) => count <= 5)).toEqual([
      ['beams/moving/propped-cantilever-lines.yaml', 5],
    ]);
  });

  it.each<Method>(['macaulay', 'three-moment'])('for every beam of the library that %s applies to', (method) => {
    const counts = globSync('beams/*/*.yaml', { cwd: ROOT, ignore: ['beams/{frames,trusses}'] }).flatMap(
      (file, index) => {
        try {
          const text = readFileSync(join(ROOT, file), 'utf8');
          return markWith([method], text, `figure.origin=${index % 2 ? 'left' : 'right'}`, 'figure.symbols={shear: V}');
        } catch (error) {
          if (error instanceof BeamError && error.message.includes('does not apply')) return [];
          throw error;
        }
      },
    );
    expect(counts.length).toBeGreaterThan(12);
  });

  it('for random continuous beams, by the three-moment equation', () => {
    const counts = continuousBeams(scaled(30), 15).map((beam, index) => {
      const values = index % 3 === 0 ? ['figure.digits=12', 'figure.values=symbolic'] : [];
      return markWith(['three-moment'], beamText(beam, 'several'), ...styleOf(index), ...values);
    });
    expect(total(counts)).toBeGreaterThan(scaled(2000));
  });

  it.each(Object.entries(UNUSUAL))('for a beam with %s, by every method', (_, { text, methods }) => {
    for (const [index, method] of methods.entries()) {
      for (const origin of ['left', 'right']) {
        const set = [`figure.origin=${origin}`, `figure.digits=${index % 2 ? 4 : 9}`];
        expect(markWith([method], text, ...set)).toBeGreaterThan(10);
      }
    }
  });

  it('for random beams in decimals, in every convention and from either end', () => {
    const counts = sampleBeams(scaled(90), 11).map((beam, index) =>
      markWith(methodOf(index), beamText(beam), ...styleOf(index)),
    );
    expect(total(counts)).toBeGreaterThan(scaled(5000));
  });

  it.each(['left', 'right', 'left-end', 'right-end'])('for random beams with coordinates from the %s', (start) => {
    const counts = sampleBeams(scaled(10), 16 + start.length).map((beam, index) =>
      markBeam(beamText(beam), ...styleOf(index), `figure.coordinates=${start}`),
    );
    expect(total(counts)).toBeGreaterThan(scaled(400));
  });

  it.each([true, false])('for influence lines and moving loads on random beams (determinate: %s)', (isDeterminate) => {
    const files = randomMovingFiles(scaled(6), 18, ({ redundants }) => (redundants.bending === 0) === isDeterminate);
    const counts = files.map((file, index) => markBeam(JSON.stringify(file), ...styleOf(index)));
    expect(total(counts)).toBeGreaterThan(scaled(150));
  });

  it.each(['left', 'right'])(
    'for a bracket that is fixed to the %s of a hinge, whose force the figure agrees on',
    (side) => {
      const text = `length: 8
supports: [{type: fixed, at: 0}, {type: roller, at: 8}]
hinges: [4]
loads: [{type: point, at: 4, value: 12, arm: {x: 1}, side: ${side}}]`;
      expect(markBeam(text)).toBeGreaterThan(10);
      // On the right part, the force is 3 m from the roller, and the hinge is 4 m from it.
      const force = side === 'right' ? '9' : '0';
      expect(explainStructure(solved(text))).toMatch(new RegExp(`V_B = ${force}(?![\\d.])`));
      expect(textsOf(figureOf(text, 'figure.panels=[free-body]')).join(' ')).toMatch(new RegExp(`V_B =\\s${force}`));
    },
  );

  it('for an axle that does most harm once it has left the beam', () => {
    const text = `length: 12
supports: [{type: pin, at: 0}, {type: roller, at: 10}]
influence: [{what: M, at: 8}]
moving: {axles: [10, 100], spacing: [4], heading: right}`;
    // With the heavy axle on the peak of 8 × 2/10, the light one is at the tip, where it would relieve the section.
    const printed = explainStructure(solved(text));
    expect(printed).toContain('So axle 1 is just off the beam.');
    expect(printed).toMatch(/100 \\times 1\.6 = 160/);
    expect(markBeam(text)).toBeGreaterThan(10);
  });

  it.each([0, 1, 2])("for influence lines under the beam's own loads, in style %i", (index) => {
    const text = `length: 10
supports: [{type: fixed, at: 0}, {type: roller, at: 8}]
hinges: [3]
loads: [{type: point, at: 5, value: 12}, {type: uniform, from: 2, to: 10, value: 4}]
influence: [{what: Mz, at: 0}, {what: V, at: 6}, {what: M, at: 5}, {what: deflection, at: 10}]`;
    expect(explainStructure(solved(text)).match(/The line also gives/g)).toHaveLength(4);
    expect(markBeam(text, ...styleOf(index))).toBeGreaterThan(40);
  });

  it('for random beams in fractions', () => {
    const counts = sampleBeams(scaled(20), 12).map((beam, index) =>
      markWith(methodOf(index), beamText(beam), ...styleOf(index), 'figure.digits=12', 'figure.values=fraction'),
    );
    expect(total(counts)).toBeGreaterThan(scaled(800));
  });

  it.each<Symbols>(['one', 'several'])('for random beams with %s load symbols, at other values of them', (symbols) => {
    const counts = sampleBeams(scaled(30), 13).map((beam, index) => {
      const text = beamText(beam, symbols);
      const set = [...styleOf(index), 'figure.digits=12'];
      const own = solved(text, ...set);
      const printed = explainStructure(own, { symbolic: true, method: methodOf(index) });
      inBeam(text, () => mark(printed, own, valuesOf(own)));
      const general = symbols === 'one' ? printed : forAnyRatio(printed);
      const other = solved(text, ...set, ...settingsFor(text, OTHER_VALUES));
      return inBeam(text, () => mark(general, other, valuesOf(other)));
    });
    expect(total(counts)).toBeGreaterThan(scaled(1200));
  });

  it('for random beams with a load to find, from each kind of condition', () => {
    const kinds = ['M', 'V', 'deflection', 'slope', 'Fy'];
    const marked = sampleBeams(scaled(50, 15), 14).flatMap((beam, index) => {
      const file = JSON.parse(beamText(beam));
      const what = kinds[index % kinds.length];
      const at = what === 'Fy' ? file.supports[0].at : `(${file.length})*0.41`;
      file.loads.push({ type: 'point', at: `(${file.length})*0.63`, value: 'P' });
      const text = JSON.stringify({ ...file, find: { symbol: 'P', what, at, value: 0 } });
      try {
        solved(text);
      } catch (error) {
        if (error instanceof BeamError) return [];
        throw error;
      }
      markBeam(text, ...styleOf(index), 'figure.digits=12');
      return [what];
    });
    expect(new Set(marked)).toEqual(new Set(kinds));
  });
});

describe('the marker', () => {
  const beam = solved(readFileSync(join(ROOT, 'beams/propped/uniform-and-point.yaml'), 'utf8'));
  const printed = explainStructure(beam);

  it('notices any one sign that is flipped between two terms', () => {
    const displays = [...printed.matchAll(/\$\$[^$]+\$\$/g)];
    // C₁ and C₂ are zero at a wall, so their signs say nothing.
    const signs = displays.flatMap((display) =>
      [...display[0].matchAll(/ [-+] (?![\d.]*C_[12])/g)].map(({ index }) => display.index + index + 1),
    );
    const missed = signs.filter((at) => {
      const flipped = printed.slice(0, at) + (printed[at] === '+' ? '-' : '+') + printed.slice(at + 1);
      try {
        return mark(flipped, beam) > 0;
      } catch {
        return false;
      }
    });
    expect(signs.length).toBeGreaterThan(40);
    expect(missed.map((at) => printed.slice(at - 30, at + 30)).join('\n')).toBe('');
  });

  it('notices a wrong number in the coordinate of an interval, and in an influence line', () => {
    const own = solved(
      readFileSync(join(ROOT, 'beams/propped/uniform-and-point.yaml'), 'utf8'),
      'figure.coordinates=right',
    );
    expect(() => mark(explainStructure(own).replace(/(M\(x_1\) &= )/, '$11 + '), own)).toThrow(/is not/);
    const moving = solved(readFileSync(join(ROOT, 'beams/moving/two-axles.yaml'), 'utf8'));
    for (const [right, wrong] of [
      ['R_C \\times 6', 'R_C \\times 5'],
      ['30 \\times 1.75', '30 \\times 1.8'],
    ])
      expect(() => mark(explainStructure(moving).replace(right, wrong), moving)).toThrow(/is not/);
  });

  it('notices a last digit that is wrong', () => {
    expect(() => mark(printed.replace('R_A = 50.36', 'R_A = 50.37'), beam)).toThrow(/is not/);
  });
});
