import { isZero, type Rational, signOf } from '../../math/rational.js';
import type { Support } from '../../model/beam.js';
import type { Box } from '../../model/scene.js';
import { BELOW, clamp, grown, NO_BOX, union } from '../geometry.js';
import { cheapestFirst, spotAt } from '../layout/spots.js';
import { amount, type Dimension, INTENSITY, LENGTH, MOMENT, sizeOf } from '../notation.js';
import { boundsOf } from '../paths.js';
import { SMALL_TYPE, setText } from '../sheet.js';
import { GROUND_HALF_WIDTH, rotationalSpring, SUPPORT_SYMBOLS, type SupportSite } from '../symbols/supports.js';
import { fromMarkup } from '../text/markup.js';
import { EQUALS, inline, type RichText, upright } from '../text/rich-text.js';
import type { Body } from './body.js';

export function drawSupports(body: Body): void {
  const { canvas, frame, sheet } = body;
  const { reactions, beam } = sheet.solution;
  const xs = reactions.map(({ at }) => frame.x(at));
  reactions.forEach(({ support, at }, index) => {
    const x = xs[index]!;
    const room = Math.min(x - (xs[index - 1] ?? -Infinity), (xs[index + 1] ?? Infinity) - x);
    const site: SupportSite = {
      x,
      surface: body.halfDepth(x),
      end: body.endAt(at),
      size: clamp(room / (2 * GROUND_HALF_WIDTH + 2), 0.5, 1),
      isUnderHinge: beam.hinges.some((hinge) => hinge.equals(at)),
      theme: sheet.theme,
    };
    const shapes = [...(support.kr ? [rotationalSpring(site)] : []), ...SUPPORT_SYMBOLS[support.type](site)];
    canvas.paint('support', ...shapes);
    const boxes = shapes.map(({ path }) => grown(boundsOf(path), 0.4));
    for (const box of boxes) canvas.block(box);
    labelProperties(body, support, x, boxes.reduce(union, NO_BOX));
  });
}

/** A spring's stiffness and a settlement are part of the problem, so they are written beside their support. */
function labelProperties(body: Body, support: Support, x: number, symbol: Box): void {
  const { sheet } = body;
  const index = sheet.solution.beam.supports.indexOf(support);
  const property = (key: 'ky' | 'kr' | 'settlement', name: string, dimension: Dimension, after = ''): RichText[] => {
    const value: Rational | undefined = support[key];
    if (!value || isZero(value)) return [];
    const text = sheet.notation.given(sizeOf(amount(value, ({ beam }) => beam.supports[index]?.[key])), dimension);
    if (!text) return [];
    const isFormula = inline(text).some((span) => span.italic);
    const suffix = upright(key === 'kr' && !isFormula ? '/rad' : after);
    return [[...(isFormula ? [] : [...fromMarkup(name), EQUALS]), ...inline(text), suffix]];
  };
  const sense = support.settlement && signOf(support.settlement) < 0 ? ' ↑' : ' ↓';
  const lines = [
    ...property('ky', 'k', INTENSITY),
    ...property('kr', 'k_r', MOMENT),
    ...property('settlement', 'δ', LENGTH, sense),
  ];

  for (const text of lines) {
    const content = setText(sheet, [text], SMALL_TYPE);
    const spots = [0, 5, 10, 16].flatMap((drop) => {
      const y = symbol.bottom - 2 + drop;
      const inset = drop > 5 ? Math.max(0, symbol.right - x - 4) : 0;
      return [
        spotAt(content, { x: symbol.right + 2.5 - inset, y }, 0, 0.5, drop * 0.3),
        spotAt(content, { x: symbol.left - 2.5 + inset, y }, 1, 0.5, drop * 0.3 + 0.5),
      ];
    });
    const anchor = { x, y: symbol.bottom };
    const color = sheet.theme.ink;
    body.otherLabels.push({ anchor, content, color, priority: 2, outward: BELOW, spots: () => cheapestFirst(spots) });
  }
}
