import { describe, expect, it } from 'vitest';
import { readStructure } from '../../src/read/read-file.js';
import { expectRefused, SPAN } from '../support/reading.js';

const FEET = 'length: 20 ft\nsupports: [{type: pin, at: 0}, {type: roller, at: 20 ft}]\n';
const WALL = 'members: [A-B]\nsupports: [{type: fixed, at: A}]\n';
const POST = `nodes: {A: [0, 0], B: [0, 4]}\n${WALL}`;
const point = (keys) => `loads: [{type: point, ${keys}}]`;
const heat = (keys) => `loads: [{type: temperature, top: 0, bottom: 30, alpha: 12e-6, ${keys}}]`;

describe("a bare number whose neighbours' unit is just as likely", () => {
  it.each([
    [`${FEET}${point('at: ▸5, value: 2 kip')}`, '5 ft or 5 m'],
    [`${FEET}${point('at: 5 ft, value: 2 kip')}\nEI: ▸1000`, 'units: {length: ft, force: kip}'],
    [`${FEET}loads: [{type: uniform, value: ▸2}]`, '2 kip/ft or 2 kN/m'],
    [`${FEET}let: {a: ▸5}\n${point('at: 2*a/3, value: 2 kip')}`, '5 ft or 5 m'],
    [`${FEET}${point('at: ▸20 ft - 2, value: 2 kip')}`, '2 ft or 2 m'],
    [`${FEET}E: 200 GPa\nI: 8e-5 m^4\npoints: {C: ▸2}`, '2 ft or 2 m'],
    ['length: 5 ft 6 in\npoints: {C: ▸1}', '1 ft or 1 m'],
    ['length: 120 in\npoints: {C: ▸2}', '2 in or 2 m'],
    ['length: ▸20\nloads: [{type: uniform, value: 2 kip/ft}]', '20 ft or 20 m'],
    ['length: ▸600\npoints: {C: 200 cm}', '600 cm or 600 m'],
    [`nodes: {A: [0, 0], B: [20 ft, 0]}\n${WALL}${point('on: AB, at: ▸5, value: 10')}`, '5 ft or 5 m'],
    [`nodes: {A: [0, 0], B: [3000 mm, ▸4000]}\n${WALL}`, '4000 mm or 4000 m'],
    [`${SPAN}section: {shape: rectangle, b: ▸100, h: 120 mm}`, '100 mm or 100 m'],
    [`${SPAN}let: {d: 200 mm}\nsection: {shape: rectangle, b: d, h: ▸d + 20}`, '20 mm or 20 m'],
    [`${SPAN}loads: [{type: point, at: 1, value: 500 N}, {type: point, at: 2, value: ▸800}]`, '800 N or 800 kN'],
    [`${SPAN}loads: [{type: linear, start: ▸200, end: 600 N/m}]`, '200 N/m or 200 kN/m'],
    [`${SPAN}loads: [{type: point, at: 1, value: 200 kg}, {type: point, at: 2, value: ▸300}]`, '300 kg or 300 kN'],
    [`${SPAN}loads: [{type: point, at: 2, value: 600 N}, {type: uniform, value: ▸200}]`, '200 N/m or 200 kN/m'],
    [`${SPAN}loads: [{type: uniform, value: 400 N/m}, {type: point, at: 2, value: ▸800}]`, '800 N or 800 kN'],
    [`${FEET}loads: [{type: uniform, value: 2 klf}]\nE: ▸29000\nI: 510 in^4`, '29000 ksi'],
    ['units: {length: ft, force: kip}\nlength: 20\nsection: {shape: rectangle, b: ▸4, h: 8 in}', '4 in or 4 ft'],
    [`${SPAN}moving: {axles: [▸8, 32, 32 kip], spacing: 2 m}`, '8 kip or 8 kN'],
    [`${FEET}moving: {axles: [8 kip, 32 kip, 32 kip], spacing: [▸14, 14 ft]}`, '14 ft or 14 m'],
    [
      'nodes: {A: [0, 0], B: [0, 4], C: [6, 4]}\nE: 200 GPa\nI: 8e7 mm^4\nmembers: [A-B, {from: B, to: C, I: ▸16e7}]',
      'mm^4 or 160000000 m^4',
    ],
    [`${SPAN}let: {a: 2000 mm}\npoints: {C: a}\nvary: {a: [1000 mm, 3000 mm], where: a < ▸2500}`, '2500 mm or 2500 m'],
    ['length: 6000 mm\nloads: [{type: function, value: ▸2x}]', 'units: {length: mm}'],
    [`nodes: {A: [0, 0], B: [9 ft, 0]}\n${WALL}loads: [{type: function, on: AB, value: ▸2x}]`, 'units: {length: ft}'],
  ])('is refused in %j', (text, hint) => expectRefused(text, 'has no unit, and may be in', hint));

  it('is not settled by the units of the config', () => {
    const config = { name: 'beamfig.config.yaml', source: 'units: {length: m}' };
    expect(() => readStructure(`${FEET}points: {C: 5}`, { config })).toThrow('may be in ft or in m');
  });
});

