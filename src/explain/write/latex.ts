import type { Text } from '../../messages/text.js';
import { POINTS_PER_MM } from '../../model/figure-options.js';
import type { BesideBlock, Block, FigureBlock, Row, TableBlock, WorkedSolution } from '../document.js';
import type { Illustrator } from './figures.js';
import { EmbeddedPictures } from './latex-picture.js';
import { characterSupport, latexText, withCyrillicMarked } from './latex-text.js';
import { alignedLines, breakLines, rowPieces } from './line-breaks.js';
import { paragraphsOf } from './one-line.js';
import { TexWriter, texOf, widthOf } from './tex-math.js';

/** The text block, in millimetres. It fits both A4 and letter paper. */
const PAGE = { width: 160, height: 240 } as const;
/** In ems of 11 pt: the text width, less the indent of equations and a margin for the estimate of widths. */
const ROOM = 37.5;

/** A figure with working beside it: the two widths in millimetres, and the ems and lines that the working may take. */
const COLUMNS = { figure: 71, working: 85, room: 20.5, lines: 14 } as const;

/** Displays and tables up to these sizes stay on one page. */
const UNBROKEN = { lines: 6, rows: 14 } as const;

const PREAMBLE = [
  '\\documentclass[11pt,a4paper,fleqn]{article}',
  `\\usepackage[width=${PAGE.width}mm,height=${PAGE.height}mm,centering]{geometry}`,
  '\\usepackage{iftex,amsmath,graphicx,array,booktabs,longtable}',
  '\\setlength{\\parindent}{0pt}',
  '\\setlength{\\parskip}{0.5em}',
  '\\setlength{\\mathindent}{1.5em}',
  '\\setlength{\\emergencystretch}{4em}',
  '\\setlength{\\jot}{5pt}',
  '\\allowdisplaybreaks',
  '\\raggedbottom',
];

/** A whole document, which needs only the packages of a basic TeX installation. */
export function toLatex(solution: WorkedSolution, illustrator?: Illustrator): string {
  const writer = new LatexWriter(new TexWriter(solution.decimal), illustrator);
  const parts = [
    `\\begin{center}\\LARGE ${latexText(solution.title)}\\end{center}\n`,
    ...paragraphsOf(solution.description).map((words) => `{\\itshape ${latexText(words)}\\par}\n`),
    ...solution.steps.flatMap(({ title, blocks }, step) => [
      `${solution.isPaged && step > 0 ? '\\clearpage\n' : ''}\\section{${title}}\n`,
      ...blocks.flatMap((block, index) => writer.block(block, blocks[index + 1])),
    ]),
  ];
  const body = withCyrillicMarked(parts.join('\n'));
  const preamble = [...PREAMBLE, ...characterSupport(body), ...writer.pictures.preamble()].join('\n');
  return `${preamble}\n\n\\begin{document}\n\n${body}\n\\end{document}\n`;
}

class LatexWriter {
  readonly pictures = new EmbeddedPictures();

  constructor(
    private readonly math: TexWriter,
    private readonly illustrator?: Illustrator,
  ) {}

  block(block: Block, next: Block | undefined, room: number = ROOM): string[] {
    switch (block.kind) {
      case 'heading':
        return [`\\subsection*{\\boldmath ${this.text(block.text)}}\n`];
      case 'paragraph':
        // A blank line before a display would leave a gap, and let the page break there.
        return [
          `${this.text(block.text)}${next?.kind === 'equations' ? '' : next?.kind === 'table' ? '\\par\\nopagebreak\n' : '\n'}`,
        ];
      case 'equations':
        return [this.display(block.rows, room)];
      case 'table':
        return [this.table(block)];
      case 'figure':
        return this.figure(block);
      case 'beside':
        return this.beside(block);
    }
  }

  private text(text: Text): string {
    return text.map((part) => (typeof part === 'string' ? latexText(part) : `$${this.math.tex(part)}$`)).join('');
  }

  private display(rows: readonly Row[], room: number): string {
    const lines = alignedLines(this.math, rows, room);
    return `\\begin{align*}\n${lines.join(lines.length > UNBROKEN.lines ? ' \\\\\n' : ' \\\\*\n')}\n\\end{align*}\n`;
  }

