import { isZero } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { type KeyPath, Refusal } from '../../model/diagnostics.js';
import { subscripted } from '../../typeset/markup.js';
import { EQUALS, type RichText, type Span, upright } from '../../typeset/rich-text.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import { drawDiagram, scaleFor } from '../diagram/draw-diagram.js';
import { quantityOf } from '../diagram/quantities.js';
import { writeAbove } from '../diagram/titles.js';
import { describeLoad } from '../loads/index.js';
import { AmountWriter } from '../notation.js';
import type { Subplot } from '../stack.js';

const MOST_CAUSES = 12;
/** The parts are drawn smaller than a lone diagram, since there are several. */
const SHRINK = 0.8;

/** A load by its index, or the movements of the supports together. */
type Cause = number | 'settlements';

/** The moment diagram of each load alone, and their sum, all to one scale. */
export function superpositionPanel(context: FigureContext, path: KeyPath): Subplot[] {
  const { loads, supports } = context.solution.beam;
  const settles = supports.some(({ settlement, rotation }) =>
    [settlement, rotation].some((one) => one && !isZero(one)),
  );
  const causes: Cause[] = [...loads.keys(), ...(settles ? (['settlements'] as const) : [])];
  if (causes.length < 2 || causes.length > MOST_CAUSES) {
    const message = `superposition is drawn for 2 to ${MOST_CAUSES} loads, and this beam has ${causes.length}`;
    throw new Refusal(message, path, 'use the `moment` panel instead');
  }

  const parts = causes.map((cause) => contextFor(context, cause, path));
  const scale =
    SHRINK *
    scaleFor(
      context,
      'M',
      [...parts, context].map(({ solution }) => solution.keyPoints('M')),
    );
  const whole = quantityOf(context, 'M');
  const names = causes.map((_, index) => subscripted(whole.symbol, [upright(`${index + 1}`)]));
  const subplot = (own: FigureContext, symbol: readonly Span[], heading: RichText): Subplot[] => {
    const [diagram, ...lists] = drawDiagram(own, { ...whole, symbol }, Number.isFinite(scale) ? scale : 1);
    const { canvas, meets } = diagram!;
    writeAbove(
      context,
      canvas,
      setText(context, [heading], SMALL_TYPE),
      context.titles === 'beside' ? context.xScale.left + 5 : undefined,
    );
    return [{ canvas, meets }, ...lists];
  };

  const terms = names.length > 4 ? [names[0]!, [upright('…')], names.at(-1)!] : names;
  const sum = terms.flatMap((name, index) => [index === 0 ? EQUALS : upright(' + '), ...name]);
  return [
    ...parts.flatMap((part, index) => subplot(part, names[index]!, describe(context, causes[index]!))),
    ...subplot(context, whole.symbol, [...whole.symbol, ...sum]),
  ];
}

function contextFor(context: FigureContext, cause: Cause, path: KeyPath): FigureContext {
  const alone = <Q>(beam: Beam<Q>): Beam<Q> =>
    cause === 'settlements'
      ? { ...beam, points: [], loads: [] }
      : {
          ...beam,
          points: [],
          loads: [beam.loads[cause]!],
          supports: beam.supports.map((support) => ({ ...support, settlement: undefined, rotation: undefined })),
        };
  let solved: SolvedBeam;
  try {
    solved = context.solved.variant(alone);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = 'superposition does not apply: this beam stands only because its loads balance one another';
    throw new Refusal(message, path, 'use the `moment` panel instead');
  }
  return { ...context, solved, solution: solved.solution, notation: new AmountWriter(solved) };
}

function describe(context: FigureContext, cause: Cause): RichText {
  return [...(cause === 'settlements' ? [upright('Settlement')] : describeLoad(context, cause)), upright(' alone')];
}
