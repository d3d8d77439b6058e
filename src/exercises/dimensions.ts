import { figureOptions } from '../figure/panel-options.js';
import { type Rational, ZERO } from '../math/rational.js';
import type { FigureOptions } from '../model/figure-options.js';
import { isFrame, type Solved } from '../model/structure.js';

/** The two coordinates between which a dimension runs. */
type Span = readonly [Rational, Rational];

/** One of the author's own dimensions. `length` is the distance that its label stands for. */
interface OwnDimension {
  readonly label: string | undefined;
  readonly length: Rational;
  readonly x: Span;
  readonly y?: Span;
}

export function ownDimensions(solved: Solved): OwnDimension[] {
  const lengthOf = ([from, to]: Span): Rational => to.sub(from).abs();
  if (!isFrame(solved)) {
    const { dimensions } = figureOptions(solved);
    return (typeof dimensions === 'string' ? [] : dimensions).map(({ from, to, label }) => {
      const x: Span = [from.value, to.value];
      return { label, length: lengthOf(x), x };
    });
  }
  const { figure, frame } = solved.file;
  return (typeof figure.dimensions === 'string' ? [] : figure.dimensions).map(({ from, to, label }) => {
    const [start, end] = [from, to].map((name) => frame.nodes.find((node) => node.name === name)!);
    const [x, y]: [Span, Span] = [
      [start!.x, end!.x],
      [start!.y, end!.y],
    ];
    // A label stands on the level dimension, unless the nodes are plumb, and the figure then draws no other.
    const isPlumb = start!.x.equals(end!.x);
    return { label, length: lengthOf(isPlumb ? y : x), x, ...((label === undefined || isPlumb) && { y }) };
  });
}

/** The author's dimensions if they locate every point, and otherwise the chain, which always does. */
export function sufficientDimensions(solved: Solved): FigureOptions['dimensions'] {
  const { dimensions } = solved.file.figure;
  return typeof dimensions === 'string' || locatesAll(solved) ? dimensions : 'chain';
}

function locatesAll(solved: Solved): boolean {
  const own = ownDimensions(solved);
  const along = (axis: 'x' | 'y', places: readonly Rational[]): boolean => {
    const spans = own.flatMap(({ [axis]: span }) => (span ? [span] : []));
    const overall: Span = [places.reduce((a, b) => (b.lt(a) ? b : a)), places.reduce((a, b) => (b.gt(a) ? b : a))];
    return areLinked(places, solved.file.figure.show.length ? [...spans, overall] : spans);
  };
  if (!isFrame(solved)) return along('x', [ZERO, ...solved.solution.points.map(({ at }) => at)]);
  // A frame's own dimensions run between nodes, so they cannot locate a load on a member.
  if (solved.members.some(({ solution }) => solution.points.length > 2)) return false;
  const { nodes } = solved.file.frame;
  return (['x', 'y'] as const).every((axis) =>
    along(
      axis,
      nodes.map((node) => node[axis]),
    ),
  );
}

/** Whether the spans lead from the first place to all the others. */
function areLinked(places: readonly Rational[], spans: readonly Span[]): boolean {
  const reached = new Set([places[0]!.toFraction()]);
  const links = spans.map((span) => span.map((at) => at.toFraction()));
  for (const place of reached) {
    for (const end of links.filter((link) => link.includes(place)).flat()) reached.add(end);
  }
  return places.every((at) => reached.has(at.toFraction()));
}
