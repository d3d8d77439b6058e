import type { BodyPanel, Cut, ForceLabels, PARTINGS } from '../../model/frame-options.js';
import type { FieldReader } from '../field-reader.js';
import { BODY_PANELS } from '../figure/body-panels.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import type { Node } from '../tree.js';
import { child, entriesOf, keyOf, textOf } from '../tree.js';
import { listed, quote } from '../wording.js';
import { wayBetween } from './chains.js';
import type { Tables } from './subjects.js';

/** Reads `{free-body: whole}`, `{joint: B}` or `{cut: [GH, HC, BC]}`. */
export function readBodyPanel(item: Node, tables: Tables, reader: FieldReader): BodyPanel<Quantity> | undefined {
  const { report } = reader;
  const keys = [...entriesOf(item).keys()];
  const kind = keys.find((key) => Object.hasOwn(BODY_PANELS, key));
  if (!kind) return report.error(item, 'this item names no free body', 'add one, as in {cut: BC} or {joint: B}');
  const value = child(item, kind)!;
  const parting = kind === 'free-body' && (textOf(value) as (typeof PARTINGS)[number] | undefined);
  const settings = kind === 'cut' ? ['forces', 'keep', 'at'] : parting === 'members' ? [] : ['forces'];
  for (const key of keys.filter((one) => one !== kind && !settings.includes(one))) {
    const panel = `{${kind}: ${parting || '…'}}`;
    const hint = Object.hasOwn(BODY_PANELS, key) ? 'give each panel its own item in the list' : 'remove it';
    report.error(keyOf(item, key), `${panel} takes no ${quote(key)}`, hint);
  }
  if (value.kind === 'broken') return undefined;
  if (value.kind === 'empty' || (value.kind === 'list' && value.items.length === 0)) {
    const hint = 'write {free-body: whole}, {joint: B} or {cut: [GH, HC, BC]}';
    return report.error(keyOf(item, kind), `${kind} does not say what to draw`, hint);
  }
  const panel = { name: 'free-body', forces: (textOf(child(item, 'forces')) ?? 'both') as ForceLabels } as const;
  if (parting) return { ...panel, of: parting };
  if (kind === 'joint') {
    const node = tables.nodes.named(value);
    return node === undefined ? undefined : { ...panel, of: 'joint', node };
  }
  const cut = readCut(item, tables, report);
  if (!cut || !child(item, 'at')) return cut && { ...panel, ...cut };
  const at = readPlace(item, cut, tables, reader);
  return at && { ...panel, ...cut, at };
}

function readCut(item: Node, tables: Tables, report: Report): Cut | undefined {
  const value = child(item, 'cut')!;
  const names = value.kind === 'list' ? value.items : [value];
  const turned = names.map((one) => namedBackward(one, item, tables));
  const named = names.map((one, index) => (turned[index] === undefined ? tables.members.named(one) : [turned[index]]));
  if (!tables.members.isComplete || named.some((some) => some.length === 0)) return undefined;
  const members = [...new Set(named.flat())];
  const sides = sidesOf(members, value, tables, report);
  if (!sides) return undefined;
  const keep = child(item, 'keep');
  const node = keep && tables.nodes.named(keep);
  const nodes = keep ? sides.find((side) => side.includes(node!)) : simplerOf(sides, tables);
  return nodes && { of: 'cut', members, backward: turned.filter((member) => member !== undefined), nodes };
}

/** The order of a member's two letters matters only where a distance is measured along it. */
function namedBackward(value: Node, item: Node, { members, nodes: { names } }: Tables): number | undefined {
  const written = textOf(value)?.trim().normalize();
  const isOwnName = members.members.some(({ name }) => name === written);
  const backward = members.members.findIndex(({ from, to }) =>
    ['', '-'].some((dash) => names[to] + dash + names[from] === written),
  );
  return backward < 0 || isOwnName || child(item, 'at') ? undefined : backward;
}

/** The nodes on each side. A side may be in several pieces, as the feet of a portal are. */
function sidesOf(cut: readonly number[], place: Node, tables: Tables, report: Report): number[][] | undefined {
  const { members } = tables.members;
  const uncut = members.filter((_, index) => !cut.includes(index));
  for (const { name, from, to } of cut.map((index) => members[index]!)) {
    const way = wayBetween(from, to, uncut)?.map((node) => tables.nodes.names[node]);
    if (way) {
      const hint = `the ends of ${name} are still joined by ${way.join('-')}: cut one of those members too, or leave ${name} out`;
      return report.error(place, 'this cut does not part the structure', hint);
    }
  }
  const isBeyond = new Map([[members[cut[0]!]!.from, false]]);
  for (const [node, side] of isBeyond) {
    for (const [index, { from, to }] of members.entries()) {
      const next = from === node ? to : to === node ? from : undefined;
      if (next !== undefined && !isBeyond.has(next)) isBeyond.set(next, side !== cut.includes(index));
    }
  }
  if (cut.some((index) => isBeyond.get(members[index]!.from) === isBeyond.get(members[index]!.to))) {
    const names = listed(
      cut.map((index) => members[index]!.name),
      'and',
    );
    const hint = 'name only the members that one line crosses';
    return report.error(place, `a cut through ${names} has more than two sides`, hint);
  }
  return [false, true].map((side) => [...tables.nodes.names.keys()].filter((node) => isBeyond.get(node) === side));
}

/** The side with no support needs no reactions. Otherwise it is the left side, or the lower one. */
function simplerOf(sides: readonly number[][], { frame }: Tables): number[] {
  const free = sides.find((side) => !frame.supports.some(({ node }) => side.includes(node)));
  const [first] = sides.flat().sort((a, b) => {
    const [one, other] = [frame.nodes[a], frame.nodes[b]];
    return one?.x && other?.x ? one.x.value.compare(other.x.value) || one.y.value.compare(other.y.value) : 0;
  });
  return free ?? sides.find((side) => side.includes(first!))!;
}

function readPlace(item: Node, cut: Cut, { members }: Tables, reader: FieldReader): Quantity | undefined {
  const { report } = reader;
  const [member, another] = cut.members;
  if (another !== undefined)
    return report.error(keyOf(item, 'at'), 'only a cut through one member takes "at"', 'remove it');
  if (/\bx\b/.test(textOf(child(item, 'at')) ?? '') && !reader.scope.has('x')) {
    const hint = 'write a number, as in at: 2, or give x a value, as in let: {x: 2}';
    return report.error(child(item, 'at')!, 'this cut needs a place, and "x" has no value', hint);
  }
  const at = members.along(member!, () => reader.position(child(item, 'at'), 'the cut'));
  const { name, length } = members.members[member!]!;
  if (!at || !length || (at.value.gt(0) && at.value.lt(length.value))) return at;
  const hint = 'choose a place between its ends, or write {joint: …} for the forces at a node';
  return report.error(child(item, 'at')!, `this cut is at an end of ${name}`, hint);
}
