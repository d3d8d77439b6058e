import type { FigureOptions } from '../../model/figure-options.js';
import { bodiesBetweenPins } from '../../model/frame/bodies.js';
import type { Frame } from '../../model/frame/frame.js';
import { isTruss } from '../../model/frame/layout.js';
import { AUTOMATIC_COLUMNS } from '../../model/frame-options.js';
import type { PanelName } from '../../model/panels.js';
import type { FieldReader } from '../field-reader.js';
import { isBodyKey } from '../figure/body-panels.js';
import { readFigure } from '../figure/figure-options.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Entry, MapNode, Node } from '../tree.js';
import { child, emptyMap, entriesOf, itemsOf, textOf } from '../tree.js';
import type { Refuse } from './annotations.js';
import { readFrameAnnotations } from './annotations.js';
import { readBodyPanel } from './free-bodies.js';
import type { Tables } from './subjects.js';

type Options = FigureOptions<Quantity>;

/** The keys of `figure` that a frame takes. Any other is for beams alone. */
const FOR_FRAMES: readonly (keyof Options)[] = [
  'convention',
  'panels',
  'symbols',
  'titles',
  'captions',
  'show',
  'dimensions',
  'reactions',
  'notes',
  'values',
  'units',
  'blank',
  'equations',
  'fill',
  'theme',
  'background',
  'colors',
  'style',
  'scale',
  'columns',
  'width',
  'fontSize',
  'coefficients',
  'digits',
  'decimal',
  'text',
  'font',
];

/** Within those keys, what is for beams alone. */
const FOR_BEAMS: Readonly<Record<string, readonly string[]>> = {
  show: ['axis'],
  scale: ['load', 'slope', 'influence'],
  colors: ['slope'],
};

const INSTEAD: Readonly<Record<string, string>> = { marks: 'put a node there, and the diagrams will give its values' };

const DEFAULT_PANELS = { frame: ['beam', 'axial', 'shear', 'moment'], truss: ['beam', 'axial'] } as const;
const FURTHER_PANELS = ['free-body', 'deflection'] as const;

/**
 * The `figure` block of a frame. What cannot apply to a frame is an error in the file itself. From the config or
 * `--set`, which serve beams too, it is passed over.
 */
export function readFrameFigure(root: MapNode, tables: Tables, reader: FieldReader): Options {
  const { frame } = tables;
  const { report } = reader;
  const block = child(root, 'figure');
  const kind = isTruss(frame) ? 'truss' : 'frame';
  const refuse: Refuse = (place, message, hint) => {
    if (place.source === root.source) report.error(place, message, hint);
    return [];
  };
  const applying = (parent: Node | undefined, applies: (key: string) => boolean, prefix = ''): Map<string, Entry> =>
    new Map(
      [...entriesOf(parent)].flatMap(([key, entry]): [string, Entry][] =>
        applies(key)
          ? [[key, entry]]
          : refuse(
              entry.key,
              `figure.${prefix}${key} is for beams, and this is a ${kind}`,
              INSTEAD[key] ?? 'remove it',
            ),
      ),
    );
  const entries = applying(block, (key) => FOR_FRAMES.includes(key as keyof Options));
  const replace = (key: string, value: Node): unknown =>
    entries.set(key, { key: entries.get(key)?.key ?? root, value });
  for (const [key, others] of Object.entries(FOR_BEAMS)) {
    const group = child(block, key);
    if (group?.kind === 'map')
      replace(key, { ...group, entries: applying(group, (one) => !others.includes(one), `${key}.`) });
  }
  const list = panelList(root, child(block, 'panels'), frame, refuse);
  const panels = itemsOf(list).flatMap((item): Options['panels'] => {
    const choice =
      item.kind === 'scalar' ? plainPanel(item.text as PanelName, frame) : readBodyPanel(item, tables, reader);
    return choice ? [choice] : [];
  });
  // The beam's reader still checks the plain names, and that the list is not empty.
  const plain = itemsOf(list).filter((item) => item.kind === 'scalar');
  if (plain.length === 0 && itemsOf(list).length > 0) entries.delete('panels');
  else replace('panels', { kind: 'list', items: plain, source: list.source, offset: list.offset });
  entries.delete('notes');
  entries.delete('dimensions');

  const pruned: MapNode = {
    ...root,
    entries: new Map([['figure', { key: root, value: { ...emptyMap(block ?? root), entries } }]]),
  };
  const figure = readFigure(pruned, report, reader, () => panels);
  return {
    ...figure,
    ...readFrameAnnotations(block, frame, figure.panels, refuse),
    columns: entries.has('columns') ? figure.columns : AUTOMATIC_COLUMNS,
  };
}

/** `free-body` alone stands for the bodies of a frame that has inner pins, and otherwise for the members and joints. */
function plainPanel(name: PanelName, frame: Frame<unknown>): Options['panels'][number] {
  if (name !== 'free-body' || isTruss(frame)) return name;
  const parts = bodiesBetweenPins(frame).filter(({ members }) => members.length > 0);
  return parts.length > 1 ? { name, of: 'bodies', forces: 'both' } : name;
}

function panelList(root: MapNode, list: Node | undefined, frame: Frame<unknown>, refuse: Refuse): Node {
  const kind = isTruss(frame) ? 'truss' : 'frame';
  const named = (text: string): Node => ({ kind: 'scalar', text, source: root.source, offset: root.offset });
  const usual = DEFAULT_PANELS[kind].map(named);
  if (list?.kind !== 'list') return { kind: 'list', items: usual, source: root.source, offset: root.offset };
  const known: readonly string[] = [...DEFAULT_PANELS[kind], ...FURTHER_PANELS];
  const hint = `its panels are ${[kind, ...known.slice(1)].join(', ')}`;
  const items = list.items.flatMap((item): Node[] => {
    if (item.kind === 'broken') return [];
    if (textOf(item) === 'deflection' && kind === 'truss' && !canMove(frame)) {
      return refuse(
        item,
        'this truss does not deflect, because its bars do not stretch',
        'give EA, or leave the panel out',
      );
    }
    if (item.kind === 'scalar' ? known.includes(item.text) : [...entriesOf(item).keys()].some(isBodyKey)) return [item];
    return refuse(item, `a ${kind} has no ${textOf(item) ?? [...entriesOf(item).keys()][0]} panel`, hint);
  });
  // A book that asks for diagrams wants the forces in the bars of its trusses.
  const has = (nodes: readonly Node[], name: string): boolean => nodes.some((item) => textOf(item) === name);
  const lostDiagram = ['shear', 'moment'].some((name) => has(list.items, name) && !has(items, name));
  if (lostDiagram && !has(items, 'axial')) items.push(named('axial'));
  return { ...list, items: items.length > 0 || list.items.length === 0 ? items : usual };
}

function canMove({ members, supports, loads }: Frame<unknown>): boolean {
  return (
    members.some(({ EA }) => EA) ||
    supports.some(({ ky, settlement }) => ky ?? settlement) ||
    loads.some(({ load }) => load.type === 'temperature')
  );
}
