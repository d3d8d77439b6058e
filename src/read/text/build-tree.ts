import { type Alias, isAlias, isMap, isScalar, type Pair, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { LIMITS } from '../../model/limits.js';
import type { Report } from '../report.js';
import { tooMany } from '../sizes.js';
import { broken, emptyMap, type MapNode, type Node } from '../tree.js';
import { excerpt, quote } from '../wording.js';
import { type Place, positionOf, shifted } from './source.js';
import { reportSplitNumber } from './split-numbers.js';

type ParsedPair = Pair<ParsedNode | null, ParsedNode | null>;

/** A long text counts as several values, since every alias of it has to be read again. */
const CHARACTERS_PER_VALUE = 100;
const NULL = /^(|~|null|Null|NULL)$/;

/** Turns parsed YAML into a tree, resolving aliases and merge keys. */
export function buildTree(contents: ParsedNode | null, start: Place, report: Report): Node {
  return new TreeBuilder(start, report).build(contents, start);
}

class TreeBuilder {
  /** An anchor has no node until its value is complete. `size` counts that value with its aliases written out. */
  private readonly anchors = new Map<string, { node?: Node; size: number }>();
  private aliases = 0;
  private size = 0;

  constructor(
    private readonly start: Place,
    private readonly report: Report,
  ) {}

  build(yaml: ParsedNode | null, fallback: Place): Node {
    if (yaml === null) return { kind: 'empty', source: fallback.source, offset: fallback.offset };
    const place = shifted(this.start, yaml.range[0]);
    if (isAlias(yaml)) return this.resolve(yaml, place);
    const anchor: { node?: Node; size: number } = { size: this.size };
    this.size += isScalar(yaml) ? Math.ceil((yaml.source.length + 1) / CHARACTERS_PER_VALUE) : 1;
    if (yaml.anchor) this.anchors.set(yaml.anchor, anchor);
    anchor.node = this.convert(yaml, place);
    anchor.size = this.size - anchor.size;
    return anchor.node;
  }

  private convert(yaml: Exclude<ParsedNode, Alias>, place: Place): Node {
    const { source, offset } = place;
    if (yaml.tag && !/^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|merge)$/.test(yaml.tag)) {
      const hint = 'remove it, or put text that starts with "!" in quotes';
      this.report.error(place, `the YAML tag ${quote(yaml.tag)} has no meaning here`, hint);
      return broken(place);
    }
    if (isScalar(yaml)) return this.scalar(yaml, place);
    if (isMap(yaml)) return this.mapping(yaml, place);
    return { kind: 'list', items: yaml.items.map((item) => this.build(item, place)), source, offset };
  }

  private scalar({ type, source: text }: Scalar.Parsed, { source, offset }: Place): Node {
    if (type === 'PLAIN')
      return NULL.test(text) ? { kind: 'empty', source, offset } : { kind: 'scalar', text, source, offset };
    // An escape can spell half a surrogate pair, which no output can encode.
    return { kind: 'scalar', text: text.replace(/\p{Cs}/gu, '\ufffd'), source, offset };
  }

  private resolve(alias: Alias, place: Place): Node {
    const anchor = this.anchors.get(alias.source);
    const name = excerpt(alias.source);
    if (!anchor) {
      const hint = `mark an earlier value with &${name}, or put text that starts with "*" in quotes`;
      this.report.error(place, `the alias *${name} has no anchor before it`, hint);
    } else if (!anchor.node) {
      this.report.error(place, `the alias *${name} is circular: it stands inside the value that it names`);
    }
    if (!anchor?.node) return broken(place);
    this.size += anchor.size;
    if (++this.aliases > LIMITS.aliases) this.report.fail(place, tooMany({ max: LIMITS.aliases, noun: 'aliases' }));
    if (this.size > LIMITS.values) {
      this.report.fail(place, tooMany({ max: LIMITS.values, noun: 'values once the aliases are written out' }));
    }
    return anchor.node;
  }

  private mapping(yaml: YAMLMap.Parsed, place: Place): MapNode {
    const map = emptyMap(place);
    let previous: string | undefined;
    for (const pair of yaml.items as ParsedPair[]) {
      const key = this.build(pair.key, place);
      const value = this.build(pair.value, key);
      if (key.kind !== 'scalar') {
        if (key.kind !== 'broken') this.report.error(key, 'a key must be a word', 'look for a stray colon or bracket');
      } else if (pair.value !== null || !reportSplitNumber(map, previous, key, this.report)) {
        if (key.text === '<<') this.merge(map, value);
        else addEntry(map, key.text, key, value, this.report);
        previous = key.text;
      }
    }
    return map;
  }

  private merge(map: MapNode, value: Node): void {
    for (const other of value.kind === 'list' ? value.items : [value]) {
      if (other.kind === 'map') {
        for (const [name, entry] of other.entries) {
          if (!map.entries.has(name)) map.entries.set(name, { ...entry, merged: true });
        }
      } else if (other.kind !== 'broken') {
        this.report.error(other, 'the merge key << takes a mapping', 'write <<: *name, after &name {…}');
      }
    }
  }
}

/** Adds one of a mapping's own keys, unless it has that key already. */
export function addEntry(map: MapNode, name: string, key: Place, value: Node, report: Report): void {
  const earlier = map.entries.get(name);
  if (earlier && !earlier.merged) {
    const message = `duplicate key ${quote(name)}: it is already given on line ${positionOf(earlier.key).line}`;
    const hint = value.kind === 'list' ? 'join the two lists into one' : 'remove one, or start a new item with "-"';
    report.error(key, message, hint);
  } else {
    map.entries.set(name, { key, value });
  }
}
