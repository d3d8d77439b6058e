import { describe, expect, it } from 'vitest';
import { horner } from '../../src/math/polynomial.js';
import { toNumber } from '../../src/math/rational.js';
import { POINTS_PER_MM } from '../../src/model/figure-options.js';
import { solveInNumbers } from '../../src/solve/solution.js';
import { crossedSymbols, labelsThatReadAsOne, strayLabels, valuesAcrossLeaders } from '../support/confusions.js';
import { figureOfBeam, labelsOf, pathsOf, textsOf } from '../support/figures.js';
import { faultsOf, flatten, gapTo, inkBox } from '../support/ink.js';
import { sampleBeams } from '../support/random-beams.js';
import { scaled } from '../support/sweeps.js';

/** What each convention promises: the sign given to dM/dx, and the way in which sagging is drawn (y grows down). */
const CONVENTIONS = {
  'tension-side': { shear: 1, sagging: 1 },
  'sagging-up': { shear: 1, sagging: -1 },
  'right-hand': { shear: -1, sagging: -1 },
};
const PANELS = { V: 'shear', M: 'moment', N: 'axial' };

const cases = sampleBeams(scaled(360), 2026).map((beam, index) => {
  const convention = Object.keys(CONVENTIONS)[index % 3];
  const millimetres = index % 2 === 0 ? 150 : 75;
  const scene = figureOfBeam(beam, { convention, width: millimetres * POINTS_PER_MM });
  return {
    name: `beam ${index}, ${convention}, ${millimetres} mm`,
    beam,
    solution: solveInNumbers(beam),
    convention,
    scene,
  };
});

function* diagrams() {
  for (const { name, solution, convention, scene } of cases) {
    for (const [field, panel] of Object.entries(PANELS)) {
      const keyPoints = solution.keyPoints(field);
      if (keyPoints.isZero) continue;
      const sign = field === 'V' ? CONVENTIONS[convention].shear : 1;
      const [[start, end]] = flatten(pathsOf(scene, panel, 'axis')[0].path);
      const [curve] = flatten(pathsOf(scene, panel, 'curve')[0].path, 60);
      const peak = Math.max(keyPoints.max.value.approx, -keyPoints.min.value.approx);
      const reach = Math.max(...curve.map(({ y }) => Math.abs(y - start.y)));
      const down = field === 'M' ? CONVENTIONS[convention].sagging : -sign;
      const xScale = (end.x - start.x) / toNumber(solution.beam.length);
      const onPage = (at, value) => ({ x: start.x + at * xScale, y: start.y + (down * value * reach) / peak });
      yield { name: `${name}: ${field}`, solution, scene, field, panel, keyPoints, sign, curve, onPage, xScale, start };
    }
  }
}

const numberIn = (text) =>
  Number(
    text
      .replace('−', '-')
      .replace(/ × 10⁻(.+)/, (_, raised) => `e-${[...raised].map((c) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(c)).join('')}`),
  );
const numbersIn = (text) => (text.match(/−?\d[\d.]*(?: × 10⁻\S+)?/g) ?? []).map(numberIn);
const says = (text, value) => numbersIn(text).some((n) => Math.abs(n - value) <= 5.01e-4 * Math.abs(value));

