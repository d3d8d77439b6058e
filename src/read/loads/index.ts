import type { Load, LoadType } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import type { FieldReader } from '../field-reader.js';
import { mapValues, own, type TypedShape, text, typed } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import { child, itemsOf, type MapNode, type Node, textOf } from '../tree.js';
import type { LoadFormat } from './kind.js';
import { linear } from './linear.js';
import { moment } from './moment.js';
import { point } from './point.js';
import { polynomial } from './polynomial.js';
import { uniform } from './uniform.js';

/** For each kind of load in the model, the ways of writing it, by the word that a file gives as `type`. */
const BY_KIND: { readonly [T in LoadType]: Readonly<Record<string, LoadFormat<T>>> } = {
  point: { point },
  moment: { moment },
  distributed: { uniform, linear, polynomial },
};

const FORMATS: Readonly<Record<string, LoadFormat<LoadType>>> = Object.assign({}, ...Object.values(BY_KIND));

const LABEL = text(LIMITS.labelLength, 'Text to show in place of the number. Use _ and ^ for scripts, as in P_1.');

export const LOAD: TypedShape = typed(
  'load',
  mapValues(FORMATS, (format) => ({
    ...format,
    keys: { ...format.keys, label: LABEL },
    hints: { name: 'did you mean label?', ...format.hints },
  })),
  { distributed: 'write uniform, linear or polynomial' },
);

function formatOf(node: Node): LoadFormat<LoadType> | undefined {
  return own(FORMATS, textOf(child(node, 'type')) ?? '');
}

export function readLoads(root: MapNode, hinges: readonly Quantity[], reader: FieldReader): Load<Quantity>[] {
  return itemsOf(child(root, 'loads')).flatMap((node) => {
    const load = reader.scope.attempt(node, () => formatOf(node)?.read(node, reader, hinges));
    const label = textOf(child(node, 'label'));
    return load ? [label === undefined ? load : { ...load, label }] : [];
  });
}

export function warnOfLoads(root: MapNode, reader: FieldReader): void {
  for (const node of itemsOf(child(root, 'loads'))) formatOf(node)?.warn?.(node, reader);
}
