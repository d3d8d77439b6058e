import type { Solved } from '../model/structure.js';
import type { Expression } from './expression.js';

/** Words and mathematics in a line. A string is always plain text, whoever wrote it. */
export type Text = readonly (string | Expression)[];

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
  readonly beam: Solved;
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

type Phrase = string | number | Expression | Text;

/** A template tag: text`The beam turns about ${point}.` */
export function text(words: TemplateStringsArray, ...phrases: readonly Phrase[]): Text {
  return joined(words.flatMap((word, index) => [word, phrases[index] ?? '']));
}

export function paragraph(...sentences: readonly Phrase[]): Block {
  const spoken = sentences.map((sentence) => joined([sentence])).filter((sentence) => sentence.length > 0);
  return { kind: 'paragraph', text: joined(spoken.flatMap((sentence, index) => [index === 0 ? '' : ' ', sentence])) };
}

export function equations(rows: readonly Row[]): Block {
  return { kind: 'equations', rows };
}

/** A, B and C. */
export function listed(items: readonly Phrase[], last: string = ' and '): Text {
  return joined(items.flatMap((item, index) => [index === 0 ? '' : index === items.length - 1 ? last : ', ', item]));
}

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return count === 1 ? one : many;
}

/** The sentence about one item, or that about several, or none if there is no item. */
export function forCount({ length }: readonly unknown[], one: Text, many: Text): Text[] {
  return length === 0 ? [] : [length === 1 ? one : many];
}

/** Runs neighbouring strings together, so that a format can escape each with its context. */
function joined(phrases: readonly Phrase[]): Text {
  const parts: (string | Expression)[] = [];
  for (const phrase of phrases.flat()) {
    const part = typeof phrase === 'number' ? `${phrase}` : phrase;
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}
