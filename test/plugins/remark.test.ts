import { join } from 'node:path';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import remarkBeamfig, { type RemarkBeamfigOptions } from '../../src/plugins/remark.js';
import { beamfig, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const fence = (text: string, language = 'beam') => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\n\n`;

function toHtml(value: string, path?: string, options: RemarkBeamfigOptions = {}) {
  const processor = unified().use(remarkParse).use(remarkBeamfig, options).use(remarkRehype).use(rehypeStringify);
  return processor.process({ value, path });
}

describe('beamfig/remark', () => {
  it('draws each beam fence, with no id that two figures could share, and leaves other fences', async () => {
    const html = String(await toHtml(fence(SIMPLE_BEAM) + fence(SIMPLE_BEAM) + fence('length: 1', 'yaml')));
    expect(html.match(/<figure class="beamfig"><svg /g)).toHaveLength(2);
    expect(html).not.toMatch(/ id=|href=|url\(/);
    expect(html).toContain('<code class="language-yaml">length: 1');
  });

  it.each(['paths', 'text'])('keeps every attribute of the figure, with text as %s', async (text) => {
    const source = `${SIMPLE_BEAM}figure: {text: ${text}}`;
    const inPage = String(await toHtml(fence(source))).replace(/ style="[^"]*"|<\/?figure[^>]*>/g, '');
    expect(`${inPage.replaceAll('&#x27;', "'")}\n`).toBe((await beamfig(['render', '-'], { input: source })).stdout);
  });

  it('takes the config nearest to the page, under its own settings', async () => {
    const page = join(tempFolder({ 'beamfig.config.yaml': 'figure: {width: 80 mm}' }), 'notes', 'page.md');
    expect(String(await toHtml(fence(SIMPLE_BEAM), page))).toContain('width="80mm"');
    expect(String(await toHtml(fence(SIMPLE_BEAM), page, { set: ['figure.width=90 mm'] }))).toContain('width="90mm"');
  });

  it('reports all faults of a page at their places in the Markdown, a missed answer among them', async () => {
    const indented = fence('length: 5\nlods: []').replace(/^(?=.)/gm, '  ');
    const page = `# Beams\n\n- item\n\n${indented}${fence(`${SIMPLE_BEAM}expect: [{what: Fy, at: 0, value: 9}]`)}`;
    await expect(toHtml(page, 'page.md')).rejects.toMatchObject({
      name: 'BeamError',
      diagnostics: [
        { file: 'page.md', line: 7, column: 3 },
        { file: 'page.md', line: 17 },
      ],
    });
  });

  it("keeps users' text as text, in HTML and in Markdown", async () => {
    const page = fence(`${SIMPLE_BEAM}title: "</svg><script>x</script>\\n\\n*a*"`);
    const markdown = await unified().use(remarkParse).use(remarkBeamfig).use(remarkStringify).process(page);
    expect(String(markdown)).toMatch(/^<figure class="beamfig"><svg .*<\/svg><\/figure>\n$/);
    for (const result of [markdown, await toHtml(page)]) expect(String(result)).not.toContain('<script');
  });
});
