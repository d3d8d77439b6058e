// The examples of docs/documents.md, in the real programs.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { example, FILES, NOTES } from '../quotes/manual.js';
import { CLI, listFiles, ROOT, SIMPLE_BEAM, tempFolder } from '../support/cli.js';
import { run } from './run.js';

const FILTER = join(ROOT, 'dist/pandoc.js');
const OTHERS =
  '\n```{.beam file=portal.yaml solution=only}\n```\n\n```beam\nbridge.yaml\n```\n\nThrust [portal.yaml Fx.A]{.beam}.\n';

const folder = (files = {}) => tempFolder({ ...FILES, 'notes.md': NOTES + OTHERS, ...files });
const read = (cwd: string, file: string) => readFileSync(join(cwd, file), 'utf8');
const textOf = (cwd: string, pdf: string) => run(cwd, 'pdftotext', pdf, '-').normalize('NFKC').replace(/\s/g, '');
const pandoc = (cwd: string, ...args: string[]) =>
  run(cwd, 'pandoc', 'notes.md', '--filter', FILTER, '--fail-if-warnings', ...args);

function failure(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  expect(status).toBeGreaterThan(0);
  return stdout + stderr;
}

describe('Pandoc', () => {
  it('makes HTML with SVG and mathematics, and leaves no files', () => {
    const cwd = folder();
    const html = pandoc(cwd, '--mathml', '--wrap=none');
    expect(html).toMatch(
      /<figure id="fig-overhang">\s*<img [^>]*src="data:image\/svg\+xml[^>]*alt="Overhanging beam of length 7 m/,
    );
    expect(html).toContain('<figcaption>A beam with an <em>overhang</em></figcaption>');
    for (const part of ['<mn>66.15</mn>', '<mn>11.25</mn>', '<mtable', '<table']) expect(html).toContain(part);
    expect(listFiles(cwd)).toEqual(Object.keys(FILES).sort());
  });

  it('puts a figure that follows the page into the page itself', () => {
    const html = pandoc(
      folder(),
      '--mathml',
      '--wrap=none',
      '--embed-resources',
      '-M',
      'beamfig-set=figure.theme=auto',
    );
    expect(html).toMatch(/<figure id="fig-overhang">\s*<span class="beamfig"[^>]*><svg [^>]*viewBox=.*currentColor/);
    expect(html).not.toContain('<img');
  });

  it.each([
    ['LaTeX', []],
    ['Typst', ['--pdf-engine=typst', '--variable=mainfont:Libertinus Serif']],
  ])('makes a PDF with vector figures through %s', (_, args) => {
    const cwd = folder();
    run(cwd, 'pandoc', 'notes.md', '--filter', FILTER, '-o', 'notes.pdf', ...args);
    expect(textOf(cwd, 'notes.pdf')).toMatch(/66\.15kN.*Figure1:Abeamwithanoverhang.*Reactions/);
    expect(run(cwd, 'pdfimages', '-list', 'notes.pdf')).not.toMatch(/ image /);
  });

  it('makes a Word file with a picture of true size, and equations', () => {
    const cwd = folder();
    pandoc(cwd, '-M', 'beamfig-set=figure.width=127 mm', '-o', 'notes.docx');
    const xml = strFromU8(unzipSync(readFileSync(join(cwd, 'notes.docx')))['word/document.xml']);
    // Word has 914,400 units to the inch.
    expect(xml).toContain(`<wp:extent cx="${5 * 914_400}"`);
    expect(xml).toMatch(/descr="Overhanging beam.*<m:oMathPara>/s);
  });

  it('prints the caption on a PowerPoint slide, and not the alternative text', () => {
    const cwd = folder({ 'notes.md': '```{.beam file=overhang.yaml caption=Mine}\n```' });
    pandoc(cwd, '-o', 'notes.pptx');
    const xml = strFromU8(unzipSync(readFileSync(join(cwd, 'notes.pptx')))['ppt/slides/slide1.xml']);
    expect(xml.match(/<a:t>.*?</g)).toEqual(['<a:t>Mine<']);
    expect(xml).toMatch(/descr="Overhanging beam/);
  });

  it('fails with the line of each fault, in whichever input it is', () => {
    const missed = `# Two\n\n> \`\`\`beam\n${`${SIMPLE_BEAM}expect: [{what: Fy, at: 0, value: 9}]\n\`\`\``.replace(/^/gm, '> ')}\n`;
    const cwd = folder({
      'ch/two.md': `${missed}\nIt is \`{beam} fig-simple M.mxa\`.\n\n\`\`\`beam file=a.yaml\n\`\`\`\n`,
    });
    const output = failure(cwd, 'pandoc', 'notes.md', 'ch/two.md', '--filter', FILTER, '-o', 'notes.tex');
    const lineOf = (text: string) =>
      read(cwd, 'ch/two.md')
        .split('\n')
        .findIndex((line) => line.includes(text)) + 1;
    expect(output).toContain(`two.md:${lineOf('expect')}:37: expected Fy at 0 m to be 9, but it is 8`);
    expect(output).toContain(`two.md:${lineOf('mxa')}:7: fig-simple has no result "M.mxa"`);
    expect(output).toContain(`two.md:${lineOf('a.yaml')}:1: Pandoc does not read this as a fence`);
    expect(listFiles(cwd)).toHaveLength(Object.keys(FILES).length + 1);
  });
});

