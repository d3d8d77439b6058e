import type { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import type { LoadOf, LoadType } from '../../model/beam.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import type { Block } from '../document.js';
import type { Force } from '../forces.js';
import type { UnitKind } from '../formula-writer.js';
import type { Intensity } from '../resultants.js';

export interface ThermalStrain extends Portion {
  readonly curvature: Formula;
  readonly stretch: Formula;
}

/** What a worked solution needs to know about one load. */
export interface ExplainedLoad {
  /** The forces and couples that it puts on the beam's axis. */
  readonly forces: readonly Force[];
  /** What it spreads along the beam. */
  readonly intensities: readonly Intensity[];
  /** How it would deform the beam with no force. */
  readonly strains?: readonly ThermalStrain[];
  /** What the table of characteristic points says about it. */
  readonly features: readonly { readonly at: Rational; readonly words: string }[];
  /** The values that an author may give for it. The unknown of `find` takes the unit of the one that it equals. */
  readonly sizes: readonly { readonly value: Formula; readonly unit: UnitKind }[];
  /** How it becomes `forces`, if that needs showing. `index` tells its symbols from those of other loads. */
  readonly conversion?: { readonly isInclined: boolean; blocks(index: string): Block[] };
}

export type LoadKind<T extends LoadType> = (
  working: BeamWorking,
  inNumbers: LoadOf<T>,
  inSymbols: LoadOf<T, Formula>,
) => ExplainedLoad;