describe('on random beams, in every convention and at both widths', () => {
  it('no label touches another or any ink, and nothing leaves the page', () => {
    expect(cases.flatMap(({ name, scene }) => faultsOf(scene).map((fault) => `${name}: ${fault}`))).toEqual([]);
  });

  const inEach = (list, faults) => [...list].flatMap((one) => faults(one).map((fault) => `${one.name}: ${fault}`));

  it('no load or reaction is drawn through a support, and no reaction through a load', () => {
    expect(inEach(cases, ({ scene }) => crossedSymbols(scene))).toEqual([]);
  });

  it('no two labels read as one', () => {
    expect(inEach(cases, ({ scene }) => labelsThatReadAsOne(scene))).toEqual([]);
  });

  it('no value stands across the leader of another point', () => {
    const faults = ({ scene, panel, keyPoints, sign, onPage }) => {
      const points = [...keyPoints.ends.flatMap(({ start, end }) => [start, end]), ...keyPoints.turningPoints];
      const xsOf = (text) =>
        points.filter(({ value }) => says(text, sign * value.approx)).map(({ at }) => onPage(at.approx, 0).x);
      return valuesAcrossLeaders(scene, panel, xsOf);
    };
    expect(inEach(diagrams(), faults)).toEqual([]);
  });

  it('no value is nearer to another point than to its own', () => {
    const faults = ({ scene, panel, solution, field, keyPoints, sign, onPage }) => {
      const isSloping = ({ interval }) => solution.intervals[interval][field].degree > 0;
      const ends = keyPoints.ends.flatMap(({ start, end }) => [start, end]);
      // A constant value is written once, anywhere along its length.
      const constants = ends.filter((end) => !isSloping(end)).map(({ value }) => sign * value.approx);
      const points = [...ends.filter(isSloping), ...keyPoints.turningPoints]
        .filter(({ value }) => value.approx !== 0 && !constants.includes(sign * value.approx))
        .map(({ at, value }) => ({
          ...onPage(at.approx, value.approx),
          fits: (text) =>
            !text.startsWith('x') && says(text, sign * value.approx) && !constants.some((one) => says(text, one)),
        }));
      return strayLabels(scene, panel, points);
    };
    expect(inEach(diagrams(), faults)).toEqual([]);
  });

  it('no letter is nearer to another point than to its own', () => {
    const faults = ({ scene, solution }) => {
      const [outline] = flatten(pathsOf(scene, 'beam', 'beam')[0].path);
      const y = (outline[0].y + outline.at(-2).y) / 2;
      const { left, right } = scene.beamSpan;
      const points = solution.points.map(({ name, at }) => ({
        x: left + (right - left) * toNumber(at.div(solution.beam.length)),
        y,
        fits: (text) => text === name,
      }));
      return strayLabels(scene, 'beam', points);
    };
    expect(inEach(cases, faults)).toEqual([]);
  });

  it('every characteristic value is written, near its point or at the end of a leader from it', () => {
    const missing = [];
    for (const { name, scene, panel, field, solution, keyPoints, sign, onPage } of diagrams()) {
      const labels = labelsOf(scene, panel).map((label) => ({ text: label.content.text, box: inkBox(label) }));
      const leaders = pathsOf(scene, panel, 'leader').map(({ path }) => flatten(path).flat());
      // A leader breaks around text in its way, so it may first show further along the point's own vertical.
      const startsAt = ([first], { x }) => Math.abs(first.x - x) < 0.5;
      const pointsTo = ({ box }, point) =>
        gapTo(box, point) < 12.5 || leaders.some((line) => startsAt(line, point) && gapTo(box, line.at(-1)) < 8);
      const need = (value, ...points) => {
        const isTied = (label) => points.length === 0 || points.some((point) => pointsTo(label, point));
        if (value !== 0 && !labels.some((label) => says(label.text, value) && isTied(label)))
          missing.push(`${name} ${value}`);
      };

      const ends = keyPoints.ends.flatMap(({ start, end }) => [start, end]);
      const isOnLevelRun = ({ value }) =>
        ends.some(
          (other) =>
            solution.intervals[other.interval][field].degree < 1 &&
            Math.abs(other.value.approx / value.approx - 1) < 1e-3,
        );
      for (const point of [...ends, ...keyPoints.turningPoints]) {
        need(sign * point.value.approx, ...(isOnLevelRun(point) ? [] : [onPage(point.at.approx, point.value.approx)]));
      }
      for (const { at, value } of [...keyPoints.turningPoints, ...keyPoints.zeros]) {
        need(at.approx, onPage(at.approx, 0), onPage(at.approx, value.approx));
      }
    }
    expect(missing).toEqual([]);
  });

  it('every reaction, load and span is written', () => {
    for (const { name, scene, solution, beam } of cases) {
      const spans = solution.intervals.map(({ from, to }) => to.sub(from));
      const loads = beam.loads.map((load) => load.value ?? load.coefficients[0]);
      const values = [...solution.reactions.flatMap(({ Fx, Fy, Mz }) => [Fx, Fy, Mz]), ...loads, ...spans];
      const texts = textsOf(scene, 'beam');
      const sizes = values.map((value) => Math.abs(toNumber(value))).filter((size) => size !== 0);
      expect(
        sizes.filter((size) => !texts.some((text) => says(text, size))),
        name,
      ).toEqual([]);
    }
  });

  it('the curves read back as the solution, on the side that the convention names', () => {
    for (const { name, solution, field, curve, onPage, xScale, start } of diagrams()) {
      const pieces = solution.intervals.map((interval) => ({
        from: toNumber(interval.from),
        to: toNumber(interval.to),
        coefficients: interval[field].toNumbers(),
      }));
      const strays = curve.slice(1, -1).filter(({ x, y }) => {
        const at = (x - start.x) / xScale;
        const here = pieces.filter(({ from, to }) => at > from - 1e-9 && at < to + 1e-9);
        return !here.some(
          ({ from, coefficients }) => Math.abs(onPage(at, horner(coefficients, at - from)).y - y) < 0.1,
        );
      });
      expect(strays, name).toEqual([]);
      // Both sides of every joint are on the outline, so no jump is slanted or skipped.
      for (const { from, to, coefficients } of pieces) {
        for (const wanted of [onPage(from, horner(coefficients, 0)), onPage(to, horner(coefficients, to - from))]) {
          expect(
            curve.some(({ x, y }) => Math.abs(x - wanted.x) < 1e-6 && Math.abs(y - wanted.y) < 0.1),
            name,
          ).toBe(true);
        }
      }
    }
  });

  it('hatching is vertical, on an even grid, and runs from the axis to the curve', () => {
    for (const { name, scene, panel, solution, field, onPage, xScale, start } of diagrams()) {
      const lines = pathsOf(scene, panel, 'hatch').flatMap(({ path }) => flatten(path));
      const gaps = lines.slice(1).map(([foot], index) => foot.x - lines[index][0].x);
      const pitch = Math.min(...gaps);
      if (pitch < 4)
        expect(
          gaps.filter((gap) => Math.abs(gap / pitch - Math.round(gap / pitch)) > 1e-6),
          name,
        ).toEqual([]);
      const wrong = lines.filter(([foot, top]) => {
        const at = (foot.x - start.x) / xScale;
        const { from, [field]: piece } = solution.intervals.find(({ to }) => toNumber(to) > at);
        const wanted = onPage(at, horner(piece.toNumbers(), at - toNumber(from)));
        return foot.x !== top.x || foot.y !== start.y || Math.abs(top.y - wanted.y) > 0.1;
      });
      expect(wrong, name).toEqual([]);
    }
  });
});
