import type { KeyPath } from '../../model/diagnostics.js';
import type { Frame } from '../../model/frame/frame.js';
import type { Displacement, FrameSubject, MemberField } from '../../model/frame/frame-file.js';
import { hasRotation } from '../../model/frame/layout.js';
import type { ReactionComponent } from '../../model/solution.js';
import { extremeIn, readOrdinate } from '../answers.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Node } from '../tree.js';
import { child, keyOf, textOf } from '../tree.js';
import { listed, quote } from '../wording.js';
import type { MemberTable } from './members.js';
import type { NodeTable } from './nodes.js';

export interface Tables {
  readonly frame: Frame<Quantity>;
  readonly nodes: NodeTable;
  readonly members: MemberTable;
}

/** What an item of `expect` is about. */
export function readFrameSubject(
  item: Node,
  path: KeyPath,
  tables: Tables,
  reader: FieldReader,
): FrameSubject | undefined {
  const what = textOf(child(item, 'what')) as MemberField | ReactionComponent | Displacement | undefined;
  if (!what) return undefined;
  if (what === 'N' || what === 'V' || what === 'M') return onMember(item, what, path, tables.members, reader);

  const { frame, nodes } = tables;
  const { report } = reader;
  for (const key of ['on', 'side']) {
    if (child(item, key))
      report.error(
        keyOf(item, key),
        `${what} belongs to a node, so it takes no ${quote(key)}`,
        'remove it, and give the node as at',
      );
  }
  const at = child(item, 'at');
  if (!at) return report.error(item, `${what} needs "at"`, 'name the node, as in at: A');
  const node = nodes.named(at);
  if (node === undefined) return undefined;
  if (what === 'ux' || what === 'uy' || what === 'rz') {
    if (what !== 'rz' || hasRotation(frame, node)) return { kind: 'displacement', what, node };
    return report.error(at, `${nodes.names[node]} is a hinge, where each member turns on its own`, 'ask for ux or uy');
  }
  const support = frame.supports.findIndex((one) => one.node === node);
  if (support >= 0 || report.hasErrors) return { kind: 'reaction', what, support };
  const held = frame.supports.slice(0, 10).map((one) => nodes.names[one.node]!);
  const hint = held.length > 0 ? `there are supports at ${listed(held, 'and')}` : 'the frame has no supports';
  return report.error(at, `there is no support at ${nodes.names[node]}, and so no reaction`, hint);
}

function onMember(
  item: Node,
  what: MemberField,
  path: KeyPath,
  members: MemberTable,
  reader: FieldReader,
): FrameSubject | undefined {
  const { report } = reader;
  const [on, at] = [child(item, 'on'), child(item, 'at')];
  if (!on) return report.error(item, `${what} needs "on"`, 'name the member, as in on: AB');
  const [member, another] = members.named(on);
  if (another !== undefined)
    return report.error(on, 'an answer is about one member', 'give each member an item of its own');
  if (member === undefined) return undefined;

  const extreme = extremeIn(at);
  if (at && !extreme) {
    const along = members.along(member, () => readOrdinate(item, what, reader, path));
    return along && { kind: 'member', member, along };
  }
  if (child(item, 'side')) report.error(keyOf(item, 'side'), '"side" needs a position as "at"', 'remove it');
  return { kind: 'member', member, along: { kind: 'extreme', what, at: extreme ?? 'max' }, isConstant: !at };
}
