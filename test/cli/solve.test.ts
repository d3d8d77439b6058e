import { describe, expect, it } from 'vitest';
import { beamfig, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const span = (length: string | number, rest: string) =>
  `length: ${length}\nsupports: [{type: pin, at: 0}, {type: roller, at: ${length}}]\n${rest}`;

/** 30 kN/m over 7 m, on supports at 0 and 5 m: R = 30·7·1.5/5 = 63, and M = 63x − 15x². */
const OVERHANG =
  'length: 7\nsupports: [{type: pin, at: 0}, {type: roller, at: 5}]\nloads: [{type: uniform, value: 30}]';

const PROPPED = `let: {L: 5, w: 3}
length: L
supports: [{type: fixed, at: 0}, {type: roller, at: L}]
loads: [{type: uniform, value: w}]`;

async function json(input: string, ...flags: string[]) {
  const { status, stdout, stderr } = await beamfig(['solve', '-', '--json', ...flags], { input });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('solve --json', () => {
  it('has the documented shape', async () => {
    const results = await json(OVERHANG);
    expect(Object.keys(results).join(' ')).toBe(
      'file units length kind indeterminacy reactions intervals extremes zeroShear contraflexure',
    );
    expect(results).toMatchObject({
      units: { length: 'm', force: 'kN' },
      length: 7,
      kind: 'overhanging',
      indeterminacy: 0,
      reactions: [
        { name: 'A', at: 0, Fx: 0, Fy: 63, Mz: 0 },
        { name: 'B', at: 5, Fx: 0, Fy: 147, Mz: 0 },
      ],
      intervals: [
        { from: 0, to: 5, N: [0], V: [63, -30], M: [0, 63, -15], deflection: [0, -106.25, 0, 10.5, -1.25] },
        { from: 5, to: 7, N: [0], V: [60, -30], M: [-60, 60, -15] },
      ],
      extremes: { M: { max: { at: 2.1, value: 66.15 }, min: { at: 5, value: -60 } } },
      zeroShear: [2.1],
      contraflexure: [4.2],
    });
    expect(Object.keys(results.extremes)).toEqual(['N', 'V', 'M', 'slope', 'deflection']);
  });

  it('keeps its signs under any convention', async () => {
    expect(await json(OVERHANG, '--set', 'figure.convention=right-hand', '--set', 'figure.origin=right')).toEqual(
      await json(OVERHANG),
    );
  });

  it('counts redundants along the beam as well as across it', async () => {
    expect((await json('length: 4\nsupports: [{type: fixed, at: 0}, {type: fixed, at: 4}]')).indeterminacy).toBe(3);
  });

  it('gives no slope or deflection for a floating beam', async () => {
    const { intervals, extremes } = await json(
      'length: 4\nloads: [{type: uniform, value: -1}, {type: point, at: 2, value: 4}]',
    );
    expect(Object.keys(intervals[0])).toEqual(['from', 'to', 'N', 'V', 'M']);
    expect(Object.keys(extremes)).toEqual(['N', 'V', 'M']);
  });

  it('reports the load that `find` found', async () => {
    const beam = span(6, 'loads: [{type: point, at: 3, value: P}]\nfind: {symbol: P, what: M, at: 3, value: 10}');
    expect((await json(beam, '--exact')).found).toEqual({ symbol: 'P', value: '20/3' });
  });

  it('gives fractions with --exact, and numbers for what is irrational', async () => {
    const { reactions, extremes, contraflexure } = await json(PROPPED, '--exact');
    expect(reactions[0]).toMatchObject({ at: '0', Fy: '75/8', Mz: '75/8' });
    expect(extremes.M.max).toEqual({ at: '25/8', value: '675/128' });
    expect(contraflexure).toEqual(['5/4']);
    expect(extremes.deflection.min.at).toBeCloseTo((5 * (15 - Math.sqrt(33))) / 16, 14);
    expect(extremes.deflection.min.at).toBeTypeOf('number');
  });

  it('never passes off an irrational sine as a fraction', async () => {
    const loads = (angle: number) =>
      `loads: [{type: point, at: 2, value: 10, angle: ${angle}}, {type: uniform, value: 1}]`;
    const steep = await json(span(4, loads(60)), '--exact');
    expect(steep.reactions[0]).toMatchObject({ Fx: '-5', Fy: expect.closeTo(2 + 2.5 * Math.sqrt(3), 14), Mz: '0' });
    expect(steep.intervals[0].V).toEqual([expect.any(Number), '-1']);
    const shallow = await json(span(4, loads(30)), '--exact');
    expect(shallow.reactions[0]).toMatchObject({ Fx: expect.closeTo(-5 * Math.sqrt(3), 14), Fy: '9/2' });
  });

  it('nor a load that was found through one', async () => {
    const beam = span(
      4,
      'loads: [{type: point, at: 2, value: P, angle: 30}]\nfind: {symbol: P, what: N, at: 1, value: 3}',
    );
    const { found, reactions } = await json(beam, '--exact');
    expect([found.value, reactions[0].Fy]).toEqual([
      expect.closeTo(2 * Math.sqrt(3), 14),
      expect.closeTo(Math.sqrt(3) / 2, 14),
    ]);
  });

  it('gives formulas with --symbolic', async () => {
    const { length, reactions, intervals, extremes, contraflexure } = await json(PROPPED, '--symbolic');
    expect([length, reactions[0].Fy, reactions[0].Mz]).toEqual(['L', '5*w*L/8', 'w*L^2/8']);
    expect(intervals[0]).toMatchObject({ N: ['0'], M: ['-w*L^2/8', '5*w*L/8', '-w/2'] });
    expect(extremes.M.max).toEqual({ at: '5*L/8', value: '9*w*L^2/128' });
    expect(contraflexure).toEqual(['L/4']);
  });

  it('gives a place that depends on the ratio of two loads', async () => {
    const beam = span(
      'L',
      'let: {L: 8, w: 10, P: 4}\nloads: [{type: uniform, value: w}, {type: point, at: L/4, value: P}]',
    );
    const { extremes, zeroShear } = await json(beam, '--symbolic');
    // R_A = wL/2 + 3P/4, so V = R_A − P − wx beyond the load.
    expect([extremes.M.max.at, zeroShear]).toEqual(['L/2 - P/(4*w)', ['L/2 - P/(4*w)']]);
  });

  it('lists the stresses of a section in MPa too', async () => {
    const { stdout } = await beamfig(['solve', 'beams/stresses/t-section.yaml']);
    expect(stdout).toMatch(/tension +60000 +60 +1\ncompression +30000 +30 +1\nshear +2400 +2.4 +0/);
  });

  it('gives one line a file, bad ones included', async () => {
    const cwd = tempFolder({ 'a.yaml': 'length: 5\nsuports: []', 'b.yaml': SIMPLE_BEAM });
    const { status, stdout, stderr } = await beamfig(['solve', 'a.yaml', 'gone.yaml', 'b.yaml', '--json'], { cwd });
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { file: 'a.yaml', errors: [{ line: 2, column: 1, message: expect.stringContaining('suports') }] },
      { file: 'gone.yaml', errors: [{ line: 1, column: 1, message: expect.stringContaining('no such file') }] },
      { file: 'b.yaml', kind: 'simple' },
    ]);
    expect(stderr).toMatch(/^a\.yaml:2:1: /);
    expect(status).toBe(2);
  });

  it('names the config for an error in it, which it prints once', async () => {
    const cwd = tempFolder({
      'beamfig.config.yaml': 'figure: {theme: pink}',
      'a.yaml': SIMPLE_BEAM,
      'b.yaml': SIMPLE_BEAM,
    });
    const { stdout, stderr } = await beamfig(['solve', '.', '--json'], { cwd });
    expect(JSON.parse(stdout.split('\n')[1]!)).toMatchObject({
      file: 'b.yaml',
      errors: [{ file: 'beamfig.config.yaml' }],
    });
    expect(stderr.match(/^beamfig\.config\.yaml:1:/gm)).toHaveLength(1);
  });
});

