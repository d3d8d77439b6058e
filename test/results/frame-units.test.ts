import { describe, expect, it } from 'vitest';
import { namedResults } from '../../src/quotes/named-results.js';
import { resultsAsCsv } from '../../src/results/csv.js';
import { plainText } from '../../src/typeset/rich-text.js';
import { solvedFrame } from '../support/frames.js';

// The tip of this cantilever sags by PL³/3EI = 8/EI, and turns by PL²/2EI = 6/EI.
const ARM = `nodes: {A: [0, 0], B: [2, 0]}
members: [A-B]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: B, value: 3}]
`;

describe('a frame without EI', () => {
  it('quotes its movements as multiples of 1/EI', () => {
    const results = namedResults(solvedFrame(ARM));
    const quoted = ['uy.B', 'rz.B'].map((name) => plainText(results.get(name)).replace(/\s/, ' '));
    expect(quoted).toEqual(['−8 kN·m³/EI', '−6 kN·m²/EI']);
  });

  it('says so in the headings of its CSV file', () => {
    expect(resultsAsCsv(solvedFrame(ARM))).toContain('slope (kN m^2/EI),deflection (kN m^3/EI)');
  });
});
