import type { Point } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import { roundingRemedy } from '../../model/frame/rounding-remedy.js';
import type { Report } from '../report.js';
import type { WrittenMember } from './chains.js';
import type { MemberTable } from './members.js';
import type { NodeTable } from './nodes.js';
import type { RoundedCoordinates } from './rounded-coordinates.js';

/** As a share of a member's length. Any closer, and two places are one place rounded in two ways. */
const LEAST_GAP = 1e-9;

/** Reports nodes that join nothing or share a place, and members that overlap or pass through a node. */
export function checkLayout(
  table: NodeTable,
  { members, isComplete }: MemberTable,
  coordinates: RoundedCoordinates,
  report: Report,
): void {
  const { names, places } = table;
  const points = table.nodes.map((node) => node && { x: toNumber(node.x.value), y: toNumber(node.y.value) });
  const sound = members.filter(({ length }) => length);
  const gap = LEAST_GAP * Math.max(0, ...sound.map(({ length }) => toNumber(length!.value)));

  points.forEach((point, node) => {
    if (isComplete && point && !members.some(({ from, to }) => from === node || to === node)) {
      report.error(
        places[node]!,
        `node ${names[node]} is not connected: no member starts or ends there`,
        'add a member, or remove the node',
      );
    }
    const twin = points.findIndex((other) => point && other && Math.hypot(other.x - point.x, other.y - point.y) <= gap);
    if (twin < 0 || twin === node || members.some((one) => !one.length && joins(one, twin, node))) return;
    report.error(
      places[node]!,
      `nodes ${names[twin]} and ${names[node]} are at the same place`,
      'use one node for both; hinges makes it a hinge',
    );
  });

  sound.forEach((member, index) => {
    const [start, end] = [points[member.from]!, points[member.to]!];
    const twin = sound.slice(0, index).find((other) => joins(other, member.from, member.to));
    if (twin)
      report.error(
        member.item,
        `the members ${twin.name} and ${member.name} overlap: both join the same two nodes`,
        'remove one',
      );

    const isInLine = (node: number): boolean =>
      !!points[node] && Math.abs(shares(points[node], start, end).across) <= LEAST_GAP;
    points.forEach((point, node) => {
      const { along } = shares(point ?? start, start, end);
      if (along <= LEAST_GAP || along >= 1 - LEAST_GAP) return;
      const through = [member.from, node, member.to].map((one) => names[one]).join('-');
      const line = coordinates.lineThrough(member.from, node, member.to);
      if (line) {
        report.error(
          member.item,
          `the member ${member.name} misses node ${names[node]} only by the last digit of ${line.coordinates[0]!.written}, and is not joined to it`,
          `to join them, write the member as ${through}; ${roundingRemedy(line, names)}`,
        );
      }
      if (!isInLine(node)) return;
      const other = sound.find(({ from, to }) => (from === node && isInLine(to)) || (to === node && isInLine(from)));
      const message = other
        ? `the members ${member.name} and ${other.name} overlap`
        : `the member ${member.name} passes through node ${names[node]}, but is not joined to it`;
      report.error(member.item, message, `go through the node: write ${through}, and each stretch only once`);
    });
  });
}

function joins({ from, to }: WrittenMember, a: number, b: number): boolean {
  return (from === a && to === b) || (from === b && to === a);
}

/** Where a point lies along a member and beside it, as shares of its length. */
function shares(point: Point, start: Point, end: Point): { along: number; across: number } {
  const [dx, dy, px, py] = [end.x - start.x, end.y - start.y, point.x - start.x, point.y - start.y];
  const square = dx * dx + dy * dy;
  return { along: (px * dx + py * dy) / square, across: (py * dx - px * dy) / square };
}
