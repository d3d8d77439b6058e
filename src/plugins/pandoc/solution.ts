import type { Block, FigureBlock, TableBlock, WorkedSolution } from '../../explain/document.js';
import { alignedLines } from '../../explain/write/line-breaks.js';
import { TexWriter } from '../../explain/write/tex-math.js';
import { MATH_CHARACTERS } from '../../explain/write/tex-names.js';
import type { Text } from '../../messages/text.js';
import { math, NO_ATTR, node, type PandocNode, words } from './ast.js';

/** In ems: the line of LaTeX's article class, less a margin. */
const ROOM = 32;

/** A worked solution as Pandoc's own blocks, with headings of `level`. Unless `isAligned`, each line of equations stands alone. */
export function solutionBlocks(
  { steps, decimal }: WorkedSolution,
  level: number,
  isAligned: boolean,
  picture: (figure: FigureBlock) => PandocNode[],
): PandocNode[] {
  const writer = new TexWriter(decimal);
  const inlines = (text: Text): PandocNode[] =>
    text.flatMap((part) => (typeof part === 'string' ? prose(part) : [math(writer.tex(part))]));
  const heading = (depth: number, text: Text): PandocNode =>
    node('Header', [Math.min(depth, 6), ['', ['unnumbered', 'unlisted'], []], inlines(text)]);

  const blocksOf = (block: Block): PandocNode[] => {
    switch (block.kind) {
      case 'heading':
        return [node('Para', [node('Strong', inlines(block.text))])];
      case 'paragraph':
        return [node('Para', inlines(block.text))];
      case 'equations': {
        const lines = alignedLines(writer, block.rows, ROOM);
        const displays = isAligned
          ? [`\\begin{aligned}\n${lines.join(' \\\\\n')}\n\\end{aligned}`]
          : lines.map((line) =>
              line
                .replace(/(?<!\\)&/, ' ')
                .replace(/^\s*(?:\\qquad )?(?:\{\})?(?=\s*[=+-]|\s*\\(?:times|approx))/, '\\text{ }'),
            );
        return displays.map((tex) => node('Para', [math(tex, 'DisplayMath')]));
      }
      case 'table':
        return [table(block, inlines)];
      case 'figure':
        // It is no figure of the document, so it neither floats nor takes a number.
        return [...picture(block), node('Para', [node('Emph', prose(block.caption))])];
      case 'beside':
        return [...picture(block.figure), ...block.blocks.flatMap(blocksOf)];
    }
  };
  return steps.flatMap(({ title, blocks }, index) => [
    // After an ordinary space, Typst would read the number as the start of a list.
    heading(level, [`${index + 1}.\u00a0${title}`]),
    ...blocks.flatMap(blocksOf),
  ]);
}

/** The text fonts of TeX have no Greek letters and few signs, so those become mathematics. */
function prose(text: string): PandocNode[] {
  return text.split(/([^\0-\x7f])/u).flatMap((part) => {
    const tex = MATH_CHARACTERS.get(part);
    return tex ? [math(tex.trim())] : words(part);
  });
}

function table({ header, rows, align }: TableBlock, inlines: (text: Text) => PandocNode[]): PandocNode {
  const row = (cells: readonly Text[]): unknown => [
    NO_ATTR,
    cells.map((text) => [NO_ATTR, { t: 'AlignDefault' }, 1, 1, [node('Plain', inlines(text))]]),
  ];
  const columns = [...align].map((side) => [
    { t: side === 'l' ? 'AlignLeft' : 'AlignRight' },
    { t: 'ColWidthDefault' },
  ]);
  const body = [NO_ATTR, 0, [], rows.map(row)];
  return node('Table', [NO_ATTR, [null, []], columns, [NO_ATTR, [row(header)]], [body], [NO_ATTR, []]]);
}
