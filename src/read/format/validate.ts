import type { ErrorObject } from 'ajv';
import type { Report } from '../report.js';
import { broken, child, keyOf, type MapNode, type Node } from '../tree.js';
import { type LocatedValue, missingKey, unknownKey, wrongValue } from './schema-messages.js';
import { childShape, type MapShape, shapeFor } from './shape.js';

/** A schema that ajv has compiled. */
export interface Validator {
  (data: unknown): boolean;
  readonly errors?: readonly ErrorObject[] | null;
}

/** Reports what the schema refuses, and marks it as broken in the tree, so that the rest can still be read. */
export function validate(root: MapNode, format: MapShape, validator: Validator, report: Report): void {
  if (validator(plainData(root))) return;
  const errors = validator.errors ?? [];
  // Unknown keys go first, because a misspelt key also explains why the right one is missing.
  const ordered = errors.toSorted((a, b) => Number(isUnknownKey(b)) - Number(isUnknownKey(a)));
  for (const error of ordered) {
    const target = error.keyword === 'if' ? undefined : follow(root, format, error.instancePath);
    if (target) reportError(error, target, report);
  }
}

function isUnknownKey(error: ErrorObject): boolean {
  return error.keyword === 'additionalProperties';
}

function plainData(node: Node): unknown {
  if (node.kind === 'scalar') return node.text;
  if (node.kind === 'list') return node.items.map(plainData);
  if (node.kind !== 'map') return null;
  // With no prototype, `__proto__` is a key like any other.
  const data: Record<string, unknown> = Object.create(null);
  for (const [key, { value }] of node.entries) data[key] = plainData(value);
  return data;
}

/** Finds the value that ajv points to. Returns nothing if the path passes a value that has already been reported. */
function follow(root: MapNode, format: MapShape, pointer: string): LocatedValue | undefined {
  let target: LocatedValue = { node: root, shape: format, key: '', parent: root, step: '' };
  for (const escaped of pointer.split('/').slice(1)) {
    const step = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    const node = child(target.node, step);
    const shape = childShape(shapeFor(target.shape, target.node), step);
    if (!node || !shape || node.kind === 'broken') return undefined;
    target = { node, shape, key: target.node.kind === 'map' ? step : target.key, parent: target.node, step };
  }
  return target;
}

function reportError(error: ErrorObject, target: LocatedValue, report: Report): void {
  const { node, parent, step } = target;
  const shape = shapeFor(target.shape, node);
  if (node.kind === 'map' && shape.kind === 'map' && isUnknownKey(error)) {
    const name: string = error.params.additionalProperty;
    const { message, hint, meant } = unknownKey(name, node, shape);
    report.error(keyOf(node, name), message, hint);
    if (meant && !node.entries.has(meant)) markBroken(node, meant, child(node, name)!);
    node.entries.delete(name);
  } else if (node.kind === 'map' && (shape.kind === 'map' || shape.kind === 'typed') && error.keyword === 'required') {
    const name: string = error.params.missingProperty;
    if (node.entries.has(name)) return;
    const { message, hint, place } = missingKey(name, node, shape);
    report.error(place, message, hint);
    markBroken(node, name, node);
  } else {
    const { message, hint, place } = wrongValue(target, shape);
    report.error(place, message, hint);
    markBroken(parent, step, node);
  }
}

function markBroken(parent: Node, step: string, node: Node): void {
  if (parent.kind === 'list') parent.items[Number(step)] = broken(node);
  if (parent.kind === 'map') parent.entries.set(step, { key: keyOf(parent, step), value: broken(node) });
}
