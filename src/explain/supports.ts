import { type Messages, messages } from '../messages/index.js';
import type { Hinge, Support, SupportType } from '../model/beam.js';

/** What a reader calls a support or a hinge. */
export type FeatureKind = keyof Messages['supports'];

interface SupportKind {
  /** What the support becomes when the force method releases its moment. It is removed if it then holds no deflection. */
  readonly withoutMoment: SupportType | undefined;
}

export const SUPPORTS: Readonly<Record<SupportType, SupportKind>> = {
  pin: { withoutMoment: 'pin' },
  roller: { withoutMoment: 'roller' },
  fixed: { withoutMoment: 'pin' },
  guided: { withoutMoment: undefined },
  spring: { withoutMoment: 'spring' },
};

export function hingeKind({ type, kr }: Hinge): FeatureKind {
  return type === 'shear' ? 'shearHinge' : kr ? 'elasticHinge' : 'hinge';
}

export function supportKind({ type, ky, incline }: Omit<Support, 'at'>): FeatureKind {
  if (type === 'spring' && !ky) return 'rotationalSpring';
  return incline ? 'inclinedRoller' : type;
}

export function hingeName(hinge: Hinge): string {
  return messages().supports[hingeKind(hinge)];
}

export function supportName(support: Support): string {
  return messages().supports[supportKind(support)];
}