describe('Quarto', () => {
  const filters = example('Quarto', 'yaml').replace('node_modules/.bin/beamfig-pandoc', FILTER);

  it('numbers the figures of a page, and refers to them', () => {
    const cwd = folder({ '_quarto.yml': filters, 'page.qmd': `${NOTES}\nSee @fig-simple.` });
    run(cwd, 'quarto', 'render', 'page.qmd', '--to', 'html');
    expect(read(cwd, 'page.html')).toMatch(/href="#fig-simple" class="quarto-xref">Figure&nbsp;2</);
    expect(read(cwd, 'page.html')).toContain('alt="Overhanging beam of length 7 m');
  });

  it("finds each chapter's files in a book that is one PDF", () => {
    const cwd = tempFolder({
      '_quarto.yml': `${filters}project: {type: book}\nbook: {title: B, chapters: [index.qmd, one/page.qmd]}\nformat: {pdf: {pdf-engine: pdflatex, latex-auto-install: false}}`,
      'index.qmd': '# Preface\n\nSee @fig-overhang.',
      'one/page.qmd': `# Beams\n\n${NOTES}`,
      'one/overhang.yaml': FILES['overhang.yaml'],
    });
    run(cwd, 'quarto', 'render');
    expect(textOf(cwd, '_book/B.pdf')).toMatch(/SeeFigure2\.1.*66\.15kN/);
  });

  it('fails with the line in the page', () => {
    const cwd = folder({
      '_quarto.yml': filters,
      'page.qmd': '---\nengine: markdown\n---\n\n```{beam}\nlength: 1\nlods: []\n```\n',
    });
    expect(failure(cwd, 'quarto', 'render', 'page.qmd')).toContain('page.qmd:7:1: unknown key "lods"');
  });
});

describe.each([
  ['LaTeX', 'latex', 'tex', ['pdflatex', '-interaction=nonstopmode']],
  ['Typst', 'typst', 'typ', ['typst', 'compile']],
])('%s', (heading, language, ending, [program, option]) => {
  const source = example(heading, language);
  const prepared = (text: string, files = {}) => {
    const cwd = folder({ [`a.${ending}`]: text, ...files });
    for (const line of example(heading, 'sh').trim().split('\n'))
      run(cwd, process.execPath, CLI, ...line.split(' ').slice(1));
    return cwd;
  };

  it('quotes results', () => {
    const cwd = prepared(source);
    run(cwd, program, option, `a.${ending}`);
    expect(textOf(cwd, 'a.pdf')).toMatch(/momentis66\.15kN·m,and.*=147kN/);
  });

  it('fails on an unknown name', () => {
    expect(failure(prepared(source.replace('M.max', 'M.mxa')), program, option, `a.${ending}`)).toContain(
      'overhang has no result M.mxa',
    );
  });

  it('sets formulas, and takes any name', () => {
    const odd = `length: L_1\nsupports: [{type: fixed, at: 0, name: 'Ж_1 %#}"\\'}]\nloads: [{type: uniform, value: omega}]\nfigure: {values: symbolic}`;
    const cwd = prepared(source.replace('M.max', 'Mz.Ж_1-').replace(/(beamresult..?)overhang/, '$1my-odd'), {
      'my odd.yaml': odd,
    });
    run(cwd, process.execPath, CLI, 'solve', '.', '-o', `results.${ending}`);
    run(cwd, program, option, `a.${ending}`);
    expect(textOf(cwd, 'a.pdf')).toMatch(/ωL(12|21)/);
  });
});
