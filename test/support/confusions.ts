import type { Scene } from '../../src/model/scene.js';
import { labelsOf, pathsOf } from './figures.js';
import { boxAround, flatten, gapTo, inkBox } from './ink.js';

// Faults that a reader would stumble over, though no label touches anything.

const middleOf = ({ left, right }) => (left + right) / 2;
const runsOf = (scene: Scene, panel: string, role: string) =>
  pathsOf(scene, panel, role).flatMap((mark) => flatten(mark.path).map((run) => ({ ...mark, run })));

function pointsAlong(run) {
  return run.slice(1).flatMap((to, index) => {
    const from = run[index];
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) * 2) || 1;
    return Array.from({ length: steps + 1 }, (_, i) => ({
      x: from.x + ((to.x - from.x) * i) / steps,
      y: from.y + ((to.y - from.y) * i) / steps,
    }));
  });
}

/** Loads and reactions that are drawn through a support, and reactions that are drawn through a load. */
export function crossedSymbols(scene: Scene): string[] {
  const [beam] = runsOf(scene, 'beam', 'beam').map(({ run }) => boxAround(run));
  // Arrows end on the beam, and so do supports. Only what lies away from the beam can be said to cross.
  const ink = (role: string) =>
    runsOf(scene, 'beam', role)
      .flatMap(({ run, role }) => pointsAlong(run).map((point) => ({ ...point, role })))
      .filter(({ y }) => y < beam.top - 1.5 || y > beam.bottom + 1.5);
  const solids = pathsOf(scene, 'beam', 'support').map(({ path }) => boxAround(flatten(path).flat()));
  const isInside = (box, { x, y }) =>
    x > box.left + 0.5 && x < box.right - 0.5 && y > box.top + 0.5 && y < box.bottom - 0.5;
  const [loads, reactions] = [ink('load'), ink('reaction')];
  const cell = ({ x, y }) => `${Math.round(x)} ${Math.round(y)}`;
  const loaded = new Map(loads.map((point) => [cell(point), point.role]));
  return [
    ...new Set([
      ...[...loads, ...reactions]
        .filter((point) => solids.some((box) => isInside(box, point)))
        .map(({ role }) => `${role} runs through a support`),
      ...reactions
        .filter((point) => loaded.has(cell(point)))
        .map((point) => `a reaction crosses ${loaded.get(cell(point))}`),
    ]),
  ];
}

/** Pairs of labels that stand as close as two words of a line or, on the beam, as two lines of a paragraph. */
export function labelsThatReadAsOne(scene: Scene): string[] {
  return scene.panels.flatMap(({ name }) => {
    const labels = labelsOf(scene, name)
      .filter(({ turned }) => !turned)
      .map((label) => ({ text: label.content.text, box: inkBox(label) }));
    const hasUnit = ({ text }) => /kN/.test(text);
    const isLegend = (a, b) => [a, b].every(({ text }) => text.includes(' = '));
    return labels.flatMap((a, index) =>
      labels.slice(0, index).flatMap((b) => {
        const across = Math.max(a.box.left - b.box.right, b.box.left - a.box.right);
        const down = Math.max(a.box.top - b.box.bottom, b.box.top - a.box.bottom);
        const isOneLine = down < -2 && across < 3.5;
        const isOneParagraph =
          name === 'beam' && hasUnit(a) && hasUnit(b) && !isLegend(a, b) && across < -5 && down < 5;
        return isOneLine || isOneParagraph ? [`"${a.text}" and "${b.text}" read as one`] : [];
      }),
    );
  });
}

/** Values in a diagram that stand across a leader from another point. `xsOf` says where a text belongs. */
export function valuesAcrossLeaders(scene: Scene, panel: string, xsOf: (text: string) => number[]): string[] {
  const labels = labelsOf(scene, panel).map((label) => ({ text: label.content.text, box: inkBox(label) }));
  return pathsOf(scene, panel, 'leader').flatMap(({ path }) => {
    const runs = flatten(path);
    const origin = runs[0][0];
    // A leader that meets a label is drawn with a gap there.
    const gaps = runs.slice(1).map((run, index) => [runs[index].at(-1), run[0]]);
    return labels
      .filter(({ box }) => gaps.some((gap) => pointsAlong(gap).some((point) => gapTo(box, point) === 0)))
      .filter(({ text }) => !xsOf(text).some((x) => Math.abs(x - origin.x) < 0.5))
      .map(({ text }) => `${text} stands across the leader of another point`);
  });
}

/** Labels without a leader that are clearly nearer to another of the `points` than to any that they belong to. */
export function strayLabels(
  scene: Scene,
  panel: string,
  points: { x: number; y: number; fits(text: string): boolean }[],
): string[] {
  const leaderEnds = runsOf(scene, panel, 'leader').map(({ run }) => run.at(-1));
  return labelsOf(scene, panel).flatMap((label) => {
    const [{ text }, box] = [label.content, inkBox(label)];
    const own = points.filter(({ fits }) => fits(text));
    if (own.length === 0 || leaderEnds.some((end) => gapTo(box, end) < 6.5)) return [];
    const nearest = (list) => Math.min(...list.map((point) => gapTo(box, point)));
    return nearest(points) + 2.5 < nearest(own)
      ? [`${text} at x = ${Math.round(middleOf(box))} is nearer to another point`]
      : [];
  });
}
