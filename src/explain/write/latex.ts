import { POINTS_PER_MM } from '../../model/figure-options.js';
import type { Block, FigureBlock, Row, TableBlock, Text, WorkedSolution } from '../document.js';
import type { Illustrator } from './figures.js';
import { EmbeddedPictures } from './latex-picture.js';
import { characterSupport, latexText, withCyrillicMarked } from './latex-text.js';
import { alignedLines, breakLines } from './line-breaks.js';
import { paragraphsOf } from './one-line.js';
import { TexWriter, texOf, widthOf } from './tex-math.js';

/** The text block, in millimetres. It fits both A4 and letter paper. */
const PAGE = { width: 160, height: 240 } as const;
/** In ems of 11 pt: the text width, less the indent of equations and a margin for the estimate of widths. */
const ROOM = 37.5;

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
    ...solution.steps.flatMap(({ title, blocks }) => [
      `\\section{${title}}\n`,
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

  block(block: Block, next: Block | undefined): string[] {
    switch (block.kind) {
      case 'heading':
        return [`\\subsection*{\\boldmath ${this.text(block.text)}}\n`];
      case 'paragraph':
        // A blank line before a display would leave a gap, and let the page break there.
        return [
          `${this.text(block.text)}${next?.kind === 'equations' ? '' : next?.kind === 'table' ? '\\par\\nopagebreak\n' : '\n'}`,
        ];
      case 'equations':
        return [this.display(block.rows)];
      case 'table':
        return [this.table(block)];
      case 'figure':
        return this.figure(block);
    }
  }

  private text(text: Text): string {
    return text.map((part) => (typeof part === 'string' ? latexText(part) : `$${this.math.tex(part)}$`)).join('');
  }

  private display(rows: readonly Row[]): string {
    const lines = alignedLines(this.math, rows, ROOM);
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

  /** In place, not floating, and scaled down only if the page demands it. */
  private figure({ name, caption, beam }: FigureBlock): string[] {
    if (!this.illustrator) return [];
    const scene = this.illustrator.draw(beam);
    const file = this.illustrator.store?.(scene, name);
    const picture = file === undefined ? this.pictures.add(scene, name) : `\\includegraphics{${file}}`;
    const fit = Math.min(PAGE.width / scene.width, (PAGE.height - 20) / scene.height) * POINTS_PER_MM;
    const fitted = fit < 1 ? `\\scalebox{${Math.floor(fit * 1000) / 1000}}{${picture}}` : picture;
    return [`\\begin{center}\n${fitted}\\\\*\n{\\small ${latexText(caption)}}\n\\end{center}\n`];
  }
}
