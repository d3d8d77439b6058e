import type { FrameSupport } from '../../model/frame/frame.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import { readRestraint } from '../supports/supports.js';
import type { MapNode } from '../tree.js';
import { child, itemsOf } from '../tree.js';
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
    supports.push({ ...restraint, node });
  }
  return supports;
}
