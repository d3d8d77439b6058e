import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import { isBar } from '../../model/frame/layout.js';
import { type Block, equations, paragraph, type Step } from '../document.js';
import { answerOf, equilibriumRow, termsOf, type UnknownValue } from '../equilibrium.js';
import { sum } from '../expression.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';
import type { Stage } from './order.js';
import { solvingOrder } from './order.js';
import { checksOf } from './plane-forces.js';

/** The reactions, the forces in the pins and the forces in the bars of a determinate frame. */
export function staticsSteps(working: FrameWorking, whole: FreeBody, bodies: readonly FreeBody[]): Step[] {
  const say = messages().frameForces.statics;
  const isOnePart = bodies.length === 1;
  const stages = solvingOrder(working, isOnePart ? [whole] : [whole, ...bodies]);
  const open = new Set(stages.flatMap(({ found }) => found));
  const written = stages.map((stage, index) => stageBlocks(working, stage, stages[index - 1], open, isOnePart));
  const signs = paragraph(say.signs);

  if (working.kind === 'truss') {
    const first = stages.findIndex(({ equations: own }) => own.some(({ body }) => body !== whole));
    const joints = {
      title: say.jointsTitle,
      blocks: [paragraph(say.joints), ...merged(written.slice(first)), ...spareChecks(working, bodies, stages)],
    };
    if (first === 0) return [{ ...joints, blocks: [signs, ...joints.blocks] }];
    return [{ title: say.title, blocks: [signs, ...merged(written.slice(0, first))] }, joints];
  }
  const hasPinForces = [...open].length > whole.forces.filter(({ unknown }) => unknown).length;
  const hasBars = working.frame.members.some((_, member) => isBar(working.frame, member));
  const parts = paragraph(say.hinges, hasBars ? say.bars : '');
  return [
    {
      title: hasPinForces ? say.titleWithHinges : say.title,
      blocks: [signs, ...(hasPinForces ? [parts] : []), ...merged(written), ...wholeCheck(working, whole)],
    },
  ];
}

/** Where the whole truss gave reactions, as many equations of its joints are left over. */
function spareChecks(working: FrameWorking, joints: readonly FreeBody[], stages: readonly Stage[]): Block[] {
  const used = stages.flatMap((stage) => stage.equations);
  const blocks = joints.flatMap((joint): Block[] => {
    const spare = (['Fx', 'Fy'] as const).filter(
      (one) => !used.some(({ body, balance }) => body === joint && balance === one),
    );
    const rows = checksOf(working, spare, joint.forces);
    return rows.length > 0 ? [paragraph(nameOf(working, joint)), equations(rows)] : [];
  });
  return blocks.length > 0 ? [paragraph(messages().frameForces.statics.spare), ...blocks] : [];
}

/** Moments are taken about the last support, which the working is least likely to have used. */
export function wholeCheck(working: FrameWorking, { forces }: FreeBody): Block[] {
  const { supports, nodes } = working.frame;
  const pivot =
    supports.length > 1 ? supports.at(-1)!.node : nodes.findLastIndex((_, node) => node !== supports[0]!.node);
  const rows = checksOf(working, ['Fx', 'Fy', nodes[pivot]!], forces);
  return [paragraph(messages().frameForces.statics.check(working.kind)), equations(rows)];
}

/** Writes one stage, and takes what it finds out of `open`. */
function stageBlocks(
  working: FrameWorking,
  { equations: own, found }: Stage,
  before: Stage | undefined,
  open: Set<UnknownValue>,
  isOnePart: boolean,
): Block[] {
  let last = before?.equations.at(-1)?.body;
  const blocks = own.flatMap(({ body, balance }): Block[] => {
    const heading = body === last || isOnePart ? [] : [paragraph(nameOf(working, body))];
    last = body;
    const terms = sum(termsOf(working, balance, body.forces, open));
    return [...heading, equations([equilibriumRow(balance, terms)])];
  });
  for (const unknown of found) open.delete(unknown);
  const [only] = blocks.flatMap((block) => (block.kind === 'equations' ? block.rows[0]!.equations : []));
  // An equation such as H = 0 is its own answer.
  if (found.length === 1 && only?.kind === 'relation' && only.sides[0] === found[0]!.symbol) return blocks;
  const together = found.length > 1 ? [paragraph(messages().frameForces.statics.together(found.length))] : [];
  return [...blocks, ...together, equations(found.map((unknown) => answerOf(working, unknown)))];
}

function nameOf(working: FrameWorking, { kind, members, nodes }: FreeBody): Text {
  const say = messages().frameForces.statics;
  if (kind === 'whole') return [say.forWhole(working.kind)];
  if (kind === 'joint') return say.atJoint(working.node(nodes[0]!));
  return say.forPart(members.map((member) => working.member(member)));
}

/** Runs neighbouring displays together. */
function merged(stages: readonly (readonly Block[])[]): Block[] {
  const blocks: Block[] = [];
  for (const block of stages.flat()) {
    const last = blocks.at(-1);
    if (last?.kind === 'equations' && block.kind === 'equations')
      blocks[blocks.length - 1] = equations([...last.rows, ...block.rows]);
    else blocks.push(block);
  }
  return blocks;
}
