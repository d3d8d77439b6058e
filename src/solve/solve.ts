import { NUMBERS } from '../math/arithmetic.js';
import type { Beam } from '../model/beam.js';
import { exactnessOf } from '../model/loads/index.js';
import type { Field, Interval, KeyPoints, Reaction, Solution } from '../model/solution.js';
import { kindOf, redundantsOf } from './classify.js';
import { findKeyPoints } from './key-points.js';
import { namePoints } from './point-names.js';
import { responseOf } from './response.js';
import { checkStability } from './stability.js';

/** Solves a beam exactly. Throws a `Refusal` for one that would move. */
export function solve(beam: Beam): Solution {
  const isHeld = checkStability(beam) === 'held';
  const response = responseOf(beam, isHeld, NUMBERS);
  const points = namePoints(beam, response.nodes);
  // In the field of numbers, every polynomial is a `Polynomial`.
  const intervals = response.intervals as readonly Interval[];
  const reactions = response.reactions.map(
    ({ node, ...forces }): Reaction => ({ ...points[node]!, support: response.nodes[node]!.support!, ...forces }),
  );

  const exactness = beam.loads.map(exactnessOf);
  const isExact = {
    axial: !beam.isRounded && exactness.every(({ axial }) => axial),
    bending: !beam.isRounded && exactness.every(({ bending }) => bending),
  };
  const known = new Map<Field, KeyPoints>();
  const keyPoints = (field: Field): KeyPoints => {
    const isRational = field === 'load' ? !beam.isRounded : isExact[field === 'N' ? 'axial' : 'bending'];
    if (!known.has(field)) known.set(field, findKeyPoints(intervals, field, isRational));
    return known.get(field)!;
  };

  const [kind, redundants] = [kindOf(beam), redundantsOf(beam)];
  return { beam, kind, redundants, points, intervals, reactions, hasDeflection: isHeld, isExact, keyPoints };
}
