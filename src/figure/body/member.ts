import { circle, line, polygon } from '../../geometry/paths.js';
import { ABOVE, BELOW, grown, type Point } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { spotBeyond } from '../../placement/spots.js';
import { italic, upright } from '../../typeset/rich-text.js';
import { pen } from '../context.js';
import { amount } from '../notation.js';
import type { Body } from './body.js';
import { labelProperty } from './properties.js';

export const HINGE_RADIUS = 3;

export function drawMember(body: Body): void {
  const { canvas, context, steps } = body;
  const edge = (side: number): Point[] =>
    steps.flatMap(({ left, right, halfDepth }) => [left, right].map((x) => ({ x, y: side * halfDepth })));
  const path = polygon(...edge(ABOVE), ...edge(BELOW).reverse());
  canvas.paint('beam', { path, fill: context.theme.beam, stroke: pen(context.theme.ink, 'medium') });
  for (const { left, right, halfDepth } of steps)
    canvas.block(grown({ left, top: -halfDepth, right, bottom: halfDepth }, 0.35));
  if (new Set(steps.map((step) => step.halfDepth)).size > 1) labelStiffness(body);
}

export function drawHinges(body: Body): void {
  const { solution, theme } = body.context;
  for (const hinge of solution.beam.hinges.filter((at) => body.carries(at))) {
    const path = circle({ x: body.xScale.x(hinge), y: 0 }, HINGE_RADIUS);
    body.canvas.draw('hinge', { path, fill: theme.background, stroke: pen(theme.ink, 'medium') });
  }
}

/** A named point with nothing else to show where it is gets a tick. */
export function markBarePoints(body: Body, loaded: readonly { readonly at: Rational }[]): void {
  const { points, supports, hinges } = body.context.solution.beam;
  const shown = [...supports, ...loaded].map(({ at }) => at);
  const bare = points.filter(
    ({ at }) => body.carries(at) && body.endAt(at) === 0 && ![...shown, ...hinges].some((other) => other.equals(at)),
  );
  const path = bare.flatMap(({ at }) => {
    const x = body.xScale.x(at);
    return line(x, -body.halfDepth(x), x, body.halfDepth(x) + 2);
  });
  body.canvas.draw('point', { path, stroke: pen(body.context.theme.ink, 'medium') });
}

function labelStiffness(body: Body): void {
  const { context, xScale } = body;
  context.solution.beam.stiffness.forEach(({ from, to, value }, index) => {
    const text = context.notation.given(
      amount(value, ({ beam }) => beam.stiffness[index]?.value),
      [1, 2],
    );
    if (!text || from.lt(body.from.at) || to.gt(body.to.at)) return;
    const [middle, half] = [(xScale.x(from) + xScale.x(to)) / 2, (xScale.x(to) - xScale.x(from)) / 2];
    const anchor = body.surface(middle, BELOW);
    labelProperty(
      body,
      { symbol: [italic('EI')], subscript: [upright(`${index + 1}`)], value: text },
      anchor,
      (content) => [
        ...[4, 16, 26].flatMap((depth) =>
          [0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6].map((shift) => {
            const at = { x: middle + shift * half, y: anchor.y + depth };
            return spotBeyond(content, at, BELOW, 0.5, depth / 6 + Math.abs(shift) * 3);
          }),
        ),
        ...[0, 0.3, -0.3].map((shift) =>
          spotBeyond(content, { x: middle + shift * half, y: -anchor.y - 3.5 }, ABOVE, 0.5, 3.4 + Math.abs(shift)),
        ),
      ],
    );
  });
}
