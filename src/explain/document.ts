import { joined, type Phrase, type Text } from '../messages/text.js';
import type { Solved } from '../model/structure.js';
import type { Expression } from './expression.js';

/** One displayed line, before it is broken to fit the page. */
export interface Row {
  /** What the equations are about: a portion of beam, or a law such as ΣM_A = 0. */
  readonly label?: Text;
  readonly equations: readonly Expression[];
  readonly remark?: Text;
}

export interface FigureBlock {
  readonly kind: 'figure';
  /** Unique in the document, and fit for a file name. */
  readonly name: string;
  readonly caption: string;
  /** What to draw, with the panels in its `file.figure`. */
  readonly solved: Solved;
}

export interface TableBlock {
  readonly kind: 'table';
  readonly header: readonly Text[];
  /** The first column names the row. */
  readonly rows: readonly (readonly Text[])[];
  /** `l` for each column of words, and `r` for each of values. */
  readonly align: string;
}

/** A small figure with the paragraphs and equations that it illustrates. Its caption is not printed. */
export interface BesideBlock {
  readonly kind: 'beside';
  readonly figure: FigureBlock;
  readonly blocks: readonly Block[];
}

export type Block =
  | { readonly kind: 'heading'; readonly text: Text }
  | { readonly kind: 'paragraph'; readonly text: Text }
  | { readonly kind: 'equations'; readonly rows: readonly Row[] }
  | TableBlock
  | FigureBlock
  | BesideBlock;

export interface Step {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** A worked solution in no particular format. */
export interface WorkedSolution {
  readonly title: string;
  readonly description?: string;
  readonly decimal: '.' | ',';
  readonly steps: readonly Step[];
  /** In print, each step after the first starts a new page. */
  readonly isPaged?: boolean;
}

export function paragraph(...sentences: readonly Phrase[]): Block {
  const spoken = sentences.map((sentence) => joined([sentence])).filter((sentence) => sentence.length > 0);
  return { kind: 'paragraph', text: joined(spoken.flatMap((sentence, index) => [index === 0 ? '' : ' ', sentence])) };
}

/** The sentence about these items, or none if there is no item. */
export function about<T>(items: readonly T[], sentence: (items: readonly T[]) => Text): Text[] {
  return items.length === 0 ? [] : [sentence(items)];
}

export function equations(rows: readonly Row[]): Block {
  return { kind: 'equations', rows };
}
