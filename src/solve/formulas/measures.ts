import type { Measures } from '../../algebra/dimensions.js';
import type { Formula } from '../../algebra/formula.js';
import type { Load } from '../../model/beam.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { INTENSITY, RIGIDITY, type UnitPowers, type Units } from '../../model/units.js';

/** The quantities of a beam or a frame with their dimensions. `map` is `mapBeam` or `mapFrame`. */
export function measuresOf<S extends { readonly units: Units }>(
  structure: S,
  loads: readonly Load<Formula>[],
  map: (structure: S, visit: (quantity: Formula, path: unknown, unit: UnitPowers) => unknown) => unknown,
): Measures {
  // A linear load is kept by its slope, but its author names the intensity at its end.
  const quantities = loads.flatMap((load): [Formula, UnitPowers][] =>
    load.type === 'distributed' && load.coefficients.length === 2
      ? [[load.coefficients[0]!.add(load.coefficients[1]!.mul(load.to.sub(load.from))), INTENSITY]]
      : [],
  );
  map(structure, (quantity, _, unit) => quantities.push([quantity, unit]));
  return { units: structure.units, quantities, known: new Map([[UNIFORM_STIFFNESS, RIGIDITY]]) };
}
