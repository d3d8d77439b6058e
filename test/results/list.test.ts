import { describe, expect, it } from 'vitest';
import { formulaText } from '../../src/algebra/written.js';
import { MOMENT } from '../../src/model/units.js';
import { readStructure } from '../../src/read/read-file.js';
import { ResultList } from '../../src/results/list.js';
import { inConvention } from '../../src/results/result.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

const GIVEN = 'let: {L: 6, w: 2}\n';
const BEAM = `${GIVEN}length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{type: uniform, value: w}]
influence: [{what: M, at: L/2}]
moving: {axles: [10]}
`;
const FRAME = `${GIVEN}nodes: {A: [0, 0], B: [L, 0]}
members: [A-B]
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: uniform, on: AB, value: w}]
`;

const solve = (text) => solveStructure(readStructure(text));
const named = (solved, name) => new ResultList(solved).all().find((result) => result.name.join('.') === name);

describe('the list of results', () => {
  it.each([
    [BEAM, 'M.max'],
    [FRAME, 'M.AB.max'],
  ])('gives a result its value, formula, unit and place (%#)', (text, name) => {
    const solved = solve(text);
    const written = (value) => formulaText(solved.formulas().writer.formula(value.formula()));
    const moment = named(solved, name);
    expect([moment.number().approx, written(moment), moment.unit]).toEqual([9, 'w*L^2/8', MOMENT]);
    expect([moment.at.number().approx, written(moment.at)]).toEqual([3, 'L/2']);
  });

  it('works out neither formulas nor moving loads that nobody reads', () => {
    const unwanted = () => expect.unreachable();
    const solved = { ...solve(BEAM), formulas: unwanted, moving: unwanted };
    expect(named(solved, 'Fy.A').number().approx).toBe(6);
    expect(named(solved, 'influence.M.B.max').number().approx).toBe(1.5);
  });

  it('swaps the extremes of V where a convention turns its sign', () => {
    const greatest = inConvention(named(solve(BEAM), 'V.max'), -1);
    expect([greatest.number().approx, greatest.at.number().approx]).toEqual([6, 6]);
  });
});
