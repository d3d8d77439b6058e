import { expect, it } from 'vitest';
import { recordedValues } from '../../src/check/record.js';
import { valueChanges, valueChangeText } from '../../src/check/value-changes.js';
import { resultsText } from '../../src/cli/commands/solve/results-text.js';
import { draw, explain, isFrame, read, solve } from '../../src/index.js';
import { solvedFrame } from '../support/frames.js';
import { SPAN, solved } from '../support/reading.js';

const bent = (load) => `nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: ${load}}]
`;

it('the library reads, solves, draws and explains a frame', () => {
  const frame = read(bent(10));
  expect([isFrame(frame), isFrame(read(SPAN))]).toEqual([true, false]);
  expect(solve(frame).reactions).toEqual([{ name: 'A', Fx: 0, Fy: 10, Mz: 30 }]);
  expect(draw(frame).svg).toContain('data-member="BC"');
  expect(explain(frame, { format: 'html' })).toContain('Check of the joints');
  expect(() => explain(frame, { method: 'macaulay' })).toThrow('does not apply to a frame');
});

it('solve prints the tables of a frame', () => {
  const text = resultsText(solvedFrame(bent(10)), {}).replace(/ +/g, ' ');
  expect(text).toContain('Frame with 2 members, statically determinate.');
  expect(text).toContain('BC 0 0 10 -30');
  // P·L²(L + 3h)/3
  expect(text).toMatch(/\nC 240 -450 /);
});

it('a golden names what changed in a frame', () => {
  const [before, after] = [10, 12].map((load) => recordedValues(solvedFrame(bent(load))));
  expect(valueChanges(before, JSON.parse(JSON.stringify(before)))).toEqual([]);
  expect(valueChanges(before, after).map(valueChangeText)).toContain('Mz at A 30 → 36');
  expect(valueChanges(recordedValues(solved(SPAN)), after).map(valueChangeText)).toEqual(['structure beam → frame']);
});

it('a worked solution is in the units that the frame is written in', () => {
  const text = bent('500 lb').replace('[0, 4], C: [3, 4]', '[0, 4 ft], C: [3 ft, 4 ft]');
  expect(explain(read(text), { figures: false })).toMatch(/M_A &?= 1500~\\mathrm\{lb\{\\cdot\}ft\}/);
});
