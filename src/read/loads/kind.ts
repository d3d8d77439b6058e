import type { LoadOf, LoadType } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import type { Variant } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Node } from '../tree.js';

/** One way of writing a load in a file. Every load also takes `type` and `label`, so those are left out here. */
export interface LoadFormat<T extends LoadType> extends Variant {
  /** Returns nothing where the load is wrong, after reporting why. */
  read(node: Node, reader: FieldReader, hinges: readonly Quantity[]): LoadOf<T, Quantity> | undefined;
  /** Warns of likely mistakes. It is called only when the file has no errors. */
  warn?(node: Node, reader: FieldReader): void;
}
