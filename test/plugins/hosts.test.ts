import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import markdownItBeamfig from '../../src/plugins/markdown-it.js';
import remarkBeamfig from '../../src/plugins/remark.js';
import { FILES, NOTES } from '../quotes/manual.js';
import { ROOT, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const HOSTS = {
  async remark(value: string, path: string) {
    const processor = unified().use(remarkParse).use(remarkBeamfig).use(remarkRehype).use(rehypeStringify);
    const file = await processor.process({ value, path });
    return { html: String(file), warnings: file.messages.map(({ reason }) => reason) };
  },
  async 'markdown-it'(text: string, path: string) {
    const warnings: string[] = [];
    const md = new MarkdownIt().use(markdownItBeamfig, { warn: (line) => warnings.push(line) });
    return { html: md.render(text, { path }), warnings };
  },
};

const fence = (info: string, body = '') => `\`\`\`beam ${info}\n${body}\`\`\`\n\n`;

describe.each(Object.entries(HOSTS))('%s', (_, host) => {
  /** The page has three lines of front matter, which the host cuts off. */
  const render = (text: string, files = {}) =>
    host(text, join(tempFolder({ ...FILES, ...files, 'page.md': `---\na: b\n---\n${text}` }), 'page.md'));

  it('builds the page of the manual', async () => {
    const { html, warnings } = await render(NOTES);
    expect(html.replace(/<[^>]*>/g, '')).toContain('Under 30 kN/m, the greatest moment in the beam is 66.15 kN·m.');
    expect(html).toMatch(/<figure class="beamfig" id="fig-overhang">\s*<svg /);
    expect(html).toMatch(/<figcaption>A beam with an <em>overhang<\/em><\/figcaption>\s*<\/figure>/);
    expect(html).toMatch(/class="beamfig-solution".*<h2>\d\. Reactions<\/h2>.*<math/s);
    expect(warnings).toEqual([]);
  });

  it('takes frames and influence lines', async () => {
    const page = `${fence('solution', 'portal.yaml\n')}${fence('bridge.yaml')}\`{beam} portal.yaml Fx.A\` \`{beam} bridge.yaml moving.M.max\``;
    const { html } = await render(page);
    expect(html.match(/<figure class="beamfig">/g)).toHaveLength(2);
    expect(html).toMatch(/<math.*>11\.25 kN<\/span> .*>250 kN·m</s);
  });

  it.each([
    ['file=overhang.yaml width=9cm', /<svg width="90mm"/],
    ['src="overhang.yaml" out-width=60%', /style="width:60%;/],
    ["{file='overhang.yaml', fig-alt='<b>Mine'}", /<desc>(&lt;|&#x3C;)b(>|&gt;)Mine</],
    ['file=overhang.yaml let.w=10 include=false', /^(?!.*<svg).*>49 kN</s],
    ['file=overhang.yaml echo=true', /language-yaml">let: \{w: 30\}.*<svg/s],
  ])('reads %s', async (info, expected) => {
    expect((await render(`${fence(info)}\`{beam} Fy.B\``)).html).toMatch(expected);
  });

  it("draws in the config's font", async () => {
    const font = {
      'my.ttf': readFileSync(join(ROOT, 'dist/fonts/italic.ttf')),
      'beamfig.config.yaml': 'figure: {font: my.ttf}',
    };
    expect((await render(fence('', SIMPLE_BEAM), font)).html).not.toBe((await render(fence('', SIMPLE_BEAM))).html);
  });

  it('only warns of an option that it does not know, and leaves other code alone', async () => {
    const { html, warnings } = await render(`${fence('captoin="x"', SIMPLE_BEAM)}\`beam: line\``);
    expect(html).toMatch(/<svg.*<code>beam: line<\/code>/s);
    expect(warnings).toEqual([expect.stringContaining('"captoin" has no effect')]);
  });

  it.each([
    [fence('file=overhung.yaml'), 4, /there is no file overhung.yaml/],
    [fence('', `#| caption: a\n#| solution: maybe\n${SIMPLE_BEAM}`), 6, /solution cannot be "maybe"/],
    [fence('', `#| caption: a: b\n${SIMPLE_BEAM}`), 5, /not valid YAML/],
    [fence('overhang.yaml solution method=guess'), 4, /no method guess/],
    [fence('overhang.yaml figure.theme=pink'), 4, /pink/],
    [fence('', '#| label: a\nlength: 1\nlods: []\n'), 7, /lods/],
    [fence('overhang.yaml #a') + fence('overhang.yaml #a'), 7, /two fences have the label/],
    [`${fence('overhang.yaml')}Text\nand \`{beam} V.B\``, 8, /has no result "V.B"/],
    [`${fence('overhang.yaml #a')}${fence('portal.yaml')}\`{beam} Fy.A\``, 10, /must say which beam/],
    ['| a |\n| - |\n| `{beam} fig-b Fy.A` |', 6, /no fence on this page has the label "fig-b"/],
  ])('fails at the line in the page (%#)', async (page, line, message) => {
    await expect(render(page)).rejects.toMatchObject({
      diagnostics: [{ file: expect.stringMatching(/page\.md$/), line, message: expect.stringMatching(message) }],
    });
  });

  it('fails on a missed answer in a file that is only quoted', async () => {
    const files = { 'a.yaml': `${SIMPLE_BEAM}expect: [{what: Fy, at: 0, value: 9}]` };
    await expect(render('`{beam} a.yaml Fy.A`', files)).rejects.toThrow(/a\.yaml:\d+:\d+: expected Fy/);
  });
});

it("keeps a beam's text from Vue, which VitePress puts after markdown-it", async () => {
  const { html } = await HOSTS['markdown-it'](fence('', `${SIMPLE_BEAM}title: "{{{ 1 + 1 }}"\n`), 'page.md');
  expect(html).toContain('<title>&#123;&#123;{ 1 + 1 }}');
});
