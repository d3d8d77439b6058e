import { isBlank } from '../../model/figure-options.js';
import type { EnvelopeField } from '../../model/influence.js';
import { BOUNDS } from '../../model/influence.js';
import { panelName } from '../../model/panel-names.js';
import { LENGTH } from '../../model/units.js';
import type { LineResults, ResultList } from '../../results/list.js';
import { amountOf, inConvention } from '../../results/result.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, italic, plainText, upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import { say, spaced } from '../words.js';
import { absoluteExtremes, sectionExtremes, shownLine } from './effects.js';
/** What the influence lines and the envelopes of the figure show, in sentences. */
export function describeMoving(context: FigureContext, list: ResultList): string[] {
  const { options, solved, solution } = context;
  const shown = options.panels.filter((choice) => !isBlank(solved.file.figure, panelName(choice)));
  const sentences = shown.flatMap((choice): RichText[] => {
    if (choice === 'shear-envelope') return [describeEnvelope(context, 'V')];
    if (choice === 'moment-envelope') return [describeEnvelope(context, 'M')];
    if (typeof choice === 'string' || choice.name !== 'influence') return [];
    const effect = solution.beam.influence![choice.line]!;
    return [describeLine(context, list.line(effect)), ...sectionExtremes(context, effect)];
  });
  return sentences.map((text) => `${plainText(text)}.`);
}

function describeLine(context: FigureContext, { effect, diagram }: LineResults): RichText {
  const { quantity, notation } = shownLine(context, effect);
  const extremes = BOUNDS.flatMap((shown): RichText => {
    const peak = inConvention(diagram.extremes[shown], quantity.sign);
    const size = notation.result(amountOf(peak), quantity.unit);
    const place = notation.result(notation.position(amountOf(peak.at!)), LENGTH);
    if (!size || !place || peak.number().approx === 0) return [];
    const located = say(context, 'at', { value: size, position: [italic('x'), EQUALS, ...place] });
    return [upright(', '), ...spaced(say(context, shown), located)];
  });
  const { isZero } = diagram.along.solution.keyPoints(diagram.field);
  const title = say(context, 'influence', { effect: quantity.symbol });
  return [...title, ...(isZero ? [upright(': 0')] : extremes.length > 0 ? [upright(': '), ...extremes.slice(1)] : [])];
}

function describeEnvelope(context: FigureContext, field: EnvelopeField): RichText {
  const quantity = quantityOf(context, field);
  const [greatest, least] = absoluteExtremes(context, field);
  return [
    ...say(context, 'envelope', { effect: quantity.symbol }),
    upright(': '),
    ...greatest!,
    upright(', '),
    ...least!,
  ];
}
