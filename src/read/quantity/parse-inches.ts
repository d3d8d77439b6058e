import { unitsAt } from './parse-units.js';
import { QuantityError } from './quantity-error.js';
import type { Token } from './tokens.js';
import { isOnly } from './units.js';

// American drawings join the parts of one length with a space or a dash, where arithmetic would see two numbers.

const MIXED_NUMBER_TOKENS = 4;

/** `6 1/2 in`: a whole number and a proper fraction, with a unit after them. */
export function isMixedNumber(tokens: readonly Token[], position: number): boolean {
  if (tokens[position + 1]?.kind !== 'number') return false;
  const [whole, top, bar, bottom, unit] = tokens.slice(position, position + MIXED_NUMBER_TOKENS + 1);
  const areWhole = [whole, top, bottom].every((token) => token?.kind === 'number' && /^\d+$/.test(token.text));
  return areWhole && bar?.text === '/' && Number(top!.text) < Number(bottom!.text) && unitsAt(unit) !== undefined;
}

/** Throws for `1-1/2 in`. `position` is that of the fraction. */
export function checkDashBeforeFraction(tokens: readonly Token[], position: number): void {
  const [whole, dash, top, bottom] = [-2, -1, 0, 2].map((step) => tokens[position + step]);
  if (whole?.kind !== 'number' || dash?.text !== '-' || dash.spaced || top!.spaced) return;
  const fraction = `${top!.text}/${bottom!.text}`;
  const hint = `write ${whole.text} ${fraction} for a sum, or ${whole.text} - ${fraction} for a difference`;
  throw new QuantityError('a dash before a fraction is ambiguous here', hint, dash.index);
}

/** Where the inches of `5 ft 6 in` or `5'-6"` start, if any follow the feet that end at `position`. */
export function inchesAfterFeet(tokens: readonly Token[], position: number, isFootMark: boolean): number | undefined {
  const dash = tokens[position]!.text === '-' ? tokens[position] : undefined;
  const start = dash ? position + 1 : position;
  if (tokens[start]!.kind !== 'number') return undefined;
  const after = tokens[start + (isMixedNumber(tokens, start) ? MIXED_NUMBER_TOKENS : 1)]!;
  const units = unitsAt(after);
  const isInches = units !== undefined && isOnly(units, 'in');
  if (!dash) return isInches ? start : undefined;
  if (isInches && isFootMark && !dash.spaced) return start;
  const isDifference = isInches
    ? dash.spaced && !isFootMark
    : dash.spaced || units !== undefined || after.kind === 'word' || after.text === '*';
  if (isDifference) return undefined;
  const hint = 'write 5 ft 6 in for a sum, or 5 ft - 6 in for a difference';
  throw new QuantityError('a dash between feet and inches is ambiguous here', hint, dash.index);
}
