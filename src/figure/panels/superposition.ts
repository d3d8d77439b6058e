import { isZero, type Rational } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import { type KeyPath, Refusal } from '../../model/diagnostics.js';
import { solve } from '../../solve/solve.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import { EQUALS, inline, type RichText, type Span, upright } from '../../typeset/rich-text.js';
import { concentratedText, loadText } from '../body/load-text.js';
import { lobesOf } from '../body/lobes.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import { drawDiagram, scaleFor } from '../diagram/draw-diagram.js';
import { quantityOf } from '../diagram/quantities.js';
import { writeAbove } from '../diagram/titles.js';
import { AmountWriter, INTENSITY } from '../notation.js';
import type { Subplot } from '../stack.js';

const MOST_CAUSES = 12;
/** The parts are drawn smaller than a lone diagram, since there are several. */
const SHRINK = 0.8;

/** A load by its index, or the settlements together. */
type Cause = number | 'settlements';

/** The moment diagram of each load alone, and their sum, all to one scale. */
export function superpositionPanel(context: FigureContext, path: KeyPath): Subplot[] {
  const { loads, supports } = context.solution.beam;
  const settles = supports.some(({ settlement }) => settlement && !isZero(settlement));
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
  const subplot = (own: FigureContext, symbol: readonly Span[], heading: RichText): Subplot => {
    const { canvas, meets } = drawDiagram(own, { ...whole, symbol }, Number.isFinite(scale) ? scale : 1);
    writeAbove(
      context,
      canvas,
      setText(context, [heading], SMALL_TYPE),
      context.titles === 'beside' ? context.xScale.left + 5 : undefined,
    );
    return { canvas, meets };
  };

  const terms = names.length > 4 ? [names[0]!, [upright('…')], names.at(-1)!] : names;
  const sum = terms.flatMap((name, index) => [index === 0 ? EQUALS : upright(' + '), ...name]);
  return [
    ...parts.map((part, index) => subplot(part, names[index]!, describe(context, causes[index]!))),
    subplot(context, whole.symbol, [...whole.symbol, ...sum]),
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
          supports: beam.supports.map(({ settlement: _, ...rest }) => rest),
        };
  const { file } = context.solved;
  const beam = alone(file.beam);
  let solution: FigureContext['solution'];
  try {
    solution = solve(beam);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = 'superposition does not apply: this beam stands only because its loads balance one another';
    throw new Refusal(message, path, 'use the `moment` panel instead');
  }
  const solved = { file: { ...file, beam, symbolicBeam: () => alone(file.symbolicBeam()) }, solution };
  return { ...context, solved, solution, notation: new AmountWriter(solved) };
}

function describe(context: FigureContext, cause: Cause): RichText {
  if (cause === 'settlements') return [upright('Settlement alone')];
  const load = context.solution.beam.loads[cause]!;
  const name = (at: Rational): Span[] => fromName(context.solution.points.find((point) => point.at.equals(at))!.name);
  if (load.type !== 'distributed') {
    const size = concentratedText(context, load, cause) ?? [upright(load.type === 'point' ? 'Force' : 'Couple')];
    return [...inline(size), upright(' at '), ...name(load.at), upright(' alone')];
  }
  const [lobe] = lobesOf(load, cause, load.from, load.to);
  const hasOneSize = lobe && (lobe.intensity.degree === 0 || load.label !== undefined);
  const size = (hasOneSize && loadText(context, load, lobe.peaks[0]!.size, INTENSITY)) || [upright('Load')];
  return [...inline(size), upright(' from '), ...name(load.from), upright(' to '), ...name(load.to), upright(' alone')];
}
