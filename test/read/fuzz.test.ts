import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { recordedValues } from '../../src/check/record.js';
import { fractionText, rational, toNumber } from '../../src/math/rational.js';
import { BeamError, Refusal } from '../../src/model/diagnostics.js';
import { isFrame } from '../../src/model/structure.js';
import { readBeam } from '../../src/read/read-beam.js';
import { readStructure } from '../../src/read/read-file.js';
import { checkExpectations } from '../../src/results/expectations.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import { SPAN } from '../support/reading.js';
import { scaled } from '../support/sweeps.js';
import { CLEAN } from './forms.js';

const RUNS = scaled(1500);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const EXAMPLES = globSync('beams/**/*.yaml', { ignore: ['**/beamfig.config.yaml'] })
  .sort()
  .map((name) => readFileSync(name, 'utf8'));
const example = fc.constantFrom(CLEAN, ...EXAMPLES);
const oneOf = (text: string) => fc.constantFrom(...text.split(' '));

const number = oneOf('0 1 2 3 6 0.5 2,5 1,500 .1 1e3 1e-30 1e30 1e61 40 41 99999999999999999999 500 2.10');
const quantityPiece = fc.oneof(
  number,
  fc.constant(' '),
  oneOf(`+ - * / ^ ( ) − · × ² ⁻¹ ° ' " . , e E % 1/2`),
  oneOf('m mm ft in kN N kNm kip GPa m4 deg rad KN L a P w wL max'),
);
const quantity = fc.array(quantityPiece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''));

const yamlPiece = fc.oneof(
  number,
  fc.constantFrom('\n', '\n  ', '\n  - ', ': ', ', ', ' ', '\t', '\r', '\0', '\u001b', '\u00a0', '\ufeff', '\ud800'),
  oneOf('{ } [ ] {} [] - ? # & &a *a <<: ! !!set | > " \' \\ --- ... %YAML ~ null __proto__ constructor toString'),
  oneOf('length supports loads hinges let points find expect figure units EI E I type at from to value side arm'),
  oneOf('pin roller fixed guided spring point moment uniform linear polynomial left cw M V Fy slope min A P'),
  oneOf('nodes members on per release truss influence moving axles spacing lane A-B AB BC B normal rigid both'),
  fc.string({ unit: 'grapheme', maxLength: 3 }),
);
const place = fc.nat({ max: 1e6 });
const edits = (edit) => fc.array(edit, { minLength: 1, maxLength: 3 });

const typed = (text, [at, cut, piece]) => {
  const start = at % (text.length + 1);
  return text.slice(0, start) + piece + text.slice(start + cut);
};
const withValue = (text, [at, value]) => {
  const old = [...text.matchAll(/(?<=: )[^\s,{}[\]]+/g)];
  const { index, 0: written } = old[at % old.length] ?? { index: 0, 0: '' };
  return text.slice(0, index) + value + text.slice(index + written.length);
};
const withLine = (text, [at, other, from]) => {
  const [lines, donor] = [text.split('\n'), other.split('\n')];
  return lines.toSpliced(at % lines.length, from % 2, donor[from % donor.length]).join('\n');
};
const mutated = (edit, apply) => fc.tuple(example, edits(edit)).map(([text, all]) => all.reduce(apply, text));

