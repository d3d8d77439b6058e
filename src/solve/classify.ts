import { isZero } from '../math/rational.js';
import type { Beam, Support } from '../model/beam.js';
import { anchors, isWedged, releasesOf, restrainsRotation, restrainsY } from '../model/restraints.js';
import type { BeamKind, Solution } from '../model/solution.js';

export function kindOf({ supports, hinges, length }: Beam): BeamKind {
  if (hinges.length > 0) return releasesOf({ hinges }).length > 0 ? 'compound' : 'other';
  if (supports.filter(restrainsY).length > 2) return 'continuous';

  const isAtEnd = ({ at }: Support): boolean => isZero(at) || at.equals(length);
  const walls = supports.filter((support) => support.type === 'fixed' && isAtEnd(support)).length;
  const props = supports.filter(
    (one) => (one.type === 'pin' || one.type === 'roller') && !one.kr && restrainsY(one),
  ).length;
  if (walls + props < supports.length) return 'other';
  if (props === 2) return supports.every(isAtEnd) ? 'simple' : 'overhanging';
  if (walls === 1) return props === 1 ? 'propped-cantilever' : 'cantilever';
  return walls === 2 ? 'fixed' : 'other';
}

/** The reactions beyond those that equilibrium and the hinges determine. */
export function redundantsOf(beam: Beam): Solution['redundants'] {
  const { supports } = beam;
  const bendingReactions = supports.filter(restrainsY).length + supports.filter(restrainsRotation).length;
  const equations = (isWedged(beam) ? 3 : 2) + releasesOf(beam).length;
  return {
    bending: Math.max(0, bendingReactions - equations),
    axial: Math.max(0, supports.filter(anchors).length - 1),
  };
}
