import { PARTINGS } from '../../model/frame-options.js';
import { LIMITS } from '../../model/limits.js';
import type { Shape } from '../format/shape.js';
import { quantity, text, word } from '../format/shape.js';
import { SIZES } from '../sizes.js';
import type { MapNode, Node } from '../tree.js';
import { child, entriesOf } from '../tree.js';

const MEMBER = text(LIMITS.expressionLength, 'The name of a member, such as AB.');

/** The keys that ask for a free body of a frame. */
export const BODY_PANELS: Readonly<Record<string, Shape>> = {
  'free-body': word(
    PARTINGS,
    'For a frame: the whole structure without its supports, the rigid bodies between its pins, or its members and joints.',
  ),
  joint: text(LIMITS.labelLength, 'For a frame: the free body of the joint at this node.'),
  cut: {
    kind: 'either',
    description: 'For a frame: the free body on one side of a cut through this member, or through these members.',
    scalar: MEMBER,
    collection: { kind: 'list', description: 'Members.', item: MEMBER, size: SIZES.members, example: '[GH, HC, BC]' },
  },
};

/** The keys that may stand beside one of those. */
export const BODY_SETTINGS: Readonly<Record<string, Shape>> = {
  forces: word(
    ['both', 'names', 'values'],
    'Whether the forces on a free body of a frame have their names, their values or both. The default is both.',
  ),
  keep: text(LIMITS.labelLength, 'A node on the side of the cut that is drawn.'),
  at: quantity('Where a cut through one member lies, as a distance along that member.'),
};

export function isBodyKey(key: string): boolean {
  return Object.hasOwn(BODY_PANELS, key) || Object.hasOwn(BODY_SETTINGS, key);
}

/** The config and `--set` serve frames too, so a beam passes over their free bodies. With no panel left, it has the usual ones. */
export function withoutSharedBodies(root: MapNode): MapNode {
  const figure = child(root, 'figure');
  const list = child(figure, 'panels');
  if (figure?.kind !== 'map' || list?.kind !== 'list') return root;
  const items = list.items.filter(
    (item) => item.source === root.source || ![...entriesOf(item).keys()].some(isBodyKey),
  );
  if (items.length === list.items.length) return root;
  return replaced(root, 'figure', replaced(figure, 'panels', items.length > 0 ? { ...list, items } : undefined));
}

function replaced(map: MapNode, key: string, value: Node | undefined): MapNode {
  const entries = new Map(map.entries);
  if (value) entries.set(key, { ...entries.get(key)!, value });
  else entries.delete(key);
  return { ...map, entries };
}
