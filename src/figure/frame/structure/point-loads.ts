import { Axis, LEVEL } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { along, distance, heading } from '../../../geometry/plane.js';
import type { MomentLoad, PointLoad } from '../../../model/beam.js';
import type { FrameLoad } from '../../../model/frame/frame.js';
import { dot, reversed } from '../directions.js';
import type { PlacedMember } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import type { Disc, SymbolChoice } from './choices.js';
import { choiceOf, costOnCanvas } from './choices.js';
import type { Couple } from './couples.js';
import { coupleChoices, radiusOf } from './couples.js';
import type { Drawing } from './drawing.js';
import type { Force } from './forces.js';
import { directionOf, forceChoices } from './forces.js';
import { LETTER_RING } from './letters.js';
import type { Site } from './load-sites.js';

/** The ways to draw each force and each couple that acts on the nodes and members of a drawing. */
export function pointLoadChoices(drawing: Drawing, hasNode: (node: number) => boolean): SymbolChoice[][] {
  const sites = new Map<string, Site>();
  const siteAt = (at: Point, taken: Point[]): Site => {
    const key = `${at.x.toFixed(2)} ${at.y.toFixed(2)}`;
    if (!sites.has(key)) sites.set(key, { at, taken });
    return sites.get(key)!;
  };
  const forces: Force[] = [];
  const couples: Couple[] = [];
  drawing.context.frame.loads.forEach((one, index) => {
    const { load } = one;
    if (load.type !== 'point' && load.type !== 'moment') return;
    const placed = 'member' in one ? drawing.members.find((member) => member.index === one.member) : undefined;
    if ('node' in one ? !hasNode(one.node) : !placed) return;
    const kept = placed && drawing.kept?.get(placed.index);
    if (kept && (kept.from.at.equals(0) ? load.at.gte(kept.to.at) : load.at.lte(kept.from.at))) return;
    const site =
      'node' in one
        ? siteAt(drawing.nodes[one.node]!, drawing.taken[one.node]!)
        : siteOnMember(drawing, placed!, load, siteAt);
    if (load.type === 'moment')
      couples.push({ site, item: { load, index }, arm: placed && armAt(drawing, placed, site.at) });
    else forces.push({ site, item: { load, index }, axes: axesOf(drawing, one) });
  });
  const radiusAt = (couple: Couple): number =>
    radiusOf(
      couple,
      couples.filter(({ site }) => site === couple.site),
    );
  const choicesOf = (force: Force, rank: number): SymbolChoice[] => {
    const inLine = forces
      .slice(0, rank)
      .filter((other) => other.site === force.site && Math.abs(dot(directionOf(other), directionOf(force))) > 0.95);
    const radii = couples.filter(({ site }) => site === force.site).map(radiusAt);
    return forceChoices(drawing, force, inLine.length, radii.slice(-1));
  };
  const points = [...sites.values()].map(({ at }) => at);
  const lettered = [...sites.values()].filter(
    (site) => drawing.nodes.includes(site.at) && couples.some((one) => one.site === site),
  );
  return [
    ...forces.map(choicesOf),
    ...couples.map((couple) => coupleChoices(drawing, couple, radiusAt(couple), points)),
    ...(drawing.context.options.show.letters ? lettered : []).map((site) => roomForLetter(drawing, site)),
  ];
}

/** A couple leaves room for the letter of its node, close to that node. */
function roomForLetter(drawing: Drawing, { at }: Site): SymbolChoice[] {
  const all = LETTER_RING.map(({ way, gap }) => {
    const middle = along(at, way, gap);
    const discs = [45, 135, 225, 315].map((turn): Disc => ({ ...along(middle, heading(turn), 2.5), kind: 'line' }));
    return { ...choiceOf(0.45 * (gap - 11) + costOnCanvas(drawing, discs), discs), draw: () => {} };
  });
  return all.sort((a, b) => a.cost - b.cost).slice(0, 16);
}

/** The axes in which the angle of a force is measured. Its member may be no part of this drawing. */
function axesOf({ context: { solved } }: Drawing, one: FrameLoad): Axis {
  const member = 'node' in one ? one.axesOf : one.isLocal ? one.member : undefined;
  if (member === undefined) return LEVEL;
  const { x, y } = solved.members[member]!.line.tangentAt(0);
  return new Axis({ x: 0, y: 0 }, { x, y: -y });
}

function siteOnMember(
  drawing: Drawing,
  placed: PlacedMember,
  load: PointLoad | MomentLoad,
  siteAt: (at: Point, taken: Point[]) => Site,
): Site {
  const x = placed.context.xScale.x(load.at);
  const at = pointOn(placed, x);
  // Only its own nodes count: where a member is drawn alone, the others have no true place.
  const node = [placed.member.from, placed.member.to].find((own) => distance(drawing.nodes[own]!, at) < 0.01);
  const { direction } = placed.axis;
  return siteAt(at, node === undefined ? [direction, reversed(direction)] : drawing.taken[node]!);
}

/** Where a member ends among others at this point, the direction in which it leaves. */
function armAt(drawing: Drawing, placed: PlacedMember, at: Point): Point | undefined {
  const node = [placed.member.from, placed.member.to].find((own) => distance(drawing.nodes[own]!, at) < 0.01);
  const arms = node === undefined ? [] : armsAt(drawing, node);
  return arms.length > 1 ? arms.find((arm) => arm.placed === placed)?.direction : undefined;
}