it.each([
  ['length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: ▸10}]', '10 mm'],
  ['length: 120\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: ▸10}]', '10 mm'],
  ['length: 6\nEI: 1\nlet: {d: ▸10}\nsupports: [{type: fixed, at: 0, settlement: d}]', '10 mm'],
  ['length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, rotation: ▸2}]', '2 deg'],
  [`${SPAN}E: 200 GPa\nI: ▸8e6`, 'mm^4'],
  [`${SPAN}E: 200\nI: ▸8e6`, 'mm^4'],
  [`${SPAN}let: {E: 200 GPa, I: ▸8e6}\nEI: E*I`, 'mm^4'],
  [`${SPAN}E: ▸210000\nI: 8e6 mm^4`, '210000 MPa'],
  [`${SPAN}E: ▸200e9\nI: 8e-6\n${point('at: 1, value: 2 kN')}`, '200000000000 Pa'],
  [`${SPAN}EI: ▸2e13\n${point('at: 1, value: 2 kN')}`, 'N*mm^2'],
  [`${SPAN}E: 200 GPa\nI: ▸8356`, '8356 cm^4'],
  ['units: {length: ft, force: kip}\nlength: 20\nE: ▸29000\nI: 510 in^4', '29000 ksi'],
  [`${SPAN}E: ▸200\nsection: {shape: circle, d: 100 mm}`, '200 GPa'],
  [`${SPAN}section: {shape: rectangle, b: ▸100, h: 200}`, '100 mm'],
  [`${SPAN}section: {shape: circle, d: 0.1}\nloads: [{type: self-weight, density: ▸7850}]`, '7850 kg/m^3'],
  [`${SPAN}EI: 20000\n${heat('depth: ▸400')}`, '400 mm'],
  [`${SPAN}${point('at: 1, value: 1, arm: {y: ▸300}')}`, '300 mm'],
  [`${SPAN}moving: {axles: [10, 20], spacing: ▸1200}`, '1200 mm'],
  [`${SPAN}EI: 900\n${point('at: 3, value: P')}\nfind: {symbol: P, what: deflection, at: 3, value: ▸-5}`, '5 mm'],
  ['length: ▸6000\nsection: {shape: circle, d: 100 mm}', '6000 mm'],
  [`${POST}EI: 20000\n${heat('on: AB, depth: ▸400')}`, '400 mm'],
  [`${POST}E: 200 GPa\nI: 8e6 mm^4\nA: ▸500`, '500 mm^2'],
])('refuses the absurd size in %j', (text, hint) => expectRefused(text, 'which makes it far too', hint));

it.each([
  `${SPAN}${point('at: 400 mm, value: 1')}`,
  `${SPAN}${point('at: 100 mm, value: 1')}`,
  `${POST}${point('on: AB, at: 1500 mm, value: 1')}`,
  'length: 6000 mm\npoints: {C: 2}',
  'length: 6 metres\nhinges: [2]',
  FEET,
  `${FEET}${point('at: 5 ft, value: 10')}`,
  `units: {length: m}\n${FEET}points: {C: 5}`,
  'units: {length: mm}\nlength: 6 m\nhinges: [2000]',
  'units: {length: in, force: kip}\nlength: 10\nsection: {shape: rectangle, b: 3, h: 6}',
  'length: 6000\nE: 210000\nsection: {shape: rectangle, b: 100, h: 200}',
  `${SPAN}section: {shape: rectangle, b: 0.1, h: 120 mm}`,
  `${SPAN}loads: [{type: point, at: 1, value: 500 N}, {type: point, at: 2, value: 2}]`,
  `${SPAN}loads: [{type: point, at: 1, value: 2 kip}, {type: point, at: 2, value: 3 kN}, {type: point, at: 3, value: 4}]`,
  `${SPAN}let: {n: 3, P: 500 N}\n${point('at: 1, value: n*P')}`,
  'length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: 0.01}]',
  'length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: 1 m, rotation: 1 rad}]',
  'let: {L: 1, d: 1}\nlength: L\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: d}]\nfigure: {values: symbolic}',
  'length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: 1, rotation: 1}]',
  'let: {L: 10}\nlength: L\nsection: {shape: rectangle, b: L/40, h: 500 mm}\nfigure: {panels: [{section: 8}]}',
  `${SPAN}E: 200e9\nI: 8e-6`,
  `${SPAN}loads: [{type: point, at: 2, value: 600 N}, {type: uniform, value: 2}]`,
  `${SPAN}E: 1\nI: 1000`,
  `${SPAN}E: 200 GPa\nI: 8e-6`,
  `${SPAN}E: 2.1e8\nI: 8e6 mm^4`,
  'let: {L: 6000 mm, w: 2 kN/m}\nlength: L\nloads: [{type: function, value: w*x/L}]',
  `${SPAN}let: {a: 2000 mm}\npoints: {C: a}\nvary: {a: [1000 mm, 3000 mm], where: a < 2.5}`,
])('accepts the one sensible reading of %j', (text) => expect(readStructure(text).warnings).toEqual([]));

it('refuses an alpha that has lost its power of ten', () => {
  expectRefused(`${SPAN}EI: 1\nloads: [{type: temperature, top: 5, bottom: 5, alpha: ▸12}]`, 'far too large', '12e-6');
});
