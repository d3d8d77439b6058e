import type { Report } from '../report.js';
import { parseYaml } from '../text/parse-yaml.js';
import { type Place, shifted, sourceOf } from '../text/source.js';
import { child, emptyMap, type MapNode, type Node, type ScalarNode } from '../tree.js';
import { excerpt, quote } from '../wording.js';
import { keyFor, normalise } from './normalise.js';
import { childShape, type MapShape, type Shape, shapeFor } from './shape.js';

/** One `--set key.key=value`. */
export interface Setting {
  readonly path: readonly { readonly name: string; readonly place: Place }[];
  readonly value: ScalarNode;
}

/** `over` on top of `base`: mappings are merged key by key, and anything else is replaced. */
export function overlay(base: Node | undefined, over: Node): Node {
  if (base?.kind !== 'map' || over.kind !== 'map') return over;
  const entries = new Map(base.entries);
  for (const [name, { key, value }] of over.entries)
    entries.set(name, { key, value: overlay(child(base, name), value) });
  return { ...over, entries };
}

/** Diagnostics show the settings as the lines of a file called `--set`. */
export function parseSettings(settings: readonly string[], report: Report): Setting[] {
  const source = sourceOf('--set', settings.join('\n'), false);
  let offset = 0;
  return settings.flatMap((text) => {
    const start = { source, offset };
    offset += text.length + 1;
    return parseSetting(text, start, report) ?? [];
  });
}

function parseSetting(text: string, start: Place, report: Report): Setting | undefined {
  const equals = text.indexOf('=');
  const steps = [...text.slice(0, Math.max(0, equals)).matchAll(/[^.[\]\s]+/g)];
  if (steps.length === 0 || steps.some(([name]) => name === '<<')) {
    return report.error(
      start,
      `--set takes key=value, not ${quote(text)}`,
      'for example, --set figure.convention=sagging-up',
    );
  }
  const path = steps.map((step) => ({ name: step[0], place: shifted(start, step.index) }));
  const value = text.slice(equals + 1).trimStart();
  return { path, value: { kind: 'scalar', text: value.trimEnd(), ...shifted(start, text.length - value.length) } };
}

export function applySetting(root: MapNode, format: MapShape, setting: Setting, report: Report): MapNode {
  return assign(root, format, setting, report) as MapNode;
}

function assign(node: Node | undefined, general: Shape, { path, value }: Setting, report: Report): Node {
  const [step, ...rest] = path;
  if (!step) return overlay(node, normalise(valueFor(general, value, report), general, report));
  const shape = general.kind === 'either' ? general.collection : shapeFor(general, node);
  if (shape.kind === 'list') {
    const items = node?.kind === 'list' ? node.items : [];
    const index = /^\d+$/.test(step.name) ? Number(step.name) : items.length;
    if (index < items.length) {
      return {
        kind: 'list',
        source: node!.source,
        offset: node!.offset,
        items: items.with(index, assign(items[index], shape.item, { path: rest, value }, report)),
      };
    }
    report.error(
      step.place,
      `the list has no item ${excerpt(step.name)}`,
      `items count from 0, and it has ${items.length}`,
    );
    return node ?? { kind: 'list', items, ...step.place };
  }
  const map = node?.kind === 'map' ? node : emptyMap(step.place);
  const name = keyFor(shape, step.name);
  const inner = childShape(shape, name);
  const assigned = inner ? assign(child(map, name), inner, { path: rest, value }, report) : value;
  const key = rest.length > 0 ? (map.entries.get(name)?.key ?? step.place) : step.place;
  return { ...map, entries: new Map(map.entries).set(name, { key, value: assigned }) };
}

/** A value is taken as it stands, unless it is in quotes or brackets. `beam,shear` also does for `[beam, shear]`. */
function valueFor(shape: Shape, value: ScalarNode, report: Report): Node {
  if (value.text === '') return { kind: 'empty', source: value.source, offset: value.offset };
  const isYaml = /^(["']).*\1$/s.test(value.text) || (shape.kind !== 'text' && /^[[{]/.test(value.text));
  if (isYaml) return parseYaml(value, value.offset + value.text.length, report);
  const isList =
    shape.kind === 'either'
      ? shapeFor(shape, { ...value, kind: 'list', items: [] }).kind === 'list' && value.text.includes(',')
      : shape.kind === 'list';
  if (!isList || /\d,\d/.test(value.text)) return value;
  const items = [...value.text.matchAll(/[^,\s][^,]*/g)].map(
    (item): Node => ({ kind: 'scalar', text: item[0].trim(), ...shifted(value, item.index) }),
  );
  return { kind: 'list', items, source: value.source, offset: value.offset };
}
