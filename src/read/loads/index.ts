import type { Load } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import type { FieldReader } from '../field-reader.js';
import { mapValues, own, type TypedShape, text, typed } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import { tooMany } from '../sizes.js';
import { child, itemsOf, type Node, textOf } from '../tree.js';
import { functionLoad } from './function.js';
import type { LoadFormat, Setting } from './kind.js';
import { linear } from './linear.js';
import { moment } from './moment.js';
import { point } from './point.js';
import { polynomial } from './polynomial.js';
import { selfWeight } from './self-weight.js';
import { checkSign } from './sign.js';
import { temperature } from './temperature.js';
import { uniform } from './uniform.js';

/** The ways of writing a load, by the word that a file gives as `type`. */
const FORMATS: Readonly<Record<string, LoadFormat>> = {
  point,
  moment,
  uniform,
  linear,
  polynomial,
  function: functionLoad,
  temperature,
  'self-weight': selfWeight,
};

const LABEL = text(LIMITS.labelLength, 'Text to show in place of the number. Use _ and ^ for scripts, as in P_1.');

export const LOAD: TypedShape = typed(
  'load',
  mapValues(FORMATS, (format) => ({
    ...format,
    keys: { ...format.keys, label: LABEL },
    hints: { name: 'did you mean label?', ...format.hints },
  })),
  { distributed: 'write uniform, linear, polynomial or function' },
);

function formatOf(node: Node): LoadFormat | undefined {
  return own(FORMATS, textOf(child(node, 'type')) ?? '');
}

export function readLoads(beam: Setting, reader: FieldReader): Load<Quantity>[] {
  const read = loadReader(beam, reader);
  return itemsOf(child(beam.root, 'loads')).flatMap((node) => {
    const load = read(node);
    if (load) checkSign(node, load, reader.report);
    return load ?? [];
  });
}

/** Reads one load after another, and keeps count of those that are slow to read. */
export function loadReader(setting: Setting, reader: FieldReader): (node: Node) => Load<Quantity> | undefined {
  let functions = 0;
  return (node) => {
    const load = reader.scope.attempt(node, () => formatOf(node)?.read(node, reader, setting));
    if (load?.type === 'function' && ++functions > LIMITS.functionLoads) {
      reader.report.fail(node, tooMany({ max: LIMITS.functionLoads, noun: 'loads that are no polynomial' }));
    }
    const label = textOf(child(node, 'label'));
    return load && label !== undefined ? { ...load, label } : load;
  };
}
