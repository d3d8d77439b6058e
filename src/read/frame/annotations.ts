import type { FigureOptions } from '../../model/figure-options.js';
import type { Frame } from '../../model/frame/frame.js';
import { panelName } from '../../model/panel-names.js';
import type { PanelChoice } from '../../model/panels.js';
import type { Place } from '../text/source.js';
import type { Node } from '../tree.js';
import { child, itemsOf, textOf } from '../tree.js';

/** Reports what does not apply to this frame, if the file itself asks for it, and gives nothing in its place. */
export type Refuse = (place: Place, message: string, hint: string) => never[];

type Annotations = Pick<FigureOptions<never>, 'notes' | 'dimensions'>;

/** The author's notes and dimensions. On a frame, they name nodes and members in place of distances. */
export function readFrameAnnotations(
  block: Node | undefined,
  { nodes, members }: Frame<unknown>,
  panels: readonly PanelChoice<unknown>[],
  refuse: Refuse,
): Annotations {
  const nameAt = (
    item: Node,
    key: string,
    noun: string,
    among: readonly ({ name: string } | undefined)[],
  ): string[] => {
    const node = child(item, key);
    const names = among.flatMap((one) => one?.name ?? []);
    const name = textOf(node);
    if (name === undefined) return [];
    return names.includes(name)
      ? [name]
      : refuse(node!, `${name} is not ${noun} of this frame`, `name one, such as ${names[0]}`);
  };
  const notes = itemsOf(child(block, 'notes')).flatMap((item) => {
    const panel = (textOf(child(item, 'panel')) ?? 'beam') as Annotations['notes'][number]['panel'];
    if (!panels.map(panelName).includes(panel))
      return refuse(item, `the figure has no ${panel} panel for this note`, 'name one of its panels');
    const text = textOf(child(item, 'text')) ?? '';
    return nameAt(item, 'at', 'a node or a member', [...nodes, ...members]).map((at) => ({ panel, at, text }));
  });

  const given = child(block, 'dimensions');
  if (given?.kind === 'scalar' && given.text !== 'chain') {
    refuse(given, `a frame cannot be dimensioned ${given.text}`, 'list the dimensions, as in [{from: A, to: B}]');
  }
  const own = itemsOf(given).flatMap((item) => {
    const [[from], [to]] = [nameAt(item, 'from', 'a node', nodes), nameAt(item, 'to', 'a node', nodes)];
    if (from === undefined || to === undefined) return [];
    if (from === to) return refuse(item, 'this dimension has no length', 'name two different nodes');
    return [{ from, to, label: textOf(child(item, 'label')) }];
  });
  return { notes, dimensions: given?.kind === 'list' && own.length === given.items.length ? own : 'chain' };
}
