import { expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { solved } from '../solve/formulas/beam-text.js';

const CANTILEVER = 'length: 1\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: F}]';

it('a result in symbols keeps the unit of a number that went into it', () => {
  const text = explainStructure(solved(CANTILEVER, 'figure.values=symbolic'));
  expect(text).toContain('M_A = F(1~\\mathrm{m})');
  // The row of the wall in the table of values.
  expect(text).toContain('| $F$ | $-F(1~\\mathrm{m})$ |');
});
