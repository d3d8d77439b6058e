import { toNumber } from '../../math/rational.js';
import { isCustomary, sizeIn } from '../../model/units.js';
import { type Dimension, FORCE, sameDimension, unitText } from '../quantity/dimension.js';
import { sizeOfUnits } from '../quantity/evaluate.js';
import { parseQuantity } from '../quantity/parse.js';
import type { Scope } from '../quantity/scope.js';
import { isCustomaryUnit, UNITS, type UnitPower, unitName } from '../quantity/units.js';
import type { Amount } from './amounts.js';
import type { Kind } from './kinds.js';

/** Numbers of one kind seldom differ by more than this factor. */
const USUAL_SPREAD = 30;

/** How many of the units of bare numbers go into the unit that an amount is written in. */
export function ratioOf({ units, dimension }: Amount, scope: Scope): number {
  if (!units) return 1;
  return toNumber(sizeOfUnits(units, scope.gravity).div(sizeIn(scope.units, [dimension[0], dimension[1]])));
}

/** Whether it is in feet or pounds where bare numbers are metric, or the other way round. */
export function isForeign({ units = [] }: Amount, scope: Scope): boolean {
  return units.some(({ unit }) => isForeignUnit(unit, scope));
}

function isForeignUnit(unit: UnitPower['unit'], { units }: Scope): boolean {
  const [force, length] = unit.dimension;
  if (force !== 0) return isCustomaryUnit(unit.name) !== isCustomaryUnit(units.force);
  return length === 1 && isCustomaryUnit(unit.name) !== isCustomary(units);
}

function factorBetween(a: number, b: number): number {
  return Math.max(a / b, b / a);
}

/**
 * The unit of a neighbour that a bare amount is just as likely to be in. The neighbours all have units. Where the
 * file has `stated` the unit of bare numbers, the neighbour's must be more likely still.
 */
export function rivalUnit(
  bare: Amount,
  neighbours: readonly Amount[],
  scope: Scope,
  stated = false,
): string | undefined {
  const asRead = Math.min(...neighbours.map(({ size }) => factorBetween(bare.size, size)));
  const rival = neighbours.find((other) => {
    const ratio = ratioOf(other, scope);
    if (ratio === 1) return false;
    const otherwise = factorBetween(bare.size * ratio, other.size);
    return otherwise <= asRead || (!stated && (isForeign(other, scope) || otherwise <= USUAL_SPREAD));
  });
  return rival && unitName(rival.units!).replaceAll('·', '*');
}

/** A load as one of another type with its unit of force: 600 N on a beam of 6 m is like 100 N/m. */
export function likeLoad(load: Amount, dimension: Dimension, length: number, scope: Scope): Amount[] {
  if (sameDimension(load.dimension, dimension)) return [load];
  const force = load.units!.find(({ unit }) => sameDimension(unit.dimension, FORCE));
  if (!force) return [];
  const lengthUnit = isForeignUnit(force.unit, scope) ? foreignUnits(scope).length : scope.units.length;
  const units = [force, ...(dimension[1] === 0 ? [] : [{ unit: UNITS.get(lengthUnit)!, power: dimension[1] }])];
  return [{ ...load, dimension, units, size: load.size * length ** (dimension[1] - load.dimension[1]) }];
}

/** Of the usual units of a kind, the one in which a number has the most ordinary size. */
export function usualUnit(number: number, usual: NonNullable<Kind['usual']>, isInFeet: boolean, scope: Scope): string {
  const distance = (name: string): number => {
    const measure = parseQuantity(`1 ${name}`, { has: () => false, allowsSymbols: false });
    const size = measure.kind === 'measure' ? toNumber(sizeOfUnits(measure.units, scope.gravity)) : 1;
    return factorBetween(number * size, usual.typical);
  };
  return (isInFeet ? usual.customary : usual.metric).toSorted((a, b) => distance(a) - distance(b))[0]!;
}

/** In a file whose only units are foreign, the unit that an amount would have if it were written in those. */
export function foreignUnit({ dimension }: Amount, scope: Scope): string | undefined {
  const written = [...scope.writtenUnits].filter(({ dimension: [force, length] }) => force !== 0 || length === 1);
  if (!written.every((unit) => isForeignUnit(unit, scope))) return undefined;
  const hasForce = dimension[0] !== 0 && written.some((unit) => unit.dimension[0] !== 0);
  const hasLength = dimension[1] !== 0 && written.some((unit) => unit.dimension[1] !== 0);
  return hasForce || hasLength ? unitText(dimension, foreignUnits(scope)) : undefined;
}

/** The `units` that a file in foreign units most likely wants. */
export function foreignUnits(scope: Scope): { length: string; force: string } {
  const first = (names: readonly string[]): string =>
    names.find((name) => [...scope.writtenUnits].some((unit) => unit.name === name)) ?? names[0]!;
  if (isCustomary(scope.units)) return { length: first(['m', 'mm', 'cm']), force: first(['kN', 'N']) };
  return { length: 'ft', force: first(['kip', 'lb']) };
}
