import type { Beam, Load, LoadType } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import type { Variant } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import type { MapNode, Node } from '../tree.js';

/** What a load may need to know about its beam. */
export interface Setting extends Pick<Beam<Quantity>, 'supports' | 'hinges' | 'section'> {
  readonly root: MapNode;
  readonly hasStiffness: boolean;
}

/** One way of writing a load in a file. Every load also takes `type` and `label`, so those are left out here. */
export interface LoadFormat<T extends LoadType = LoadType> extends Variant {
  /** Returns nothing where the load is wrong, after reporting why. */
  read(node: Node, reader: FieldReader, beam: Setting): (Load<Quantity> & { readonly type: T }) | undefined;
}
