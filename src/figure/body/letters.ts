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
    const first = body.endAt(at) || 1;
    // Only a support is reason enough to stand well to one side.
    const isAtSupport = sheet.solution.reactions.some((reaction) => reaction.at.equals(at));
    const gaps = isAtSupport ? [0.5, 3, 4.5, 6.4, 7.8, 9.4, 11.5] : [0.5, 2, 3.5, 5, 6.5];
    const row = (y: number, cost: number): Spot[] => [
      spotOnBaseline(content, { x, y }, 0.5, cost),
      ...gaps.flatMap((gap) =>
        [first, -first].map((side, rank) =>
          spotOnBaseline(
            content,
            { x: x + side * gap, y },
            side < 0 ? 1 : 0,
            cost + 0.6 + gap * (isAtSupport ? 0.15 : 0.35) + rank * 0.3,
          ),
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
    const look = { color: sheet.theme.ink, priority: isAtSupport ? 11 : 10, outward: BELOW, kin: 'letter' };
    body.letters.push({ isAtSupport, request: { ...look, anchor: body.surface(x, BELOW), content, spots } });
  }
}
