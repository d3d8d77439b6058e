import { isBar } from '../../model/frame/layout.js';
import { type Block, equations, listed, paragraph, type Row, type Step, type Text, text } from '../document.js';
import { answerOf, equilibriumRow, termsOf, type UnknownValue } from '../equilibrium.js';
import { sum, symbol } from '../expression.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';
import type { Stage } from './order.js';
import { solvingOrder } from './order.js';
import { checksOf } from './plane-forces.js';

/** The reactions, the forces in the pins and the forces in the bars of a determinate frame. */
export function staticsSteps(working: FrameWorking, whole: FreeBody, bodies: readonly FreeBody[]): Step[] {
  const isOnePart = bodies.length === 1;
  const stages = solvingOrder(working, isOnePart ? [whole] : [whole, ...bodies]);
  const open = new Set(stages.flatMap(({ found }) => found));
  const written = stages.map((stage, index) => stageBlocks(working, stage, stages[index - 1], open, isOnePart));
  const signs =
    'Reactions are taken as positive to the right, upward and counter-clockwise, and so are the terms of each sum.';
  const check = [
    paragraph(`As a check, the whole ${working.noun} is in equilibrium:`),
    equations(wholeCheck(working, whole)),
  ];

  if (working.noun === 'truss') {
    const first = stages.findIndex(({ equations: own }) => own.some(({ body }) => body !== whole));
    const method =
      'Each joint is in equilibrium under the forces of its bars. Take every bar to be in tension, so that it pulls away from the joint. A negative result then means compression. Go from joint to joint, always to one with no more than two unknown forces.';
    const joints = {
      title: 'The method of joints',
      blocks: [paragraph(method), ...merged(written.slice(first)), ...spareChecks(working, bodies, stages)],
    };
    if (first === 0) return [{ ...joints, blocks: [paragraph(signs), ...joints.blocks] }];
    return [{ title: 'Reactions', blocks: [paragraph(signs), ...merged(written.slice(0, first))] }, joints];
  }
  const hasPinForces = [...open].length > whole.forces.filter(({ unknown }) => unknown).length;
  const parts = text`A hinge carries no moment, so the frame can be taken apart there, and each part is in equilibrium by itself. The pin puts forces ${symbol('X')} and ${symbol('Y')} on one part, and the opposite forces on the other.`;
  const bars = working.frame.members.some((_, member) => isBar(working.frame, member))
    ? 'A bar with a pin at each end carries only an axial force, which is taken as a tension.'
    : '';
  return [
    {
      title: hasPinForces ? 'Reactions, and forces at the hinges' : 'Reactions',
      blocks: [paragraph(signs), ...(hasPinForces ? [paragraph(parts, bars)] : []), ...merged(written), ...check],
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
  return blocks.length > 0
    ? [paragraph('All the forces are now known. The equations that are left over check them.'), ...blocks]
    : [];
}

/** Moments are taken about the last support, which the working is least likely to have used. */
export function wholeCheck(working: FrameWorking, { forces }: FreeBody): Row[] {
  const { supports, nodes } = working.frame;
  const pivot =
    supports.length > 1 ? supports.at(-1)!.node : nodes.findLastIndex((_, node) => node !== supports[0]!.node);
  return checksOf(working, ['Fx', 'Fy', nodes[pivot]!], forces);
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
  const together =
    found.length > 1 ? [paragraph(`Solved together, these ${found.length === 2 ? 'two ' : ''}equations give:`)] : [];
  return [...blocks, ...together, equations(found.map((unknown) => answerOf(working, unknown)))];
}

function nameOf(working: FrameWorking, { kind, members, nodes }: FreeBody): Text {
  if (kind === 'whole') return [`For the whole ${working.noun}:`];
  if (kind === 'joint') return text`At joint ${working.node(nodes[0]!)}:`;
  return text`For the part made of ${listed(members.map((member) => working.member(member)))}:`;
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
