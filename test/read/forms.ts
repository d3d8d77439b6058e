/** One beam, written cleanly. */
export const CLEAN = `title: Façade – 5 €
length: 8
E: 200 GPa
I: 8e-5 m^4
supports:
  - {type: fixed, at: 0}
  - {type: pin, at: 8}
loads:
  - type: point
    at: 2.5
    value: -12
    angle: 30
    arm: {x: 0, y: 1}
  - {type: uniform, from: 0, to: 4, value: 3 kip/ft}
  - {type: uniform, from: 4, to: 8, value: 3 kip/ft}
  - {type: moment, at: 5, value: 20 kN*m, direction: cw}
  - {type: moment, at: 6, value: 1500, direction: ccw}
  - {type: linear, start: 0, end: 2}
figure: {convention: sagging-up, fontSize: 9, reactions: false, panels: [free-body, shear], theme: color}
`;

function changed(...pairs: string[]) {
  let text = CLEAN;
  for (let index = 0; index < pairs.length; index += 2) {
    if (!text.includes(pairs[index])) throw new Error(`the clean file has no ${pairs[index]}`);
    text = text.replaceAll(pairs[index], pairs[index + 1]);
  }
  return text;
}

const UNIFORM = '{type: uniform, from: 4, to: 8, value: 3 kip/ft}';
const respelt = (word: string, others: string[]) => others.map((other) => [other, changed(word, other)]);

/** The same beam in each documented form. Both the reader and the published schema must take them all. */
export const FORMS: string[][] = [
  ['a %YAML 1.1 header', `%YAML 1.1\n---\n${CLEAN}`],
  ['a %YAML 1.2 header and an end mark', `%YAML 1.2\n---\n${CLEAN}...\n`],
  ['a $schema key', `$schema: beam.schema.json\n${CLEAN}`],
  ['an alias', changed('length: 8', 'length: &end 8', 'to: 8', 'to: *end')],
  [
    'a merge key',
    changed('- {type: uniform, from: 0', '- &w {type: uniform, from: 0', UNIFORM, '{<<: *w, from: 4, to: 8}'),
  ],
  [
    'a merge key after own keys',
    `x-w: &w {type: udl, to: 1, value: 3 klf}\n${changed(UNIFORM, '{from: 4, to: 8, <<: *w}')}`,
  ],
  ['quoted numbers', changed('length: 8', 'length: "8"', 'at: 2.5', "at: '2.5'", 'fontSize: 9', 'fontSize: "9"')],
  ['keys in capitals', CLEAN.replace(/\w+:/g, (key) => key.toUpperCase())],
  ['keys in lower case', CLEAN.replace(/\w+:/g, (key) => key.toLowerCase())],
  ['keywords in other cases', changed('fixed', 'Fixed', 'point', 'POINT', 'ccw', 'CCW', 'sagging-up', 'Sagging-Up')],
  ['other marks between words', changed('fontSize', 'font_size', 'sagging-up', 'sagging up', 'free-body', 'freeBody')],
  ['no-break spaces in quantities', changed('200 GPa', '200\u00a0GPa', '3 kip', '3\u202fkip')],
  ['a true minus sign', changed('-12', '−12')],
  ['a decimal comma', changed('at: 2.5', 'at: 2,5')],
  ['a space between thousands', changed('1500', '1 500')],
  ['empty blocks', `${CLEAN}hinges:\nlet:\nexpect: []\n`],
  ['comments and blank lines', CLEAN.replaceAll('\n', '   # note: [x]\n\n# more\n')],
  ...respelt('kN*m', ['kNm', 'kN·m', 'kN-m', 'kN m', 'kN.m']),
  ...respelt('kip/ft', ['kips/ft', 'klf']),
  ...respelt('angle: 30', ['angle: 30°', 'angle: 30 deg']),
  ...respelt('m^4', ['m⁴', 'm4']),
  ...respelt('pin', ['pinned']),
  ...respelt('fixed', ['clamped', 'built-in', 'encastre', 'encastré']),
  ...respelt('point', ['concentrated']),
  ...respelt('uniform', ['udl', 'UDL']),
  ...respelt('linear', ['triangular', 'trapezoidal']),
  ...respelt('moment', ['couple']),
  ...respelt(': cw', [': clockwise']),
  ...respelt('ccw', ['anticlockwise', 'anti-clockwise', 'counterclockwise', 'counter-clockwise', 'acw']),
  ...respelt('false', ['no', 'off', 'False']),
  ...respelt('color', ['colour']),
];
