import type { Point } from '../point.js';
import { pointName } from './points.js';

const NOUNS = {
  Fx: 'horizontal reaction',
  Fy: 'vertical reaction',
  Mz: 'reaction moment',
  N: 'axial force',
  V: 'shear force',
  M: 'bending moment',
  slope: 'slope',
  deflection: 'deflection',
  ux: 'horizontal displacement',
  uy: 'vertical displacement',
  rz: 'rotation',
  zeroShear: 'point of zero shear',
  contraflexure: 'point of contraflexure',
  tension: 'greatest tensile stress',
  compression: 'greatest compressive stress',
  shear: 'greatest shear stress',
};

const POSITIVE: Partial<Record<keyof typeof NOUNS, string>> = {
  Fx: 'to the right',
  ux: 'to the right',
  Fy: 'upward',
  uy: 'upward',
  deflection: 'upward',
  Mz: 'counter-clockwise',
  rz: 'counter-clockwise',
  slope: 'counter-clockwise',
  N: 'in tension',
  M: 'when sagging',
};

const BOUNDS = { max: 'maximum', min: 'minimum', size: 'greatest' };

/** Which result a question asks for. */
interface About {
  readonly what: keyof typeof NOUNS;
  /** It goes by the value as it is shown. `size` is the greater in size of the two. */
  readonly bound?: keyof typeof BOUNDS;
  readonly whole?: 'beam' | 'frame';
  readonly member?: { readonly start: string; readonly end: string };
  readonly point?: Point;
  readonly side?: 'left' | 'right';
  readonly isMoving?: boolean;
  /** Set for an ordinate of an influence line. */
  readonly unitLoad?: { readonly size: string; readonly at?: Point };
}

function topic({ what, bound, unitLoad }: About): string {
  if (what === 'zeroShear' || what === 'contraflexure') return `distance from the left end to a ${NOUNS[what]}`;
  const noun = unitLoad ? `ordinate of the influence line for the ${NOUNS[what]}` : NOUNS[what];
  return bound ? `${BOUNDS[bound]} ${noun}` : noun;
}

function place({ whole, member, point, side, isMoving, unitLoad }: About): string {
  const beside = member
    ? { left: 'just before', right: 'just after' }
    : { left: 'just left of', right: 'just right of' };
  const section = point === undefined ? '' : `${side ? beside[side] : 'at'} ${pointName(point)}`;
  if (member) return `in the member from ${member.start} to ${member.end}${section && `, ${section}`}`;
  if (isMoving) return `${section || 'anywhere in the beam'} under the moving loads`;
  if (!unitLoad) return whole ? `in the ${whole}` : section;
  return `${section}, for a downward load of ${unitLoad.size}${unitLoad.at === undefined ? '' : ` at ${pointName(unitLoad.at)}`}`;
}

/** What an exercise asks for. */
export const questions = {
  nouns: NOUNS,
  /** The result without its place, and so the same in every variant. */
  topic,
  subject: (about: About, isTimesEI: boolean): string =>
    [isTimesEI && 'EI times', 'the', topic(about), place(about)].filter(Boolean).join(' '),
  /** Which way counts as positive. A distance has no sign. */
  sign({ what, member }: About, positiveShear: 'clockwise' | 'counter-clockwise'): string {
    if (what === 'V') return `positive when it turns a short piece ${positiveShear}`;
    if (what === 'M' && member)
      return `positive with tension on your right as you walk from ${member.start} to ${member.end}`;
    return POSITIVE[what] ? `positive ${POSITIVE[what]}` : '';
  },
  withoutSign: 'without its sign',
  /** For the unknown of `find`. `target` is the result that it must give. */
  unknown: (
    symbol: string,
    target: { readonly subject: string; readonly value: string; readonly unit: string; readonly sign: string },
  ): { topic: string; subject: string; sign: string } => ({
    topic: `value of ${symbol}`,
    subject: `the value of ${symbol} that makes ${target.subject} equal to ${target.value} ${target.unit} (${target.sign})`,
    sign: 'positive as it is drawn',
  }),
};
