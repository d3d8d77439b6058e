import { figure } from './figure.js';
import { plural } from './grammar.js';

type Component = 'Fx' | 'Fy' | 'Mz';

/** `structure` matters because a frame has no sagging side. */
interface Field {
  readonly field: 'N' | 'V' | 'M';
  readonly structure: 'beam' | 'frame';
}

/** It lies at a place on a beam, or in a member of a frame. It has no `value` if that has no short formula. */
interface Extreme {
  readonly value?: string;
  readonly at?: string;
  readonly member?: string;
}

const SENSES = {
  Fy: { positive: 'up', negative: 'down' },
  Fx: { positive: 'to the right', negative: 'to the left' },
  Mz: { positive: 'counter-clockwise', negative: 'clockwise' },
};

function loads(count: number, kind: string = ''): string {
  return `${count || 'no'} ${kind}${plural(count, { one: 'load', other: 'loads' })}`;
}

function fieldName({ field, structure }: Field): string {
  const moment = structure === 'beam' ? 'sagging positive' : 'positive with tension on the dashed side';
  return { N: 'Axial force (tension positive)', V: 'Shear force', M: `Bending moment (${moment})` }[field];
}

function extreme({ value = 'with no short formula', at, member }: Extreme): string {
  return member ? `${value} in ${member}` : at ? `${value} at x = ${at}` : value;
}

/** A figure in words, for those who cannot see it. */
export const description = {
  beam: (kind: keyof typeof figure.kinds, length: string | undefined, count: number, hasMoving: boolean): string =>
    `${figure.kinds[kind]}${length ? ` of length ${length}` : ''}, with ${loads(count, hasMoving ? 'standing ' : '')}.`,
  frame: (kind: keyof typeof figure.kinds, members: number, count: number): string =>
    `${figure.kinds[kind]} of ${members} ${plural(members, { one: 'member', other: 'members' })}, with ${loads(count)}.`,
  blank: 'The diagrams are left blank.',
  shapesOnly: 'The diagrams show shapes only.',
  reaction: (
    point: string,
    parts: readonly { readonly what: Component; readonly size: string; readonly sense: 'positive' | 'negative' }[],
  ): string =>
    `Reaction at ${point}: ${parts.map(({ what, size, sense }) => `${size} ${SENSES[what][sense]}`).join(', ') || 'none'}.`,
  zero: (field: Field): string => `${fieldName(field)}: zero throughout.`,
  range: (field: Field, greatest: Extreme, least: Extreme): string =>
    `${fieldName(field)}: greatest ${extreme(greatest)}, least ${extreme(least)}.`,
};
