import { messages } from '../../messages/index.js';
import { POINTS_PER_MM } from '../../model/figure-options.js';
import type { PanelChoice } from '../../model/panels.js';
import type { BeamWorking } from '../beam-working.js';
import type { Block } from '../document.js';
import type { Part } from '../parts.js';
import type { FreeBody } from '../section-sums.js';

/** A figure that stands beside its equations: its width in millimetres, and its greatest type size. */
const SMALL = { width: 70, fontSize: 9 } as const;

/** A free body with more intervals than this would be too crowded at that size, so it has no figure. */
const MOST_INTERVALS = 6;

/** A beam in more parts than this has only the one figure of them all. */
const MOST_PARTS = 8;

/** The working of an interval, with the free body of its cut beside it. */
export function besideCut(working: BeamWorking, index: number, { side, cutAt }: FreeBody, blocks: Block[]): Block[] {
  const { reaches, direction } = working;
  if (cutAt || (side === 'left' ? index + 1 : reaches.length - index) > MOST_INTERVALS) return blocks;
  const interval = direction > 0 ? index + 1 : reaches.length - index;
  const caption = messages().cuts.cutFigure(side, interval);
  return beside(working, `cut-${interval}`, caption, { name: 'section', side, interval, hasEquations: false }, blocks);
}

/** The working of one of the `parts` of a beam, with its free body beside it. */
export function besidePart(working: BeamWorking, part: Part, parts: readonly Part[], blocks: Block[]): Block[] {
  const between = [working.indexAt(part.from), working.indexAt(part.to)] as const;
  // Before the unknown load is found, the forces on a part have no one direction to draw.
  if (working.unknown !== undefined || parts.length > MOST_PARTS || between[1] - between[0] > MOST_INTERVALS)
    return blocks;
  const number = parts.indexOf(part) + 1;
  const caption = messages().cuts.partFigure(number);
  return beside(working, `part-${number}`, caption, { name: 'free-body', between }, blocks);
}

function beside(working: BeamWorking, name: string, caption: string, panel: PanelChoice, blocks: Block[]): Block[] {
  const figure = working.figure(name, caption, {
    panels: [panel],
    show: { ...working.options.show, letters: true, dimensions: true },
    width: SMALL.width * POINTS_PER_MM,
    fontSize: Math.min(working.options.fontSize, SMALL.fontSize),
  });
  return [{ kind: 'beside', figure, blocks }];
}
