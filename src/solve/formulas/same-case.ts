import type { Values } from '../../algebra/evaluate.js';
import { evaluate, symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { sineOf } from '../../algebra/functions.js';
import type { Support, SymbolicBeam } from '../../model/beam.js';
import type { Response } from '../response.js';
import { Case } from './case.js';

/** A beam, or a member of a frame, with its response in formulas. */
interface SolvedPart {
  readonly beam: SymbolicBeam;
  readonly response: Response<Formula>;
}

/** What a structure has besides its parts. */
interface Rest {
  readonly supports: readonly Pick<Support<Formula>, 'ky' | 'kr' | 'incline'>[];
  readonly quantities: readonly Formula[];
  /** What else must stay positive. */
  readonly positives?: readonly Formula[];
}

/** The values of the symbols for which a structure is still the case that its sample numbers stand for. */
export function caseOf(
  parts: readonly SolvedPart[],
  { supports, quantities, positives = [] }: Rest,
  values: Values,
): Case {
  const nodes = parts.flatMap(({ response }) => response.nodes);
  const lengths = parts.flatMap(({ response }) => response.nodes.slice(0, -1).map(({ reach }) => reach));
  const sizes = parts.flatMap(({ beam }) => [
    ...[...beam.stiffness, ...(beam.axialStiffness ?? [])].map(({ value }) => value),
    ...supports.flatMap(({ ky, kr }) => [ky, kr]),
    ...beam.hinges.map(({ kr }) => kr),
    ...(beam.section?.layers.flatMap(({ width, height }) => [width, height]) ?? []),
    beam.section?.A,
  ]);
  const withAngles = [
    ...nodes.flatMap(({ Fx, force }) => [Fx, force.left, force.right]),
    ...supports.flatMap(({ incline }) => (incline ? [sineOf(incline)] : [])),
    ...quantities,
  ];
  const all = [
    ...lengths,
    ...sizes.filter((one) => one !== undefined),
    ...positives,
    ...quadrantMargins(withAngles, values),
  ];
  return new Case(values, symbolsOf(...quantities), all);
}

/** Every angle stays in its quadrant, so that no sine or cosine changes its sign. */
function quadrantMargins(formulas: readonly Formula[], values: Values): Formula[] {
  return formulas
    .flatMap(({ variables }) => variables.flatMap(({ angle }) => angle ?? []))
    .flatMap(({ top, bottom }) => {
      const degrees = Formula.fromPoly(top).div(Formula.fromPoly(bottom));
      const quarters = evaluate(degrees, values).div(90);
      const [low, high] = [quarters.ceil().sub(1), quarters.floor().add(1)].map((one) => Formula.of(one.mul(90)));
      return [degrees.sub(low!), high!.sub(degrees)];
    });
}
