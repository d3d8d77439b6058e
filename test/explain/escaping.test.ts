import remarkParse from 'remark-parse';
import temml from 'temml';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { solved } from '../solve/formulas/beam-text.js';
import { AWKWARD, AWKWARD_BEAM } from './beams.js';

const awkward = solved(AWKWARD_BEAM);
const plain = solved(`length: 6
supports: [{type: fixed, at: 0}, {type: roller, at: 6}]
loads: [{type: uniform, value: 10}]`);

describe("an author's text stays text", () => {
  it('in Markdown, as a parser reads it', () => {
    const [title, ...rest] = unified().use(remarkParse).parse(explainStructure(awkward)).children;
    const wordsOf = ({ type, children }) => [type, children.map((child) => child.type === 'text' && child.value)];
    expect(wordsOf(title)).toEqual(['heading', [AWKWARD.title]]);
    expect(rest.slice(0, AWKWARD.paragraphs.length).map(wordsOf)).toEqual(
      AWKWARD.paragraphs.map((words) => ['paragraph', [words]]),
    );
    expect(JSON.stringify(rest)).not.toMatch(/"type":"(?:html|link|image|code|inlineCode|list|definition)"/);
  });

  it('in the mathematics and the tables of Markdown', () => {
    const count = (text: string, mark: string) => text.split(mark).length - 1;
    // The steps are the same for both beams, so a name may add no dollar sign and no column.
    const steps = (beam) =>
      explainStructure(beam)
        .split(/^## 1\./m)[1]
        .replace(/^\$\$$.*?^\$\$$/gms, '');
    for (const mark of ['$', '|', '`', '*']) expect(count(steps(awkward), mark), mark).toBe(count(steps(plain), mark));
  });

  it('in the mathematics of Markdown, which GitHub first reads as Markdown', () => {
    const marks = AWKWARD_BEAM.replace('Q|{^', '_(a b)_1');
    const words = 'let: {Len: 6, load: 2}\nlength: Len\nsupports: [{type: fixed, at: 0}, {type: roller, at: Len}]';
    const documents = [
      ...[awkward, plain, solved(marks), solved(marks, 'figure.values=fraction')].map((beam) => explainStructure(beam)),
      explainStructure(solved(`${words}\nloads: [{type: uniform, value: load}]`), { symbolic: true }),
    ];
    for (const markdown of documents) {
      const steps = markdown.split(/^## 1\./m)[1];
      const formulas = [...steps.matchAll(/\$\$([^$]+)\$\$|\$([^$]+)\$/g)].map(([, block, line]) => block ?? line);
      expect(formulas.join()).toContain('\\int');
      const read = [];
      const visit = (node) => (node.children ? node.children.forEach(visit) : read.push(node.value));
      visit(unified().use(remarkParse).parse(steps));
      for (const tex of new Set(formulas)) {
        expect(tex).not.toMatch(/\\[^a-zA-Z]|[^\p{L}\d]~/u);
        expect(read.join('\0')).toContain(tex);
        temml.renderToString(tex, { throwOnError: true, displayMode: true });
      }
    }
  });

  it('in LaTeX, where it adds no command, comment, group or column', () => {
    const [tex, usual] = [awkward, plain].map(
      (beam) => explainStructure(beam, { format: 'tex' }).split('\\begin{document}')[1],
    );
    const commands = (source: string) => source.match(/\\(?:[a-zA-Z]+|[^a-zA-Z])/g);
    const known = new Set(commands(usual));
    const characters =
      /^\\(?:[ #$%&_{}]|text(?:backslash|ascii\w+|less|greater|bar|quotedbl)|[lr]brace|backslash|vert|hat|grave|ast|itshape|par|qquad)$/;
    expect(commands(tex).filter((command) => !known.has(command) && !characters.test(command))).toEqual([]);

    const active = tex.replace(/\\[^a-zA-Z]/g, '');
    expect(active).not.toMatch(/[%#]|\^\^/);
    expect(active.split('{').length).toBe(active.split('}').length);
    expect(active.split('$').length).toBe(usual.split('$').length);
    expect(tex.match(/\\end\{document\}/g)).toHaveLength(1);
  });

  it('in LaTeX, where every character has something to print', () => {
    const tex = explainStructure(solved('title: M₀ ≤ wL², α and 梁\nlength: 1'), { format: 'tex' });
    expect(tex).toContain('M\\ensuremath{{}_0} \\ensuremath{\\le} wL\\ensuremath{{}^2}, \\ensuremath{\\alpha} and 梁');
    expect(tex).toContain('\\DeclareUnicodeCharacter{6881}');
  });

  it.each(['md', 'tex', 'html'] as const)('in %s, without control characters', (format) => {
    const text = 'a\u0000b\u001b[31mc\u0085d\u202ee\u2028f\u007f';
    const beam = solved(JSON.stringify({ title: text, description: text, length: 1 }));
    const name = solved(JSON.stringify({ length: 1, supports: [{ type: 'fixed', at: 0 }] }));
    const renamed = {
      ...name,
      solution: {
        ...name.solution,
        keyPoints: (field) => name.solution.keyPoints(field),
        points: name.solution.points.map((point) => ({ ...point, name: text })),
      },
    };
    for (const document of [beam, renamed].map((one) => explainStructure(one, { format }))) {
      expect(document.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028-\u202e]/u);
      expect(document).toContain('\ufffd');
    }
  });
});
