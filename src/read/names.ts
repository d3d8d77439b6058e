import type { Beam } from '../model/beam.js';
import { LIMITS } from '../model/limits.js';
import type { FieldReader } from './field-reader.js';
import type { Quantity } from './quantity/quantity.js';
import type { Scope } from './quantity/scope.js';
import { isName } from './quantity/tokens.js';
import { unitsOf } from './quantity/units.js';
import type { Report } from './report.js';
import type { Place } from './text/source.js';
import { broken, child, entriesOf, itemsOf, type MapNode, type Node, textOf } from './tree.js';
import { excerpt, quote } from './wording.js';

/** Enters the names of `let`, `points`, `find` and the supports. */
export function defineNames(root: MapNode, scope: Scope, report: Report): void {
  for (const block of ['let', 'points']) {
    for (const [name, { key, value }] of entriesOf(child(root, block))) {
      if (isFreeName(name, key, scope, report)) scope.define(name, value, block === 'points');
    }
  }
  const find = child(root, 'find');
  const symbol = child(find, 'symbol');
  if (symbol?.kind === 'scalar' && isFreeName(symbol.text.normalize(), symbol, scope, report)) {
    scope.defineUnknown(symbol.text.normalize());
  }
  // A support may have any text for a name, but only a proper name can stand for its position.
  for (const support of itemsOf(child(root, 'supports'))) {
    const name = textOf(child(support, 'name'))?.normalize();
    if (name !== undefined && !faultOf(name) && !scope.has(name))
      scope.define(name, child(support, 'at') ?? broken(support), true);
  }
  scope.lengthText = textOf(child(root, 'length'));
  scope.isIncomplete = [child(root, 'let'), child(root, 'points'), find, symbol].some(
    (node) => node?.kind === 'broken',
  );
}

function isFreeName(name: string, place: Place, scope: Scope, report: Report): boolean {
  const fault = faultOf(name);
  if (fault) {
    report.error(
      place,
      fault,
      isName(name) ? 'choose another name' : 'a name is a letter followed by letters, digits or _',
    );
  } else if (scope.has(name)) {
    report.error(place, `${quote(name)} is already defined under let or points`, 'rename or remove one of the two');
  }
  return !fault && !scope.has(name);
}

function faultOf(name: string): string | undefined {
  if (!isName(name)) return `${quote(name)} cannot be a name`;
  if (name.length > LIMITS.labelLength) return `this name is longer than the limit of ${LIMITS.labelLength} characters`;
  if (unitsOf(name)) return `${quote(name)} is a unit, so it cannot be a name`;
  return /^(max|min|inf|infinity|nan)$/i.test(name)
    ? `${quote(name)} is a reserved word, so it cannot be a name`
    : undefined;
}

/** A support may share its name with a quantity (E, or L for left), as long as the name alone is never a position. */
export function shadowedSupports(root: MapNode, scope: Scope): Map<string, Node> {
  const shadowed = new Map<string, Node>();
  for (const support of itemsOf(child(root, 'supports'))) {
    const [name = '', at] = [textOf(child(support, 'name')), child(support, 'at')];
    const quantity = scope.evaluate(child(child(root, 'let'), name))?.quantity;
    if (at && quantity && scope.evaluate(at)?.quantity.value.equals(quantity.value) === false) shadowed.set(name, at);
  }
  return shadowed;
}

/** A misspelt `--set let.…` would otherwise change nothing. A setting for a whole folder need not suit every file. */
export function checkSettings(root: MapNode, scope: Scope, report: Report): void {
  const names = [...entriesOf(child(root, 'let'))];
  for (const [name, { key }] of names) {
    if (key.source.isFile || scope.used.has(name)) continue;
    const message = `the file does not use the name ${quote(name)}, so this setting changes nothing`;
    const [meant] =
      names.find(([other, one]) => one.key.source.isFile && other.toLowerCase() === name.toLowerCase()) ?? [];
    if (meant) report.error(key, message, `did you mean ${meant}? Names keep their letter case`);
    else report.warn(key, message);
  }
}

export function readPoints(root: MapNode, reader: FieldReader): Beam<Quantity>['points'] {
  return [...entriesOf(child(root, 'points'))].flatMap(([name, { value }]) => {
    const at = reader.position(value, `point ${excerpt(name)}`);
    return at ? [{ name, at }] : [];
  });
}

export interface NamedPlace {
  readonly at: Quantity;
  readonly name: string;
  readonly place: Place;
}

/** A figure has one place for each name, and room for one name at each place. */
export function checkPointNames(points: readonly NamedPlace[], reader: FieldReader): void {
  points.forEach(({ name, at, place }, index) => {
    const earlier = points.slice(0, index);
    const namesake = earlier.find((other) => other.name === name && !other.at.value.equals(at.value));
    const neighbour = earlier.find((other) => other.name !== name && other.at.value.equals(at.value));
    if (namesake) {
      const message = `the name ${quote(name)} is already that of the point at ${reader.distance(namesake.at.value)}`;
      reader.report.error(place, message, 'give each point its own name');
    } else if (neighbour) {
      const message = `${quote(name)} and ${quote(neighbour.name)} are the same point, so only one of the names is shown`;
      reader.report.warn(place, message);
    }
  });
}
