import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formulaText } from '../../../src/algebra/written.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { findingFor } from '../../../src/results/finding.js';
import { ResultList } from '../../../src/results/list.js';
import { solved } from './beam-text.js';

const FOLDER = new URL('./published/', import.meta.url);
const lengthOf = (formula: string) => formula.replaceAll(' ', '').length;

describe.each(readdirSync(FOLDER))('the published formulas of %s', (name) => {
  const text = readFileSync(new URL(name, FOLDER), 'utf8');

  it('hold, and ours are no longer', () => {
    const beam = solved(text);
    expect(checkExpectations(beam)).toEqual([]);
    for (const { subject, written, isRounded } of beam.file.expectations) {
      const [result] = findingFor(new ResultList(beam), subject, isRounded).results;
      const ours = formulaText(beam.formulas().writer.formula(result.formula()));
      expect(lengthOf(ours), `${ours} against ${written}`).toBeLessThanOrEqual(lengthOf(written));
    }
  });
});
