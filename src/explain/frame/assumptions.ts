import { NUMBERS } from '../../math/arithmetic.js';
import { toNumber } from '../../math/rational.js';
import { eliminateRounded } from '../../math/rounded-elimination.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Frame } from '../../model/frame/frame.js';
import type { SolvedFrame } from '../../model/frame/frame-file.js';
import { isBar } from '../../model/frame/layout.js';
import { NOISE } from '../../model/value-at.js';
import { FrameEquations } from '../../solve/frame/equations.js';
import { about } from '../document.js';
import { type Expression, symbol } from '../expression.js';

/** What is taken for granted about how the members deform. It matters for displacements, and in an indeterminate frame. */
export function deformationSentences(solved: SolvedFrame): Text[] {
  const say = messages().frame;
  const { frame } = solved.solution;
  const all = [...frame.members.keys()];
  const names = (members: readonly number[]): Expression[] => memberNames(frame, members);
  const bending = all.filter((member) => !isBar(frame, member));
  const rigid = bending.filter((member) => !frame.members[member]!.EI);
  const unstretched = all.filter((member) => !frame.members[member]!.EA);
  return [
    ...about(names(rigid), say.rigid),
    ...(unstretched.length === all.length ? [[say.noneStretches]] : about(names(unstretched), say.unstretched)),
    ...about(names(sharingByCommonEA(solved)), (members) => say.commonEA(members, symbol('EA'))),
    ...(bending.length > rigid.length ? [[messages().data.noShearDeformation]] : []),
  ];
}

/** For a frame that has no size of EI, and the same multiple of it in all members. */
export function equalStiffness(): Text {
  return messages().frame.equalStiffness(symbol('EI'));
}

function memberNames({ members }: Frame, indices: readonly number[]): Expression[] {
  return indices.map((index) => symbol(members[index]!.name));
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
