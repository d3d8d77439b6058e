import { symbol } from '../explain/expression.js';
import { type Text, text } from '../messages/text.js';

/** A sentence that the problem needs. */
export interface Fact {
  readonly sentence: Text;
  /** The labels that say the same. If the figure has them all, the sentence is left out. */
  readonly labels?: readonly string[];
}

/** A name and its value, as a figure writes them. */
export type Equation = readonly [name: string, value: string];

export function written(equations: readonly Equation[]): Text[] {
  return equations.map(([name, value]) => text`${symbol(name)} = ${value}`);
}

/** A sentence around some equations, which a figure may have too. */
export function factOf(equations: readonly Equation[], sentence: (equations: Text[]) => Text): Fact {
  return { sentence: sentence(written(equations)), labels: equations.map((sides) => sides.join(' = ')) };
}

export function asFacts(sentences: readonly (Text | string)[]): Fact[] {
  return sentences.map((sentence) => ({ sentence: text`${sentence}` }));
}
