import { arrange, cheapest, commit, isTooMany, placeInRows } from '../../placement/arrange.js';
import type { Arrangement } from '../../placement/arrangement.js';
import { LEADER_COST } from '../../placement/candidates.js';
import type { Canvas } from '../../placement/canvas.js';
import type { LabelRequest } from '../../placement/spots.js';
import type { Body, NamedLabel, NameStyle } from './body.js';

/** What a crowded beam could not hold, to be written under it. */
export interface Overflow {
  readonly key: readonly NamedLabel[];
  /** Whether the points' letters go in a row over the dimension chain. */
  readonly hasLetterRow: boolean;
}

/** A name that costs more than this has strayed from what it names. */
const STRAINED = 7;

/** What may go into the key, from the least to the most. */
const KEYS: readonly (readonly NamedLabel['kind'][])[] = [[], ['property'], ['property', 'reaction', 'upright']];

export function placeForceLabels(canvas: Canvas, bodies: readonly Body[]): void {
  const labels = bodies.flatMap((body) => body.forceLabels);
  commit(canvas, cheapest(canvas, [false, true], (mayTurn) => labels.map((label) => label(mayTurn))).arrangement);
}

/** Writes the labels of the bodies on one canvas. Rather than let leaders pile up, it moves text off the beam. */
export function placeBodyLabels(canvas: Canvas, bodies: readonly Body[]): Overflow {
  const named = bodies.flatMap((body) => body.namedLabels);
  const others = bodies.flatMap((body) => body.otherLabels);
  const letters = bodies.flatMap((body) => body.letters);
  if (isTooMany(canvas, letters.length)) {
    const forces = bodies.flatMap((body) => body.forceLabels.map((label) => label(false)));
    placeInRows(canvas, [...forces, ...others, ...named.flatMap((label) => label.request('name') ?? [])]);
    return { key: named, hasLetterRow: true };
  }

  placeForceLabels(canvas, bodies);
  const uprights = named.filter(({ kind }) => kind === 'upright');
  const styles: NameStyle[] = ['line', 'two-lines'];
  const row = cheapest(canvas, styles, (style) => uprights.flatMap((label) => label.request(style) ?? []));

  const attempt = (
    key: readonly NamedLabel[],
    hasLetterRow: boolean,
  ): { arrangement: Arrangement; isStrained: boolean } => {
    const keyed = new Set(key);
    const values = named.flatMap((label) => label.request(keyed.has(label) ? 'name' : row.way) ?? []);
    const own = letters
      .filter(({ isAtSupport }) => isAtSupport || !hasLetterRow)
      .map(({ request }): LabelRequest => request);
    const arrangement = arrange(canvas, [...own, ...values, ...others])!;
    return { arrangement, isStrained: values.some((request) => arrangement.costOf(request) > STRAINED) };
  };

  let key: readonly NamedLabel[] = [];
  let best = row.arrangement.worst > STRAINED ? undefined : attempt(key, false);
  for (const kinds of KEYS.slice(best ? 1 : 2)) {
    if (best && !best.isStrained) break;
    const longer = named.filter(({ kind }) => kinds.includes(kind));
    if (best && longer.length === key.length) continue;
    key = longer;
    best = attempt(key, false);
  }

  const hasLetterRow = letters.some(({ request }) => best!.arrangement.costOf(request) > STRAINED);
  const { arrangement } = hasLetterRow ? attempt(key, true) : best!;
  // The row names the supports too, so none of them needs a leader for that.
  for (const { request } of hasLetterRow ? letters : [])
    if (arrangement.costOf(request) >= LEADER_COST) arrangement.withdraw(request);
  commit(canvas, arrangement);
  return { key, hasLetterRow };
}
