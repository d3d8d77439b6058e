import { describe, expect, it } from 'vitest';
import { beamfig, listFiles, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const PICTURE = /base64|<svg/;

describe('explain on a terminal', () => {
  it.each(['', '-o -', '-o /dev/stdout', '--format html', '--format tex'])(
    'leaves the pictures out and says how to get them, given "%s"',
    async (flags) => {
      const args = `explain - ${flags}`.trim().split(' ');
      const { status, stdout, stderr } = await beamfig(args, { input: SIMPLE_BEAM, terminal: true });
      expect([status, stderr]).toEqual([0, expect.stringContaining('-o FILE')]);
      expect(stdout).toContain('Reactions');
      expect(stdout).not.toMatch(PICTURE);
    },
  );

  it('keeps the pictures in a pipe and with -o FILE', async () => {
    expect((await beamfig(['explain', '-'], { input: SIMPLE_BEAM })).stdout).toMatch(PICTURE);
    const cwd = tempFolder();
    const run = await beamfig(['explain', '-', '-o', 'a.md'], { cwd, input: SIMPLE_BEAM, terminal: true });
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(listFiles(cwd)).toContainEqual(expect.stringMatching(/\.svg$/));
  });

  it('sends no control character from the beam file', async () => {
    const input = `${SIMPLE_BEAM}title: "a\\e[2J\\x9b"`;
    expect((await beamfig(['explain', '-'], { input, terminal: true })).stdout).not.toMatch(/[^\n\P{Cc}]/u);
  });
});
