import { createHash } from 'node:crypto';
import { BEAM_FORMAT } from '../src/read/beam/beam-format.js';
import { CONFIG_FORMAT } from '../src/read/common-format.js';
import { IGNORED_KEY, mayBeEmpty } from '../src/read/format/normalise.js';
import type { MapShape, Shape, TypedShape, WordShape } from '../src/read/format/shape.js';
import { FRAME_FORMAT } from '../src/read/frame/frame-format.js';

type Schema = Record<string, unknown>;
/** Gives a reference to the schema of a shape, which is then among the `definitions`. */
type Define = (shape: Shape, nullable?: boolean) => Schema;

/** What schema/ holds for editors, and what the reader validates with. */
export const SCHEMAS = {
  beam: jsonSchema('beamfig beam file', BEAM_FORMAT),
  frame: jsonSchema('beamfig frame file', FRAME_FORMAT),
  config: jsonSchema('beamfig config', CONFIG_FORMAT),
};

/** The JSON Schema (draft 7, which editors know best) of a format, with every spelling that the reader accepts. */
export function jsonSchema(title: string, format: MapShape): Schema & { definitions: Schema } {
  const definitions: Schema = {};
  const define: Define = (shape, nullable = false) => {
    const schema = schemaOf(shape, define, nullable);
    // Named after its content, so that equal parts are defined once.
    const name = `${shape.kind}-${createHash('sha256').update(JSON.stringify(schema)).digest('hex').slice(0, 8)}`;
    definitions[name] = schema;
    return { $ref: `#/definitions/${name}` };
  };
  const root = schemaOf(format, define, !format.required);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title,
    description: format.description,
    ...root,
    definitions,
  };
}

/** Draft 7 ignores whatever stands beside a `$ref`. */
function described(shape: Shape, define: Define, nullable?: boolean): Schema {
  return { description: shape.description, allOf: [define(shape, nullable)] };
}

function schemaOf(shape: Shape, define: Define, nullable: boolean): Schema {
  const type = (...names: string[]): Schema => {
    const all = nullable ? [...names, 'null'] : names;
    return { type: all.length === 1 ? all[0] : all };
  };
  switch (shape.kind) {
    case 'quantity':
      return type('number', 'string');
    case 'text':
      return { ...type('string', 'number', 'boolean'), maxLength: shape.maxLength };
    case 'word':
      return wordSchema(shape);
    case 'list':
      return { ...type('array'), maxItems: shape.size.max, items: described(shape.item, define) };
    case 'names':
      return {
        ...type('object'),
        maxProperties: shape.size.max,
        additionalProperties: described(shape.value, define),
      };
    case 'map':
      return { ...type('object'), ...mapSchema(shape, define) };
    case 'typed':
      return { ...type('object'), ...typedSchema(shape, define) };
    case 'either':
      return {
        if: { type: shape.collection.kind === 'list' ? 'array' : 'object' },
        ...thenElse(define(shape.collection), define(shape.scalar)),
      };
  }
}

function thenElse(consequence: Schema, alternative?: Schema): Schema {
  return Object.fromEntries([['then', consequence], ...(alternative ? [['else', alternative]] : [])]);
}

/** Editors offer the words of the `enum`, and the pattern lets the other spellings through. */
function wordSchema(shape: WordShape): Schema {
  const words = Object.keys(shape.words);
  const spellings = Object.entries(shape.words).flat(2);
  const pattern = `^(${spellings.map((one) => (shape.exactCase ? one.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : anyCase(one))).join('|')})$`;
  const offered = words.includes('true') ? { type: 'boolean' } : { enum: words };
  // Under a %YAML 1.1 header an editor takes N for false. The double negative keeps false out of its suggestions.
  const misread = words.includes('N') ? [{ not: { not: { const: false } } }] : [];
  return { anyOf: [offered, { type: 'string', pattern }, ...misread] };
}

function mapSchema(shape: MapShape, define: Define): Schema {
  const { required = [] } = shape;
  const keys = Object.entries(shape.keys);
  const isNullable = (key: string): boolean => mayBeEmpty(shape.keys[key]!) && !required.includes(key);
  const properties = keys.map(([key, inner]) => [key, described(inner, define, isNullable(key))]);
  // Under a %YAML 1.1 header an editor takes the key y for true.
  const respellings = keys.map(([key, inner]) => [
    key === 'y' ? `${respelt(key)}|^true$` : respelt(key),
    define(inner, isNullable(key)),
  ]);
  const extras = [['^<<$', true], ...(shape.isRoot ? [[IGNORED_KEY.source, true]] : [])];
  return {
    properties: Object.fromEntries(properties),
    patternProperties: Object.fromEntries([...respellings, ...extras]),
    additionalProperties: false,
    ...(shape.needsAKey && { minProperties: 1 }),
    ...(required.length > 0 && { allOf: required.map(requirement) }),
  };
}

function typedSchema(shape: TypedShape, define: Define): Schema {
  const typeKey = `^${anyCase('type')}$`;
  const variants = Object.entries(shape.variants).map(([type, variant]) => {
    const pattern = `^(${[type, ...shape.type.words[type]!].map(anyCase).join('|')})$`;
    return {
      if: { type: 'object', not: lacking(typeKey), patternProperties: { [typeKey]: { type: 'string', pattern } } },
      ...thenElse(described(variant, define)),
    };
  });
  return {
    properties: { type: described(shape.type, define) },
    patternProperties: { [respelt('type')]: define(shape.type) },
    allOf: [...variants, requirement('type')],
  };
}

/** A key is required unless it is there in another spelling, or a merge key may bring it in. */
function requirement(key: string): Schema {
  return { if: lacking(`${respelt(key)}|^<<$`), ...thenElse({ required: [key] }) };
}

function lacking(pattern: string): Schema {
  return { patternProperties: { [pattern]: false } };
}

function respelt(key: string): string {
  return `^(?!${key}$)${anyCase(key)}$`;
}

/** JSON Schema has no flag for letter case, so `fontSize` becomes `[Ff][Oo][Nn][Tt][-_ ]?[Ss][Ii][Zz][Ee]`. */
function anyCase(spelling: string): string {
  const letter = (mark: string): string => `[${[...new Set([mark.toUpperCase(), mark.toLowerCase()])].join('')}]`;
  return spelling
    .split(/-|(?<=[a-z])(?=[A-Z])/)
    .map((part) => [...part].map(letter).join(''))
    .join('[-_ ]?');
}
