import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formulaText } from '../../../src/algebra/written.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { formulasFor } from '../../../src/solve/formulas/compare.js';
import { solved } from './beam-text.js';

const FOLDER = new URL('./published/', import.meta.url);
const lengthOf = (formula: string) => formula.replaceAll(' ', '').length;

describe.each(readdirSync(FOLDER))('the published formulas of %s', (name) => {
  const text = readFileSync(new URL(name, FOLDER), 'utf8');

  it('hold, and ours are no longer', () => {
    const beam = solved(text);
    expect(checkExpectations(beam)).toEqual([]);
    for (const { subject, written } of beam.file.expectations) {
      const ours = formulaText(beam.formulas().writer.formula(formulasFor(beam, subject)[0]));
      expect(lengthOf(ours), `${ours} against ${written}`).toBeLessThanOrEqual(lengthOf(written));
    }
  });
});
