import type { Hinge, Support, SupportType } from '../model/beam.js';

interface SupportKind {
  readonly name: string;
  /** What the support becomes when the force method releases its moment. It is removed if it then holds no deflection. */
  readonly withoutMoment: SupportType | undefined;
}

export const SUPPORTS: Readonly<Record<SupportType, SupportKind>> = {
  pin: { name: 'pin', withoutMoment: 'pin' },
  roller: { name: 'roller', withoutMoment: 'roller' },
  fixed: { name: 'fixed support', withoutMoment: 'pin' },
  guided: { name: 'guided support', withoutMoment: undefined },
  spring: { name: 'spring', withoutMoment: 'spring' },
};

export function hingeName({ type, kr }: Hinge): string {
  return type === 'shear' ? 'shear hinge' : kr ? 'elastic hinge' : 'hinge';
}

export function supportName({ type, ky, incline }: Support): string {
  if (type === 'spring' && !ky) return 'rotational spring';
  return incline ? 'inclined roller' : SUPPORTS[type].name;
}
