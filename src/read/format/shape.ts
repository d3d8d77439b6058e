import type { SizeLimit } from '../sizes.js';
import { child, type Node, textOf } from '../tree.js';

// The format is described once, as shapes. The JSON Schemas in schema/ are written from them, and the reader uses
// them to settle spellings before ajv runs and to word what ajv finds.

interface Described {
  /** For editors. */
  readonly description: string;
}

export interface QuantityShape extends Described {
  readonly kind: 'quantity';
}

export interface TextShape extends Described {
  readonly kind: 'text';
  readonly maxLength: number;
}

export interface WordShape extends Described {
  readonly kind: 'word';
  /** Each word with its synonyms. */
  readonly words: Readonly<Record<string, readonly string[]>>;
  /** Units keep their letter case. */
  readonly exactCase?: boolean;
  /** Advice on words that people try and that are not synonyms, by folded spelling. */
  readonly advice?: Readonly<Record<string, string>>;
}

export interface ListShape extends Described {
  readonly kind: 'list';
  readonly item: Shape;
  readonly size: SizeLimit;
  readonly example: string;
}

export interface MapShape extends Described {
  readonly kind: 'map';
  /** What messages call it: `a pin support`. */
  readonly noun: string;
  readonly keys: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly example: string;
  /** Advice on keys that people try, by folded spelling. */
  readonly advice?: Readonly<Record<string, string>>;
  /** The top of a file, which may also hold `$schema` and keys that start with `x-`. */
  readonly isRoot?: boolean;
}

/** A mapping whose keys the author chooses. */
export interface NamesShape extends Described {
  readonly kind: 'names';
  readonly value: Shape;
  readonly size: SizeLimit;
  readonly example: string;
}

/** A mapping whose `type` settles its other keys. */
export interface TypedShape extends Described {
  readonly kind: 'typed';
  readonly noun: string;
  readonly type: WordShape;
  readonly variants: Readonly<Record<string, MapShape>>;
  readonly example: string;
}

export interface EitherShape extends Described {
  readonly kind: 'either';
  readonly scalar: QuantityShape | WordShape;
  readonly collection: ListShape | MapShape;
}

export type Shape =
  QuantityShape | TextShape | WordShape | ListShape | MapShape | NamesShape | TypedShape | EitherShape;

export function quantity(description: string): QuantityShape {
  return { kind: 'quantity', description };
}

export function text(maxLength: number, description: string): TextShape {
  return { kind: 'text', maxLength, description };
}

/** Each choice is a word followed by its synonyms, with spaces between. */
export function word(choices: readonly string[], description: string): WordShape {
  const spellings = choices.map((choice) => choice.split(' '));
  return { kind: 'word', words: Object.fromEntries(spellings.map(([main, ...rest]) => [main, rest])), description };
}

export function flag(description: string): WordShape {
  return word(['true yes on', 'false no off'], description);
}

/** What is left of a key or a keyword without its letter case and the marks between its words. */
export function fold(spelling: string): string {
  return spelling.toLowerCase().replace(/[-_ ‐‑–−]/g, '');
}

export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function mainKey(shape: MapShape, spelling: string): string | undefined {
  if (Object.hasOwn(shape.keys, spelling)) return spelling;
  const folded = fold(spelling);
  return Object.keys(shape.keys).find((key) => fold(key) === folded);
}

export function mainWord(shape: WordShape, spelling: string): string | undefined {
  if (Object.hasOwn(shape.words, spelling)) return spelling;
  const even = (text: string): string =>
    shape.exactCase ? text.normalize('NFKC').trim() : fold(text.normalize('NFKC'));
  const wanted = even(spelling);
  return Object.keys(shape.words).find((main) => [main, ...shape.words[main]!].some((one) => even(one) === wanted));
}

/** The alternative of a shape that a node follows. A mapping with no known `type` stays `typed`. */
export function shapeFor(shape: Shape, node: Node | undefined): Exclude<Shape, EitherShape> {
  if (shape.kind === 'either') return node?.kind === shape.collection.kind ? shape.collection : shape.scalar;
  if (shape.kind !== 'typed' || node?.kind !== 'map') return shape;
  const key = node.entries.has('type') ? 'type' : [...node.entries.keys()].find((name) => fold(name) === 'type');
  const type = mainWord(shape.type, textOf(child(node, key ?? 'type')) ?? '');
  return own(shape.variants, type ?? '') ?? shape;
}

/** The shape of what stands under a key, in its main spelling, or at an index. */
export function childShape(shape: Shape, step: string): Shape | undefined {
  if (shape.kind === 'map') return own(shape.keys, step);
  if (shape.kind === 'typed') return step === 'type' ? shape.type : undefined;
  if (shape.kind === 'names') return shape.value;
  return shape.kind === 'list' ? shape.item : undefined;
}
