import { isZero } from '../math/rational.js';
import type { Beam, Support } from '../model/beam.js';
import { restrainsRotation, restrainsX, restrainsY } from '../model/restraints.js';
import type { BeamKind, Solution } from '../model/solution.js';

export function kindOf({ supports, hinges, length }: Beam): BeamKind {
  if (hinges.length > 0) return 'compound';
  if (supports.filter(restrainsY).length > 2) return 'continuous';

  const isAtEnd = ({ at }: Support): boolean => isZero(at) || at.equals(length);
  const walls = supports.filter((support) => support.type === 'fixed' && isAtEnd(support)).length;
  const props = supports.filter(({ type, kr }) => (type === 'pin' || type === 'roller') && !kr).length;
  if (walls + props < supports.length) return 'other';
  if (props === 2) return supports.every(isAtEnd) ? 'simple' : 'overhanging';
  if (walls === 1) return props === 1 ? 'propped-cantilever' : 'cantilever';
  return walls === 2 ? 'fixed' : 'other';
}

/** The reactions beyond those that equilibrium and the hinges determine. */
export function redundantsOf({ supports, hinges }: Beam): Solution['redundants'] {
  const bendingReactions = supports.filter(restrainsY).length + supports.filter(restrainsRotation).length;
  return {
    bending: Math.max(0, bendingReactions - 2 - hinges.length),
    axial: Math.max(0, supports.filter(restrainsX).length - 1),
  };
}
