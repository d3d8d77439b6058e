import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { jsonSchema } from '../../../scripts/json-schema.js';
import { FRAME_FORMAT } from '../../../src/read/frame/frame-format.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { solvedFrame } from '../../support/frames.js';

const schema = JSON.parse(readFileSync('schema/frame.schema.json', 'utf8'));
const examples = Array.from(
  readFileSync('docs/frames.md', 'utf8').matchAll(/```yaml\n(nodes:.*?)```/gs),
  ([, text]) => text,
);

it('each frame in the manual meets its answers, and an editor does not flag it', () => {
  const validate = new Ajv({ strictTypes: false, strictRequired: false }).compile(schema);
  expect(examples.length).toBeGreaterThan(1);
  for (const text of examples) {
    expect(checkExpectations(solvedFrame(text))).toEqual([]);
    expect(validate(parse(text))).toBe(true);
  }
});

it('the frame schema is the format that the reader reads (npm run schema rewrites it)', () => {
  expect(schema).toEqual(jsonSchema(schema.title, FRAME_FORMAT));
});
