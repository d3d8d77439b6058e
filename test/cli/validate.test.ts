import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { beamfig, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const expecting = (moment: number) => `${SIMPLE_BEAM}expect:\n  - {what: M, at: 2, value: ${moment}}\n`;

describe('validate', () => {
  it('exits with 0 when every answer holds', async () => {
    const cwd = tempFolder({ 'a.yaml': expecting(16), 'more/b.yaml': SIMPLE_BEAM });
    expect(await beamfig(['validate', '.'], { cwd })).toMatchObject({
      status: 0,
      stdout: '2 beams: 2 valid\n',
      stderr: '',
    });
  });

  it('exits with 1 on a miss, and shows both numbers', async () => {
    const { status, stderr } = await beamfig(['validate', 'a.yaml'], { cwd: tempFolder({ 'a.yaml': expecting(17) }) });
    expect(stderr.split('\n')[0]).toMatch(/^a\.yaml:8:\d+: (?=.*\b16\b)(?=.*\b17\b)/);
    expect(status).toBe(1);
  });

  it('exits with 2 on a beam that reads but cannot stand, and goes on to the rest', async () => {
    const mechanism = `${SIMPLE_BEAM}hinges: [3]\n`;
    const cwd = tempFolder({ 'a.yaml': mechanism, 'b.yaml': expecting(17), 'c.yaml': expecting(16) });
    expect(await beamfig(['validate', '.'], { cwd })).toMatchObject({
      status: 2,
      stdout: '3 beams: 1 valid, 1 with a missed answer, 1 broken\n',
    });
  });

  it('does not call a beam valid that could not be drawn', async () => {
    const input = SIMPLE_BEAM.replace('value: 12', 'value: 12, label: 荷');
    expect(await beamfig(['validate', '-'], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^<stdin>:6:\d+: .*U\+8377/),
    });
  });

  it('uses the nearest config of each file, wherever it is run from', async () => {
    const inKilonewtons = `${SIMPLE_BEAM}expect: [{what: Fy, at: 0, value: 8 kN}]`;
    const folder = tempFolder({
      'beamfig.config.yaml': 'units: {force: kip}',
      'us/deep/a.yaml': inKilonewtons.replace('8 kN', '8 kip'),
      'si/beamfig.config.yaml': 'units: {force: kN}',
      'si/a.yaml': inKilonewtons,
    });
    expect((await beamfig(['validate', '../..'], { cwd: join(folder, 'us/deep') })).stdout).toBe('2 beams: 2 valid\n');
  });

  it('finds a glob from inside a folder that has brackets in its name', async () => {
    const cwd = join(tempFolder({ 'Notes [2027] (v2)/beams/a.yaml': SIMPLE_BEAM }), 'Notes [2027] (v2)');
    for (const glob of ['beams/*.yaml', '**/*.yaml', '../Notes [2027] (v2)/*/*.yaml', '../*/beams/*.yaml']) {
      expect((await beamfig(['validate', glob], { cwd })).stdout, glob).toBe('1 beam: 1 valid\n');
    }
  });

  it('calls an empty match an error, and still does the other paths', async () => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM, 'empty/notes.md': '' });
    expect(await beamfig(['validate', 'empty'], { cwd })).toMatchObject({ status: 2, stdout: '' });
    expect(await beamfig(['validate', 'z*.yaml', 'a.yaml'], { cwd })).toMatchObject({
      status: 2,
      stdout: '1 beam: 1 valid\n',
      stderr: 'beamfig: no beam files (.yaml, .yml or .json) in z*.yaml\n',
    });
  });

  it('refuses a file above the limit, from disk or from a pipe', async () => {
    const huge = `${SIMPLE_BEAM}#${'x'.repeat(1_000_001 - SIMPLE_BEAM.length - 1)}`;
    const cwd = tempFolder({ 'huge.yaml': huge, 'fits.yaml': huge.slice(0, -1) });
    expect((await beamfig(['validate', 'fits.yaml'], { cwd })).status).toBe(0);
    expect(await beamfig(['validate', 'huge.yaml'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('MB'),
    });
    expect(await beamfig(['validate', '-'], { input: huge.repeat(3) })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('MB'),
    });
  });
});
