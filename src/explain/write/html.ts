import temml from 'temml';
import { remembered } from '../../math/lazy.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { BesideBlock, Block, FigureBlock, Row, TableBlock, WorkedSolution } from '../document.js';
import type { Illustrator } from './figures.js';
import { PAGE_CSS, SOLUTION_CSS } from './html-style.js';
import { breakLines, rowPieces } from './line-breaks.js';
import { oneLine, paragraphsOf } from './one-line.js';
import { terse } from './terse-mathml.js';
import { type TexPiece, TexWriter, texOf } from './tex-math.js';

/** In ems. Browsers do not break MathML, so an equation is a series of elements, each narrow enough for a phone. */
const CHUNK = 15;

const PAGE_BREAKS = 'h2:not(:first-child) { break-before: page; }\n';

/** A page that needs nothing else. */
export function toHtmlPage(solution: WorkedSolution, illustrator?: Illustrator): string {
  const title = escaped(solution.title);
  return [
    '<!doctype html>',
    `<html lang="${messages().language}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    `<style>${PAGE_CSS}${SOLUTION_CSS}${solution.isPaged ? PAGE_BREAKS : ''}</style>`,
    '</head>',
    '<body>',
    '<main>',
    `<h1>${title}</h1>`,
    ...paragraphsOf(solution.description).map((words) => `<p class="description">${escaped(words)}</p>`),
    toHtmlFragment(solution, 2, illustrator),
    '</main>',
    '</body>',
    '</html>\n',
  ].join('\n');
}

/** The steps alone, without ids, for a page that has `SOLUTION_CSS`. Each has a heading of `headingLevel`. */
export function toHtmlFragment(solution: WorkedSolution, headingLevel: number, illustrator?: Illustrator): string {
  const [steps] = toHtmlSteps([solution], headingLevel, illustrator);
  return ['<div class="worked">', ...steps!.flat(), '</div>'].join('\n');
}

/** Several versions of one solution, each as its steps, and each step as its heading and its blocks. */
export function toHtmlSteps(
  versions: readonly WorkedSolution[],
  headingLevel: number,
  illustrator?: Illustrator,
): string[][][] {
  const writer = new HtmlWriter(new TexWriter(versions[0]!.decimal), headingLevel, illustrator);
  return versions.map(({ steps }) =>
    steps.map(({ title, blocks }, index) => [
      heading(headingLevel, `${index + 1}. ${escaped(title)}`),
      ...blocks.map((block) => writer.block(block)).filter((html) => html !== ''),
    ]),
  );
}

/** Some blocks without figures, for a page that has `SOLUTION_CSS`. */
export function blocksToHtml(blocks: readonly Block[]): string {
  const writer = new HtmlWriter(new TexWriter('.'), 3);
  return ['<div class="worked">', ...blocks.map((block) => writer.block(block)), '</div>'].join('\n');
}

class HtmlWriter {
  constructor(
    private readonly math: TexWriter,
    private readonly headingLevel: number,
    private readonly illustrator?: Illustrator,
  ) {}

  block(block: Block): string {
    switch (block.kind) {
      case 'heading':
        return heading(this.headingLevel + 1, this.text(block.text));
      case 'paragraph':
        return `<p>${this.text(block.text)}</p>`;
      case 'equations':
        return this.equations(block.rows);
      case 'table':
        return this.table(block);
      case 'figure':
        return this.figure(block);
      case 'beside':
        return this.beside(block);
    }
  }

  /** Browsers would break a line between mathematics and the punctuation after it. */
  private text(text: Text, isTall: boolean = false): string {
    const stopAt = (index: number): string => {
      const part = text[index];
      return (typeof part === 'string' && typeof text[index - 1] === 'object' && /^[,.:]/.exec(part)?.[0]) || '';
    };
    return text
      .map((part, index) =>
        typeof part === 'string'
          ? escaped(part.slice(stopAt(index).length))
          : this.chunks(this.math.pieces(part), isTall, stopAt(index + 1)),
      )
      .join('');
  }

  private equations(rows: readonly Row[]): string {
    const hasLabels = rows.some(({ label }) => label);
    const lines = rows.map((row) => {
      const label = hasLabels ? `<div class="lead">${row.label ? `${this.text(row.label)}:` : ''}</div>` : '';
      const each = row.equations.map((one) => this.chunks(rowPieces(this.math, { equations: [one] }), true));
      const body =
        each.length > 1
          ? each
              .map(
                (html, index) =>
                  `<span class="one">${html}${index < each.length - 1 ? this.math.separator : ''}</span>`,
              )
              .join(' ')
          : (each[0] ?? '');
      return `${label}<div class="equation">${body}${row.remark ? ` <span class="remark">${this.text(row.remark)}</span>` : ''}</div>`;
    });
    return `<div class="equations${hasLabels ? ' labelled' : ''}">\n${lines.join('\n')}\n</div>`;
  }

  /** A line may break between any two, and `{}` keeps the sign that starts one an operator. */
  private chunks(pieces: readonly TexPiece[], isTall: boolean, stop: string = ''): string {
    const chunks = breakLines(pieces, CHUNK).map((chunk, index) =>
      mathmlOf(`${isTall ? '\\displaystyle ' : ''}${index > 0 ? '{}' : ''}${texOf(chunk)}`),
    );
    if (stop) chunks.push(`<span class="whole">${chunks.pop()}${stop}</span>`);
    return chunks.join('<wbr>');
  }

  private table({ header, rows, align }: TableBlock): string {
    const cell = (tag: string, attributes: string, text: Text, column: number): string =>
      `<${tag}${attributes}${align[column] === 'r' ? ' class="value"' : ''}>${this.text(text, tag === 'td')}</${tag}>`;
    const head = header.map((text, column) => cell('th', ' scope="col"', text, column)).join('');
    const body = rows.map(
      (row) =>
        `<tr>${row.map((text, column) => (column === 0 ? cell('th', ' scope="row"', text, 0) : cell('td', '', text, column))).join('')}</tr>`,
    );
    return `<div class="table" tabindex="0"><table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body.join('\n')}\n</tbody></table></div>`;
  }

  private beside({ figure, blocks }: BesideBlock): string {
    const working = blocks.map((block) => this.block(block)).join('\n');
    if (!this.illustrator) return working;
    const svg = this.illustrator.toSvg({
      ...this.illustrator.draw(figure.solved, figure.name),
      title: figure.caption,
      description: figure.caption,
    });
    return `<div class="beside">\n<figure>\n${svg}</figure>\n<div>\n${working}\n</div>\n</div>`;
  }

  private figure({ name, caption, solved }: FigureBlock): string {
    if (!this.illustrator) return '';
    const svg = this.illustrator.toSvg(this.illustrator.draw(solved, name));
    return `<figure>\n${svg}<figcaption>${escaped(caption)}</figcaption>\n</figure>`;
  }
}

/** Solutions repeat many short formulas, both their own and one another's. */
const mathmlOf = remembered((tex: string): string =>
  terse(temml.renderToString(withTextPrimes(tex), { throwOnError: true, wrap: 'none' })),
);

/** The prime of most fonts is raised already, and Chromium would raise it again as a superscript. */
function withTextPrimes(tex: string): string {
  return tex.replace(/''?/g, (primes) => `\\text{${primes.length > 1 ? '″' : '′'}}`);
}

function heading(level: number, html: string): string {
  const tag = `h${Math.min(level, 6)}`;
  return `<${tag}>${html}</${tag}>`;
}

export function escaped(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
