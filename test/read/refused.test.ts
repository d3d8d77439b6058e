import { describe, expect, it } from 'vitest';
import { expectError, markedPlaces, refusal, SPAN, unmarked } from '../support/reading.js';

const load = (keys) => `${SPAN}loads: [{${keys}}]`;
const force = (value) => `${SPAN}loads:\n  - type: point\n    at: 2\n    value: ${value}`;
const supports = (list) => `length: 6\nsupports: [${list}]\n`;
const FIXED_ENDS = supports('{type: fixed, at: 0}, {type: fixed, at: 6}');

/** Each row is a file with its fault marked, the cause and the fix. */
const KINDS = {
  'unknown keys and words': [
    ['length: 6\n▸suports: []', 'unknown key "suports"', 'did you mean supports?'],
    ['▸lenght: 6', 'unknown key "lenght"', 'did you mean length?'],
    ['▸span: 6', 'unknown key "span"', 'did you mean length?'],
    ['length: 6\n▸convention: sagging-up', 'unknown key "convention"', 'it belongs under figure'],
    ['length: 6\n▸__proto__: {title: a}', 'unknown key "__proto__"', 'its keys are title, '],
    [supports('{▸typ: fixed, at: 0}'), 'unknown key "typ" in a support', 'did you mean type?'],
    [supports('{type: fixed, ▸at:0}'), 'unknown key "at:0"', 'a space after the key: at: 0'],
    [supports('{type: ▸hinge, at: 0}'), 'takes pin, roller, fixed, guided or spring', 'write pin'],
    [load('type: point, at: 2, ▸force: 1'), 'unknown key "force" in a point load', 'did you mean value?'],
    [load('type: uniform, ▸at: 2, value: 1'), 'unknown key "at" in a uniform load', 'from and to'],
    [load('type: ▸uvl, start: 0, end: 1'), '"uvl" is not a choice', 'write linear'],
    ['length: 6\nunits: {force: ▸KN}', '"KN" is not a choice', 'did you mean kN? Units keep their letter case'],
    ['length: 6\nunits: {force: ▸kg}', '"kg" is not a choice', 'as in 200 kg'],
  ],
  'missing and misshapen values': [
    ['▸', 'needs "length"', 'length: 6'],
    ['▸length:', '"length" has no value', 'a number'],
    ['▸- 6', 'key: value', 'length: 6'],
    [`${SPAN}loads: [▸{type: moment, at: 2, value: 1}]`, 'needs "direction"', 'cw or ccw'],
    [`${SPAN}loads: [▸{type: uniform}]`, 'needs "value" or "total"', 'force per length'],
    [load('type: uniform, value: 1, ▸total: 6'), 'both "value" and "total"', 'total for the whole force'],
    [
      load('type: point, at: 1, value: 1, angle: 0, ▸direction: up'),
      'both "angle" and "direction"',
      'remove direction',
    ],
    [load('type: polynomial, ▸coefficients: []'), 'at least one coefficient', '[0, 0, 1]'],
    [`${SPAN}hinges: ▸3`, 'must be a list', 'in brackets'],
    [`${SPAN}▸loads:\n  type: point`, 'must be a list', 'start each item with "- "'],
    [supports('▸{pin: 0}'), 'needs "type"', '{type: pin, at: 0}'],
    ['length: ▸0', 'greater than zero', 'positive'],
  ],
  'duplicate keys': [
    ['length: 6\n▸length: 7', 'already given on line 1', 'remove one'],
    ['length: 6\n▸Length: 7', 'duplicate key "length"', 'remove one'],
    ['length: 6\nloads: []\n▸loads: []', 'duplicate key "loads"', 'join the two lists'],
    [supports('{type: fixed, at: 0, ▸at: 1}'), 'duplicate key "at"', 'remove one'],
    ['{"length": 6, ▸"length": 7}', 'duplicate key "length"', 'remove one'],
  ],
  'slips of YAML': [
    ['length: 6\nsupports:\n▸\t- {type: fixed, at: 0}', 'indented with a tab', 'indent with spaces'],
    ['length: 6\nsupports:\n  - type: fixed\n  ▸\tat: 0', 'indented with a tab', 'indent with spaces'],
    ['length: 6\nsupports:\n  - type: fixed\n     ▸at: 0', 'does not line up', 'indent the keys'],
    ['length: 6\nsupports:\n  - ▸{type: pin, at: 0\n  - {type: roller, at: 6}', 'never closed', 'missing }'],
    ['title: ▸"Beam\nlength: 6\n', 'never closed', 'missing "'],
    ['title: ▸Example 4: overhang\nlength: 6', 'a second ": "', 'in quotes'],
    ['▸length = 6\ntitle: a', 'not of the form "key: value"', 'colon'],
    [supports('{type: ▸fixed at: 0}'), 'a comma is missing', '{type: pin, at: 0}'],
    ['length: 6\nsupports:\n  - {type: fixed, at: 0}▸,', 'takes no comma', 'remove the comma'],
    [load('type: point, at: 2, value: ▸- 5'), 'a minus with a space', 'remove the space'],
    [load('type: point, at: 2, value: 5, label: P_▸{1}'), 'cannot hold a bracket', 'in quotes'],
    ['▸// exported\n{\n  "length": 6\n}', 'not a comment', '#'],
    ['▸```yaml\nlength: 6', 'Markdown code fence', 'remove the line'],
    ['▸<<<<<<< ours\nlength: 6\n=======\nlength: 7\n>>>>>>> theirs', 'merge conflict', 'keep one version'],
    ['length: 6\n▸---\nlength: 7', 'a file holds one beam', 'a file of its own'],
    ['length: ▸*span', 'has no anchor', '&span'],
    ['length: 6\nx-a: &a [▸*a]', 'is circular'],
    ['length: !!js/function ▸6', 'has no meaning here', 'remove it'],
    [`${FIXED_ENDS}hinges:\n  - ▸4\n    - 2`, 'YAML joins it', 'line up the dashes'],
    [`${FIXED_ENDS}hinges: [▸2 4]`, 'several numbers with no comma', 'add the commas'],
  ],
  'ambiguous commas': [
    [force('▸1,500'), '"1,500" is ambiguous', 'write 1500 or 1.500'],
    [force('▸"1,500"'), '"1,500" is ambiguous', 'write 1500 or 1.500'],
    [force('▸1,500 N'), '"1,500" is ambiguous', 'write 1500 or 1.500'],
    [force('▸1,234.5'), 'more than one comma or point', 'write 1234.5'],
    [force('▸1.234,5'), 'more than one comma or point', 'write 1234.5'],
    [supports('{type: fixed, at: ▸5,5}'), 'YAML splits "5,5" at the comma', 'write 5.5'],
    [load('type: point, at: 2, value: ▸1,500'), 'YAML splits "1,500"', 'write 1500 or 1.500'],
    [load('type: point, at: 2, value: ▸1,500,000'), 'YAML splits "1,500,000"', 'write 1500000'],
    [load('type: point, at: 2, value: ▸1,234.5'), 'YAML splits "1,234.5"', 'write 1234.5'],
    [load('type: point, at: 2, value: ▸1.234,5'), 'YAML splits "1.234,5"', 'write 1234.5'],
    [load('type: point, value: ▸2,5 kN, at: 2'), 'YAML splits "2,5 kN"', 'write 2.5 kN'],
    [`${FIXED_ENDS}hinges: [1, ▸3,5]`, '"3,5" is ambiguous', 'write 3.5 for one number'],
    ['length: 6,5\nhinges: [▸3,5]', '"3,5" is ambiguous', 'write 3.5 for one number'],
    [load('type: polynomial, coefficients: [▸1,500]'), '"1,500" is ambiguous', 'write 1500 or 1.500'],
  ],
  'wrong dimensions': [
    ['length: ▸6 kN', 'is a force, not a length', 'such as m'],
    [force('▸5 kN/m'), 'is a force per length, not a force', 'such as kN'],
    [force('5 kN ▸+ 2 m'), 'a force and a length cannot be added', 'check the units'],
    [`let: {a: 2 m}\n${force('▸3a')}`, 'is a length, not a force', 'such as kN'],
    [load('type: uniform, value: ▸5 kN'), 'is a force, not a force per length', 'or write total'],
    [load('type: moment, at: 1, value: ▸5 kN/m, direction: cw'), 'not a moment', 'kN*m'],
    [load('type: polynomial, coefficients: [1 kN/m, ▸1 kN/m]'), 'the coefficient c1', 'kN/m^2'],
    [load('type: point, at: 1, value: 1, angle: ▸1 m'), 'not an angle in degrees', 'deg'],
    [`${SPAN}EI: ▸5000 kNm`, 'not a bending stiffness', 'kN*m^2'],
  ],
  'numbers that are not finite': ['.inf', '-.Inf', '.nan', 'NaN', 'Infinity', '∞'].map((text) => [
    force(`▸${text}`),
    'not a finite number',
    'give a number',
  ]),
  'division by zero': ['1/0', '1/(2 - 2)', '0^-1', '1/(0.1 + 0.2 - 0.3)'].map((text) => [
    force(`▸${text}`),
    'division by zero',
    'the divisor comes to 0',
  ]),
  names: [
    [force('2*▸P'), 'unknown name "P"', 'let: {P: 2}'],
    [`let: {P: 1}\n${force('▸p')}`, 'unknown name "p"', 'did you mean P?'],
    [`let: {w: 1, L: 6}\n${force('▸wL/2')}`, 'unknown name "wL"', 'write w*L'],
    [force('▸constructor'), 'unknown name "constructor"', 'define it'],
    ['length: 6\nlet: {a: 2*▸a}', 'circular: a → a', 'give one of these names a number'],
    ['length: a\nlet: {a: b, b: c, c: 1 + ▸a}', 'circular: a → b → c → a', 'give one of these names a number'],
    ['length: 6\nlet: {unused: ▸1/0}', 'division by zero', 'divisor'],
    ['length: 6\nlet: {▸m: 2}', '"m" is a unit', 'another name'],
    ['length: 6\nlet: {▸max: 2}', 'reserved word', 'another name'],
    ['length: 6\nlet: {▸2a: 2}', 'cannot be a name', 'a letter followed by'],
    ['length: 6\nlet: {a: 2}\npoints: {▸a: 3}', 'already defined', 'rename'],
    [supports('{type: pin, at: 0, name: A}, {type: pin, at: 6, name: ▸A}'), 'the point at 0 m', 'its own name'],
    [`let: {A: 1}\n${supports('{type: fixed, at: 0, name: A}')}hinges: [▸A]`, '"A" is ambiguous', 'rename'],
  ],
  'positions off the beam': [
    [load('type: point, at: ▸6.001, value: 1'), 'at 6.001 m is off the beam, which runs from 0 to 6 m', 'left end'],
    [load('type: uniform, from: ▸-1, value: 1'), 'at -1 m is off the beam', 'left end'],
    [load('type: uniform, to: ▸7, value: 1'), 'at 7 m is off the beam', 'left end'],
    [`${SPAN}hinges: [▸9]`, 'the hinge at 9 m is off the beam', 'left end'],
    [`${SPAN}points: {C: ▸9}`, 'point C at 9 m is off the beam', 'left end'],
    [`${SPAN}figure: {panels: [{section: ▸9}]}`, 'the section at 9 m is off the beam', 'left end'],
    ['length: 20 ft\nsupports: [{type: fixed, at: ▸20}]', 'at 20 m is off the beam', 'units: {length: ft}'],
  ],
  'ends of a distributed load': [
    [load('type: linear, from: ▸2, to: 2000 mm, start: 0, end: 1'), 'the load has no length', 'different positions'],
    [load('type: uniform, from: ▸6, total: 1'), '"from" and "to" are both at 6 m', 'different positions'],
    [load('type: polynomial, from: ▸4, to: 2, coefficients: [0, 1]'), 'the sign of t is ambiguous', 'swap from and to'],
    [`let: {k: 0}\n${load('type: polynomial, from: ▸4, to: 2, coefficients: [1, k]')}`, 'ambiguous', 'rewrite the'],
  ],
  'supports and hinges': [
    [supports('{type: pin, at: 0.3}, {type: roller, at: ▸0.1 + 0.2}'), 'two supports at 0.3 m', 'move one'],
    [supports('{type: pin, at: 1/3}, {type: pin, at: ▸0.333333333333}'), 'two supports', 'move one'],
    [`${SPAN}hinges: [▸0]`, 'at an end of the beam', 'remove it'],
    [`${SPAN}hinges: [▸6]`, 'at an end of the beam', 'remove it'],
    [`${FIXED_ENDS}hinges: [3, ▸300 cm]`, 'two hinges at 3 m', 'remove one'],
    [`${supports('{type: fixed, at: 3}')}hinges: [▸3]`, 'a fixed support, which holds rotation', 'move the hinge'],
    [`${supports('{type: guided, at: 3}')}hinges: [▸3]`, 'a guided support, which holds rotation', 'move the hinge'],
    [`${supports('{type: pin, at: 3, kr: 5}')}EI: 1\nhinges: [▸3]`, 'a rotational spring', 'move the hinge'],
    [
      `${FIXED_ENDS}hinges: [3]\nloads: [{type: moment, at: ▸3, value: 1, direction: cw}]`,
      'needs a "side"',
      'side: left',
    ],
    [`${FIXED_ENDS}hinges: [3]\nloads: [{type: point, at: ▸3, value: 1, arm: {x: 1}}]`, 'needs a "side"', 'side: left'],
    [`${SPAN}hinges: [▸3]`, 'a mechanism: the part from 0 m to 3 m can turn', 'remove a hinge'],
  ],
  stiffness: [
    [supports('{type: fixed, at: 0}, {type: spring, at: 6, ▸ky: 5}'), 'a spring needs', 'add EI'],
    [supports('{type: pin, at: 0, ▸kr: 5}'), 'a rotational spring needs', 'add EI'],
    [supports('{type: fixed, at: 0, ▸settlement: 5 mm}, {type: pin, at: 6}'), 'a settlement needs', 'add EI'],
    [`${supports('{type: fixed, at: 0}, {type: spring, at: 6, ky: ▸-5}')}EI: 1`, 'greater than zero', 'positive'],
    [`${SPAN}EI: ▸0`, 'greater than zero', 'positive'],
    [`${SPAN}EI: [{to: 2, value: 1}, {from: ▸3, value: 2}]`, 'EI has a gap from 2 m to 3 m', 'cover the beam'],
    [`${SPAN}EI: [{from: ▸1, value: 1}]`, 'gap from 0 m to 1 m', 'cover the beam'],
    [`${SPAN}EI: [{to: ▸5, value: 1}]`, 'gap from 5 m to 6 m', 'cover the beam'],
    [`${SPAN}EI: ▸[]`, 'gap from 0 m to 6 m', 'cover the beam'],
    [`${SPAN}EI: [{to: 4, value: 1}, {from: ▸3, value: 2}]`, 'overlap from 3 m to 4 m', 'cover the beam'],
    [`${SPAN}▸E: 200 GPa`, 'E is given without I', 'add I'],
    [`${SPAN}EI: 1\n▸I: 1`, 'both EI and I', 'either EI, or E and I'],
  ],
  'figure options': [
    [`${SPAN}figure: {▸panels: []}`, 'at least one panel', 'beam, shear'],
    [`${SPAN}figure: {panels: [shear, ▸Shear]}`, 'listed twice', 'remove one'],
    [`${SPAN}figure: {panels: [▸{}]}`, 'is empty', '{section: 2.5}'],
    [`${SPAN}figure: {panels: [▸BMD]}`, 'not a choice', 'write moment'],
    [`${SPAN}figure: {width: ▸6}`, 'too narrow for a font size of 10 pt', 'at least 57 mm'],
    [`${SPAN}figure: {width: 600▸px}`, '"px"', 'mm, cm, in or pt'],
    [`${SPAN}figure: {fontSize: ▸100}`, 'from 4 pt to 72 pt', 'in pt'],
    [`${SPAN}figure: {digits: ▸2.5}`, 'a whole number from 1 to 15', 'the default'],
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, rows) => {
  it.each(rows.map(([text, cause, fix]) => ({ text, cause, fix })))('$cause (%#)', ({ text, cause, fix }) =>
    expectError(text, cause, fix),
  );
});

it('lists every error of a file at once, in order, and each only once', () => {
  const marked = `▸titel: Many slips
length: 6
let: {w: ▸1/0}
supports:
  - {type: ▸rocker, at: 0}
  - {type: roller, at: ▸7}
loads:
  - {type: uniform, value: w}
  - {type: point, at: ▸2,5, value: ▸3 m}
  - &twice {type: point, at: ▸X, value: 1}
  - *twice
▸length: 7`;
  expect(refusal(unmarked(marked))).toMatchObject(markedPlaces(marked));
});

it('shows the warnings of a file beside an error that solving finds', () => {
  expect(
    refusal(`${supports('{type: fixed, at: 0}, {type: roller, at: 6}')}hinges: [3, 5]\npoints: {C: 2, D: 2}`),
  ).toMatchObject([
    { severity: 'error', message: expect.stringContaining('mechanism') },
    { severity: 'warning', message: expect.stringContaining('the same point') },
  ]);
});

it('quotes control characters in a message as text', () => {
  expect(refusal('length: 6\n"\\e[2Jx": 1')[0].message).toBe('unknown key "\\u{1b}[2Jx" in a beam file');
});
