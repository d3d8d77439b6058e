import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import type { Frame } from '../../model/frame/frame.js';
import { MEMBER_ENDS } from '../../model/frame/frame.js';
import type { MemberField } from '../../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../../model/frame/frame-file.js';
import { endsAt } from '../../model/frame/layout.js';
import type { ReactionComponent } from '../../model/solution.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { type PlaneForce, termsOf, totalOf } from '../equilibrium.js';
import { type Expression, equation, sum } from '../expression.js';
import { signedFormula } from '../formulas.js';
import { UNIT_OF } from '../working.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';
import { atNode, COMPONENTS } from './plane-forces.js';

/** How N, V and M at the start of a member follow from the forces behind it on its rigid part. */
export function startBlocks(working: FrameWorking, index: number, part: FreeBody): Block[] {
  const say = messages().frameForces.members;
  const { write, frame } = working;
  const { from, name } = frame.members[index]!;
  const forces = forcesBehind(frame, index, part);
  const start = working.node(from);
  const ends = working.endForces(index, 'from');
  const at = (field: MemberField): Expression => working.fieldSymbol(field, `${frame.nodes[from]!.name},${name}`);
  if (forces.length === 0) return [paragraph(say.freeEnd(start))];

  const push = working.pushOf(index, 'from');
  const balances = { Fx: 'Fx', Fy: 'Fy', Mz: frame.nodes[from]! } as const;
  const totals = COMPONENTS.map((component): Row => {
    const terms = sum(termsOf(working, balances[component], forces));
    const value = write.measure(push[component].neg(), UNIT_OF[component]);
    return { equations: [equation(totalOf(balances[component]), terms, value)] };
  });

  const { cos, sin } = working.slopeOf(index);
  const ways = { N: { Fx: cos.neg(), Fy: sin.neg() }, V: { Fx: sin.neg(), Fy: cos }, M: { Mz: Formula.ONE.neg() } };
  const resolved = MEMBER_FIELDS.map((field): Row => {
    const sign = working.signOf(field);
    const parts = Object.entries(ways[field]).map(
      ([component, share]): PlaneForce => ({
        ...atNode(working, from),
        way: { Fx: signedFormula(sign, share) },
        value: push[component as ReactionComponent].neg(),
      }),
    );
    const value = write.measure(signedFormula(sign, ends[field]), UNIT_OF[field]);
    return { equations: [equation(at(field), sum(termsOf(working, 'Fx', parts)), value)] };
  });
  return [paragraph(say.cut(start)), equations(totals), paragraph(say.resolved), equations(resolved)];
}

/** A rigid part of a determinate frame has no closed loop, so a cut through one member parts it in two. */
function forcesBehind(frame: Frame<Formula>, cut: number, { members, forces }: FreeBody): PlaneForce[] {
  const nodes = new Set([frame.members[cut]!.from]);
  const behind = new Set<number>();
  for (const node of nodes) {
    for (const { member } of endsAt(frame, node).filter((end) => end.member !== cut && members.includes(end.member))) {
      behind.add(member);
      for (const end of MEMBER_ENDS) nodes.add(frame.members[member]![end]);
    }
  }
  return forces.filter(
    ({ site, value }) => !value.isZero && ('node' in site ? nodes.has(site.node) : behind.has(site.member)),
  );
}
