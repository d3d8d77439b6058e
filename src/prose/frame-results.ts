import type { Amount } from '../figure/notation.js';
import { amount } from '../figure/notation.js';
import { toNumber, ZERO } from '../math/rational.js';
import { approximateReal, exactReal } from '../math/real.js';
import type { NodeResults, SolvedFrame } from '../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../model/frame/frame-file.js';
import { BOUNDS } from '../model/influence.js';
import type { SolvedMember } from '../model/member.js';
import { LENGTH } from '../model/units.js';
import type { Measure, Namer } from './namer.js';
/** `members` has a namer for each member. */
export function nameFrameResults(solved: SolvedFrame, members: readonly Namer<SolvedMember>[]): void {
  const { solution } = solved;
  const { nodes, supports, hasStiffness } = solution.frame;
  const namer = members[0]!;
  const atNode = (pick: <T>(results: NodeResults<T>) => T) => (): Amount => ({
    value: solution.isExact ? exactReal(pick(solution)) : approximateReal(toNumber(pick(solution))),
    formula: () => pick(solved.formulas()),
  });

  for (const [index, { node }] of supports.entries()) {
    for (const what of ['Fx', 'Fy', 'Mz'] as const) {
      const reaction = atNode(({ reactions }) => reactions[index]![what]);
      namer.signed([what, nodes[node]!.name], reaction, namer.measureOf(what));
    }
  }

  const greatestTurn = Math.max(...solution.displacements.map(({ rz }) => (rz ? Math.abs(toNumber(rz)) : 0)));
  const turn: Measure = hasStiffness
    ? { unit: namer.notation.units.slope(greatestTurn), sign: 1 }
    : namer.measureOf('slope');
  for (const [node, { name }] of nodes.entries()) {
    for (const what of ['ux', 'uy', 'rz'] as const) {
      if (solution.displacements[node]![what] === undefined) continue;
      const movement = atNode(({ displacements }) => displacements[node]![what]!);
      namer.signed([what, name], movement, what === 'rz' ? turn : namer.measureOf('deflection'));
    }
  }

  for (const [index, { name, from, to, length }] of solution.frame.members.entries()) {
    const own = members[index]!;
    const ends = [
      { name: nodes[from]!.name, at: ZERO },
      { name: nodes[to]!.name, at: length },
    ];
    const size = amount(length, ({ beam }) => beam.length);
    const value = solution.frame.isRounded ? approximateReal(size.value.approx) : size.value;
    own.catalogue.add(['length', name], () => own.notation.given({ ...size, value }, LENGTH));
    for (const field of MEMBER_FIELDS) {
      const bounds = BOUNDS.map((bound) => () => own.extreme(field, bound).value);
      own.either([field, name], bounds, own.measureOf(field));
      own.field([field, name], field, ends, own.measureOf(field));
    }
  }
}
