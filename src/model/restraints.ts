import type { Rational } from '../math/rational.js';
import { type Beam, type Hinge, HOLDS, type Support } from './beam.js';

// A spring restrains a beam as surely as a rigid support does.

/** Whether it holds its point still along the beam, whatever happens across it. */
export function anchors(support: Support): boolean {
  return HOLDS[support.type].x || rollsOnWall(support);
}

/** Whether its horizontal reaction follows from its vertical one. */
export function rollsOnSlope(support: Support): boolean {
  return support.incline !== undefined && !rollsOnWall(support);
}

export function restrainsX(support: Support): boolean {
  return anchors(support) || rollsOnSlope(support);
}

export function restrainsY(support: Support): boolean {
  return (HOLDS[support.type].y && !rollsOnWall(support)) || support.ky !== undefined;
}

export function restrainsRotation(support: Support): boolean {
  return HOLDS[support.type].rotation || support.kr !== undefined;
}

/** Whether only the slopes of its rollers keep a beam from sliding. */
export function isWedged({ supports }: Pick<Beam, 'supports'>): boolean {
  return !supports.some(anchors) && supports.some(rollsOnSlope);
}

/** The hinges that set an internal force to zero, from left to right. One with a spring does not. */
export function releasesOf({ hinges }: Pick<Beam, 'hinges'>): Hinge[] {
  return hinges.filter(({ kr }) => !kr).sort((a, b) => a.at.compare(b.at));
}

export function hingeAt({ hinges }: Pick<Beam, 'hinges'>, at: Rational): Hinge | undefined {
  return hinges.find((hinge) => hinge.at.equals(at));
}

function rollsOnWall({ incline }: Support): boolean {
  return incline?.abs().equals(90) === true;
}
