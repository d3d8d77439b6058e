import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { SCHEMAS } from './json-schema.js';

/** The published schemas as ajv compiles them, so that reading a file neither loads ajv nor runs text as code. */
export function validatorModule(): string {
  // With `unicode` off, lengths are counted with no helper, and the code needs no import.
  const ajv = new Ajv({
    allErrors: true,
    messages: false,
    unicode: false,
    strictTypes: false,
    logger: false,
    inlineRefs: false,
    code: { source: true, esm: true, lines: true },
  });
  // In one document, a definition that several of them have is compiled only once.
  const parts = Object.entries(SCHEMAS).map(([name, { definitions, ...root }]) => ({ ...definitions, [name]: root }));
  ajv.addSchema({ definitions: Object.assign({}, ...parts) }, 'all');
  const validators = {
    validateBeam: 'all#/definitions/beam',
    validateFrame: 'all#/definitions/frame',
    validateConfig: 'all#/definitions/config',
  };
  return `// @ts-nocheck\n${standalone.default(ajv, validators)}\n`;
}
