import { PI } from '../math/angle.js';
import { fractionText, isZero, ONE, type Rational, toNumber } from '../math/rational.js';
import type { UnitOption } from '../model/options.js';
import type { UnitPowers } from '../model/units.js';
import { isCustomary, type NamedUnit, sizeIn, type Units, type WrittenUnits } from '../model/units.js';
import { FieldReader, type Use } from './field-reader.js';
import { defineNames } from './names.js';
import { ANGLE, dimensionNoun, PURE, sameDimension, unitText } from './quantity/dimension.js';
import { sizeOfUnits } from './quantity/evaluate.js';
import { Scope } from './quantity/scope.js';
import { dimensionOf, type UnitPower, unitName, unitsNamed } from './quantity/units.js';
import { Report } from './report.js';
import { child, type MapNode, type Node, textOf } from './tree.js';
import { quote } from './wording.js';

export function readUnits(root: MapNode): Units {
  const units = child(root, 'units');
  return unitsNamed(textOf(child(units, 'length')) ?? 'm', textOf(child(units, 'force')) ?? 'kN');
}

/** In m/s². Beyond this, a bare number is most likely in feet. */
const GREATEST_BARE_GRAVITY = 25;

/** Enters the file's gravity and its names, and works each name out. */
export function readNames(root: MapNode, { scope, report }: FieldReader): void {
  scope.gravity = readGravity(root, scope.used, report) ?? scope.gravity;
  defineNames(root, scope, report);
  scope.resolveAll();
}

/** In m/s². The names that it uses are added to `used`. */
function readGravity(root: MapNode, used: Set<string>, report: Report): Rational | undefined {
  const node = child(root, 'gravity');
  if (!node) return undefined;
  // No mass can be weighed yet, so the names are worked out apart from the rest of the file.
  const reader = new FieldReader(new Scope(unitsNamed('m', 'N'), report), report);
  reader.scope.gravity = ONE;
  defineNames(root, reader.scope, new Report());
  const value = reader.positive(node, PURE, 'gravity')?.value;
  for (const name of reader.scope.used) used.add(name);
  if (!value || reader.scope.evaluate(node)!.written || toNumber(value) < GREATEST_BARE_GRAVITY) return value;
  return report.error(
    node,
    'gravity has no unit, so it is in m/s^2, which makes it very large',
    'write 32.2 ft/s^2 for feet',
  );
}

/** A unit under `figure.units`. */
export function readShownUnit(
  { powers, example }: UnitOption,
  node: Node,
  key: string,
  report: Report,
  gravity?: Rational,
): NamedUnit | undefined {
  const text = textOf(node) ?? '';
  const scope = new Scope(unitsNamed('m', 'N'), new Report());
  const parsed = node.kind === 'scalar' ? scope.evaluate({ ...node, text: `1 ${text}` })?.expression : undefined;
  const hint = `give a unit such as ${example}`;
  if (parsed?.kind !== 'measure') return report.error(node, `${quote(text)} is not a unit`, hint);

  const [dimension, wanted] = [dimensionOf(parsed.units), [...powers, 0] as const];
  if (sameDimension(wanted, PURE) && sameDimension(dimension, ANGLE)) return { text: 'deg', size: PI.div(180) };
  if (sameDimension(dimension, wanted) && !parsed.units.some(({ unit }) => unit.scale))
    return named(parsed.units, gravity ?? scope.gravity);
  return report.error(
    node,
    `${quote(text)} is the unit of ${dimensionNoun(dimension)}, so it cannot be that of ${key}`,
    hint,
  );
}

function named(units: readonly UnitPower[], gravity: Rational): NamedUnit {
  return { text: unitName(units), size: sizeOfUnits(units, gravity) };
}

