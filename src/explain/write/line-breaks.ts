import type { Text } from '../../messages/text.js';
import type { Row } from '../document.js';
import { type TexPiece, type TexWriter, texOf, widthOf } from './tex-math.js';

/**
 * Breaks mathematics into lines of at most `room` ems where it can. It prefers breaks of a low level: the pieces
 * between two such breaks move to a new line together, if they fit there.
 */
export function breakLines(pieces: readonly TexPiece[], room: number, indent: number = 0): TexPiece[][] {
  const lines: TexPiece[][] = [[]];
  let used = 0;
  pieces.forEach((piece, index) => {
    if (piece.level !== undefined && used > (lines.length > 1 ? indent : 0)) {
      const ahead = chunkWidth(pieces, index, piece.level, room);
      const isAfterName = lines.length === 1 && piece.level === 0 && used < 0.2 * room;
      const isWorthIt = !isAfterName && (ahead <= room - indent || used > 0.3 * room);
      if (used + ahead > room && isWorthIt) {
        // A break between two brackets needs a multiplication sign.
        lines.push(piece.tex === '' ? [{ ...piece, tex: ' \\times ' }] : []);
        used = indent;
      }
    }
    lines.at(-1)!.push(piece);
    used += piece.width;
  });
  return lines;
}

/** An answer counts as short if it has fewer pieces and fewer ems than this. */
const SHORT_END = 8;

/** The width up to the next break of this level or lower. A short answer stays with the term before it. */
function chunkWidth(pieces: readonly TexPiece[], start: number, level: number, room: number): number {
  let width = pieces[start]!.width;
  for (let index = start + 1; index < pieces.length && width <= room; index++) {
    const next = pieces[index]!;
    if (next.level !== undefined && next.level <= level) {
      const isNearEnd = next.level === 0 && index + SHORT_END >= pieces.length;
      const answer = isNearEnd ? widthOf(pieces.slice(index)) : SHORT_END;
      return answer < SHORT_END && width + answer <= room ? width + answer : width;
    }
    width += next.width;
  }
  return width;
}

/** A row with two equations breaks between them rather than inside one. */
export function rowPieces(writer: TexWriter, { equations, remark }: Row): TexPiece[] {
  const body = equations.flatMap((one, index): TexPiece[] => [
    ...(index > 0
      ? [
          { tex: writer.separator, width: 0.45 },
          { tex: '\\qquad ', width: 2, level: -1 },
        ]
      : []),
    ...writer.pieces(one),
  ]);
  return remark ? [...body, { tex: '\\quad ', width: 1 }, ...textPieces(writer, remark)] : body;
}

/** The words of a label or a remark are this program's own, and hold nothing that needs escaping. */
export function textPieces(writer: TexWriter, text: Text): TexPiece[] {
  return text.flatMap((part): TexPiece[] =>
    typeof part === 'string'
      ? [{ tex: `\\text{${part}}`, width: 0.47 * part.length }]
      : writer.pieces(part).map(({ tex, width }) => ({ tex, width })),
  );
}

/** A first side up to this many ems wide stands to the left of the alignment. */
const WIDEST_HEAD = 7;

/** The lines of an `aligned` or `align*` environment, each with its one `&`. */
export function alignedLines(writer: TexWriter, rows: readonly Row[], room: number): string[] {
  const bodies = rows.map((row) => rowPieces(writer, row));
  const splits = bodies.map((pieces) => pieces.findIndex(({ level }) => level === 0));
  const onEquals =
    rows.every(({ label }) => !label) &&
    bodies.every((pieces, row) => widthOf(pieces.slice(0, splits[row])) <= WIDEST_HEAD);
  const heads = rows.map(({ label }, row): TexPiece[] => {
    if (onEquals) return bodies[row]!.slice(0, splits[row]);
    return label ? [...textPieces(writer, label), { tex: '\\text{:}\\quad', width: 1.3 }] : [];
  });
  const left = Math.max(room - Math.max(...heads.map(widthOf)), room / 2);

  return bodies.flatMap((pieces, row) =>
    breakLines(pieces.slice(onEquals ? splits[row] : 0), left, 2).map((line, index) => {
      if (index === 0) return `${texOf(heads[row]!)} &${texOf(line).replace(/^-/, '{-}')}`.trim();
      const { level = 1 } = line[0]!;
      if (onEquals && level === 0) return `&${texOf(line)}`;
      return level < 0 ? `&${onEquals ? '\\quad ' : ''}${texOf(line.slice(1))}` : `&\\qquad {}${texOf(line)}`;
    }),
  );
}
