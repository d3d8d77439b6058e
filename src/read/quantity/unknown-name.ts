import { excerpt, nearest, quote } from '../wording.js';
import type { NameExpression } from './expression.js';
import { QuantityError } from './quantity-error.js';
import { powerAfter } from './tokens.js';
import { UNITS, unitInOtherCase } from './units.js';

const ANY_UNIT = 'use mm, cm, m, in, ft; N, kN, MN, lb, kip, kg, t; Pa to GPa, psi, ksi; or define the name under let';

/** The error for a name that nothing defines, with the best guess at what was meant. */
export function unknownName(
  { name, index }: NameExpression,
  text: string,
  defined: readonly string[],
  { allowsSymbols, lengthText }: { readonly allowsSymbols: boolean; readonly lengthText: string | undefined },
): QuantityError {
  const sameLetters = defined.find((one) => one.toLowerCase() === name.toLowerCase());
  const factors =
    factorsOf(name, defined) ??
    (name.length === 2 && allowsSymbols && defined.includes(name[1]!) ? [...name] : undefined);
  if (isUnitPlace(name, text, index) && !sameLetters && !factors && !/^(x\d|EI)/.test(name)) {
    return new QuantityError(`unknown unit or name ${quote(name)}`, unitMeantBy(name) ?? ANY_UNIT, index);
  }
  const near = name.length > 2 ? nearest(name, defined) : undefined;
  let hint = `define it, as in let: {${excerpt(name)}: 2}`;
  if (/^[A-H]$/.test(name)) hint = `define it under let or points, or give a support name: ${name}`;
  if (/^(L|length|span|end|right)$/.test(name)) hint = hintForLength(name, lengthText);
  if (name === 'x') hint = 'a load that varies with x has type: function; any other name is defined under let';
  if (/^(start|left)$/.test(name)) hint = 'write 0 for the left end';
  if (/^(const(ant)?|uniform)$/i.test(name)) hint = 'where the stiffness is uniform, EI may be left out';
  if (/^(sqrt|sin|cos|tan)|^(exp|ln|abs)$/.test(name))
    hint = 'write a function with brackets, as in sqrt(2) or sin(30)';
  if (sameLetters) hint = `did you mean ${sameLetters}? Names keep their letter case`;
  else if (factors) hint = `write ${asProduct(factors, text, index)}: only a number may stand directly before a name`;
  else if (/^x\d/.test(name)) hint = 'write * for a product, as in 2*10^3';
  else if (near) hint = `did you mean ${near}?`;
  return new QuantityError(`unknown name ${quote(name)}`, hint, index);
}

/** `length` is the beam's own. A frame has none. */
function hintForLength(name: string, length: string | undefined): string {
  const isWord = name !== 'L';
  if (length === undefined) {
    return isWord
      ? 'write the name of a node for that end of a member, or the name of the member for its length'
      : 'define it under let. The name of a member, such as AB, stands for its length';
  }
  if (new RegExp(`(?<![\\p{L}\\d_])${name}(?![\\p{L}\\d_])`, 'u').test(length)) {
    return `write the number, or define it, as in let: {${name}: 6}`;
  }
  const number = `write ${excerpt(length)}, which is the length of the beam`;
  return isWord ? number : `${number}, or add let: {L: ${excerpt(length)}}`;
}

function isUnitPlace(name: string, text: string, index: number): boolean {
  const before = text.slice(0, index);
  return /\d\s+$|\d\s*\p{L}+[/·*-]$/u.test(before) || (/^(k|..+)$/.test(name) && /\d$/.test(before));
}

/** Words that say where or how, which an author does not mean as symbols. */
const WORDS =
  /^(length|span|end|right|start|left|mid(dle|span)?|cent(re|er)|const(ant)?|uniform|(sqrt|sin|cos|tan).*)$/i;

/** Whether an undefined name is likely a mistake, even where it could stand for a symbol. `known` are the other names. */
export function isLikelyMistake({ name, index }: NameExpression, text: string, known: readonly string[]): boolean {
  const followsNumber = /\d\s*$/.test(text.slice(0, index));
  if (WORDS.test(name) || (followsNumber && (name.length > 1 || name === 'k') && unitMeantBy(name) && !/^E/.test(name)))
    return true;
  if (name.length === 1) return false;
  // `wL` is w times L even if w stands nowhere else, but `EI` is one symbol unless both E and I are names.
  const first = /^[a-zA-DF-Z][a-zA-Z]$/.test(name) && !/^[MR]/.test(name) ? [name[0]!] : [];
  return factorsOf(name, [...known.filter((one) => one !== name), ...first]) !== undefined;
}

/** Throws for `2Pa` where P and a are names: it may be pascals or a product. */
export function checkUnitsAgainstNames(text: string, defined: () => readonly string[]): void {
  for (const { 0: word, index } of text.matchAll(/(?<=^|[\d(*+])\p{L}{2,}(?![\d_])/gu)) {
    const factors = UNITS.has(word) ? factorsOf(word, defined()) : undefined;
    if (!factors) continue;
    const hint = `write ${asProduct(factors, text, index)} for the product, or put a space before the unit`;
    throw new QuantityError(
      `${word} is ambiguous: it is a unit, and also names of this file run together`,
      hint,
      index,
    );
  }
}

/** Advice on a word that is no unit, where it is plain which unit it stands for. */
export function unitMeantBy(word: string): string | undefined {
  const recased = unitInOtherCase(word);
  if (recased) return `did you mean ${recased}? Units keep their letter case`;
  if (/^tons?$/i.test(word)) return 'write t for a tonne of 1000 kg, or 2 kip for a short ton';
  if (/^kgs?$/i.test(word)) return 'did you mean kg?';
  if (word === 'px') return 'give a size on the page in mm, cm, in or pt';
  if (/^m[kM]?N$/.test(word)) return `for a moment, write ${word.slice(1)}m; a force is in N, kN or MN`;
  const near = word.toLowerCase() === 'k' ? 'kip' : word.length > 2 ? nearest(word, UNITS.keys()) : undefined;
  return near && `did you mean ${near}?`;
}

/** How to write names that were run together at `index`. After a `/` they need brackets, or only the first would divide. */
function asProduct(factors: readonly string[], text: string, index: number): string {
  const divisor = /\/\s*([\d.]*)\s*$/.exec(text.slice(0, index));
  if (!divisor) return factors.join('*');
  const power = powerAfter(text, index + factors.join('').length);
  return `/(${[...(divisor[1] ? [divisor[1]] : []), ...factors].join('*')}${power})`;
}

/** `wL` as `w` and `L`. */
function factorsOf(word: string, defined: readonly string[]): string[] | undefined {
  const factors: string[] = [];
  for (let rest = word; rest !== ''; rest = rest.slice(factors.at(-1)!.length)) {
    const [longest] = defined.filter((name) => rest.startsWith(name)).sort((a, b) => b.length - a.length);
    if (!longest) return undefined;
    factors.push(longest);
  }
  return factors;
}
