import { toNumber } from '../../math/rational.js';
import { isCustomary, sizeIn } from '../../model/units.js';
import { unitText } from '../quantity/dimension.js';
import { sizeOfUnits } from '../quantity/evaluate.js';
import type { Scope } from '../quantity/scope.js';
import { isCustomaryUnit, type UnitPower, unitName } from '../quantity/units.js';
import type { Amount } from './amounts.js';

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

/** The unit of a neighbour that a bare amount is just as likely to be in. The neighbours all have units. */
export function rivalUnit(bare: Amount, neighbours: readonly Amount[], scope: Scope): string | undefined {
  const factorBetween = (a: number, b: number): number => Math.max(a / b, b / a);
  const asRead = Math.min(...neighbours.map(({ size }) => factorBetween(bare.size, size)));
  const rival = neighbours.find((other) => {
    const ratio = ratioOf(other, scope);
    if (ratio === 1) return false;
    const otherwise = factorBetween(bare.size * ratio, other.size);
    return isForeign(other, scope) || otherwise <= Math.max(USUAL_SPREAD, asRead);
  });
  return rival && unitName(rival.units!).replaceAll('·', '*');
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
