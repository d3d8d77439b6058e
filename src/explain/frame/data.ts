import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { TemperatureLoad } from '../../model/beam.js';
import { hasSizeOfEI } from '../../model/frame/frame.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { gravitySentences } from '../assumptions.js';
import { type Block, paragraph } from '../document.js';
import type { Expression } from '../expression.js';
import { isConstant } from '../formulas.js';
import { type HandyUnits, handyUnitsOf } from '../handy-units.js';
import { supportSentences } from '../support-data.js';
import { deformationSentences, equalStiffness, membersByStiffness } from './assumptions.js';
import type { FrameWorking } from './frame-working.js';

/** All that the results rest on besides the shape of the frame and the forces on it. */
export function dataBlocks(working: FrameWorking): Block[] {
  const { frame, solved, write, options } = working;
  const units = handyUnitsOf({ solved, options, write, hasSymbols: working.isSymbolic });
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
    ...(isMoved && isDeterminate ? [[messages().frame.noForcesFromMovement]] : []),
    ...gravitySentences(solved.file),
  ];
  const deformation = isDeterminate ? [] : [...stiffnessSentences(working), ...deformationSentences(solved)];
  return [causes, deformation].flatMap((sentences) => (sentences.length > 0 ? [paragraph(...sentences)] : []));
}

function stiffnessSentences(working: FrameWorking): Text[] {
  const { frame, solved, write, isSymbolic } = working;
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
    if (isRelative && groups.length === 1) return [equalStiffness()];
    return groups.map((members) => {
      const size = stiffnessOf(members[0]!);
      const value = isRelative
        ? write.formula(isSymbolic ? size : size.mul(Formula.symbol(UNIFORM_STIFFNESS)), 'given')
        : write.measure(size, key === 'EI' ? 'rigidity' : 'force', 'given');
      return messages().frame.stiffness(
        members.map((member) => working.member(member)),
        key,
        value,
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
  const say = messages().frame;
  const { write, frame } = working;
  const member = frame.members[index]!;
  const [name, start, end] = [working.member(index), working.node(member.from), working.node(member.to)];
  const [from, to] = [load.from, load.to].map((at) => write.measure(at, 'length', 'given'));
  const change = (value: Formula): [Expression, boolean] => [write.formula(value, 'given'), isConstant(value)];
  const alpha = isConstant(load.alpha) ? write.inUnit(load.alpha, '', 'given') : write.formula(load.alpha, 'given');
  return [
    ...(load.top.equals(load.bottom)
      ? [say.temperature(name, ...change(load.top))]
      : [
          say.temperatures(name, start, end, change(load.top), change(load.bottom)),
          say.depth(units.length(1).measure(load.depth!, 'given')),
        ]),
    ...(load.from.isZero && load.to.equals(member.length) ? [] : [say.heatedPart(from!, to!, start)]),
    say.expansion(alpha),
  ];
}
