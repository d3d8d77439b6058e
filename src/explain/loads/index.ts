import type { Rational } from '../../math/rational.js';
import type { LoadType } from '../../model/beam.js';
import type { BeamWorking } from '../beam-working.js';
import type { Force } from '../forces.js';
import { type LineLoad, withResultants } from '../resultants.js';
import { distributed } from './distributed.js';
import { functionLoad } from './function.js';
import type { ExplainedLoad, LoadKind, ThermalStrain } from './kind.js';
import { moment } from './moment.js';
import { point } from './point.js';
import { temperature } from './temperature.js';

const KINDS: { readonly [T in LoadType]: LoadKind<T> } = {
  point,
  moment,
  distributed,
  function: functionLoad,
  temperature,
};

export function loadsOf(working: BeamWorking): ExplainedLoad[] {
  return working.solution.beam.loads.map((load, index) =>
    (KINDS[load.type] as LoadKind<LoadType>)(working, load, working.results.beam.loads[index]!),
  );
}

/** The components of every point force and couple, with those on brackets moved to the axis. */
export function concentratedLoadsOf(working: BeamWorking): Force[] {
  return loadsOf(working).flatMap(({ forces }) => forces);
}

/** The distributed loads, with their resultants split at `cuts`, which run from left to right. */
export function lineLoadsOf(working: BeamWorking, cuts: readonly Rational[]): LineLoad[] {
  return loadsOf(working).flatMap(({ intensities }) =>
    intensities.map((load) => withResultants(working, load, load.isAxial ? [] : cuts)),
  );
}

export function strainsIn(working: BeamWorking): ThermalStrain[] {
  return loadsOf(working).flatMap(({ strains = [] }) => strains);
}
