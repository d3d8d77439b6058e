import { LIMITS } from '../../model/limits.js';
import { QuantityError } from './quantity-error.js';
import type { Token } from './tokens.js';
import type { Unit } from './units.js';
import { type UnitPower, unitsOf, YIELDING_UNITS } from './units.js';

const UNIT_MARKS: Readonly<Record<string, string>> = { '°': 'deg', "'": 'ft', '"': 'in' };

export function unitsAt(token: Token | undefined): UnitPower[] | undefined {
  if (token?.kind === 'word') return token.unit ? [{ unit: token.unit, power: 1 }] : unitsOf(token.text);
  const name = token?.kind === 'mark' ? UNIT_MARKS[token.text] : undefined;
  return name === undefined ? undefined : unitsOf(name);
}

/** What a file says about the words that may be either a unit or a name. */
export interface Vocabulary {
  has(name: string): boolean;
  /** Whether a word that nothing defines may be a symbol. */
  readonly allowsSymbols: boolean;
}

/** Marks the yielding units. It drops the `/` or `1/` before a degree of temperature, which is only a label. */
export function withYieldingUnits(given: readonly Token[], vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  for (const token of given) {
    const unit = token.kind === 'word' && !vocabulary.has(token.text) ? YIELDING_UNITS.get(token.text) : undefined;
    if (!unit || !isUnitPlace(token, unit, tokens, vocabulary)) {
      tokens.push(token);
      continue;
    }
    if (unit.scale && tokens.at(-1)!.text === '/') {
      tokens.pop();
      if (tokens.length > 1 && tokens.at(-1)!.text === '1' && tokens.at(-2)!.kind !== 'mark') tokens.pop();
    }
    tokens.push({ ...token, unit });
  }
  return tokens;
}

function isUnitPlace({ text, spaced }: Token, unit: Unit, before: readonly Token[], vocabulary: Vocabulary): boolean {
  const last = before.at(-1);
  if (!last) return false;
  if (text === 's') return last.text === '/' && /^(m|ft)$/.test(before.at(-2)?.text ?? '');
  // Among symbols, 2t is twice the thickness t, and 2 t is two tonnes.
  const mayBeSymbol = vocabulary.allowsSymbols && /^(t|tf|K)$/.test(text);
  if (last.kind === 'number' || last.kind === 'superscript' || last.text === ')') return spaced || !mayBeSymbol;
  return !mayBeSymbol && last.text === '/' && (unit.scale !== undefined || unitsAt(before.at(-2)) !== undefined);
}

/** Reads units joined by a space or by `*`, `-`, `.` or `/`, from the unit at `start` to the token at `end`. */
export function parseUnits(tokens: readonly Token[], start: number): { units: UnitPower[]; end: number } {
  const units: UnitPower[] = [];
  let sign = 1;
  for (let position = start; ; ) {
    const word = unitsAt(tokens[position])!;
    const { power, end } = powerAt(tokens, position + (isAbbreviation(tokens, position) ? 2 : 1));
    // A power belongs to the last unit of a word: kNm^2 is kN·m².
    units.push(...word.map((one, at) => ({ ...one, power: sign * one.power * (at === word.length - 1 ? power : 1) })));
    const joint = tokens[end]!;
    const isJoint = joint.kind === 'mark' && '*-./'.includes(joint.text);
    position = isJoint ? end + 1 : end;
    if (tokens[position]?.kind !== 'word' || !unitsAt(tokens[position])) return { units, end };
    sign = joint.text === '/' ? -1 : 1;
  }
}

/** `in.` and `ft.`, as American books have them, but not the point of `kN.m`. */
function isAbbreviation(tokens: readonly Token[], position: number): boolean {
  const [point, after] = [tokens[position + 1]!, tokens[position + 2]];
  return point.text === '.' && !point.spaced && (after?.kind !== 'word' || after.spaced);
}

/** Pasted from a book, `kN m⁻¹` becomes `kN m-1`, which arithmetic would take for a difference. */
function checkBarePower(tokens: readonly Token[], position: number): void {
  const [dash, digit, after] = [tokens[position]!, tokens[position + 1], tokens[position + 2]];
  if (dash.text !== '-' || dash.spaced || digit?.spaced || after?.kind !== 'end' || !/^[1-4]$/.test(digit!.text))
    return;
  if (!/m$/.test(tokens[position - 1]!.text)) return;
  const hint = `write ^-${digit!.text} for a power, or put spaces around the minus for a difference`;
  throw new QuantityError(`"-${digit!.text}" after a unit is ambiguous: it may be a power`, hint, dash.index);
}

function powerAt(tokens: readonly Token[], position: number): { power: number; end: number } {
  const token = tokens[position]!;
  checkBarePower(tokens, position);
  if (token.kind !== 'superscript' && token.text !== '^') return { power: 1, end: position };
  const digits = token.kind === 'superscript' ? position : position + (tokens[position + 1]?.text === '-' ? 2 : 1);
  const power = Number(tokens[digits]?.text || Number.NaN) * (digits === position + 2 ? -1 : 1);
  if (Number.isInteger(power) && Math.abs(power) <= LIMITS.power) return { power, end: digits + 1 };
  throw new QuantityError(
    `the power of a unit must be a whole number up to ${LIMITS.power}`,
    'as in mm^4',
    token.index,
  );
}
