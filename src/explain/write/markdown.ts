import type { Text } from '../../messages/text.js';
import type { Block, FigureBlock, Row, TableBlock, WorkedSolution } from '../document.js';
import type { Illustrator } from './figures.js';
import { alignedLines } from './line-breaks.js';
import { oneLine, paragraphsOf } from './one-line.js';
import { TexWriter } from './tex-math.js';

/** In ems: the width of a README, less a margin for wider fonts. */
const ROOM = 36;

/** GitHub's Markdown, with mathematics between dollar signs. */
export function toMarkdown(solution: WorkedSolution, illustrator?: Illustrator): string {
  const writer = new MarkdownWriter(solution, illustrator);
  const parts = [
    `# ${escaped(solution.title).trim()}`,
    ...paragraphsOf(solution.description).map((words) => withoutMarker(escaped(words))),
    ...solution.steps.flatMap(({ title, blocks }, index) => [
      `## ${index + 1}. ${title}`,
      ...blocks.flatMap((block) => writer.block(block)),
    ]),
  ];
  return `${[...parts, ...writer.embedded].join('\n\n')}\n`;
}

class MarkdownWriter {
  /** Embedded figures go to the end, where they are out of the reader's way. */
  readonly embedded: string[] = [];
  private readonly math: TexWriter;

  constructor(
    solution: WorkedSolution,
    private readonly illustrator?: Illustrator,
  ) {
    this.math = new TexWriter(solution.decimal);
  }

  block(block: Block): string[] {
    switch (block.kind) {
      case 'heading':
        return [`### ${this.text(block.text)}`];
      case 'paragraph':
        return [this.text(block.text)];
      case 'equations':
        return [this.display(block.rows)];
      case 'table':
        return [this.table(block)];
      case 'figure':
        return this.figure(block);
      case 'beside':
        // Markdown has no columns, so the picture goes first.
        return [...this.figure(block.figure).slice(0, 1), ...block.blocks.flatMap((one) => this.block(one))];
    }
  }

  private display(rows: readonly Row[]): string {
    const lines = alignedLines(this.math, rows, ROOM).map(forMarkdown);
    return `$$\n\\begin{aligned}\n${lines.join(' \\cr\n')}\n\\end{aligned}\n$$`;
  }

  private text(text: Text): string {
    return text
      .map((part) => (typeof part === 'string' ? escaped(part) : `$${forMarkdown(this.math.tex(part))}$`))
      .join('');
  }

  private table({ header, rows, align }: TableBlock): string {
    const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
    const [head, ...body] = [header, ...rows].map((row) => line(row.map((cell) => this.text(cell))));
    return [head, line([...align].map((side) => (side === 'l' ? ':--' : '--:'))), ...body].join('\n');
  }

  private figure({ name, caption, solved }: FigureBlock): string[] {
    if (!this.illustrator) return [];
    const scene = this.illustrator.draw(solved);
    const file = this.illustrator.store?.(scene, name);
    if (file === undefined)
      this.embedded.push(`[${name}]: data:image/svg+xml;base64,${base64(this.illustrator.toSvg(scene))}`);
    const link = file === undefined ? `[${name}]` : `(${encodeURIComponent(file).replace(/[()]/g, '\\$&')})`;
    return [`![${caption}]${link}`, `*${caption}*`];
  }
}

/** No command made of letters prints `$#%&_` in every renderer, so these become their full-width forms. */
const WITHOUT_PUNCTUATION: Readonly<Record<string, string>> = {
  ',': '\\thinspace ',
  ' ': '\\text{ }',
  $: '\\text{＄}',
  '#': '\\text{＃}',
  '%': '\\text{％}',
  '&': '\\text{＆}',
  _: '\\text{＿}',
};

/**
 * GitHub reads mathematics as Markdown before it reads it as TeX. It drops a backslash before punctuation, and after
 * anything but a letter or a digit it lets `~` start a strikethrough and `_` an emphasis.
 */
function forMarkdown(tex: string): string {
  return tex
    .replace(/\\([^a-zA-Z])/g, (_, character) => WITHOUT_PUNCTUATION[character]!)
    .replace(/(?<![\p{L}\d])~/gu, '\\text{ }')
    .replace(/(?<![\p{L}\d])_/gu, '_ ')
    .replace(/ $/, ' {}');
}

/** The dot of `www.` and the colon of `://` would make a link. */
function escaped(text: string): string {
  return oneLine(text).replace(/[\\`*_{}[\]<>#|~^$&@]|:(?=\S)|(?<=www)\./gi, '\\$&');
}

/** What would start a list, a rule or a definition at the head of a line. */
function withoutMarker(line: string): string {
  return line.replace(/^[-+=:]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');
}

function base64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''));
}
