import type { Field } from '../../../model/solution.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { beamsAndStoreys } from './runs.js';

export interface Ordinates {
  /** In points per unit of the field. */
  readonly scale: number;
  /** Set where the author gave the scale, so that it holds even for the thinnest diagram. */
  readonly isStated: boolean;
}

/** In points: a diagram is drawn `least` deep and a `share` of its true depth more, if that is more than the true depth. */
const THIN = { least: 3.6, share: 0.45 };

/**
 * The scale of each interval of each member. A diagram that would vanish in its member's line is drawn thicker, as it
 * would be by hand. A beam is thickened as a whole, so that no step shows where there is none.
 */
export function ordinateScales(sketch: Sketch, field: Field, { scale, isStated }: Ordinates): number[][] {
  const scaleFor = (peak: number): number =>
    isStated || peak === 0 ? scale : Math.max(scale, THIN.least / peak + THIN.share * scale);
  const endsOf = ({ context: { solution } }: PlacedMember): { sizes: number[]; isConstant: boolean }[] =>
    solution.keyPoints(field).ends.map(({ start, end }, index) => ({
      sizes: [Math.abs(start.value.approx), Math.abs(end.value.approx)],
      isConstant: solution.intervals[index]![field].degree < 1,
    }));
  const peakOf = ({ context }: PlacedMember): number => {
    const { max, min } = context.solution.keyPoints(field);
    return Math.max(max.value.approx, -min.value.approx);
  };
  const runOf = beamsAndStoreys(sketch);
  const scales: number[][] = [];
  for (const run of new Set(runOf)) {
    const members = sketch.members.filter(({ index }) => runOf[index] === run);
    const ofRun = scaleFor(Math.max(...members.map(peakOf)));
    // A constant step is thickened alone, unless it could then overtake the thin end of a slope.
    const thinEnds = members
      .flatMap(endsOf)
      .flatMap(({ sizes, isConstant }) => (isConstant ? [] : sizes.filter((size) => scaleFor(size) > scale)));
    const isFree = (size: number): boolean => thinEnds.every((end) => end < 0.99 * size);
    for (const placed of members) {
      scales[placed.index] = endsOf(placed).map(({ sizes, isConstant }) =>
        isConstant && isFree(sizes[0]!) ? scaleFor(sizes[0]!) : ofRun,
      );
    }
  }
  return scales;
}
