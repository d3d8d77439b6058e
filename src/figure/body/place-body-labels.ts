import { arrange, cheapest, commit, isTooMany, placeInRows } from '../../placement/arrange.js';
import type { Arrangement } from '../../placement/arrangement.js';
import type { Canvas } from '../../placement/canvas.js';
import { PAGE_MARGIN } from '../../placement/canvas.js';
import type { LabelRequest } from '../../placement/spots.js';
import type { Body, NamedLabel, NameStyle } from './body.js';

/** What a crowded beam could not hold, to be written under it. */
export interface Overflow {
  readonly legend: readonly NamedLabel[];
  /** Whether the points' letters go in a row over the dimension chain. */
  readonly hasLetterRow: boolean;
}

/** A label that costs more than this is too far from what it names. */
const TOO_FAR = 7;
/** A letter that costs more than this no longer stands right beside its point. */
const BESIDE = 6;

/** What may go into the legend, from the least to the most. */
const LEGENDS: readonly (readonly NamedLabel['kind'][])[] = [
  [],
  ['property'],
  ['property', 'reaction', 'vertical-reaction'],
];

function finishDrawing(bodies: readonly Body[]): void {
  for (const step of bodies.flatMap((body) => body.lastSteps.splice(0))) step();
}

export function placeForceLabels(canvas: Canvas, bodies: readonly Body[]): void {
  finishDrawing(bodies);
  const labels = bodies.flatMap((body) => body.forceLabels);
  commit(canvas, cheapest(canvas, [false, true], (mayTurn) => labels.map((label) => label(mayTurn))).arrangement);
}

/** Writes the labels of the bodies on one canvas. Rather than let leaders pile up, it moves text off the beam. */
export function placeBodyLabels(canvas: Canvas, bodies: readonly Body[]): Overflow {
  finishDrawing(bodies);
  const named = bodies.flatMap((body) => body.namedLabels);
  const others = bodies.flatMap((body) => body.otherLabels);
  const letters = bodies.flatMap((body) => body.letters);
  if (isTooMany(canvas, letters.length)) {
    const forces = bodies.flatMap((body) => body.forceLabels.map((label) => label(false)));
    placeInRows(canvas, [...forces, ...others, ...named.flatMap((label) => label.request('name') ?? [])]);
    return { legend: named, hasLetterRow: true };
  }

  placeForceLabels(canvas, bodies);
  const verticals = named.filter(({ kind }) => kind === 'vertical-reaction');
  const styles: NameStyle[] = ['line', 'small'];
  const row = cheapest(canvas, styles, (style) => verticals.flatMap((label) => label.request(style) ?? []));

  const attempt = (
    legend: readonly NamedLabel[],
    hasLetterRow: boolean,
  ): { arrangement: Arrangement; isTooFar: boolean } => {
    const listed = new Set(legend);
    const values = named.flatMap((label) => label.request(listed.has(label) ? 'name' : row.way) ?? []);
    const own = letters
      .filter(({ isAtSupport }) => isAtSupport || !hasLetterRow)
      .map(({ request }): LabelRequest => request);
    const arrangement = arrange(canvas, [...own, ...values, ...others])!;
    return { arrangement, isTooFar: values.some((request) => arrangement.costOf(request) > TOO_FAR) };
  };

  // If one reaction is too long for the beam, they all go into the legend, where they are read together.
  const hasLong = named.some(({ isLong }) => isLong);
  let legend: readonly NamedLabel[] = named.filter(({ kind }) => hasLong && kind !== 'property');
  let best = row.arrangement.worst > TOO_FAR && !hasLong ? undefined : attempt(legend, false);
  for (const kinds of LEGENDS.slice(best && !hasLong ? 1 : 2)) {
    if (best && !best.isTooFar) break;
    const longer = named.filter(({ kind }) => kinds.includes(kind));
    if (best && longer.length === legend.length) continue;
    legend = longer;
    best = attempt(legend, false);
  }

  if (!hasLong && legend.some(({ kind }) => kind !== 'property')) for (const body of bodies) claimRoomAtEnds(body);
  const hasLetterRow = letters.some(({ request }) => best!.arrangement.costOf(request) > TOO_FAR);
  const { arrangement } = hasLetterRow ? attempt(legend, true) : best!;
  // The row names the supports too, so a letter that has no good place beside its support is left out there.
  for (const { request } of hasLetterRow ? letters : [])
    if (arrangement.costOf(request) > BESIDE) arrangement.withdraw(request);
  commit(canvas, arrangement);
  return { legend, hasLetterRow };
}

/** Reactions at their supports are worth a shorter beam, as long as the beam keeps this share of the page. */
const LEAST_SHARE = 0.5;

/** Asks for the figure to be drawn again with wider margins. That is no help on a beam with many supports. */
function claimRoomAtEnds({ context, canvas, roomAtEnds }: Body): void {
  const { xScale, width, options, solution } = context;
  const lost = roomAtEnds.reduce((sum, x) => sum + Math.max(0, PAGE_MARGIN - x, x + PAGE_MARGIN - width), 0);
  if (solution.reactions.length > 2 || options.scale.length || xScale.right - xScale.left - lost < LEAST_SHARE * width)
    return;
  for (const x of roomAtEnds) canvas.claim(x);
}
