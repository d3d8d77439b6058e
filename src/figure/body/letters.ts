import { ABOVE, BELOW } from '../geometry.js';
import { cheapestFirst, type Spot, spotOnBaseline } from '../layout/spots.js';
import { setText } from '../sheet.js';
import { fromName } from '../text/markup.js';
import type { Body } from './body.js';

/** Names the characteristic points, under the beam where there is room and beside whatever stands there. */
export function labelPoints(body: Body): void {
  const { sheet } = body;
  for (const { name, at } of sheet.solution.points.filter((point) => body.carries(point.at))) {
    const x = body.frame.x(at);
    const content = setText(sheet, [fromName(name)]);
    const surface = body.halfDepth(x);
    // To the outside first, so that the two ends of a beam mirror each other.
    const first = x < (body.frame.left + body.frame.right) / 2 ? -1 : 1;
    const row = (y: number, cost: number): Spot[] => [
      spotOnBaseline(content, { x, y }, 0.5, cost),
      ...[0.5, 3, 5.5, 9.2, 11.5].flatMap((gap) =>
        [first, -first].map((side, rank) =>
          spotOnBaseline(content, { x: x + side * gap, y }, side < 0 ? 1 : 0, cost + 0.6 + gap * 0.18 + rank * 0.3),
        ),
      ),
    ];
    const pastLoads = (side: typeof ABOVE): Spot[] => {
      const reach = body.reach(x, 4, side);
      const y = side === BELOW ? reach + 10 : -reach - 3.5;
      return reach > 6 && reach < 45
        ? [spotOnBaseline(content, { x, y }, 0.5, (side === BELOW ? 4.5 : 7) + reach * 0.08)]
        : [];
    };
    const spots = function* (): Iterable<Spot> {
      yield* cheapestFirst(row(surface + 11, 0));
      yield* cheapestFirst([
        ...row(-surface - 4, 3.2),
        ...pastLoads(BELOW),
        ...pastLoads(ABOVE),
        ...row(surface + 21, 7),
      ]);
    };
    const look = { color: sheet.theme.ink, priority: 10, outward: BELOW, isToldByNearness: true };
    body.otherLabels.push({ ...look, anchor: body.surface(x, BELOW), content, spots });
  }
}
