import { expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { solveBeam } from '../../src/solve/solve-beam.js';

const SIMPLE = 'supports: [{type: pin, at: 0}, {type: roller, at: 6}]\n';
const load = (text: string) => `${SIMPLE}loads: [{${text}}]`;
const WALLS = 'supports: [{type: fixed, at: 0}, {type: fixed, at: 6}]\n';

/** ▸ marks the place that the first diagnostic must point to. */
function diagnosticOf(marked: string) {
  const text = `length: 6\n${marked}`;
  const lines = text.slice(0, text.indexOf('▸')).split('\n');
  const place = { line: lines.length, column: lines.at(-1).length + 1 };
  try {
    return { place, found: solveBeam(readBeam(text.replace('▸', ''))).file.warnings[0] };
  } catch (error) {
    return { place, found: error.diagnostics[0] };
  }
}

it.each([
  [load('type: function, value: ▸1/(x - 2.1)'), 'grows without limit near x = 2.1 m', 'division by zero'],
  [load('type: function, value: ▸tan(pi*x/6)'), 'grows without limit near x = 3 m', 'division by zero'],
  [load('type: function, value: ▸sqrt(x - 1)'), 'has no value at x = 0 m', 'negative'],
  [load('type: function, value: ▸sin(200x)'), 'changes too quickly', 'split it'],
  [load('type: function, value: ▸x^13'), 'beyond the limit of 12', 'lower'],
  [load('type: function, value: ▸5 kN*sin(x)'), 'is a force, not a force per length', 'kN/m'],
  [load('type: uniform, value: 3▸x'), 'unknown name "x"', 'type: function'],
  [load('type: point, at: 1, value: 200 kg▸*9.81'), 'already counts as its weight', 'remove the factor'],
  [load('type: ▸self-weight, density: 25'), 'needs the area of a section', 'section: {shape'],
  [
    `${WALLS}loads: [{type: ▸temperature, top: -9, bottom: 9, alpha: 1e-5, depth: 1}]`,
    "needs the beam's stiffness",
    'add EI',
  ],
  [`EI: 1\n${SIMPLE}loads: [▸{type: temperature, top: 0, bottom: 9, alpha: 1e-5}]`, 'needs "depth"', 'section'],
  [load('type: temperature, top: 5 °F, bottom: ▸5 K, alpha: 1e-5'), 'both °F and K', 'same degrees'],
  [`${WALLS}loads: [▸{type: temperature, top: 9, bottom: 9, alpha: 1e-5}]`, 'needs the axial stiffness EA', 'add EA'],
  ['gravity: ▸32.2', 'very large', 'ft/s^2'],
  ['EI: 1\nsupports: [▸{type: spring, at: 0}]', 'needs "ky" or "kr"', 'ky: 500'],
  ['supports: [{type: roller, at: 0, incline: ▸120}]', 'from -90 to 90', '90 is a wall'],
  ['supports: [{type: pin, at: 0, ▸incline: 20}]', 'incline', 'only a roller'],
  ['EI: 1\nsupports: [{type: fixed, at: 0, rotation: ▸2}]', 'in rad', '2 deg'],
  ['supports: [{type: roller, at: 0}, {type: roller, at: 6, incline: ▸20}]', 'it can roll along', 'a pin'],
  [`${SIMPLE}hinges: [▸{at: 3, type: shear}]`, 'from 0 m to 3 m can turn about x = 0 m', 'add a support'],
  [
    `${WALLS}hinges: [{at: 2, type: shear}, ▸{at: 4, type: shear}]`,
    'from 2 m to 4 m can slide up and down',
    'add a support',
  ],
  [`${WALLS}hinges: [{at: 2, type: shear}]\nloads: [{type: point, at: ▸2, value: 1}]`, 'needs a "side"', 'side: left'],
  [`${WALLS}hinges: [{at: 2, ▸kr: 5}]`, "needs the beam's stiffness", 'add EI'],
  ['EI: rigid\n▸supports: [{type: fixed, at: 0}, {type: pin, at: 6}]', 'rigid stretch has more supports', 'a spring'],
  ['section: {shape: tube, d: 100 mm, t: ▸60 mm}', 'less than half of d', 'units'],
  ['section: ▸{shape: I, b: 0.1, h: 0.2}', 'needs "tf" and "tw"', 'b, h, tf and tw'],
  ['section: {shape: rectangle, b: 0.1, h: ▸200}', 'far too large', '200 mm'],
  ['E: 1\n▸I: 1\nsection: {shape: circle, d: 0.1}', 'both I and a section', 'remove I'],
  [
    `▸section: {I: 1, top: 1, bottom: 1}\n${load('type: point, at: 1, value: 1, angle: 20')}`,
    'need the area A',
    'add A',
  ],
  ['expect: [{what: ▸shear, at: 2, value: 1}]', 'has no section', 'write V'],
  ['figure: {units: {slope: ▸mm}}', 'cannot be that of slope', 'deg'],
])('%s', (marked, message, hint) => {
  const { place, found } = diagnosticOf(marked);
  expect(found).toMatchObject({
    ...place,
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  });
});