describe('solve as a table', () => {
  const table = async (input: string, ...flags: string[]) =>
    (await beamfig(['solve', '-', ...flags], { input })).stdout.replace(/ +/g, ' ');

  it('gives the reactions, both sides of each jump, the extremes and the zeros', async () => {
    const text = await table(OVERHANG);
    expect(text).toContain('Overhanging beam of length 7 m, statically determinate.');
    expect(text).toContain('Reaction x (m) Fx (kN) Fy (kN) Mz (kN·m)\nA 0 0 63 0\nB 5 0 147 0\n');
    expect(text).toMatch(/\nB left 5 0 -87 -60 .*\nB right 5 0 60 -60 /);
    expect(text).toContain('\nM (kN·m) 66.15 2.1 -60 5\n');
    expect(text).toContain('Zero shear at x = 2.1 m\nContraflexure at x = 4.2 m');
  });

  it('gives deflections as multiples of 1/EI unless EI is known', async () => {
    expect(await table(OVERHANG)).toContain('deflection (kN·m³/EI)');
    expect(await table(`${OVERHANG}\nEI: 5000`)).toContain('slope (rad) deflection (m)');
  });

  it('marks rounded values among exact ones', async () => {
    expect(await table(PROPPED, '--exact')).toMatch(
      /\nM \(kN·m\) 675\/128 25\/8 .*\ndeflection \S+ 0 0 ≈-10\.16 ≈2\.892\n/s,
    );
  });

  it('gives formulas', async () => {
    expect(await table(PROPPED, '--symbolic')).toContain('\nM 9*w*L^2/128 5*L/8 -w*L^2/8 0\n');
  });
});
