import { SLOT } from '../../model/options.js';
import type { Report } from '../report.js';
import { type Node, textOf } from '../tree.js';

/** An author's words for `english`. Where that has only one run of words, the names in braces may be left out. */
export function readPhrase(english: string, node: Node, report: Report): string {
  const text = textOf(node) ?? '';
  const [wanted, given] = [slotsOf(english), slotsOf(text)];
  const runs = english.split(SLOT).filter((part, index) => index % 2 === 0 && /\p{L}/u.test(part));
  if (wanted.length > 0 && given.length === 0 && runs.length === 1) {
    const words = /\p{L}(.*\p{L})?/u.exec(runs[0]!)![0];
    return english.replace(runs[0]!, () => runs[0]!.replace(words, () => text));
  }
  const unknown = given.find((slot) => !wanted.includes(slot));
  const missing = wanted.find((slot) => !given.includes(slot));
  const hint = `the default is "${english}"; put your text in quotes`;
  if (unknown) report.error(node, `these words have no value called {${unknown}}`, hint);
  else if (missing) report.error(node, `these words need a place for {${missing}}`, hint);
  return text;
}

function slotsOf(text: string): string[] {
  return text.split(SLOT).filter((_, index) => index % 2 === 1);
}
