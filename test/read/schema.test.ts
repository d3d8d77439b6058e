import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { jsonSchema } from '../../scripts/json-schema.js';
import { BEAM_FORMAT } from '../../src/read/beam/beam-format.js';
import { CONFIG_FORMAT } from '../../src/read/common-format.js';
import { CLEAN, FORMS } from './forms.js';

const published = (name) => JSON.parse(readFileSync(`schema/${name}.schema.json`, 'utf8'));
const ajv = new Ajv({ strictTypes: false, strictRequired: false });
const [beam, frame, config] = ['beam', 'frame', 'config'].map((name) => ajv.compile(published(name)));

/** Editors differ on whether they apply merge keys before they validate. */
function expectValid(validate, text) {
  for (const merge of [true, false]) {
    validate(parse(text, { merge }));
    expect(validate.errors).toBeNull();
  }
}

/** Every key that a schema offers, with its own schema. */
function keysIn(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  return [...Object.entries(schema.properties ?? {}), ...Object.values(schema).flatMap(keysIn)];
}

describe.each([
  ['beam', BEAM_FORMAT],
  ['config', CONFIG_FORMAT],
])('the %s schema', (name, format) => {
  const schema = published(name);

  it('is the format that the reader reads (npm run schema rewrites it)', () => {
    expect(schema).toEqual(jsonSchema(schema.title, format));
  });

  it('describes each key', () => {
    expect(keysIn(schema).map(([key]) => key)).toContain('fontSize');
    expect(keysIn(schema).filter(([, { description }]) => !/\w.*\.$/.test(description ?? ''))).toEqual([]);
  });

  it('has each key in the manual', () => {
    const reference = globSync('docs/*.md')
      .map((page) => readFileSync(page, 'utf8'))
      .join();
    expect(keysIn(schema).filter(([key]) => !new RegExp(`[\`{ ]${key}[\`:]`).test(reference))).toEqual([]);
  });
});

describe('the beam schema does not flag', () => {
  it.each([['the clean file', CLEAN], ...FORMS])('%s', (_, text) => expectValid(beam, text));

  it('N and y, which YAML 1.1 takes for false and true', () => {
    expectValid(beam, `%YAML 1.1\n---\n${CLEAN}units: {force: N}\nexpect: [{what: N, at: 1, value: 0}]`);
  });

  it('any example', () => {
    const files = globSync('{beams,test/hard-cases}/**/*.yaml', { ignore: ['**/beamfig.config.yaml'] });
    expect(files.length).toBeGreaterThan(50);
    for (const file of files) expectValid(/frames|trusses/.test(file) ? frame : beam, readFileSync(file, 'utf8'));
  });
});

it.each([
  ['no length', 'title: a'],
  ['an unknown key', 'length: 6\nsuports: []'],
  ['an unknown type', 'length: 6\nsupports: [{type: rocker, at: 0}]'],
  ['a key of another type', 'length: 6\nloads: [{type: Uniform, at: 2, value: 1}]'],
  ['a couple with no direction', 'length: 6\nloads: [{Type: couple, at: 2, value: 1}]'],
  ['a fault under a key in capitals', 'length: 6\nFIGURE: {THEME: neon}'],
  ['a unit in the wrong case', 'length: 6\nunits: {force: KN}'],
])('the beam schema flags %s', (_, text) => expect(beam(parse(text))).toBe(false));

it('the config schema takes defaults, and no beam', () => {
  expectValid(config, 'Units: {length: ft, force: kips}\nfigure: {width: 75 mm}\ngallery: {title: Beams}');
  expectValid(config, '# nothing yet');
  expect(config(parse('length: 6'))).toBe(false);
});
