import type { Facing, FrameSupport } from '../../model/frame/frame.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import { readRestraint } from '../supports/supports.js';
import type { MapNode, Node } from '../tree.js';
import { child, itemsOf, textOf } from '../tree.js';
import type { NodeTable } from './nodes.js';

export function readFrameSupports(root: MapNode, nodes: NodeTable, reader: FieldReader): FrameSupport<Quantity>[] {
  const supports: FrameSupport<Quantity>[] = [];
  for (const item of itemsOf(child(root, 'supports'))) {
    const node = nodes.named(child(item, 'at'));
    const restraint = readRestraint(item, reader);
    if (node === undefined || !restraint) continue;
    if (supports.some((other) => other.node === node)) {
      reader.report.error(
        child(item, 'at')!,
        `two supports at ${nodes.names[node]}`,
        'keep the one that holds all that is held there',
      );
    }
    const facing = readFacing(child(item, 'facing'), restraint, reader);
    supports.push({ ...restraint, node, ...(facing && { facing }) });
  }
  return supports;
}

/** A symbol may not be turned so that it seems to hold another direction than it does. */
function readFacing(
  node: Node | undefined,
  { type, incline, ky }: Omit<FrameSupport<Quantity>, 'node'>,
  { report }: FieldReader,
): Facing | undefined {
  const facing = textOf(node) as Facing | undefined;
  if (!facing) return undefined;
  const isSideways = facing === 'left' || facing === 'right';
  const refuse = (reason: string, hint: string): undefined =>
    report.error(node!, `this support cannot face ${facing}, because ${reason}`, hint);
  if (type === 'guided' && !isSideways) return refuse('it slides up and down', 'write left or right');
  if (ky && isSideways) return refuse('its spring is vertical', 'write up or down');
  if (type === 'roller' && !incline && isSideways)
    return refuse('it rolls on a level surface', 'add incline: 90 for a roller on a wall, or write up or down');
  if (incline?.value.abs().equals(90) && !isSideways)
    return refuse('it rolls on a wall', 'write left or right, or remove incline');
  return facing;
}
