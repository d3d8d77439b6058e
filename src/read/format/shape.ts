import type { SizeLimit } from '../sizes.js';
import type { MapNode } from '../tree.js';
import { child, type Node, textOf } from '../tree.js';

// The format of a file is described once, as shapes. The JSON Schemas in schema/ are generated from them. The reader
// uses them to correct spellings before ajv runs, and to explain the errors that ajv finds.

/** A hint for each wrong spelling that people try. The spellings are in the form that `fold` gives. */
export type Hints = Readonly<Record<string, string>>;

interface Described {
  /** Editors show this. */
  readonly description: string;
}

export interface QuantityShape extends Described {
  readonly kind: 'quantity';
}

export interface TextShape extends Described {
  readonly kind: 'text';
  readonly maxLength: number;
  /** Set where it may not be empty. It completes the hint "give it …". */
  readonly wanted?: string;
}

export interface WordShape extends Described {
  readonly kind: 'word';
  /** Each word with its synonyms. */
  readonly words: Readonly<Record<string, readonly string[]>>;
  /** Units keep their letter case. */
  readonly exactCase?: boolean;
  readonly hints?: Hints;
}

export interface ListShape extends Described {
  readonly kind: 'list';
  readonly item: Shape;
  /** How many items it must have, given the mapping that holds it. With so many, no comma in [0,400] is inside a number. */
  readonly lengthIn?: (parent: MapNode | undefined) => number | undefined;
  /** Set where a list of one item makes no sense or is refused, so that [3,5] can only be two numbers. */
  readonly needsSeveral?: boolean;
  readonly size: SizeLimit;
  readonly example: string;
}

export interface MapShape extends Described {
  readonly kind: 'map';
  /** What messages call it: `a pin support`. */
  readonly noun: string;
  readonly keys: Readonly<Record<string, Shape>>;
  /** Other spellings of keys, in the form that `fold` gives. */
  readonly aliases?: Readonly<Record<string, string>>;
  readonly required?: readonly string[];
  readonly example: string;
  /** No single key is required, but the mapping may not be empty. */
  readonly needsAKey?: boolean;
  readonly hints?: Hints;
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

/** A mapping whose `type` decides which other keys it has. */
export interface TypedShape extends Described {
  readonly kind: 'typed';
  readonly noun: string;
  readonly type: WordShape;
  readonly variants: Readonly<Record<string, MapShape>>;
  readonly example: string;
}

export interface EitherShape extends Described {
  readonly kind: 'either';
  /** What it is when it is not the collection. A value that may be a list or a mapping has a second `either` here. */
  readonly scalar: QuantityShape | WordShape | TextShape | EitherShape;
  readonly collection: ListShape | MapShape | NamesShape;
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

export function flag(description: string, others: readonly string[] = []): WordShape {
  return word(['true yes on', 'false no off', ...others], description);
}

/** What a `TypedShape` holds for one value of `type`. */
export interface Variant extends Pick<MapShape, 'description' | 'keys' | 'aliases' | 'required' | 'hints'> {
  /** Other words that `type` accepts for it. */
  readonly synonyms?: readonly string[];
  /** Words that people try for it, without spaces or capitals. They are refused, with a hint to use this type. */
  readonly mistakenNames?: readonly string[];
  /** Its keys with sample values, for hints: `at: 2, value: 10`. */
  readonly example: string;
}

/** The shape of a support or a load. `hints` are for wrong types that do not stand for just one variant. */
export function typed(noun: string, byType: Readonly<Record<string, Variant>>, hints: Hints): TypedShape {
  const all = Object.entries(byType);
  const mistaken = all.flatMap(([name, { mistakenNames = [] }]) => mistakenNames.map((one) => [one, `write ${name}`]));
  const type: WordShape = {
    kind: 'word',
    description: all.map(([name, { description }]) => `${name}: ${description}`).join(' '),
    words: mapValues(byType, ({ synonyms = [] }) => synonyms),
    hints: { ...Object.fromEntries(mistaken), ...hints },
  };
  const variants = mapValues(
    byType,
    (variant, name): MapShape => ({
      ...variant,
      kind: 'map',
      noun: `a ${name} ${noun}`,
      keys: { type, ...variant.keys },
      example: `{type: ${name}, ${variant.example}}`,
    }),
  );
  const { example } = Object.values(variants)[0]!;
  return { kind: 'typed', noun: `a ${noun}`, description: `A ${noun}.`, type, variants, example };
}

export function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  convert: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

/** A key or a keyword in lower case, without the spaces, hyphens and underscores between its words. */
export function fold(spelling: string): string {
  return spelling.toLowerCase().replace(/[-_ ‐‑–−]/g, '');
}

/** Looks up a key that the user wrote, so that `constructor` and the like find nothing. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function mainKey(shape: MapShape, spelling: string): string | undefined {
  if (Object.hasOwn(shape.keys, spelling)) return spelling;
  // The schema allows `true` for y, because YAML 1.1 takes the one for the other.
  const folded = spelling === 'true' ? 'y' : fold(spelling);
  return Object.keys(shape.keys).find((key) => fold(key) === folded) ?? own(shape.aliases, folded);
}

export function mainWord(shape: WordShape, spelling: string): string | undefined {
  if (Object.hasOwn(shape.words, spelling)) return spelling;
  const plain = (text: string): string =>
    shape.exactCase ? text.normalize('NFKC').trim() : fold(text.normalize('NFKC'));
  const wanted = plain(spelling);
  return Object.keys(shape.words).find((main) => [main, ...shape.words[main]!].some((one) => plain(one) === wanted));
}

/** Picks the alternative that a node uses. A mapping whose `type` is missing or unknown keeps its `typed` shape. */
export function shapeFor(shape: Shape, node: Node | undefined): Exclude<Shape, EitherShape> {
  if (shape.kind === 'either')
    return node?.kind === (shape.collection.kind === 'list' ? 'list' : 'map')
      ? shape.collection
      : shapeFor(shape.scalar, node);
  if (shape.kind !== 'typed' || node?.kind !== 'map') return shape;
  const key = node.entries.has('type') ? 'type' : [...node.entries.keys()].find((name) => fold(name) === 'type');
  const type = mainWord(shape.type, textOf(child(node, key ?? 'type')) ?? '');
  return own(shape.variants, type ?? '') ?? shape;
}

/** The shape of a list item, or of the value under a key in its main spelling. */
export function childShape(shape: Shape, step: string): Shape | undefined {
  if (shape.kind === 'map') return own(shape.keys, step);
  if (shape.kind === 'typed') return step === 'type' ? shape.type : undefined;
  if (shape.kind === 'names') return shape.value;
  return shape.kind === 'list' ? shape.item : undefined;
}
