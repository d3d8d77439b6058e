import { isDeepStrictEqual as isSame } from 'node:util';
import { Document, isMap, isScalar, parseDocument, Scalar, visit } from 'yaml';
import { lazy } from '../math/lazy.js';
import { BEAM_FORMAT } from './beam/beam-format.js';
import { keyFor } from './format/normalise.js';
import { FRAME_FORMAT } from './frame/frame-format.js';
import type { NamedSource } from './load-document.js';
import { loadDocument } from './load-document.js';
import { formatOf, loadLayers } from './read-file.js';
import { Report } from './report.js';
import { decode } from './text/decode.js';
import type { MapNode, Node } from './tree.js';

type Plain = string | null | readonly Plain[] | PlainMap;
type PlainMap = ReadonlyMap<string, Plain>;

/** As the reader has it, every scalar is text, so that numbers keep their digits. */
const YAML_OPTIONS = { schema: 'failsafe', uniqueKeys: false } as const;
const LAYOUT = { lineWidth: 0, flowCollectionPadding: false } as const;

/**
 * Writes a valid beam file with what its config and some settings give it written in, so that it draws the same figure
 * anywhere. The author's text is kept whole where there is nothing to add, and with its comments wherever possible.
 */
export function standaloneWriter(
  source: string | Uint8Array,
  config?: NamedSource,
): (set: readonly string[]) => string {
  const { text } = decode('beam', source, new Report());
  const tree = lazy(() => treeOf(text));
  return (set) => {
    if (!config && set.length === 0) return text;
    const own = plain(tree()) as PlainMap;
    const wanted = plain(loadLayers(tree, { config, set }, new Report())) as PlainMap;
    const changed = new Map([...wanted].filter(([key, value]) => !isSame(own.get(key), value)));
    if (changed.size === 0) return text;
    return edited(text, changed, wanted) ?? withKeys(new Document(new Map(), YAML_OPTIONS), wanted);
  };
}

/** Nothing where editing does not give what is wanted, as when a replaced key held an anchor. */
function edited(text: string, changed: PlainMap, wanted: PlainMap): string | undefined {
  try {
    const result = withKeys(parseDocument(text, YAML_OPTIONS), changed);
    return isSame(plain(treeOf(result)), wanted) ? result : undefined;
  } catch {
    return undefined;
  }
}

function withKeys(document: Document, values: PlainMap): string {
  const keys = isMap(document.contents) ? document.contents.items.map(({ key }) => key).filter(isScalar) : [];
  for (const [name, value] of values) {
    const node = document.createNode(value, { aliasDuplicateObjects: false });
    visit(node, {
      Collection: (_, collection) => {
        collection.flow = collection.items.length <= 6 && !/[[{].*[[{]/.test(JSON.stringify(collection));
      },
      Scalar: (_, scalar) => {
        if (/^(|~|null)$/i.test(String(scalar.value))) scalar.type = Scalar.QUOTE_DOUBLE;
      },
    });
    document.set(
      keys.find((key) => [BEAM_FORMAT, FRAME_FORMAT].some((format) => keyFor(format, String(key.value)) === name)) ??
        name,
      node,
    );
  }
  return document.toString(LAYOUT);
}

function treeOf(source: string): MapNode {
  return loadDocument({ name: 'beam', source }, formatOf, new Report());
}

function plain(node: Node): Plain {
  if (node.kind === 'list') return node.items.map(plain);
  if (node.kind === 'map') return new Map([...node.entries].map(([key, { value }]) => [key, plain(value)]));
  return node.kind === 'scalar' ? node.text : null;
}