/** What the quantities that `reader` has read so far say about the units to show. */
export function writtenUnitsOf(root: MapNode, { uses, scope, positions }: FieldReader): WrittenUnits {
  const given = uses.filter(({ quantity }) => !isZero(quantity.value));
  const isDetail = ({ node, role, dimension: [force, length] }: Use): boolean =>
    force === 0 && length === 1 && !positions.has(node) && !/^(the length.*|an arm|a spacing|the gap)$/.test(role);

  const bySize = new Map<string, NamedUnit>();
  const byKind = new Map<string, NamedUnit | undefined>();
  for (const use of given) {
    const powers = [use.dimension[0], use.dimension[1]] as const;
    const kind = `${powers} ${isDetail(use)}`;
    const unit = unitOfUse(use, scope);
    const key = unit && keyOf(kind, use.quantity.value, scope.units, powers);
    if (key && !bySize.has(key)) bySize.set(key, unit);
    byKind.set(kind, !byKind.has(kind) || byKind.get(kind)?.text === unit?.text ? unit : undefined);
  }

  const lengths = given.filter(({ node, role }) => positions.has(node) || role === 'the length');
  const loads = given.filter(
    ({ dimension: [force, length], role }) => force === 1 && length <= 1 && !/^(E|EA|k[yr])$/.test(role),
  );
  return {
    gravity: scope.gravity,
    hasMass: [...scope.writtenUnits].some(({ gravity }) => gravity === 1),
    results: resultUnits(
      child(root, 'units'),
      scope.units,
      lengths.map(({ written }) => written),
      loads.map(({ written }) => written),
    ),
    unitOf(value, units, powers, detail = false) {
      const kind = `${powers} ${detail}`;
      return bySize.size === 0 ? undefined : (bySize.get(keyOf(kind, value, units, powers)) ?? byKind.get(kind));
    },
  };
}

function keyOf(kind: string, value: Rational, units: Units, powers: UnitPowers): string {
  return `${kind} ${fractionText(value.abs().mul(sizeIn(units, powers)))}`;
}

/** A bare stiffness is in the file's units, whichever units the results get. */
function unitOfUse({ written, dimension, role }: Use, { units, gravity }: Scope): NamedUnit | undefined {
  if (written) return sameDimension(dimensionOf(written), dimension) ? named(written, gravity) : undefined;
  if (!/^(EI|EA|k[yr])$/.test(role)) return undefined;
  return { text: unitText(dimension, units).replace('*', '·'), size: sizeIn(units, [dimension[0], dimension[1]]) };
}

const FORCE_OF: Readonly<Record<string, string>> = {
  N: 'N',
  kN: 'kN',
  MN: 'MN',
  lb: 'lb',
  plf: 'lb',
  pcf: 'lb',
  kip: 'kip',
  klf: 'kip',
};

type Written = readonly UnitPower[] | undefined;

/** A file that names no unit of its own, and has no bare number, gets the unit of its length and of its largest loads. */
function resultUnits(
  stated: Node | undefined,
  own: Units,
  lengths: readonly Written[],
  loads: readonly Written[],
): Units {
  const first = lengths[0]?.[0]?.unit;
  const isLengthOpen = !child(stated, 'length') && !lengths.includes(undefined) && first?.dimension.join() === '0,1,0';
  const length = isLengthOpen ? first.name : own.length;

  const forces = loads.flatMap((units) => FORCE_OF[units?.[0]?.unit.name ?? ''] ?? []);
  const largest = ['MN', 'kip', 'kN', 'lb', 'N'].find((one) => forces.includes(one));
  const usual = isLengthOpen && isCustomary({ length }) ? 'kip' : own.force;
  const force = child(stated, 'force') || loads.includes(undefined) ? own.force : (largest ?? usual);
  // Nobody gives moments in kN·mm, or in kN·ft.
  const isOdd = isCustomary({ length }) !== ['lb', 'kip'].includes(force) || (/^[mc]m$/.test(length) && force !== 'N');
  return unitsNamed(isOdd ? own.length : length, force);
}
