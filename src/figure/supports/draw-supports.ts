import { boundsOf } from '../../geometry/paths.js';
import type { Box } from '../../geometry/plane.js';
import { clamp, grown, NO_BOX, union } from '../../geometry/plane.js';
import { isZero, signOf } from '../../math/rational.js';
import type { Reaction } from '../../model/solution.js';
import { type Spot, spotAt } from '../../placement/spots.js';
import { fromMarkup, fromName } from '../../typeset/markup.js';
import type { Typeset } from '../../typeset/types.js';
import type { Body } from '../body/body.js';
import { labelProperty } from '../body/properties.js';
import { amount, INTENSITY, LENGTH, MOMENT, sizeOf } from '../notation.js';
import { GROUND_HALF_WIDTH, rotationalSpring, SUPPORT_SYMBOLS, type SupportSite } from './kinds.js';

const PROPERTIES = [
  { key: 'ky', markup: 'k', dimension: INTENSITY, unit: '' },
  { key: 'kr', markup: 'k_r', dimension: MOMENT, unit: '/rad' },
  { key: 'settlement', markup: 'δ', dimension: LENGTH, unit: '' },
] as const;

export function drawSupports(body: Body): void {
  const { canvas, xScale, context } = body;
  const { reactions, beam } = context.solution;
  const xs = reactions.map(({ at }) => xScale.x(at));
  reactions.forEach(({ support, at }, index) => {
    const x = xs[index]!;
    const room = Math.min(x - (xs[index - 1] ?? -Infinity), (xs[index + 1] ?? Infinity) - x);
    const site: SupportSite = {
      x,
      surface: body.halfDepth(x),
      end: body.endAt(at),
      size: clamp(room / (2 * GROUND_HALF_WIDTH + 2), 0.5, 1),
      isUnderHinge: beam.hinges.some((hinge) => hinge.equals(at)),
      theme: context.theme,
    };
    const shapes = [...(support.kr ? [rotationalSpring(site)] : []), ...SUPPORT_SYMBOLS[support.type](site)];
    canvas.paint('support', ...shapes);
    const boxes = shapes.map(({ path }) => grown(boundsOf(path), 0.4));
    for (const box of boxes) canvas.block(box);
    body.supportBoxes.push(...boxes);
    labelProperties(body, reactions[index]!, x, boxes.reduce(union, NO_BOX));
  });
}

function labelProperties(body: Body, { support, name }: Reaction, x: number, symbol: Box): void {
  const { notation, solution } = body.context;
  const index = solution.beam.supports.findIndex(({ at }) => at.equals(support.at));
  const spotsFor = (content: Typeset): Spot[] =>
    [0, 5, 10, 16].flatMap((drop) => {
      const y = symbol.bottom - 2 + drop;
      const inset = drop > 5 ? Math.max(0, symbol.right - x - 4) : 0;
      return [
        spotAt(content, { x: symbol.right + 2.5 - inset, y }, 0, 0.5, drop * 0.3),
        spotAt(content, { x: symbol.left - 2.5 + inset, y }, 1, 0.5, drop * 0.3 + 0.5),
      ];
    });

  for (const { key, markup, dimension, unit } of PROPERTIES) {
    const given = support[key];
    if (!given || isZero(given)) continue;
    const value = notation.given(sizeOf(amount(given, ({ beam }) => beam.supports[index]?.[key])), dimension);
    if (!value) continue;
    const sense = key !== 'settlement' ? '' : signOf(given) < 0 ? ' ↑' : ' ↓';
    const property = { symbol: fromMarkup(markup), subscript: fromName(name), value, unit, sense };
    labelProperty(body, property, { x, y: symbol.bottom }, spotsFor);
  }
}
