// Every hint that spells out an edit must lead to the beam that was meant.
import { describe, expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { plain, refusal, SPAN, solved } from '../support/reading.js';

const beamOf = (source: string) => {
  const { beam, figure, expectations } = readBeam(source);
  return plain({ beam, figure, subjects: expectations.map(({ subject }) => subject) });
};
const hintOf = (source: string) => refusal(source)[0].hint;

describe('a quantity that is rewritten as its hint says', () => {
  const force = (value: string) =>
    `let: {w: 2, L: 3, P: 5, a: 4}\n${SPAN}loads:\n  - type: point\n    at: 2\n    value: ${value}`;

  it.each([
    // What was written, the part to replace, the edit that the hint offers, and the value meant.
    ['wL/8', 'wL', 'w*L', '0.75'],
    ['wL^2/8', 'wL', 'w*L', '2.25'],
    ['60/wL', '/wL', '/(w*L)', '10'],
    ['L*P/2wL^2', '/2wL^2', '/(2*w*L^2)', 'L*P/(2*w*L*L)'],
    ['72/wL²', '/wL²', '/(w*L²)', '4'],
    ['2Pa', 'Pa', 'P*a', '40'],
    ['P/2 L', 'P/2 L', 'P*L/2', '7.5'],
    ['P/2 L', 'P/2 L', 'P/(2*L)', '5/6'],
    ['P/2 L^2', 'P/2 L^2', 'P*L^2/2', '22.5'],
    ['2/3L^2', '2/3L^2', '2/(3*L^2)', '2/27'],
    ['P/2 kN', 'P/2 kN', '(P/2) kN', '2.5'],
    ['1,500', '1,500', '1500', '1500'],
    ['1,500', '1,500', '1.500', '1.5'],
    ['1,250,000.5', '1,250,000.5', '1250000.5', '1250000.5'],
    ['1.250.000,5', '1.250.000,5', '1250000.5', '1250000.5'],
    ['2.10^3', '2.10', '2*10', '2000'],
    ['2x10^3', '2x10^3', '2*10^3', '2000'],
    ['3 KN', 'KN', 'kN', '3'],
    ['3 kilonewton', 'kilonewton', 'kilonewtons', '3'],
    ['2*p', 'p', 'P', '10'],
  ])('%s, with %s as %s', (written, part, edit, meant) => {
    expect(hintOf(force(written))).toContain(edit);
    expect(beamOf(force(written.replace(part, edit)))).toEqual(beamOf(force(meant)));
  });
});

describe('a key or a word that is replaced as its hint says', () => {
  const MEANT = `length: 6
EI: 900
hinges: [3]
supports:
  - {type: fixed, at: 0, name: A}
  - {type: pin, at: 4, kr: 20}
  - {type: spring, at: 6, ky: 50}
loads:
  - {type: point, at: 1, value: 7, label: F}
  - {type: moment, at: 2, value: 8, direction: ccw}
  - {type: uniform, from: 1, to: 5, value: 9}
  - {type: linear, start: 1, end: 2}
  - {type: polynomial, coefficients: [0, 0, 1]}
figure: {panels: [shear, moment, axial]}
expect: [{what: V, at: 0.5, value: 1, tol: 2}]`;

  it.each([
    ['length:', 'span:'],
    ['supports:', 'suports:'],
    ['fixed', 'wall'],
    ['pin', 'hinged'],
    ['pin', 'hinge'],
    ['at: 4', 'position: 4'],
    ['name:', 'label:'],
    ['ky:', 'stiffness:'],
    ['point', 'force'],
    ['value: 7', 'magnitude: 7'],
    ['value: 7', 'force: 7'],
    ['label:', 'name:'],
    ['type: moment', 'type: torque'],
    ['value: 8', 'moment: 8'],
    ['ccw', 'anticw'],
    ['uniform', 'uniformlydistributed'],
    ['from: 1', 'start: 1'],
    ['to: 5', 'end: 5'],
    ['value: 9', 'intensity: 9'],
    ['linear', 'uvl'],
    ['polynomial', 'parabolic'],
    ['shear', 'sfd'],
    [' moment, axial', ' bmd, axial'],
    ['axial', 'thrust'],
    ['what: V', 'what: shear'],
    ['tol:', 'tolerance:'],
  ])('%s, written as %s', (right, wrong) => {
    const written = MEANT.replace(right, wrong);
    const mistake = wrong.match(/\w+/g).find((word) => !right.match(/\w+/g).includes(word));
    const [, offered] = /^(?:did you mean|write) (\w+)/.exec(hintOf(written));
    expect(beamOf(MEANT.replace(right, wrong.replace(mistake, offered)))).toEqual(beamOf(MEANT));
  });
});

describe('a load whose ends are given from right to left', () => {
  const cantilever = (load: string) => `length: 10\nsupports: [{type: fixed, at: 0}]\nloads: [{${load}}]`;
  const wallMoment = (load: string) => plain(solved(cantilever(load)).solution.reactions[0].Mz);

  it('keeps start at from', () => {
    // 25 kN acts at a third of the length from the wall.
    expect(wallMoment('type: linear, from: 10, to: 0, start: 0, end: 5')).toBe('250/3');
    expect(wallMoment('type: uniform, from: 10, to: 6, value: 2')).toBe('64');
  });

  it('is a parabola about from', () => {
    // ∫ (10 − x)² x dx from 0 to 10 is 10⁴/12.
    expect(wallMoment('type: polynomial, from: 10, to: 0, coefficients: [0, 0, 1]')).toBe('2500/3');
  });

  it('with an odd power gets a hint for each reading of t', () => {
    const lists = hintOf(cantilever('type: polynomial, from: 10, to: 0, coefficients: [0, 0.5]')).match(/\[.*?\]/g);
    const moments = lists.map((list) => wallMoment(`type: polynomial, from: 0, to: 10, coefficients: ${list}`));
    expect(moments).toEqual(['250/3', '-250/3']);
  });
});
