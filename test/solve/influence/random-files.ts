import fc from 'fast-check';
import { readBeam } from '../../../src/read/read-beam.js';
import { solveBeam } from '../../../src/solve/solve-beam.js';
import { sampleBeams } from '../../support/random-beams.js';
import { beamText } from '../formulas/beam-text.js';

const share = (max: number) => fc.integer({ min: 1, max }).map((n) => n / 40);

const anyTraffic = fc.record({
  count: fc.constantFrom(0, 1, 2, 3, 5, 18, 100),
  loads: fc.array(fc.constantFrom(20, 35, 145, 145), { minLength: 7, maxLength: 7 }),
  gaps: fc.array(share(12), { minLength: 3, maxLength: 3 }),
  patch: fc.option(share(50), { freq: 2 }),
  lane: fc.constantFrom(undefined, 9.3),
  heading: fc.constantFrom('both', 'left', 'right'),
  section: share(39),
  what: fc.constantFrom('V', 'M', 'V', 'M', 'slope', 'deflection'),
  side: fc.constantFrom('left', 'right'),
  isLoaded: fc.boolean(),
});

/** Random beams as files, each with a few influence lines and with moving loads. */
export function randomMovingFiles(count: number, seed: number, accepts = (_solution) => true) {
  const traffic = fc.sample(anyTraffic, { numRuns: count, seed, unbiased: true });
  const files = sampleBeams(8 * count, seed)
    .map((beam) => ({ beam, text: beamText(beam) }))
    .filter(({ text }) => {
      const { solution } = solveBeam(readBeam(text));
      return solution.hasDeflection && accepts(solution);
    });
  return files.slice(0, count).map(({ beam, text }, index) => {
    const { count: axles, loads, gaps, patch, lane, heading, section, what, side, isLoaded } = traffic[index];
    const file = JSON.parse(text);
    const along = (part: number) => `(${file.length})*${part}`;
    const support = file.supports[index % file.supports.length];
    const at = beam.supports[index % file.supports.length].at;
    const isEnd = at.equals(0) || at.equals(beam.length);
    const reaction =
      ['fixed', 'guided'].includes(support.type) && (index % 2 || support.type === 'guided') ? 'Mz' : 'Fy';
    const influence = [
      ...(support.type === 'spring' && !support.ky ? [] : [{ what: reaction, at: support.at }]),
      { what, at: along(section), side },
      { what: index % 2 ? 'V' : 'M', at: support.at, ...(!isEnd && { side }) },
    ];
    const moving = {
      ...(axles > 0 && { axles: Array.from({ length: axles }, (_, axle) => loads[axle % 7]) }),
      ...(axles > 1 && {
        spacing: Array.from({ length: axles - 1 }, (_, gap) => along(gaps[gap % 3] / (axles > 5 ? 4 : 1))),
      }),
      ...(patch && { patch: { value: 12, length: along(patch) } }),
      lane: lane ?? (axles === 0 && !patch ? 4 : undefined),
      heading,
    };
    return { ...file, loads: isLoaded ? file.loads : undefined, influence, moving };
  });
}
