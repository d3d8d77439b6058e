import { symbolsOf } from '../../algebra/evaluate.js';
import type { Rational } from '../../math/rational.js';
import { fractionText, isZero, toNumber } from '../../math/rational.js';
import type { FrameNode } from '../../model/frame/frame.js';
import type { NearLine, RoundedCoordinate } from '../../model/frame/frame-file.js';
import type { Expression } from '../quantity/expression.js';
import type { WrittenNumber } from '../quantity/number.js';
import { NUMBER_PATTERN } from '../quantity/number.js';
import type { Quantity } from '../quantity/quantity.js';
import { formulaIfAny } from '../quantity/quantity.js';
import type { Scope } from '../quantity/scope.js';
import type { MapNode, Node } from '../tree.js';
import { child, textOf } from '../tree.js';
import type { NodeTable } from './nodes.js';

const AXES = ['x', 'y'] as const;

type Axis = (typeof AXES)[number];

/** A coordinate that is written as a number which may have been rounded. */
interface Digits {
  readonly text: string;
  readonly number: Rational;
  /** What 1 in its last digit is worth, in the file's unit of length. */
  readonly step: number;
  readonly significant: number;
}

interface Corner extends Readonly<Record<Axis, number>> {
  readonly node: number;
  readonly digits: Readonly<Partial<Record<Axis, Digits>>>;
}

/** As shares of the length of a line. A node any nearer is on it, and one any farther is off it for all to see. */
const OFFSET = { least: 1e-9, greatest: 0.01 };
/** With so many digits, a number may be rounded even beside a longer one, and even if it is whole. */
const LONG_NUMBER = 3;

/** Finds nodes that miss a straight line only by the rounding of their coordinates, as 0.667 misses 2/3. */
export class RoundedCoordinates {
  private readonly corners: readonly (Corner | undefined)[];

  constructor(
    private readonly root: MapNode,
    private readonly table: NodeTable,
    private readonly scope: Scope,
  ) {
    this.corners = table.nodes.map((given, node) => {
      if (!given || AXES.some((axis) => this.isSample(given[axis]))) return undefined;
      const [x, y] = AXES.map((axis) => this.digitsOf(this.written(node, axis), given[axis].value));
      return { node, x: toNumber(given.x.value), y: toNumber(given.y.value), digits: { x, y } };
    });
  }

  get areAllExact(): boolean {
    return !this.corners.some((one) => one?.digits.x ?? one?.digits.y);
  }

  /** The line that three nodes nearly lie on, with every other node that lies on it. Nothing if they are exactly in line. */
  lineThrough(...nodes: readonly [number, number, number]): NearLine | undefined {
    const three = nodes.flatMap((node) => this.corners[node] ?? []);
    if (three.length < 3 || fitOf(three) !== 'nearly') return undefined;
    const ends = farthestApart(three);
    const all = this.corners.flatMap((one) => (one && (three.includes(one) || fitOf([...ends, one])) ? [one] : []));
    return this.straightened(all) ?? this.straightened(three);
  }

  /** The two nodes with the surest coordinates set the line, and the others are moved onto it. */
  private straightened(corners: readonly Corner[]): NearLine | undefined {
    const doubtOf = (corner: Corner): number =>
      Math.max(0, ...doubtfulIn(corner, corners).map(({ significant }) => significant));
    const second = corners.map(doubtOf).sort((a, b) => a - b)[1]!;
    const [surest, next] = corners.filter((one) => doubtOf(one) < second);
    const rest = corners.filter((one) => doubtOf(one) === second);
    const anchors = surest && !next ? farthestApart([surest], rest) : farthestApart(rest);
    const coordinates = corners
      .filter((one) => !anchors.includes(one) && fitOf([...anchors, one]) === 'nearly')
      .flatMap((one) => {
        const moves = doubtfulIn(one, corners)
          .sort((a, b) => b.significant - a.significant)
          .map((digits) => ({ digits, moved: this.movedOnto(anchors, one, digits === one.digits.y ? 'y' : 'x') }));
        // The better guess is a value that rounds to what was written.
        const fitting = moves.find(
          ({ digits, moved }) => Math.abs(toNumber(moved.value) - one[moved.axis]) <= digits.step / 2,
        );
        return (fitting ?? moves[0])?.moved ?? [];
      });
    return coordinates.length > 0 ? { nodes: corners.map(({ node }) => node), coordinates } : undefined;
  }

