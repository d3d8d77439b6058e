import type { KeyPath } from '../../model/diagnostics.js';
import { Refusal } from '../../model/diagnostics.js';
import type { Superposition } from '../../model/panels.js';
import { showsReactions } from '../../model/reaction-names.js';
import type { Field } from '../../model/solution.js';
import { subscripted } from '../../typeset/markup.js';
import { MINUS } from '../../typeset/numbers.js';
import type { RichText, Span } from '../../typeset/rich-text.js';
import { bracketed, EQUALS, italic, upright } from '../../typeset/rich-text.js';
import { Body, bodyCanvas } from '../body/body.js';
import { needsEI, writesStiffness } from '../body/stiffness.js';
import { causesOf, contextFor } from '../constructions/causes.js';
import { drawInverted, opposingParts } from '../constructions/inverted.js';
import type { FigureContext } from '../context.js';
import { SMALL_TYPE, setText } from '../context.js';
import { drawDeflectedShape, shapeScale } from '../deflection/deflected-shape.js';
import { drawDiagram, scaleFor } from '../diagram/draw-diagram.js';
import type { Quantity } from '../diagram/quantities.js';
import { quantityOf } from '../diagram/quantities.js';
import { writeAbove } from '../diagram/titles.js';
import { statedScale } from '../scales.js';
import type { Subplot } from '../stack.js';
import { PLOTS } from './diagram.js';
import { drawBody, finishBodies } from './draw-body.js';

const MOST_CAUSES = 12;

/** The parts are drawn smaller than a lone diagram, since there are several. */
const SHRINK = 0.8;

/** Each load alone on the beam with its diagrams, and then their sums. The diagrams of one kind share a scale. */
export function superpositionPanel(context: FigureContext, path: KeyPath, choice: Superposition): Subplot[] {
  const causes = causesOf(context.solution.beam);
  if (causes.length < 2 || causes.length > MOST_CAUSES) {
    const message = `superposition is drawn for 2 to ${MOST_CAUSES} loads, and this beam has ${causes.length}`;
    throw new Refusal(message, path, `use the \`${choice.of[0]}\` panel instead`);
  }
  const parts = causes.map((cause) => contextFor(context, [cause], path));
  const fields = choice.of.map((name) => PLOTS[name]!);
  if (fields.some((field) => field === 'slope' || field === 'deflection') && !context.solution.hasDeflection) {
    const message = 'this beam has no slope or deflection: only the balance of its loads keeps it in place';
    throw new Refusal(message, path, 'add supports that hold the beam');
  }
  const scales = fields.map((field) => commonScale([...parts, context], field, field === 'deflection'));

  const withStiffness = writesStiffness(context, 'superposition') && (parts.find(needsEI) ?? parts[0]);
  const ofParts = parts.flatMap((part, index) => [
    ...(choice.hasBeams ? loadedBeam(part, part === withStiffness) : []),
    ...fields.flatMap((field, rank) => {
      const quantity = quantityOf(context, field);
      return diagram(part, { ...quantity, symbol: numbered(quantity.symbol, index) }, scales[rank]!, index);
    }),
  ]);
  const sums = fields.flatMap((field, rank) => {
    const quantity = quantityOf(context, field);
    const terms = (indices: readonly number[]): RichText => sumOf(quantity.symbol, indices);
    const all = [...parts.keys()];
    if (!choice.isInverted || context.options.blank || context.solution.keyPoints(field).isZero) {
      return headed(context, diagram(context, quantity, scales[rank]!), [...quantity.symbol, EQUALS, ...terms(all)]);
    }
    const opposing = opposingParts(parts, field);
    const inverted = contextFor(
      context,
      opposing.map((index) => causes[index]!),
      path,
    );
    const kept = terms(all.filter((index) => !opposing.includes(index)));
    const legend = [upright(MINUS), ...bracketed(terms(opposing), opposing.length > 1)];
    return headed(context, drawInverted(context, inverted, quantity, scales[rank]!, [kept, legend]), [
      ...quantity.symbol,
      EQUALS,
      ...terms(all),
    ]);
  });
  return [...ofParts, ...sums];
}

/** `isShape` is set for the bent beam on its supports, which is drawn less deep than a diagram. */
function commonScale(contexts: readonly FigureContext[], field: Field, isShape: boolean): number {
  const diagrams = contexts.map(({ solution }) => solution.keyPoints(field));
  const stated = statedScale(contexts[0]!, field, diagrams);
  if (stated) return stated;
  if (diagrams.every(({ isZero }) => isZero)) return 1;
  if (!isShape) return SHRINK * scaleFor(contexts[0]!, field, diagrams);
  const bent = contexts.filter(({ solution }) => !solution.keyPoints(field).isZero);
  return Math.min(...bent.map(shapeScale));
}

/** `index` is that of the part, and is missing for the sum. */
function diagram(context: FigureContext, quantity: Quantity, scale: number, index?: number): Subplot[] {
  const { field } = quantity;
  const isShape = field === 'deflection' && !context.options.blank && !context.solution.keyPoints(field).isZero;
  if (!isShape) return drawDiagram(context, quantity, scale);
  const y = [italic('y')];
  return drawDeflectedShape(context, quantity, scale, index === undefined ? y : numbered(y, index));
}

/** The dimensions are those of the whole beam, and are not repeated. */
function loadedBeam(context: FigureContext, stiffness: boolean): Subplot[] {
  const body = new Body(context, bodyCanvas(context));
  drawBody(body, {
    supports: true,
    reactions: context.options.reactions !== false && showsReactions(context),
    resultants: false,
    stiffness,
  });
  const subplots = finishBodies(body.canvas, [body], []);
  spaceAbove(subplots[0]!);
  return subplots;
}

/** Shows where one part ends and the next begins. */
function spaceAbove({ canvas }: Subplot): void {
  canvas.pad({ top: canvas.obstacles.extent.top - 7, bottom: 0 }, 0);
}

function numbered(symbol: readonly Span[], index: number): Span[] {
  return subscripted(symbol, [upright(`${index + 1}`)]);
}

/** M₁ + M₂. A long run without gaps is cut short. */
function sumOf(symbol: readonly Span[], indices: readonly number[]): RichText {
  const names = indices.map((index) => numbered(symbol, index));
  const isRun = indices.length > 4 && indices.at(-1)! - indices[0]! === indices.length - 1;
  const terms = isRun ? [names[0]!, [upright('…')], names.at(-1)!] : names;
  return terms.flatMap((name, index) => [...(index > 0 ? [upright(' + ')] : []), ...name]);
}

function headed(context: FigureContext, subplots: Subplot[], heading: RichText): Subplot[] {
  const indent = context.titles === 'beside' ? context.xScale.left + 5 : undefined;
  writeAbove(context, subplots[0]!.canvas, setText(context, [heading], SMALL_TYPE), indent);
  spaceAbove(subplots[0]!);
  return subplots.with(0, { ...subplots[0]!, takesNote: () => true });
}
