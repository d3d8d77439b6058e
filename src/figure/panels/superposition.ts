import { isZero, type Rational } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import { type KeyPath, Refusal } from '../../model/diagnostics.js';
import { solve } from '../../solve/solve.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import { EQUALS, inline, type RichText, type Span, upright } from '../../typeset/rich-text.js';
import { concentratedText, loadText } from '../body/load-text.js';
import { lobesOf } from '../body/lobes.js';
import { drawDiagram, scaleFor } from '../diagram/draw-diagram.js';
import { quantityOf } from '../diagram/quantities.js';
import { writeAbove } from '../diagram/titles.js';
import type { Strip } from '../layout/stack.js';
import { INTENSITY, Notation } from '../notation.js';
import { type Sheet, SMALL_TYPE, setText } from '../sheet.js';

const MOST_CAUSES = 12;
/** The parts are drawn smaller than a lone diagram, since there are several. */
const SHRINK = 0.8;

/** A load by its index, or the settlements together. */
type Cause = number | 'settlements';

/** The moment diagram of each load alone, and their sum, all to one scale. */
export function superpositionPanel(sheet: Sheet, path: KeyPath): Strip[] {
  const { loads, supports } = sheet.solution.beam;
  const settles = supports.some(({ settlement }) => settlement && !isZero(settlement));
  const causes: Cause[] = [...loads.keys(), ...(settles ? (['settlements'] as const) : [])];
  if (causes.length < 2 || causes.length > MOST_CAUSES) {
    const message = `superposition is drawn for 2 to ${MOST_CAUSES} loads, and this beam has ${causes.length}`;
    throw new Refusal(message, path, 'use the `moment` panel instead');
  }

  const parts = causes.map((cause) => sheetFor(sheet, cause, path));
  const scale =
    SHRINK *
    scaleFor(
      sheet,
      'M',
      [...parts, sheet].map(({ solution }) => solution.keyPoints('M')),
    );
  const whole = quantityOf(sheet, 'M');
  const names = causes.map((_, index) => subscripted(whole.symbol, [upright(`${index + 1}`)]));
  const strip = (own: Sheet, symbol: readonly Span[], heading: RichText): Strip => {
    const { canvas, meets } = drawDiagram(own, { ...whole, symbol }, Number.isFinite(scale) ? scale : 1);
    writeAbove(
      sheet,
      canvas,
      setText(sheet, [heading], SMALL_TYPE),
      sheet.titles === 'beside' ? sheet.frame.left + 5 : undefined,
    );
    return { canvas, meets };
  };

  const terms = names.length > 4 ? [names[0]!, [upright('…')], names.at(-1)!] : names;
  const sum = terms.flatMap((name, index) => [index === 0 ? EQUALS : upright(' + '), ...name]);
  return [
    ...parts.map((part, index) => strip(part, names[index]!, describe(sheet, causes[index]!))),
    strip(sheet, whole.symbol, [...whole.symbol, ...sum]),
  ];
}

function sheetFor(sheet: Sheet, cause: Cause, path: KeyPath): Sheet {
  const alone = <Q>(beam: Beam<Q>): Beam<Q> =>
    cause === 'settlements'
      ? { ...beam, points: [], loads: [] }
      : {
          ...beam,
          points: [],
          loads: [beam.loads[cause]!],
          supports: beam.supports.map(({ settlement: _, ...rest }) => rest),
        };
  const { file } = sheet.solved;
  const beam = alone(file.beam);
  let solution: Sheet['solution'];
  try {
    solution = solve(beam);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = 'superposition does not apply: this beam stands only because its loads balance one another';
    throw new Refusal(message, path, 'use the `moment` panel instead');
  }
  const solved = { file: { ...file, beam, symbolicBeam: () => alone(file.symbolicBeam()) }, solution };
  return { ...sheet, solved, solution, notation: new Notation(solved) };
}

function describe(sheet: Sheet, cause: Cause): RichText {
  if (cause === 'settlements') return [upright('Settlement alone')];
  const load = sheet.solution.beam.loads[cause]!;
  const name = (at: Rational): Span[] => fromName(sheet.solution.points.find((point) => point.at.equals(at))!.name);
  if (load.type !== 'distributed') {
    const size = concentratedText(sheet, load, cause) ?? [upright(load.type === 'point' ? 'Force' : 'Couple')];
    return [...inline(size), upright(' at '), ...name(load.at), upright(' alone')];
  }
  const [lobe] = lobesOf(load, cause, load.from, load.to);
  const hasOneSize = lobe && (lobe.intensity.degree === 0 || load.label !== undefined);
  const size = (hasOneSize && loadText(sheet, load, lobe.peaks[0]!.size, INTENSITY)) || [upright('Load')];
  return [...inline(size), upright(' from '), ...name(load.from), upright(' to '), ...name(load.to), upright(' alone')];
}
