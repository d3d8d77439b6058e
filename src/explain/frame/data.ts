import { Formula } from '../../algebra/formula.js';
import type { TemperatureLoad } from '../../model/beam.js';
import { hasSizeOfEI } from '../../model/frame/frame.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { gravitySentences } from '../assumptions.js';
import { type Block, forCount, paragraph, type Text, text } from '../document.js';
import { isConstant } from '../formulas.js';
import { type HandyUnits, handyUnitsOf } from '../handy-units.js';
import { supportSentences } from '../support-data.js';
import { deformationSentences, EQUAL_EI, memberList, membersByStiffness } from './assumptions.js';
import type { FrameWorking } from './frame-working.js';

/** All that the results rest on besides the shape of the frame and the forces on it. */
export function dataBlocks(working: FrameWorking): Block[] {
  const { frame, solved, write, options } = working;
  const units = handyUnitsOf({ solution: solved.members[0]!.solution, options, write, hasSymbols: working.isSymbolic });
  const drop = (size: Formula) => units.deflection.measure(size, 'given');
  const heated = frame.loads.flatMap((one) =>
    'member' in one && one.load.type === 'temperature'
      ? temperatureSentences(working, one.member, one.load, units)
      : [],
  );
  const isDeterminate = solved.solution.indeterminacy === 0;
  const isMoved = heated.length > 0 || frame.supports.some((one) => one.settlement ?? one.rotation ?? one.ky ?? one.kr);
  const causes = [
    ...frame.supports.flatMap((support) => supportSentences(support, working.node(support.node), write, drop)),
    ...heated,
    ...(isMoved && isDeterminate
      ? [['Springs, movements of supports and changes of temperature cause no forces in a determinate structure.']]
      : []),
    ...gravitySentences(solved.file),
  ];
  const deformation = isDeterminate ? [] : [...stiffnessSentences(working), ...deformationSentences(solved)];
  return [causes, deformation].flatMap((sentences) => (sentences.length > 0 ? [paragraph(...sentences)] : []));
}

function stiffnessSentences({ frame, solved, write, isSymbolic }: FrameWorking): Text[] {
  const own = solved.solution.frame;
  return (['EI', 'EA'] as const).flatMap((key) => {
    const stiffnessOf = (member: number): Formula => frame.members[member]![key]!;
    // Two formulas may be equal only for the sample numbers.
    const groups = membersByStiffness(own, key).flatMap((members) =>
      members
        .map((member) => members.filter((other) => stiffnessOf(other).equals(stiffnessOf(member))))
        .filter((alike, rank) => alike[0] === members[rank]),
    );
    const isRelative = key === 'EI' && !hasSizeOfEI(own);
    if (isRelative && groups.length === 1) return [EQUAL_EI];
    return groups.flatMap((members) => {
      const size = stiffnessOf(members[0]!);
      const value = isRelative
        ? write.formula(isSymbolic ? size : size.mul(Formula.symbol(UNIFORM_STIFFNESS)), 'given')
        : write.measure(size, key === 'EI' ? 'rigidity' : 'force', 'given');
      const names = memberList(own, members);
      return key === 'EI'
        ? forCount(
            members,
            text`The member ${names} has a bending stiffness of ${value}.`,
            text`The members ${names} have a bending stiffness of ${value}.`,
          )
        : forCount(
            members,
            text`The member ${names} has an axial stiffness of ${value}.`,
            text`The members ${names} have an axial stiffness of ${value}.`,
          );
    });
  });
}

function temperatureSentences(
  working: FrameWorking,
  index: number,
  load: TemperatureLoad<Formula>,
  units: HandyUnits,
): Text[] {
  const { write, frame } = working;
  const member = frame.members[index]!;
  const [name, start, end] = [working.member(index), working.node(member.from), working.node(member.to)];
  const [from, to] = [load.from, load.to].map((at) => write.measure(at, 'length', 'given'));
  const [left, right] = [load.top, load.bottom].map(
    (change) => text`${write.formula(change, 'given')}${isConstant(change) ? ' degrees' : ''}`,
  );
  const alpha = isConstant(load.alpha) ? write.inUnit(load.alpha, '', 'given') : write.formula(load.alpha, 'given');
  return [
    ...(load.top.equals(load.bottom)
      ? [text`The temperature of ${name} changes by ${left!}.`]
      : [
          text`As you walk along ${name} from ${start} to ${end}, its temperature changes by ${left!} on your left and by ${right!} on your right.`,
          text`The two faces are ${units.length(1).measure(load.depth!, 'given')} apart.`,
        ]),
    ...(load.from.isZero && load.to.equals(member.length)
      ? []
      : [text`This holds from ${from!} to ${to!}, measured from ${start}.`]),
    text`Its coefficient of thermal expansion is ${alpha} per degree.`,
  ];
}
