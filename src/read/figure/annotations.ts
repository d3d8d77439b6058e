import type { FigureOptions, PointLetter } from '../../model/figure-options.js';
import { panelName } from '../../model/panel-names.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import { child, type MapNode, type Node, textOf } from '../tree.js';

/** The position of a mark, a note or a dimension. Unless the file defines them, L is the length and C is point C. */
export function readFigurePosition(node: Node, reader: FieldReader): Quantity | PointLetter | undefined {
  const { scope, length } = reader;
  const text = textOf(node)?.trim() ?? '';
  if (length && /(?<!\p{L})L(?![\p{L}\d_])/u.test(text) && !scope.has('L')) scope.imply('L', length);
  return /^[A-Z](_\d+)?$/.test(text) && !scope.has(text) ? text : reader.position(node, 'a point of the figure');
}

/** Whether the file itself or `--set` says this, and not a config. */
export function isOwn(node: Node, root: MapNode): boolean {
  return !node.source.isFile || node.source === root.source;
}

/** A config serves many figures, so only what the file itself or `--set` asks of a missing panel is a likely slip. */
export function warnOfMissingPanels(figure: FigureOptions<Quantity>, root: MapNode, report: Report): void {
  const drawn: readonly string[] = figure.panels.map(panelName);
  const block = child(root, 'figure');
  const check = (panel: string, node: Node | undefined): void => {
    if (!node || drawn.includes(panel) || !isOwn(node, root)) return;
    report.warn(node, `the figure has no ${panel} panel, so this changes nothing`, `add ${panel} to figure.panels`);
  };
  figure.notes.forEach(({ panel }, index) => {
    check(panel, child(child(block, 'notes'), index));
  });
  if (figure.areas && !drawn.includes('influence')) check('shear', child(block, 'areas'));
  if (figure.released) check('influence', child(block, 'released'));
  const vehicle = child(block, 'vehicle');
  if (vehicle && isOwn(vehicle, root) && !child(root, 'moving'))
    report.warn(vehicle, 'this file has no moving loads, so this changes nothing', 'add "moving", or remove it');
  const blank = child(block, 'blank');
  if (!blank || typeof figure.blank === 'boolean') return;
  for (const node of blank.kind === 'list' ? blank.items : [blank]) if (node.kind === 'scalar') check(node.text, node);
}