  private table({ header, rows, align }: TableBlock): string {
    const room = this.cellRoom(rows);
    const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
    const body = rows.map((row) =>
      line(row.map((cell, column) => (align[column] === 'r' ? this.value(cell, room) : this.text(cell)))),
    );
    const isWordy = align.endsWith('l') && rows.some((row) => this.widthOf(row.at(-1)!) > ROOM * 0.55);
    const columns = isWordy ? `${align.slice(0, -1)}p{0.55\\textwidth}` : align;
    const head = `\\toprule\n${line(header.map((cell) => this.text(cell)))}\n\\midrule`;
    const lines = body.join(body.some((row) => row.includes('\\frac')) ? ' \\addlinespace\n' : '\n');
    if (rows.length > UNBROKEN.rows || Number.isFinite(room)) {
      return `\\begin{longtable}{${columns}}\n${head}\n\\endhead\n\\bottomrule\n\\endfoot\n${lines}\n\\end{longtable}\n`;
    }
    return `{\\centering\\vspace*{0.5em}\n\\begin{tabular}{${columns}}\n${head}\n${lines}\n\\bottomrule\n\\end{tabular}\\par}\\medskip\n`;
  }

  private widthOf(cell: Text): number {
    return cell.reduce(
      (width, part) => width + (typeof part === 'string' ? 0.47 * part.length : widthOf(this.math.pieces(part))),
      0,
    );
  }

  /** The widest that a cell may be for the table to fit: the narrow columns leave their spare room to the others. */
  private cellRoom(rows: TableBlock['rows']): number {
    const widths = rows[0]!.map((_, column) =>
      rows.reduce((most, row) => Math.max(most, this.widthOf(row[column]!)), 0),
    );
    let room = ROOM + 1.5 - 1.1 * widths.length;
    for (const [index, width] of widths.sort((a, b) => a - b).entries()) {
      if (width > room / (widths.length - index)) return room / (widths.length - index);
      room -= width;
    }
    return Number.POSITIVE_INFINITY;
  }

  private value(cell: Text, room: number): string {
    const [value] = cell;
    if (cell.length !== 1 || typeof value !== 'object') return this.text(cell);
    const lines = breakLines(this.math.pieces(value), room).map(texOf);
    if (lines.length > 1) return `$\\begin{aligned}[t]${lines.join(' \\\\ {}')}\\end{aligned}$`;
    return `$${lines[0]!.includes('\\frac') ? '\\displaystyle ' : ''}${lines[0]}$`;
  }

  /** Two columns, which cannot break across pages. Working that is too long for its column goes under the figure. */
  private beside({ figure, blocks }: BesideBlock): string[] {
    const working = (room: number): string[] =>
      blocks.flatMap((block, index) => this.block(block, blocks[index + 1], room));
    if (!this.illustrator) return working(ROOM);
    const picture = this.picture(figure, this.illustrator, COLUMNS.figure);
    const rows = blocks.flatMap((block) => (block.kind === 'equations' ? block.rows : []));
    const lines = rows.flatMap((row) => breakLines(rowPieces(this.math, row), COLUMNS.room, 2));
    if (lines.length > COLUMNS.lines || lines.some((line) => widthOf(line) > COLUMNS.room)) {
      return [`{\\centering ${picture}\\par}\\nopagebreak\n`, ...working(ROOM)];
    }
    const column = (width: number, body: string): string =>
      `\\begin{minipage}[t]{${width}mm}\\vspace{0pt}\\raggedright\\setlength{\\mathindent}{0pt}\n${body}\\end{minipage}`;
    const words = column(COLUMNS.working, working(COLUMNS.room).join('\n'));
    return [`${column(COLUMNS.figure, `${picture}\n`)}\\hfill\n${words}\\par\\medskip\n`];
  }

  /** In place, not floating. */
  private figure(block: FigureBlock): string[] {
    if (!this.illustrator) return [];
    const picture = this.picture(block, this.illustrator, PAGE.width);
    return [`\\begin{center}\n${picture}\\\\*\n{\\small ${latexText(block.caption)}}\n\\end{center}\n`];
  }

  /** It is scaled down only if it is wider than `width` millimetres, or taller than the page. */
  private picture({ name, solved }: FigureBlock, illustrator: Illustrator, width: number): string {
    const scene = illustrator.draw(solved);
    const file = illustrator.store?.(scene, name);
    const picture = file === undefined ? this.pictures.add(scene, name) : `\\includegraphics{${file}}`;
    const fit = Math.min(width / scene.width, (PAGE.height - 20) / scene.height) * POINTS_PER_MM;
    return fit < 1 ? `\\scalebox{${Math.floor(fit * 1000) / 1000}}{${picture}}` : picture;
  }
}
