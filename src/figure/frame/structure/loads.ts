import { Axis } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { along } from '../../../geometry/plane.js';
import { HOLDS } from '../../../model/beam.js';
import { writeStrip } from '../../../placement/strips.js';
import { UP } from '../directions.js';
import type { Choice, Disc, SymbolChoice } from './choices.js';
import { choiceOf, costOfOverlap, discsAlong, discsOfLabel, plainlyOwned } from './choices.js';
import { chooseTogether } from './choose-together.js';
import type { Drawing } from './drawing.js';
import { paintBlock, takeRoom } from './paint-block.js';
import { pointLoadChoices } from './point-loads.js';
import { innerValue, labelBlocks } from './spread-labels.js';
import type { BandChoice } from './spread-loads.js';
import { bandsOf, costOfStacking } from './spread-loads.js';

type LoadChoice = BandChoice | SymbolChoice;

/**
 * Each load can be drawn in a few ways, and they choose together so as to keep clear of the frame and of each other.
 * Stacking may move a band, so the forces and couples then choose once more, and so do any `others` that stand among them.
 */
export function drawAllLoads(
  drawing: Drawing,
  hasNode: (node: number) => boolean = () => true,
  others: readonly SymbolChoice[][] = [],
): void {
  const { choices, stacked } = bandsOf(drawing);
  const ofPoints = pointLoadChoices(drawing, hasNode);
  const choose = (ofBands: readonly BandChoice[][]): LoadChoice[] =>
    chooseTogether<LoadChoice>([...ofBands, ...ofPoints, ...others], costOfPair);
  const first = choose(choices);
  const alone = first.filter(isBand);
  const isStacked = alone.some((band) => alone.some((other) => other !== band && costOfStacking(band, other)));
  const all = isStacked ? choose(stacked(alone).map((band) => [band])) : first;
  const bands = all.filter(isBand);
  const points = all.filter((one): one is SymbolChoice => !isBand(one));
  const othersThan = (own: Choice): Disc[] => all.flatMap((one) => (one === own ? [] : one.discs));

  const blocks = bands.flatMap((band) => band.blocks);
  const inner = new Map(blocks.map((block) => [block, innerValue(drawing, block, points)]));
  for (const block of blocks) paintBlock(drawing, block, { blocks, symbols: points, value: inner.get(block) });
  for (const value of inner.values()) if (value) writeStrip(drawing.canvas, value, drawing.context.theme.load);
  for (const block of blocks) takeRoom(drawing, block);
  const unlabelled = blocks.filter((block) => !inner.get(block));
  const lines = points.flatMap(({ line }) => (line ? [line] : []));
  labelBlocks(drawing, unlabelled, lines, (block, label) => {
    const band = bands.find((one) => one.blocks.includes(block))!;
    drawing.labels.push(plainlyOwned(drawing, label, band.discs, othersThan(band)));
  });
  for (const point of points) point.draw(othersThan(point));
}

/** Reactions are drawn after the loads, which leave their usual room free if they can. */
export function roomForReactions({ canvas, context, nodes }: Drawing, grounds: readonly Point[]): SymbolChoice[][] {
  return context.frame.supports.map(({ node, type }, index) => {
    const axis = new Axis(nodes[node]!, grounds[index]!);
    const row = (x: number): Disc[] => discsAlong(axis.toPage({ x, y: -22 }), axis.toPage({ x, y: 22 }), 'text');
    const arrow = discsAlong(axis.toPage({ x: 22, y: 0 }), axis.toPage({ x: 46, y: 0 }));
    const outward = { x: Math.sign(axis.origin.x - canvas.width / 2), y: 0 };
    const overLevel = along(axis.origin, UP, 9);
    const level = discsAlong(along(overLevel, outward, 20), along(overLevel, outward, 64), 'text');
    // At a wall the upright force comes from below.
    const isAtWall = HOLDS[type].rotation && Math.abs(grounds[index]!.x) > 0.9;
    const upright = isAtWall ? discsAlong(along(axis.origin, UP, -16), along(axis.origin, UP, -40)) : [];
    return [{ ...choiceOf(0, [...row(12), ...row(22), ...arrow, ...level, ...upright]), yields: true, draw: () => {} }];
  });
}

/** The loads also keep away from the labels that the supports have asked for. */
export function roomForLabels({ labels }: Drawing): SymbolChoice[][] {
  return labels.map((label) => {
    const discs = discsOfLabel(label).flatMap((disc) => [-3, 3].map((drop) => ({ ...disc, y: disc.y + drop })));
    return [{ ...choiceOf(0, discs), yields: true, draw: () => {} }];
  });
}

function isBand(choice: LoadChoice): choice is BandChoice {
  return 'blocks' in choice;
}

function costOfPair(first: LoadChoice, second: LoadChoice): number {
  if (isBand(first) ? !isBand(second) && second.yields : isBand(second) && first.yields) return 0;
  const shareMember =
    isBand(first) && isBand(second) && first.blocks.some((a) => second.blocks.some((b) => a.placed === b.placed));
  return shareMember ? costOfStacking(first, second) : costOfOverlap(first, second);
}
