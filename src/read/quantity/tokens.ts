import { quote } from '../wording.js';
import { NUMBER_PATTERN } from './number.js';
import { QuantityError } from './quantity-error.js';
import type { Unit } from './units.js';

export interface Token {
  readonly kind: 'number' | 'word' | 'superscript' | 'mark' | 'end';
  /** Marks and superscripts are given in ASCII. */
  readonly text: string;
  readonly index: number;
  /** Whether a space stands before it. */
  readonly spaced: boolean;
  /** Set for a word that could be a name, but is a unit here. */
  readonly unit?: Unit;
}

// º counts as a letter in Unicode, but people type it for °.
const NAME_PATTERN = String.raw`(?!º)\p{L}(?:(?!º)[\p{L}\p{M}\d_₀-₉])*['′]*`;
const TEMPERATURE_PATTERN = String.raw`[°º˚] ?[CF](?!\p{L})|[℃℉]`;
const NAME = new RegExp(`^${NAME_PATTERN}$`, 'u');
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const TOKEN = new RegExp(
  String.raw`(\s*)(?:(${NUMBER_PATTERN})|(${TEMPERATURE_PATTERN}|${NAME_PATTERN})|(⁻?[${SUPERSCRIPTS}]+)|(\*\*|''|\S))`,
  'uy',
);

const MARKS: ReadonlyMap<string, string> = new Map(
  ['+', '-', '* × · ⋅ ∙ •', '/ ÷ ⁄ ∕', '^ **', '(', ')', '√', '.', '° º ˚', "' ′ ’", `" ″ ” ''`].flatMap((group) => {
    const spellings = group.split(' ');
    return spellings.map((spelling): [string, string] => [spelling, spellings[0]!]);
  }),
);

const ADVICE: Readonly<Record<string, string>> = {
  ',': 'write a decimal with no space in it, as in 2.5',
  '½': 'write a decimal or a quotient, as in 1.5 or 3/2',
  '%': 'there are no percentages: give the value itself, or a product such as 0.25*L',
  '“': 'remove the typographic quotes',
  '‘': 'remove the typographic quotes',
  _: 'write the digits with nothing between them',
  ':': 'look for a missing comma or line break',
  '=': 'give the value alone; a name is defined under let',
};

export function isName(text: string): boolean {
  return NAME.test(text);
}

/** The power that is written at `index`, such as `^2`, or an empty string. */
export function powerAfter(text: string, index: number): string {
  return new RegExp(`^(?:\\^-?\\d+|⁻?[${SUPERSCRIPTS}]+)`).exec(text.slice(index))?.[0] ?? '';
}

export function tokenize(written: string): Token[] {
  const text = written.replace(/[−–‐‑‒]/g, '-');
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, space = '', number, word, superscript, mark] = match;
    const place = { index: match.index + space.length, spaced: space !== '' };
    if (number) tokens.push({ kind: 'number', text: number, ...place });
    else if (word) tokens.push({ kind: 'word', text: plainWord(word), ...place });
    else if (superscript) tokens.push({ kind: 'superscript', text: plainDigits(superscript), ...place });
    else tokens.push({ kind: 'mark', text: plainMark(mark!, place.index), ...place });
  }
  return [...tokens, { kind: 'end', text: '', index: text.length, spaced: false }];
}

function plainWord(word: string): string {
  return word.normalize(/^[℃℉]/.test(word) ? 'NFKC' : 'NFC').replace(/^[°º˚] ?/, '°');
}

function plainDigits(superscript: string): string {
  return [...superscript].map((mark) => (mark === '⁻' ? '-' : SUPERSCRIPTS.indexOf(mark))).join('');
}

function plainMark(mark: string, index: number): string {
  const plain = MARKS.get(mark);
  if (plain) return plain;
  const hint =
    ADVICE[/[¼-¾⅐-⅞]/.test(mark) ? '½' : mark] ?? 'a quantity is made of numbers, units, names, + - * / ^ and ( )';
  throw new QuantityError(`${quote(mark)} cannot stand in a quantity`, hint, index);
}
