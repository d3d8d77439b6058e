// What Pandoc's readers change or drop before the filter sees a page.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, tempFolder } from '../support/cli.js';
import { uniform } from './sites.js';

function pandoc(files: Record<string, string>, args: string[], input?: string) {
  const cwd = tempFolder({ 'a.yaml': uniform(8), ...files });
  const all = [...args, '--filter', join(ROOT, 'dist/pandoc.js'), '--wrap=none', '--mathjax'];
  const { status, stdout, stderr } = spawnSync('pandoc', all, { cwd, input, encoding: 'utf8' });
  return {
    status,
    stderr,
    stdout,
    values: [...stdout.matchAll(/\\\((-?[\d.]+)\\ /g)].map(([, value]) => Number(value)),
  };
}

describe('a setting in the front matter', () => {
  const withSetting = (setting: string) =>
    pandoc(
      {
        'page.md': `---\nbeamfig:\n  set: ['${setting}']\n---\n\n\`{beam} a.yaml let.w\`\n\n\`\`\`beam\na.yaml\n\`\`\``,
      },
      ['page.md'],
    );

  it.each([
    ['let.w=2*3*4', 24],
    ['let.w=(1+1)*3*(2+2)', 24],
    ['let.w=2^2*3^2', 36],
    ['let.w=2*3^2*2^2*1', 72],
    ['let.w=2\\*3\\*4', 24],
    ['`let.w=2*3*4`', 24],
  ])('%s gives %d', (setting, value) => {
    expect(withSetting(setting)).toMatchObject({ status: 0, values: [value] });
  });

  it('keeps the mathematics of a title', () => {
    const svg = /base64,([^"]*)/.exec(withSetting('title=Span $L_1$').stdout)![1]!;
    expect(Buffer.from(svg, 'base64').toString()).toContain('<title>Span $L_1$</title>');
  });

  it.each(['let.w=5--3', 'title=A _long_ beam', 'title=[a](b)'])('%s is refused', (setting) => {
    const { status, stderr } = withSetting(setting);
    expect(status).toBeGreaterThan(0);
    expect(stderr).toContain('put the setting between backticks');
  });
});

describe("a fence's options", () => {
  const fence = (info: string, body = uniform(8)) => `\`\`\`${info}\n${body}\`\`\`\n\n`;
  const page = (w: number) =>
    [
      `\`\`\`\`markdown\n${fence('beam {let.w=99}')}\`\`\`\`\n\n`,
      fence(`beam {#fig-a let.w=${w} caption="A beam"}`),
      fence('beam label=fig-b let.w=4'),
      fence('{.beam #fig-c file=a.yaml}', ''),
      '`{beam} fig-a M.max` `{beam} fig-b M.max` `{beam} fig-c M.max`\n',
    ].join('');

  it.each(['gfm', 'commonmark', 'commonmark_x', 'gfm+attributes'])('are kept with -f %s', (format) => {
    const result = pandoc({ 'page.md': page(2), 'other.md': page(6) }, ['-f', format, 'page.md']);
    expect(result).toMatchObject({ status: 0, stderr: '', values: [9, 18, 36] });
    expect(result.stdout).toContain('<figcaption>A beam</figcaption>');
  });

  it('are found for a page that comes through a pipe', () => {
    expect(pandoc({ 'page.md': page(2) }, ['-f', 'gfm'], page(2))).toMatchObject({ status: 0, values: [9, 18, 36] });
  });

  it.each([
    ['no file', {}],
    ['either of two files', { 'page.md': page(2), 'other.md': page(6) }],
  ])('are not guessed when the page is %s', (_, files) => {
    const { status, stderr } = pandoc(files, ['-f', 'gfm'], page(2));
    expect(status).toBeGreaterThan(0);
    expect(stderr).toContain('-f gfm+attributes');
  });
});
