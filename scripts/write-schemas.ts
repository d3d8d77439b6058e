// Rewrites schema/ from the formats that the reader uses. Run `npm run schema` after changing a key or a description.
import { writeFileSync } from 'node:fs';
import { SCHEMAS } from './json-schema.js';

for (const [name, schema] of Object.entries(SCHEMAS)) {
  writeFileSync(new URL(`../schema/${name}.schema.json`, import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
}
