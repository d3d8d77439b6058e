import { describe, expect, it } from 'vitest';
import { symbol } from '../../src/explain/expression.js';
import { list, plural } from '../../src/messages/en/grammar.js';
import { grammarOf } from '../../src/messages/grammar.js';

describe('a list', () => {
  it('keeps its mathematics apart from its words', () => {
    const [A, B] = [symbol('A'), symbol('B')];
    expect(list([A, ['near ', B], 'C'])).toEqual([A, ', near ', B, ' and C']);
    expect(list([A, B], 'disjunction')).toEqual([A, ' or ', B]);
    expect(list([A])).toEqual([A]);
    expect(list([])).toEqual([]);
  });

  it('follows its language', () => {
    expect(grammarOf('zh').list(['A', 'B', 'C'])).toEqual(['A、B和C']);
    expect(grammarOf('de').plainList(['A', 'B', 'C'])).toBe('A, B und C');
  });
});

describe('a plural', () => {
  it('goes by a number or by the length of a list', () => {
    const forms = { one: 'hinge', other: 'hinges' };
    expect([0, 1, 2, ['B']].map((count) => plural(count, forms))).toEqual(['hinges', 'hinge', 'hinges', 'hinge']);
  });

  it('has as many forms as its language', () => {
    const forms = { one: 'шарнир', few: 'шарнира', other: 'шарниров' };
    const nouns = [1, 3, 5, 21].map((count) => grammarOf('ru').plural(count, forms));
    expect(nouns).toEqual(['шарнир', 'шарнира', 'шарниров', 'шарнир']);
  });
});