  private movedOnto([first, last]: readonly [Corner, Corner], corner: Corner, axis: Axis): RoundedCoordinate {
    const other = axis === 'x' ? 'y' : 'x';
    const [a, b, own] = [first, last, corner].map(({ node }) => this.table.nodes[node]!) as [
      FrameNode<Quantity>,
      FrameNode<Quantity>,
      FrameNode<Quantity>,
    ];
    const share = own[other].value.sub(a[other].value).div(b[other].value.sub(a[other].value));
    const value = a[axis].value.add(b[axis].value.sub(a[axis].value).mul(share));
    const { text, number } = corner.digits[axis]!;
    const withNumber = (exact: string): string => text.replace(new RegExp(NUMBER_PATTERN), exact);
    const isRational = [a.x, a.y, b.x, b.y, own[other]].every(({ isRounded }) => !isRounded);
    const exact = isRational
      ? withNumber(fractionText(number.mul(value).div(own[axis].value)))
      : this.asExpression(first.node, last.node, corner.node, axis);
    return { node: corner.node, axis, value, written: text, exact, asFraction: withNumber(`${number.n}/${number.d}`) };
  }

  /** A point of a line in terms of the coordinates as they are written, for a line whose slope is irrational. */
  private asExpression(first: number, last: number, node: number, axis: Axis): string {
    const other = axis === 'x' ? 'y' : 'x';
    const term = (of: number, along: Axis): string => textOf(this.written(of, along))!.replace(/^.*[^\w.].*$/, '($&)');
    const fromFirst = (of: number, along: Axis): string =>
      term(first, along) === '0' ? term(of, along) : `(${term(of, along)} - ${term(first, along)})`;
    const rise = `${fromFirst(last, axis)}*${fromFirst(node, other)}/${fromFirst(last, other)}`;
    return term(first, axis) === '0' ? rise : `${term(first, axis)} + ${rise}`;
  }

  private written(node: number, axis: Axis): Node | undefined {
    return child(child(child(this.root, 'nodes'), this.table.names[node]!), AXES.indexOf(axis));
  }

  private digitsOf(node: Node | undefined, value: Rational): Digits | undefined {
    const expression = this.scope.evaluate(node)?.expression;
    if (expression?.kind === 'name') return this.digitsOf(child(child(this.root, 'let'), expression.name), value);
    const number = expression && numberIn(expression);
    if (!number || isZero(number.value)) return undefined;
    const size = toNumber(number.value);
    const significant = size.toExponential().replace(/\.|e.*/g, '').length;
    if (Number.isInteger(size) && significant < LONG_NUMBER) return undefined;
    const step = (10 ** number.lastPlace * Math.abs(toNumber(value))) / size;
    return { text: textOf(node)!, number: number.value, step, significant };
  }

  /** The number for a symbol is ours, so it says nothing about what the author meant. */
  private isSample(quantity: Quantity): boolean {
    const { undefinedNames } = this.scope;
    const formula = undefinedNames.size > 0 && formulaIfAny(quantity);
    return !!formula && symbolsOf(formula).some((name) => undefinedNames.has(name));
  }
}

/** The number of `0.667`, `-0.667` or `667 mm`. */
function numberIn(expression: Expression): WrittenNumber | undefined {
  if (expression.kind === 'negate' || expression.kind === 'measure') return numberIn(expression.operand);
  return expression.kind === 'number' ? expression : undefined;
}

/** The coordinates of a corner that may be rounded, y first. Beside 0.667, a short number such as 2.5 is exact. */
function doubtfulIn({ digits }: Corner, among: readonly Corner[]): Digits[] {
  const finest = Math.min(...among.flatMap((one) => AXES.map((axis) => one.digits[axis]?.step ?? Infinity)));
  return [digits.y, digits.x].flatMap((one) =>
    one && (one.significant >= LONG_NUMBER || one.step < 2 * finest) ? [one] : [],
  );
}

/** Whether three corners are in line: `nearly` if rounding all their doubtful digits, or cutting one off, explains the gap. */
function fitOf(three: readonly Corner[]): 'exactly' | 'nearly' | undefined {
  const [a, b, c] = three as [Corner, Corner, Corner];
  const area = Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const [first, last] = farthestApart(three);
  const offset = area / distanceOf(first, last) ** 2;
  if (offset <= OFFSET.least) return 'exactly';
  // No rounding takes a node off a level or a plumb line.
  if (offset > OFFSET.greatest || AXES.some((axis) => new Set(three.map((one) => one[axis])).size < 3))
    return undefined;
  const shifts = three.flatMap((corner, rank) => {
    const [next, previous] = [three[(rank + 1) % 3]!, three[(rank + 2) % 3]!];
    return doubtfulIn(corner, three).map((digits) => {
      const across = digits === corner.digits.y ? 'x' : 'y';
      return digits.step * Math.abs(next[across] - previous[across]);
    });
  });
  const explained = Math.max(
    ...shifts,
    shifts.reduce((total, shift) => total + shift / 2, 0),
  );
  return area < explained * (1 - 1e-6) ? 'nearly' : undefined;
}

function farthestApart(some: readonly Corner[], others: readonly Corner[] = some): readonly [Corner, Corner] {
  let farthest = [some[0]!, others[0]!] as const;
  for (const one of some) {
    for (const other of others) if (distanceOf(one, other) > distanceOf(...farthest)) farthest = [one, other];
  }
  return farthest;
}

function distanceOf(a: Corner, b: Corner): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
