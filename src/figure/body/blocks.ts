import { clamp } from '../../geometry/plane.js';
import type { Formula } from '../../math/formula.js';
import { toNumber, ZERO } from '../../math/rational.js';
import type { DistributedLoad } from '../../model/beam.js';
import { heightOf, widthOf } from '../../placement/spots.js';
import { upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { amount, FORCE, INTENSITY } from '../notation.js';
import type { CurvePiece } from '../smooth-curve.js';
import type { Body } from './body.js';
import { loadText, settingsOf } from './load-text.js';
import { type Lobe, lobesOf, profileOf } from './lobes.js';

/** A lobe as it is drawn: a block of arrows between a base line and an outline. */
export interface Block extends CurvePiece {
  readonly lobe: Lobe;
  /** Distances from the beam's axis. */
  readonly base: number;
  readonly top: number;
  /** What its arrows end on. A block that floats above another's label needs a line of its own. */
  readonly restsOn: 'beam' | 'block' | 'line';
  readonly labels: readonly { readonly x: number; readonly settings: readonly Typeset[] }[];
}

const USUAL_HEIGHT = 22;
const GREATEST_HEIGHT = 38;
/** Enough for an arrowhead. Only a load below this is drawn out of scale. */
const LEAST_HEIGHT = 7;

/** Gives the distributed loads one scale, and stacks those that overlap. */
export function blocksOf(body: Body): Block[] {
  const { loads, length } = body.context.solution.beam;
  const within = (from = body.from, to = body.to): Lobe[] =>
    loads.flatMap((load, index) => (load.type === 'distributed' ? lobesOf(load, index, from, to) : []));
  const lobes = within().sort(nearestFirst);
  // The two pieces of a cut beam share the scale of the whole.
  const isWhole = body.from.equals(0) && body.to.equals(length);
  const sizes = (isWhole ? lobes : within(ZERO, length)).map((lobe) => lobe.greatest);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const scale = clamp((LEAST_HEIGHT + 2) / least, USUAL_HEIGHT / most, GREATEST_HEIGHT / most);

  const spans = lobes.map((lobe) => ({ lobe, left: body.xScale.x(lobe.from), right: body.xScale.x(lobe.to) }));
  const blocks: (Block & { headroom: number })[] = [];
  spans.forEach(({ lobe, left, right }, rank) => {
    const overlaps = (other: (typeof spans)[number]): boolean =>
      other.lobe.side === lobe.side && other.left < right - 0.01 && other.right > left + 0.01;
    const under = blocks.filter(overlaps);
    const base = Math.max(body.halfDepth(left, right) + 0.35, ...under.map((block) => block.top + block.headroom));
    const isSeated = under.some((b) => b.top === base && b.degree === 0 && b.left <= left && b.right >= right);
    const ownScale = lobe.hasSiblings ? scale : Math.max(scale, LEAST_HEIGHT / lobe.greatest);
    const labels = labelsOf(body, lobe, lobes);
    const [profile, perPoint] = [profileOf(lobe), 1 / body.xScale.pointsPerUnit];
    blocks.push({
      lobe,
      left,
      right,
      base,
      labels,
      top: base + lobe.greatest * ownScale,
      restsOn: under.length === 0 ? 'beam' : isSeated ? 'block' : 'line',
      headroom: headroomFor(labels, lobe, left, right, spans.slice(rank + 1).filter(overlaps)),
      degree: lobe.intensity.degree,
      y: (x) => lobe.side * (base + ownScale * profile.size((x - left) * perPoint)),
      slope: (x) => lobe.side * ownScale * profile.rate((x - left) * perPoint) * perPoint,
    });
  });
  return blocks;
}

/** A load that changes sign must touch the beam. Long, level loads make the best base for the rest. */
function nearestFirst(a: Lobe, b: Lobe): number {
  const span = (lobe: Lobe): number => toNumber(lobe.to) - toNumber(lobe.from);
  const slopes = (lobe: Lobe): number => Number(lobe.intensity.degree > 0);
  return Number(b.hasSiblings) - Number(a.hasSiblings) || slopes(a) - slopes(b) || span(b) - span(a);
}

/** The gap to leave above a block for its labels: none where they have an uncovered stretch to stand on. */
function headroomFor(
  labels: Block['labels'],
  lobe: Lobe,
  left: number,
  right: number,
  covers: readonly { left: number; right: number }[],
): number {
  if (labels.length === 0 || covers.length === 0) return 0;
  const content = labels[0]!.settings[0]!;
  if (lobe.intensity.degree === 0) {
    let edge = left;
    for (const cover of [...covers.toSorted((a, b) => a.left - b.left), { left: right, right }]) {
      if (cover.left - edge >= widthOf(content) + 8) return 0;
      edge = Math.max(edge, cover.right);
    }
  }
  return heightOf(content) + 6;
}

function labelsOf({ context, xScale }: Body, lobe: Lobe, lobes: readonly Lobe[]): Block['labels'] {
  const { load, index, peaks } = lobe;
  if (lobe.intensity.degree === 0) {
    const isWhole = lobe.from.equals(load.from) && lobe.to.equals(load.to);
    const total = isWhole && load.label === undefined ? load.total : undefined;
    const size = total && amount(total, ({ beam }) => (beam.loads[index] as DistributedLoad<Formula>).total);
    const text = loadText(context, load, size ?? peaks[0]!.size, size ? FORCE : INTENSITY);
    const x = (xScale.x(lobe.from) + xScale.x(lobe.to)) / 2;
    return text ? [{ x, settings: settingsOf(context, size ? [...text, upright(' (total)')] : text) }] : [];
  }

  let shown = peaks;
  if (load.label !== undefined) {
    // The author's label names the load once, at its highest point.
    const isGreatest = !lobes.some((other) => other.load === load && other.greatest > lobe.greatest);
    shown = peaks.filter(({ size }) => isGreatest && Math.abs(size.value.approx) === lobe.greatest).slice(-1);
  }
  return shown.flatMap(({ at, size }) => {
    const text = loadText(context, load, size, INTENSITY);
    return text ? [{ x: xScale.x(at), settings: settingsOf(context, text) }] : [];
  });
}
