import { gravitySentences } from '../explain/assumptions.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { Measured } from '../model/measured.js';
import { isFrame, type Solved } from '../model/structure.js';
import type { Given } from '../model/variation.js';
import { beamFacts } from './beam-facts.js';
import { asFacts, type Equation, written } from './facts.js';
import { frameFacts } from './frame-facts.js';
import { bareName, type NamedSize } from './labels.js';
import { loadFacts } from './load-facts.js';
import type { Wording } from './wording.js';

interface Problem {
  readonly solved: Solved;
  /** The kinds of result that the questions are about. */
  readonly results: readonly Measured[];
  /** The names that the author's labels put in the figure. */
  readonly names: readonly NamedSize[];
  /** All the text of the figure that states the problem. */
  readonly labels: readonly string[];
}

/**
 * The sentences that complete a figure. They come from the structure that is solved, and one is left out only where the
 * figure is seen to print the same. So no option of the figure can take a datum off the sheet.
 */
export function statementOf({ solved, results, names, labels }: Problem, wording: Wording): Text[] {
  const facts = [
    ...asFacts(nameSentences(solved, names, wording)),
    ...loadFacts(solved, labels, wording),
    ...(isFrame(solved) ? frameFacts(solved, results, wording) : beamFacts(solved, results, wording)),
    ...asFacts(gravitySentences(solved.file)),
  ];
  const unprinted = facts.filter((fact) => !fact.labels?.every((label) => labels.includes(label)));
  return [...new Map(unprinted.map(({ sentence }) => [JSON.stringify(sentence), sentence])).values()];
}

/** A name of `let`, in the unit that the file has it in. */
export function givenEquation({ name, value, unit }: Given, wording: Wording): Equation {
  const printed = unit.replace(/\s*\*\s*/g, '·').replace(/\^([234])\b/g, (_, power) => '²³⁴'[power - 2]!);
  return [name, `${wording.number(value, 8)} ${printed}`.trim()];
}

function nameSentences(solved: Solved, names: readonly NamedSize[], wording: Wording): (Text | string)[] {
  const say = messages().statement;
  const { figure, variation } = solved.file;
  const isSymbolic = figure.values === 'symbolic';
  const givens = isSymbolic ? (variation?.givens() ?? []) : [];
  const equations = [
    ...givens.map((given) => givenEquation(given, wording)),
    ...names
      .filter(({ name }) => !givens.some((given) => bareName(given.name) === bareName(name)))
      .map(({ name, value, powers }): Equation => [name, wording.given(value, powers)]),
  ];
  const { force, length } = wording.shown;
  const hasFormulas = isSymbolic || (!isFrame(solved) && solved.condition);
  return [
    ...(equations.length > 0 ? [say.take(written(equations))] : []),
    ...(hasFormulas ? [say.units(force, length)] : []),
  ];
}
