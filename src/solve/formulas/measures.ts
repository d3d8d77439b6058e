import type { Measures } from '../../algebra/dimensions.js';
import type { Formula } from '../../algebra/formula.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { RIGIDITY, type UnitPowers, type Units } from '../../model/units.js';

/** The quantities of a beam or a frame with their dimensions. `map` is `mapBeam` or `mapFrame`. */
export function measuresOf<S extends { readonly units: Units }>(
  structure: S,
  map: (structure: S, visit: (quantity: Formula, path: unknown, unit: UnitPowers) => unknown) => unknown,
): Measures {
  const quantities: [Formula, UnitPowers][] = [];
  map(structure, (quantity, _, unit) => quantities.push([quantity, unit]));
  return { units: structure.units, quantities, known: new Map([[UNIFORM_STIFFNESS, RIGIDITY]]) };
}
