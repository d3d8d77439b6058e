import { isZero, toNumber, ZERO } from '../../math/rational.js';
import type { Load } from '../../model/beam.js';
import type { Frame, FrameLoad, MemberEnd, MemberLoad, NodeLoad } from '../../model/frame/frame.js';
import { MEMBER_ENDS } from '../../model/frame/frame.js';
import { endsAt, isHinge } from '../../model/frame/layout.js';
import { LIMITS } from '../../model/limits.js';
import { NOISE } from '../../model/value-at.js';
import type { FieldReader } from '../field-reader.js';
import { own } from '../format/shape.js';
import { loadReader } from '../loads/index.js';
import { checkSign } from '../loads/sign.js';
import { sizeOf } from '../quantity/functions.js';
import type { Quantity } from '../quantity/quantity.js';
import { add, constant, divide, finished, formulaIfAny, multiply, subtract } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import { SIZES, tooMany } from '../sizes.js';
import type { MapNode, Node } from '../tree.js';
import { child, entriesOf, itemsOf, textOf } from '../tree.js';
import type { Chain, MeasuredLeg } from './chains.js';
import type { LoadPiece } from './load-pieces.js';
import { piecesOf } from './load-pieces.js';
import { chainsUnder } from './load-places.js';
import type { MemberTable } from './members.js';
import type { NodeTable } from './nodes.js';

/** The directions in a member's own axes, each as the word that a beam has for it. */
const LOCAL_DIRECTIONS: Readonly<Record<string, string>> = { normal: 'down', along: 'right' };

type PlacedLoad = NodeLoad<Quantity> | MemberLoad<Quantity>;

/** Each load is read as the load of a beam: the chain that it is on, or one of no length at its node. */
export function readFrameLoads(
  root: MapNode,
  nodes: NodeTable,
  members: MemberTable,
  reader: FieldReader,
): FrameLoad<Quantity>[] {
  const { report } = reader;
  const loads = new FrameLoadReader(root, nodes, members, reader);
  let [count, functions] = [0, 0];
  return itemsOf(child(root, 'loads')).flatMap((item, index) => {
    const chains = child(item, 'on') && chainsUnder(item, nodes, members, reader);
    count += chains ? chains.flatMap(({ legs }) => legs).length : 1;
    if (count > LIMITS.loads)
      report.fail(item, tooMany(SIZES.loads), 'a load counts once for each member that it is on');
    const placed = chains ? chains.flatMap((chain) => loads.onChain(item, chain)) : loads.atNode(item);
    functions += placed.filter(({ load }) => load.type === 'function').length;
    if (functions > LIMITS.functionLoads) {
      const size = { max: LIMITS.functionLoads, noun: 'loads that are no polynomial' };
      report.fail(item, tooMany(size), 'a load counts once for each member that it is on');
    }
    return placed.map((one) => ({ ...one, item: index }));
  });
}

class FrameLoadReader {
  private readonly readAsOnBeam: (item: Node) => Load<Quantity> | undefined;
  private readonly report: Report;

  constructor(
    root: MapNode,
    private readonly nodes: NodeTable,
    private readonly members: MemberTable,
    private readonly reader: FieldReader,
  ) {
    this.report = reader.report;
    // Whether a change of temperature has the stiffness that it needs is checked with the members.
    this.readAsOnBeam = loadReader({ root, supports: [], hinges: [], hasStiffness: true }, reader);
  }

  atNode(item: Node): PlacedLoad[] {
    const { nodes, report } = this;
    const at = child(item, 'at');
    if (/^[\d.]+( ?[a-z]+)?$/.test(textOf(at) ?? '') && !nodes.names.includes(textOf(at)!)) {
      report.error(
        at!,
        'a load at a distance needs "on" to say along which member',
        'add on: AB, or give a node as at',
      );
      return [];
    }
    if (localDirection(item)) {
      report.error(child(item, 'direction')!, 'this direction goes by a member, so the load needs "on"', 'add on: AB');
      return [];
    }
    const node = nodes.named(at);
    const load = at && this.read(withText(item, 'at', '0'));
    return node !== undefined && load && 'at' in load ? [{ node, load }] : [];
  }

  onChain(item: Node, chain: Chain): PlacedLoad[] {
    const load = this.reader.along(chain, () => this.read(item));
    if (!load) return [];
    if ('at' in load) this.checkJoint(item, load.at, chain);
    return this.reader.scope.attempt(item, () => this.place(item, load, chain)) ?? [];
  }

  private read(item: Node): Load<Quantity> | undefined {
    const local = localDirection(item);
    const load = this.readAsOnBeam(local ? withText(item, 'direction', local) : item);
    if (load) checkSign(item, load, this.report);
    return load;
  }

  private place(item: Node, load: Load<Quantity>, { legs, nodes }: Chain): PlacedLoad[] {
    const isLocal = localDirection(item) !== undefined;
    const total = load.type === 'distributed' ? load.total : undefined;
    let pieces = piecesOf(load, legs, isLocal);
    // A member is its own projection square to it, and on one member a total is the same however it is spread.
    const isProjected = textOf(child(item, 'per')) === 'projection' && !isLocal && !(total && pieces.length === 1);
    if (isProjected && !this.haveProjections(item, pieces)) return [];
    if (isProjected && total) pieces = this.spreadOverProjection(total, pieces);

    const run = (pieces.length > 1 || pieces[0]!.load !== load) &&
      !('at' in load) && { nodes, ...(total && { total }) };
    return pieces.map(({ leg: { member }, load: piece }): PlacedLoad => {
      const node = piece.type === 'point' ? this.jointOfBar(member, piece.at) : undefined;
      if (piece.type === 'point' && node !== undefined)
        return { node, load: { ...piece, at: constant(ZERO) }, ...(isLocal && { axesOf: member }) };
      return {
        member,
        load: piece,
        ...(isLocal && { isLocal }),
        ...(isProjected && { isProjected }),
        ...(run && { run }),
      };
    });
  }

