import { Formula } from '../../algebra/formula.js';
import { ABOVE, along, BELOW, type Point } from '../../geometry/plane.js';
import { fromNumber } from '../../math/rational.js';
import { approximateReal } from '../../math/real.js';
import { letter } from '../../model/letter.js';
import { reactionName } from '../../model/reaction-names.js';
import type { UnitPowers } from '../../model/units.js';
import { FORCE } from '../../model/units.js';
import { placeLabels } from '../../placement/arrange.js';
import { Canvas } from '../../placement/canvas.js';
import { labelNear } from '../../placement/nearby.js';
import { cheapestFirst, type LabelRequest, spotOnBaseline } from '../../placement/spots.js';
import { fromName } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { Body } from '../body/body.js';
import { forceLabel } from '../body/force-labels.js';
import { drawMember } from '../body/member.js';
import { placeForceLabels } from '../body/place-body-labels.js';
import { type FigureContext, setText } from '../context.js';
import { inTermsOfUnknown } from '../loads/load-text.js';
import type { Subplot } from '../stack.js';
import { arrow } from '../symbols/arrows.js';
import type { Weight } from './weights.js';

const ARROW = 27;

/** Bow's notation: a letter for each space between two forces. `o` is kept for the pole. */
export function spaceLetter(context: FigureContext, space: number): Typeset {
  const poleIndex = 14;
  return setText(context, [fromName(letter(space < poleIndex ? space : space + 1).toLowerCase())]);
}

/** A number read off the construction. */
export function reading({ notation }: FigureContext, value: number, dimension?: UnitPowers): RichText | undefined {
  return notation.reading({ value: approximateReal(value), formula: () => Formula.of(fromNumber(value)) }, dimension);
}

export function verticalName(context: FigureContext, index: number): RichText {
  return reactionName(context.options, context.solution.reactions[index]!.name, index, 'Fy');
}

/** The beam with its forces, and the spaces between them lettered clockwise. */
export function spaceDiagram(context: FigureContext, weights: readonly Weight[]): Subplot {
  const { xScale, theme, solution, options } = context;
  const canvas = new Canvas(context.width);
  const body = new Body(context, canvas);
  drawMember(body);

  for (const { at, force, isStrip, measure } of weights) {
    const shaft = {
      foot: body.surface(xScale.x(at), ABOVE),
      direction: { x: 0, y: ABOVE },
      length: ARROW,
      pushes: force > 0,
    };
    const end = along(shaft.foot, shaft.direction, ARROW);
    const style = isStrip
      ? ({ color: theme.load, weight: 'medium', dash: [3, 2] } as const)
      : ({ color: theme.load, weight: 'heavy' } as const);
    canvas.draw('load force', ...(force > 0 ? arrow(end, shaft.foot, style) : arrow(shaft.foot, end, style)));
    const unknown =
      options.blank && inTermsOfUnknown(context, { measure, formula: () => undefined, unit: FORCE }, Math.sign(force));
    const text = unknown || reading(context, Math.abs(force), FORCE);
    if (text) body.forceLabels.push((mayTurn) => forceLabel(shaft, [setText(context, [text])], theme.load, mayTurn));
  }

  const supports = solution.reactions.map(({ at }) => xScale.x(at));
  const names = solution.reactions.map(({ Fy }, index) => {
    const top = body.surface(supports[index]!, BELOW);
    const bottom = { x: top.x, y: top.y + 22 };
    const style = { color: theme.reaction, weight: 'heavy', hollow: theme.background } as const;
    canvas.draw('reaction', ...(Fy.s < 0n && !options.blank ? arrow(top, bottom, style) : arrow(bottom, top, style)));
    const content = setText(context, [verticalName(context, index)]);
    const outside = index === 0 ? -1 : 1;
    return labelNear(
      [content],
      { x: top.x + outside * 2, y: bottom.y - 5 },
      { x: outside, y: 0 },
      { color: theme.reaction, priority: 2 },
    );
  });

  const xs = weights.map(({ at }) => xScale.x(at));
  const edges = [Math.min(xScale.left, xs[0]! - 18), ...xs, Math.max(xScale.right, xs.at(-1)! + 18)];
  const spaces = edges
    .slice(1)
    .map((right, space) => lettered(context, space, { x: (edges[space]! + right) / 2, y: -13 }));
  const between = lettered(context, weights.length + 1, { x: (supports[0]! + supports[1]!) / 2, y: 17 });
  placeForceLabels(canvas, [body]);
  placeLabels(canvas, [...spaces, between, ...names]);
  return {
    canvas,
    links: xs,
    meets: (x) => ({ top: canvas.obstacles.extent.top, bottom: supports.includes(x) ? 27 : body.halfDepth(x) }),
  };
}

function lettered(context: FigureContext, space: number, anchor: Point): LabelRequest {
  const content = spaceLetter(context, space);
  const spots = [0, -1, 1, -4, 4].flatMap((dx) =>
    [0, -5].map((dy) =>
      spotOnBaseline(content, { x: anchor.x + dx, y: anchor.y + dy }, 0.5, Math.abs(dx) * 0.3 - dy * 0.2),
    ),
  );
  const outward = anchor.y < 0 ? ABOVE : BELOW;
  return { anchor, content, outward, color: context.theme.ink, priority: 1, spots: () => cheapestFirst(spots) };
}
