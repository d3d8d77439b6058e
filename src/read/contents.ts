import type { Formula } from '../algebra/formula.js';
import { lazy } from '../math/lazy.js';
import type { Rational } from '../math/rational.js';
import type { Diagnostic, KeyPath } from '../model/diagnostics.js';
import type { FigureOptions } from '../model/figure-options.js';
import { mapFigure } from '../model/figure-options.js';
import type { FileBasics } from '../model/file-basics.js';
import type { Units, WrittenUnits } from '../model/units.js';
import type { Variation } from '../model/variation.js';
import type { Quantity } from './quantity/quantity.js';
import { formulaIfAny, formulaOf } from './quantity/quantity.js';
import type { Scope } from './quantity/scope.js';
import type { Report } from './report.js';
import { positionOf } from './text/source.js';
import type { MapNode } from './tree.js';
import { child, itemsOf, placeOf, textOf } from './tree.js';
/** What any file says besides its structure. */
export interface SharedContents {
  readonly figure: FigureOptions<Quantity>;
  readonly units: Units;
  readonly writtenUnits: WrittenUnits;
  readonly variation: Variation | undefined;
  readonly symbols: ReadonlyMap<string, Rational>;
  readonly irrationalSymbols: ReadonlyMap<string, Quantity>;
  readonly derivedNames: readonly (readonly [string, Quantity])[];
  readonly undefinedNames: readonly Diagnostic[];
}

export function isSymbolic(root: MapNode): boolean {
  return textOf(child(child(root, 'figure'), 'values')) === 'symbolic';
}

export function namesOf(scope: Scope): Omit<SharedContents, 'figure' | 'writtenUnits' | 'variation'> {
  return {
    units: scope.units,
    symbols: scope.symbols,
    irrationalSymbols: scope.irrationalSymbols,
    derivedNames: scope.derivedNames(),
    undefinedNames: [...scope.undefinedNames.values()],
  };
}

/** Call it once the file has been read, so that it has all the warnings. */
export function basicsOf(name: string, root: MapNode, contents: SharedContents, report: Report): FileBasics {
  const { figure, units, writtenUnits, symbols, derivedNames, undefinedNames, variation } = contents;
  const [title, description] = [textOf(child(root, 'title')), textOf(child(root, 'description'))];
  return {
    name,
    ...(title && { title }),
    ...(description && { description }),
    ...(variation && { variation }),
    tags: [...new Set(itemsOf(child(root, 'tags')).flatMap((tag) => textOf(tag) || []))],
    warnings: report.warnings,
    locate: (path: KeyPath) => positionOf(placeOf(root, path)),
    figure: mapFigure(figure, (at, path) => ({ value: at.value, formula: () => formulaOf(at, path) })),
    units,
    writtenUnits,
    symbolValues: symbols,
    irrationalSymbols: lazy(() => new Map([...contents.irrationalSymbols].flatMap(definitionOf))),
    undefinedNames,
    definitions: lazy(() => new Map(derivedNames.flatMap(definitionOf))),
  };
}

/** A name that has no formula does no harm as long as the structure does not use it. */
function definitionOf([name, quantity]: readonly [string, Quantity]): [string, Formula][] {
  const formula = formulaIfAny(quantity);
  return formula ? [[name, formula]] : [];
}
