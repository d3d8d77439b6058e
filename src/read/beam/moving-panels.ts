import type { Beam } from '../../model/beam.js';
import { DEFAULT_FIGURE } from '../../model/figure-options.js';
import { isLoaded } from '../../model/influence.js';
import type { PanelChoice } from '../../model/panels.js';
import { MOVING_PANELS } from '../../model/panels.js';
import { isOwn } from '../figure/annotations.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import type { MapNode } from '../tree.js';
import { child, itemsOf, textOf } from '../tree.js';

type Choice = PanelChoice<Quantity>;
type Loading = Pick<Beam<Quantity>, 'loads' | 'supports' | 'moving'>;

const NEEDS = {
  influence: { key: 'influence', example: 'influence: [{what: M, at: 4}]' },
  'shear-envelope': { key: 'moving', example: 'moving: {axles: [50, 30], spacing: [2.5]}' },
  'moment-envelope': { key: 'moving', example: 'moving: {axles: [50, 30], spacing: [2.5]}' },
} as const;

/**
 * The panels of a beam, given what moves on it. The file's own list is taken as it is. The default list and that of a
 * config serve many beams, so they gain and lose panels to suit this one.
 */
export function panelsFor(listed: readonly Choice[], beam: Loading, root: MapNode, report: Report): readonly Choice[] {
  const list = child(child(root, 'figure'), 'panels');
  const applying: readonly Choice[] = MOVING_PANELS.filter((name) => child(root, NEEDS[name].key));
  if (list && isOwn(list, root)) {
    for (const item of itemsOf(list)) {
      const name = MOVING_PANELS.find((one) => one === textOf(item));
      if (!name || applying.includes(name)) continue;
      const { key, example } = NEEDS[name];
      report.error(item, `the ${name} panel needs "${key}", which this file lacks`, `add ${example}, or leave it out`);
    }
    return listed;
  }
  const isMoving = (choice: Choice): boolean => MOVING_PANELS.some((name) => name === choice);
  // The envelopes include the standing loads, whose own diagrams would only distract from them.
  const showsStanding = applying.length === 0 || (!beam.moving && isLoaded(beam));
  const kept = listed.filter((one) => (isMoving(one) ? applying.includes(one) : showsStanding || one === 'beam'));
  if (applying.length === 0) return kept.length > 0 ? kept : DEFAULT_FIGURE.panels;
  return kept.some(isMoving) ? kept : [...kept, ...applying];
}
