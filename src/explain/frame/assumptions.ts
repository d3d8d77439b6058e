import { NUMBERS } from '../../math/arithmetic.js';
import { toNumber } from '../../math/rational.js';
import { eliminateRounded } from '../../math/rounded-elimination.js';
import type { Frame } from '../../model/frame/frame.js';
import type { SolvedFrame } from '../../model/frame/frame-file.js';
import { isBar } from '../../model/frame/layout.js';
import { NOISE } from '../../model/value-at.js';
import { FrameEquations } from '../../solve/frame/equations.js';
import { NO_SHEAR_DEFORMATION } from '../assumptions.js';
import { forCount, listed, type Text, text } from '../document.js';
import { symbol } from '../expression.js';

const [EI, EA] = [symbol('EI'), symbol('EA')];

/** What is taken for granted about how the members deform. It matters for displacements, and in an indeterminate frame. */
export function deformationSentences(solved: SolvedFrame): Text[] {
  const { frame } = solved.solution;
  const all = [...frame.members.keys()];
  const names = (members: readonly number[]): Text => memberList(frame, members);
  const bending = all.filter((member) => !isBar(frame, member));
  const rigid = bending.filter((member) => !frame.members[member]!.EI);
  const unstretched = all.filter((member) => !frame.members[member]!.EA);
  const sharing = sharingByCommonEA(solved);
  return [
    ...forCount(
      rigid,
      text`The member ${names(rigid)} is rigid, so it does not bend.`,
      text`The members ${names(rigid)} are rigid, so they do not bend.`,
    ),
    ...(unstretched.length === all.length
      ? [['The members are taken not to stretch.']]
      : forCount(
          unstretched,
          text`The member ${names(unstretched)} is taken not to stretch.`,
          text`The members ${names(unstretched)} are taken not to stretch.`,
        )),
    ...forCount(
      sharing,
      text`That leaves the axial force in ${names(sharing)} open. This force, and the reactions that follow from it, rest on the assumption that the member has a uniform ${EA}.`,
      text`That leaves the axial forces in ${names(sharing)} open. These forces, and the reactions that follow from them, rest on the assumption that these members all have the same ${EA}.`,
    ),
    ...(bending.length > rigid.length ? [[NO_SHEAR_DEFORMATION]] : []),
  ];
}

/** For a frame that has no size of EI, and the same multiple of it in all members. */
export const EQUAL_EI: Text = text`The members that bend all have the same stiffness ${EI}.`;

export function memberList({ members }: Frame<unknown>, indices: readonly number[]): Text {
  return listed(indices.map((index) => symbol(members[index]!.name)));
}

/** The members, each under its EI or EA. Those that have none are left out, and so is the EI of a bar. */
export function membersByStiffness(frame: Frame, key: 'EI' | 'EA'): number[][] {
  const groups = new Map<string, number[]>();
  for (const [index, member] of frame.members.entries()) {
    const value = member[key]?.toFraction();
    if (value && !(key === 'EI' && isBar(frame, index))) groups.set(value, [...(groups.get(value) ?? []), index]);
  }
  return [...groups.values()];
}

/** The members whose axial forces neither equilibrium nor fit can settle. If none has a force, any EA gives the same. */
function sharingByCommonEA({ solution, members }: SolvedFrame): number[] {
  const { frame, indeterminacy } = solution;
  if (indeterminacy === 0 || frame.members.every(({ EA }) => EA)) return [];
  const system = new FrameEquations(frame, NUMBERS);
  const forms = [...system.compatibility(), ...system.equilibrium()].map(({ form }) => form);
  const { modes } = eliminateRounded(forms, system.unknownCount);
  const open = [...frame.members.keys()].filter((member) =>
    [...system.members[member]!.start.N.terms.keys()].some((unknown) =>
      modes.some((mode) => Math.abs(toNumber(mode[unknown]!)) > NOISE),
    ),
  );
  return open.some((member) => !members[member]!.solution.keyPoints('N').isZero) ? open : [];
}
