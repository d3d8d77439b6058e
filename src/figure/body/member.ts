import { line, polygon, rectangle } from '../../geometry/paths.js';
import { ABOVE, BELOW, grown, type Point } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { pen } from '../context.js';
import type { Body } from './body.js';

export function drawMember(body: Body): void {
  const { canvas, context, steps } = body;
  const edge = (side: number): Point[] =>
    steps.flatMap(({ left, right, halfDepth }) => [left, right].map((x) => ({ x, y: side * halfDepth })));
  const path = polygon(...edge(ABOVE), ...edge(BELOW).reverse());
  const { options, theme, solution } = context;
  const solid = options.style.beam === 'line' ? (options.colors.beam ?? theme.ink) : undefined;
  canvas.paint('beam', { path, fill: solid ?? theme.beam, stroke: pen(solid ?? theme.ink, 'medium') });
  // A hinge's circle does not reach across a deep bar, so a joint is drawn through it.
  const joints = options.style.beam === 'deep' ? solution.beam.hinges.filter(({ at }) => body.carries(at)) : [];
  canvas.paint('beam joint', {
    path: joints.map(({ at }) => body.xScale.x(at)).flatMap((x) => line(x, -body.halfDepth(x), x, body.halfDepth(x))),
    stroke: pen(theme.ink, 'medium'),
  });
  for (const { left, right, halfDepth } of steps)
    canvas.block(grown({ left, top: -halfDepth, right, bottom: halfDepth }, 0.35));
  const rigid = steps.filter(({ isRigid }) => isRigid);
  canvas.paint('beam rigid', {
    path: rigid.flatMap(({ left, right, halfDepth }) => rectangle({ left, top: -halfDepth, right, bottom: halfDepth })),
    fill: context.theme.ink,
  });
}

/** A named point with nothing else to show where it is gets a tick. */
export function markBarePoints(body: Body, loaded: readonly { readonly at: Rational }[]): void {
  const { points, supports, hinges, influence = [] } = body.context.solution.beam;
  const shown = [...supports, ...hinges, ...loaded].map(({ at }) => at);
  const bare = [...points, ...influence].filter(
    ({ at }) => body.carries(at) && body.endAt(at) === 0 && !shown.some((other) => other.equals(at)),
  );
  const path = bare.flatMap(({ at }) => {
    const x = body.xScale.x(at);
    return line(x, -body.halfDepth(x), x, body.halfDepth(x) + 2);
  });
  body.canvas.draw('point', { path, stroke: pen(body.context.theme.ink, 'medium') });
}
