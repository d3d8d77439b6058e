import { FUNCTION_NAMES } from './expression.js';
import { parseUnits, unitsAt, type Vocabulary } from './parse-units.js';
import type { Token } from './tokens.js';

/** Puts in what a book leaves out of a function: `2x(6 - x) N/m` becomes `(2x*(6 - x)) N/m`, and `e^x` gets a base. */
export function spelledOut(given: readonly Token[], variable: string, vocabulary: Vocabulary): Token[] {
  return withUnitOverAll(given, variable).flatMap((token, index, all): Token[] => {
    const [last, next] = [all[index - 1], all[index + 1]];
    const isEuler = token.text === 'e' && next?.text === '^' && !vocabulary.has('e');
    const isFactor = token.text === '(' || isEuler || (isFunction(token) && next?.text === '(');
    const endsFactor =
      last &&
      (last.text === ')' || last.kind === 'superscript' || (all[index - 2]?.text === '^' && last.kind === 'number'));
    const followsName = last?.kind === 'word' && !isFunction(last) && (last.text === variable || token.text !== '(');
    const own = isEuler
      ? [
          { ...token, text: 'exp' },
          mark('(', token),
          { ...token, kind: 'number' as const, text: '1' },
          mark(')', token),
        ]
      : [token];
    return isFactor && (endsFactor || followsName || (isEuler && last?.kind === 'number'))
      ? [mark('*', token), ...own]
      : own;
  });
}

/** If only numbers and the variable stand before the last unit, that unit belongs to all of them. */
function withUnitOverAll(tokens: readonly Token[], variable: string): readonly Token[] {
  const start = tokens.findIndex((token) => unitsAt(token));
  if (start < 1 || parseUnits(tokens, start).end !== tokens.length - 1) return tokens;
  const body = tokens.slice(0, start);
  const isPlain = body.every(
    (token) => token.kind !== 'word' || [variable, 'pi', 'π', 'e'].includes(token.text) || isFunction(token),
  );
  return isPlain ? [mark('(', body[0]!), ...body, mark(')', tokens[start]!), ...tokens.slice(start)] : tokens;
}

function isFunction({ kind, text }: Token): boolean {
  return kind === 'word' && FUNCTION_NAMES.some((name) => name === text);
}

function mark(text: string, { index }: Token): Token {
  return { kind: 'mark', text, index, spaced: false };
}
