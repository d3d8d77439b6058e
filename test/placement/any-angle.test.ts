import { describe, expect, it } from 'vitest';
import { stackPanels } from '../../src/figure/stack.js';
import { Axis } from '../../src/geometry/axis.js';
import { polygon } from '../../src/geometry/paths.js';
import { ABOVE, BELOW, heading } from '../../src/geometry/plane.js';
import { placeInRows, placeLabels } from '../../src/placement/arrange.js';
import { Band } from '../../src/placement/band.js';
import { Canvas } from '../../src/placement/canvas.js';
import { drawLeaderRows, drawLocalLeaderRows } from '../../src/placement/leader-rows.js';
import { spotsAtFoot, spotsAtTip } from '../../src/placement/ordinate-spots.js';
import { spotAlong } from '../../src/placement/spots.js';
import { upright } from '../../src/typeset/rich-text.js';
import { typeset } from '../../src/typeset/typeset.js';
import { faultsOf, gapTo, inkBox } from '../support/ink.js';

const WIDTH = 500;
const LENGTH = 180;
const color = '#000000';
const text = (words) => typeset([[upright(words)]], 10);
const labelsOn = (canvas) => canvas.marks.filter(({ kind }) => kind === 'label');
const faultsOn = (canvas) =>
  faultsOf({ ...stackPanels([{ name: 'member', subplots: [{ canvas }] }], { xs: [], color }, 1), width: WIDTH });

/** A parabola with a jump in the middle, which puts its second half on the other side of the axis. */
const ordinate = (x) => (x <= 90 ? -20 - (x * (90 - x)) / 100 : 30 - (x - 90) / 6);

describe.each([0, 4, 20, 45, 70, 90, 135, 180, 210, 270, 330])('on a member at %i°', (degrees) => {
  const origin = { x: 250, y: 10 };
  const axis = new Axis(origin, heading(degrees));
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  // The page's y grows downward, and the member's y points to the right of someone who walks along it.
  const onPage = (x, y) => ({ x: origin.x + x * cos + y * sin, y: origin.y - x * sin + y * cos });
  const onMember = ({ x, y }) => ({
    x: (x - origin.x) * cos - (y - origin.y) * sin,
    y: (x - origin.x) * sin + (y - origin.y) * cos,
  });
  const cornersOnMember = ({ left, top, right, bottom }) =>
    [left, right].flatMap((x) => [top, bottom].map((y) => onMember({ x, y })));

  function diagram() {
    const canvas = new Canvas(WIDTH);
    const band = new Band(0, LENGTH, 0);
    band.include(0, 90, ordinate);
    band.include(90.001, LENGTH, ordinate);
    canvas.obstacles.add(band.obstacle(1.2, axis));
    const xs = [...Array.from({ length: 19 }, (_, i) => 5 * i), 90.001, LENGTH];
    const path = polygon(onPage(0, 0), ...xs.map((x) => onPage(x, ordinate(x))), onPage(LENGTH, 0));
    canvas.paint('curve', { path, stroke: { color, width: 1.2 } });
    return { canvas, band };
  }

  function request(x, words, holds = 0) {
    const [point, content] = [{ x, y: ordinate(x) }, text(words)];
    const tip = { axis, point, holds, side: point.y < 0 ? ABOVE : BELOW, isInnerStep: false };
    const spots = () => spotsAtTip(content, tip, 0);
    return { axis, anchor: onPage(x, point.y), content, color, outward: tip.side, priority: 1, group: 'value', spots };
  }

  it('a spot touches its point, and lies on the side that was asked for', () => {
    for (const [across, down, key, sign] of [
      [0.5, 1, 'y', -1],
      [0.5, 0, 'y', 1],
      [0, 0.5, 'x', 1],
      [1, 0.5, 'x', -1],
    ]) {
      const { box } = spotAlong(axis, text('−1234.5 kN'), { x: 0, y: 0 }, across, down, 0);
      expect(gapTo(box, origin)).toBeCloseTo(0, 5);
      expect(Math.min(...cornersOnMember(box).map((corner) => sign * corner[key]))).toBeCloseTo(0, 5);
    }
  });

  it('values stand upright, clear of the diagram and next to their points', () => {
    const { canvas } = diagram();
    const requests = [request(0, '20', 1), request(45, '40.25'), request(90, '20.0', -1), request(90.001, '−30', 1)];
    const content = text('x = 2.25 m');
    const spots = () => spotsAtFoot(content, axis, 45, [BELOW], 0);
    requests.push({ axis, anchor: onPage(45, 0), content, color, outward: BELOW, priority: 0, spots });
    placeLabels(canvas, requests);
    expect(faultsOn(canvas)).toEqual([]);
    expect(canvas.leaders).toEqual([]);
    for (const { content, anchor } of requests) {
      const label = labelsOn(canvas).find((mark) => mark.content === content);
      expect(label.turned).toBe(0);
      expect(gapTo(inkBox(label), anchor), content.text).toBeLessThan(12.5);
    }
  });

  it('crowded values get leaders, and none of those looks like a minus sign', () => {
    const { canvas } = diagram();
    placeLabels(
      canvas,
      [41, 43, 45, 47].map((x) => request(x, `${x}.25`)),
    );
    expect(faultsOn(canvas)).toEqual([]);
    expect(labelsOn(canvas)).toHaveLength(4);
    expect(canvas.leaders.length).toBeGreaterThan(0);
    // Beside a vertical member, the row of last resort has level leaders.
    for (const [from, to] of degrees % 180 === 90 ? [] : canvas.leaders.map(({ points }) => points)) {
      expect(Math.abs(to.y - from.y) / Math.abs(to.x - from.x)).toBeGreaterThan(0.3);
    }
  });

  it.each([
    ['a whole row', (canvas, labels) => drawLeaderRows(canvas, labels, { axis, side: ABOVE, maxShift: Infinity })],
    ['the row of last resort', placeInRows],
    [
      'local rows',
      (canvas, labels, band) =>
        drawLocalLeaderRows(canvas, labels, { axis, side: ABOVE, maxShift: 9 }, (a, b) => -band.range(a, b).top),
    ],
  ])('%s runs along the member, in order, with a leader from each point', (_, draw) => {
    const { canvas, band } = diagram();
    const xs = [20, 24, 28, 50, 53, 80];
    const requests = xs.map((x) => request(x, `−${x ** 2}`));
    draw(canvas, requests.toReversed(), band);
    expect(faultsOn(canvas)).toEqual([]);
    const ends = canvas.leaders.map(({ points }) => onMember(points.at(-1)).x);
    expect(ends).toEqual(ends.toSorted((a, b) => a - b));
    requests.forEach(({ content }, index) => {
      const [label, { points }] = [labelsOn(canvas)[index], canvas.leaders[index]];
      expect(label.content).toBe(content);
      expect(onMember(points[0]).x).toBeCloseTo(xs[index], 5);
      expect(onMember(points[1]).x).toBeCloseTo(xs[index], 5);
      expect(gapTo(inkBox(label), points.at(-1))).toBeLessThan(4);
      if (degrees !== 0) expect(label.turned).toBe(0);
    });
  });
});
