import type { Values } from '../../algebra/evaluate.js';
import { symbolsIn, symbolsOf, Trial } from '../../algebra/evaluate.js';
import type { Rational } from '../../math/rational.js';
import { fromNumber, rational, toNumber } from '../../math/rational.js';
import type { FieldReader, Use } from '../field-reader.js';
import { ANGLE } from '../quantity/dimension.js';
import { formulaIfAny } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import { chooseLengths } from './choose-lengths.js';
import { isFactorName } from './usual-sample.js';

/** The loads differ a little in size, so that no two results are equal by chance. */
const LOAD_SIZES = [1, 1.4, 0.8, 1.7, 1.2, 0.6, 1.9];

/**
 * Numbers for the names that a symbolic file does not define, such that the beam is pleasant to look at. `trial` has
 * read the file with the usual sample for each. Throws a `BeamError` if the order of two positions is open.
 */
export function chooseSamples(trial: FieldReader, report: Report): Values {
  const open = new Set(trial.scope.undefinedNames.keys());
  const values = new Map(trial.scope.symbols);
  if (open.size === 0) return new Map();

  const uses = trial.uses.flatMap((use) => {
    const formula = formulaIfAny(use.quantity);
    return formula ? [{ ...use, formula }] : [];
  });
  const length = uses.find(({ role }) => role === 'the length');
  const places = uses.filter(({ node }) => trial.positions.has(node));
  const settle = (name: string, value: Rational): void => {
    values.set(name, value);
    open.delete(name);
  };
  if (length) {
    for (const [name, value] of chooseLengths({ length, places, ends: trial.ends, open, values }, report))
      settle(name, value);
  }

  // The stiffness goes first, because springs and settlements are sized by it.
  const span = (length && Trial.near(values).of(length.formula)) || 10;
  const sizes = uses.toSorted((a, b) => Number(isStiffness(b)) - Number(isStiffness(a)));
  let count = 0;
  for (const use of sizes) {
    const angles = use.formula.variables.flatMap((one) => (one.angle ? symbolsIn(one) : []));
    const names = symbolsOf(use.formula).filter((name) => open.has(name));
    const name = names.findLast(
      (one) => !angles.includes(one) && (!isFactorName(one) || use.role === 'alpha' || use.role === 'rotation'),
    );
    for (const one of names)
      settle(
        one,
        angles.includes(one) || use.dimension === ANGLE ? rational(use.role === 'incline' ? 30 : 60) : values.get(one)!,
      );
    if (!name || use.dimension === ANGLE) continue;

    const point = Trial.near(values);
    const sampleOf = (role: string): number | undefined =>
      uses.filter((one) => one.role === role).map(({ formula }) => point.of(formula))[0];
    const EI = sampleOf('EI') ?? (sampleOf('E') ?? 1) * (sampleOf('I') ?? span ** 2 / 2);
    const variety = use.role.startsWith('the size') ? 1 : LOAD_SIZES[count++ % LOAD_SIZES.length]!;
    const ratio = (variety * usualSize(use, span, EI)) / Math.abs(point.of(use.formula));
    const value = Number((toNumber(values.get(name)!) * ratio).toPrecision(2));
    if (value > 0 && Number.isFinite(value)) values.set(name, fromNumber(value));
  }
  return new Map([...trial.scope.undefinedNames.keys()].map((name) => [name, values.get(name)!]));
}

function isStiffness({ role }: Use): boolean {
  return ['EI', 'E', 'I'].includes(role);
}

/** A size at which a quantity matters about as much as a force of 10. */
function usualSize({ role, dimension: [force, length] }: Use, span: number, EI: number): number {
  const byRole: Readonly<Record<string, number>> = {
    EI: 100 * span ** 2,
    E: 200,
    I: span ** 2 / 2,
    ky: (20 * EI) / span ** 3,
    kr: (4 * EI) / span,
    settlement: span ** 3 / (20 * EI),
    rotation: span ** 2 / (4 * EI),
    EA: (300 * EI) / span ** 2,
    alpha: span ** 2 / (400 * EI),
    'a change of temperature': 30,
    'the depth': span / 20,
    'the density': 5000 / span ** 3,
    'the size b': span / 25,
    'the size h': span / 16,
    'the size d': span / 16,
    'the size t': span / 160,
    'the size tf': span / 130,
    'the size tw': span / 200,
  };
  return byRole[role] ?? (force === 0 ? (span / 10) ** length : 10 * (span / (length > 0 ? 4 : 2)) ** length);
}