function expectSound(diagnostics, input) {
  for (const { line, column, sourceLine, message, hint = '' } of diagnostics) {
    expect(line >= 1 && column >= 1 && column <= sourceLine.length + 1, `${line}:${column} ${message}`).toBe(true);
    expect(message + hint).not.toMatch(/\p{Cc}/u);
    const leak = /NaN|Infinity|undefined|\[object /.exec(message + hint)?.[0];
    if (leak) expect(input).toContain(leak);
  }
}

/** Whether the file was accepted. Anything but finite results or well-formed diagnostics fails the test. */
function tryFile(source, options?) {
  const input = `${source}${JSON.stringify(options ?? '')}`;
  try {
    const beam = solveStructure(readStructure(source, options));
    if (isFrame(beam) || beam.file.beam.moving || beam.file.beam.influence) {
      expect(JSON.stringify(recordedValues(beam))).not.toContain('null');
      expectSound([...beam.file.warnings, ...checkExpectations(beam)], input);
    }
    if (isFrame(beam)) return Boolean(beam.file.symbolicFrame());
    const { file, solution } = beam;
    const extremes = ['N', 'V', 'M', 'slope', 'deflection'].flatMap((field) => {
      const { max, min } = solution.keyPoints(field);
      return [max.at, max.value, min.at, min.value].map(({ approx }) => approx);
    });
    const reactions = solution.reactions.flatMap(({ Fx, Fy, Mz }) => [Fx, Fy, Mz].map(toNumber));
    const numbers = [...extremes, ...reactions, file.figure.width, file.figure.fontSize, file.figure.digits];
    expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    expectSound([...file.warnings, ...checkExpectations(beam)], input);
    file.symbolicBeam();
    return true;
  } catch (error) {
    if (error instanceof Refusal && /symbol/.test(error.message)) return true;
    if (!(error instanceof BeamError)) throw error;
    expect(error.diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
    expectSound(error.diagnostics, input);
    return false;
  }
}

const withQuantity = (text) =>
  `${SPAN}let: {L: 6, a: 2 m, w: 3}\nloads:\n  - type: point\n    at: 1\n    value: ${JSON.stringify(text)}`;
const withByte = (bytes, [at, byte]) => bytes.with(at % bytes.length, byte);
const settingKey = oneOf(
  'figure let loads supports units gallery EI 0 1 at type value panels width symbols L __proto__',
);
const setting = fc
  .tuple(fc.array(settingKey, { minLength: 1, maxLength: 3 }), fc.array(yamlPiece, { maxLength: 3 }))
  .map(([path, value]) => `${path.join('.')}=${value.join('')}`);
const CONFIG =
  'units: {length: m, force: kN}\nfigure:\n  width: 120 mm\n  panels: [beam, shear]\ngallery: {title: A}\n';
const slip = fc.tuple(place, fc.nat(3), yamlPiece);

it.each([
  ['slips of typing', fc.tuple(mutated(slip, typed))],
  ['other values', fc.tuple(mutated(fc.tuple(place, fc.oneof(number, quantity, yamlPiece)), withValue))],
  ['lines from other beams', fc.tuple(mutated(fc.tuple(place, example, place), withLine))],
  ['random quantities', fc.tuple(quantity.map(withQuantity))],
  [
    'damaged bytes',
    fc
      .tuple(example, fc.constantFrom('utf8', 'utf16le'), edits(fc.tuple(place, fc.nat(255))))
      .map(([text, encoding, all]) => [all.reduce(withByte, Uint8Array.from(Buffer.from(text, encoding)))]),
  ],
  ['random settings', fc.tuple(example, fc.record({ set: edits(setting) }))],
  [
    'slips in the config',
    fc.tuple(
      example,
      slip.map((one) => ({ config: { name: 'c', source: typed(CONFIG, one) } })),
    ),
  ],
])('gives only results or diagnostics for %s', (_, inputs) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, ([source, options]) => void outcomes.add(tryFile(source, options))),
    { seed: SEED, numRuns: RUNS, unbiased: true },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});

/** An expression with its value, written with no more brackets than precedence needs. */
const { arithmetic } = fc.letrec((tie) => ({
  arithmetic: fc.oneof(
    { maxDepth: 3 },
    fc.integer({ min: 1, max: 999 }).map((n) => ({ text: `${n / 100}`, value: rational(n, 100), rank: 3 })),
    fc.tuple(tie('arithmetic'), oneOf('+ - * /'), tie('arithmetic')).map(combined),
  ),
}));

function combined([left, operator, right]) {
  if (right.value.equals(0)) return left;
  const rank = '+-'.includes(operator) ? 1 : 2;
  const operand = (part, least) => (part.rank < least ? `(${part.text})` : part.text);
  const method = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' }[operator];
  return {
    text: operand(left, rank) + operator + operand(right, rank + 1),
    value: left.value[method](right.value),
    rank,
  };
}

it('works out random arithmetic exactly', () => {
  fc.assert(
    fc.property(arithmetic, ({ text, value }) => {
      expect(fractionText(readBeam(withQuantity(text)).beam.loads[0].value)).toBe(fractionText(value));
    }),
    { seed: SEED, numRuns: RUNS },
  );
});
