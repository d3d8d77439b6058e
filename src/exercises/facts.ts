import { listed, type Text, text } from '../explain/document.js';
import { symbol } from '../explain/expression.js';

/** A sentence that the problem needs. */
export interface Fact {
  readonly sentence: Text;
  /** The labels that say the same. If the figure has them all, the sentence is left out. */
  readonly labels?: readonly string[];
}

/** A name and its value, as a figure writes them. */
export type Equation = readonly [name: string, value: string];

export function equationList(equations: readonly Equation[]): Text {
  return listed(equations.map(([name, value]) => text`${symbol(name)} = ${value}`));
}

/** A sentence around some equations, which a figure may have too. */
export function factOf(equations: readonly Equation[], sentence: (equations: Text) => Text): Fact {
  return { sentence: sentence(equationList(equations)), labels: equations.map((sides) => sides.join(' = ')) };
}

export function asFacts(sentences: readonly Text[]): Fact[] {
  return sentences.map((sentence) => ({ sentence }));
}