  private haveProjections(item: Node, pieces: readonly LoadPiece[]): boolean {
    const edgewise = pieces.find((piece) => isZero(this.projectionOf(piece).value));
    if (!edgewise) return true;
    const { name } = this.members.members[edgewise.leg.member]!;
    const message = `the load acts along ${name}, so that member has no projection square to it`;
    this.report.error(child(item, 'per')!, message, 'remove per, or change the direction');
    return false;
  }

  private spreadOverProjection(total: Quantity, pieces: readonly LoadPiece[]): LoadPiece[] {
    const widths = pieces.flatMap((piece) => {
      const { load, leg } = piece;
      return 'to' in load ? [multiply(this.projectionOf(piece), divide(subtract(load.to, load.from), leg.length))] : [];
    });
    const coefficients = [finished(divide(total, widths.reduce(add)))];
    return pieces.map(({ leg, load }) => ({ leg, load: { ...load, coefficients } }));
  }

  /** The length of a piece's member, seen in the direction of the load. */
  private projectionOf({ leg, load }: LoadPiece): Quantity {
    return sizeOf(this.runOf(leg)['isAxial' in load && load.isAxial ? 'y' : 'x']);
  }

  /** How far a leg goes to the right and upward. */
  private runOf({ member, isReversed }: MeasuredLeg): Record<'x' | 'y', Quantity> {
    const { from, to } = this.members.members[member]!;
    const [start, end] = (isReversed ? [to, from] : [from, to]).map((node) => this.nodes.nodes[node]!);
    return { x: subtract(end!.x, start!.x), y: subtract(end!.y, start!.y) };
  }

  /** A force at the end of a member that is pinned at both ends acts on the joint, and leaves the member a bar. */
  private jointOfBar(index: number, at: Quantity): number | undefined {
    const member = this.members.members[index]!;
    if (!member.isPinned.from || !member.isPinned.to) return undefined;
    const isAt = (end: MemberEnd): boolean => {
      const place = end === 'from' ? constant(ZERO) : member.length!;
      return at.value.equals(place.value) && formulaIfAny(subtract(at, place))?.isZero !== false;
    };
    const end = MEMBER_ENDS.find(isAt);
    return end && member[end];
  }

  /** Where two members of a chain meet, it may matter which of them carries a couple or gives a force its direction. */
  private checkJoint(item: Node, at: Quantity, { legs, stations }: Chain): void {
    const rank = legs.slice(0, -1).findIndex(({ end }) => end.value.equals(at.value));
    if (rank < 0) return;
    const pair = [legs[rank]!, legs[rank + 1]!] as const;
    const [before, after] = pair.map(({ member }) => this.members.members[member]!);
    const { name } = stations[rank + 1]!;
    const [first, second] = [0, 1].map((step) => `${stations[rank + step]!.name}-${stations[rank + step + 1]!.name}`);
    const hint = `write on: ${first} or on: ${second}, with at: ${/^\d/.test(name) ? `node ${name}` : name}`;
    const isPinned =
      before!.isPinned[pair[0].isReversed ? 'from' : 'to'] || after!.isPinned[pair[1].isReversed ? 'to' : 'from'];
    if (textOf(child(item, 'type')) === 'moment' && isPinned) {
      this.report.error(
        child(item, 'at')!,
        `the couple is on the hinge at ${name}, where either member may carry it`,
        hint,
      );
    } else if (localDirection(item) && !this.areInLine(...pair)) {
      this.report.error(child(item, 'at')!, `the chain turns at ${name}, so it has two directions there`, hint);
    }
  }

  private areInLine(first: MeasuredLeg, second: MeasuredLeg): boolean {
    const [a, b] = [first, second].map((leg) => {
      const { x, y } = this.runOf(leg);
      return Math.atan2(toNumber(y.value), toNumber(x.value));
    });
    return Math.abs(Math.sin((a! - b!) / 2)) < NOISE;
  }
}

/** At a hinge, nothing says which member a couple would turn. */
export function checkCouples(root: MapNode, frame: Frame<Quantity>, report: Report): void {
  for (const one of frame.loads) {
    if (!('node' in one) || one.load.type !== 'moment' || !isHinge(frame, one.node)) continue;
    const { name } = frame.nodes[one.node]!;
    const member = frame.members[endsAt(frame, one.node)[0]!.member]!;
    const message = `the couple is on the hinge at ${name}, so it needs "on" to say which member carries it`;
    report.error(child(child(child(root, 'loads'), one.item), 'at')!, message, `add on: ${member.name}`);
  }
}

function localDirection(item: Node): string | undefined {
  return own(LOCAL_DIRECTIONS, textOf(child(item, 'direction')) ?? '');
}

function withText(item: Node, key: string, text: string): Node {
  const entry = entriesOf(item).get(key)!;
  const entries = new Map(entriesOf(item)).set(key, { ...entry, value: { ...entry.value, kind: 'scalar', text } });
  return { ...item, kind: 'map', entries };
}
