import { decimalText } from '../../math/decimal.js';
import { toNumber } from '../../math/rational.js';
import type { KeyPath } from '../../model/diagnostics.js';
import { isCustomary, sizeIn } from '../../model/units.js';
import { isSymbolic } from '../contents.js';
import type { FieldReader } from '../field-reader.js';
import { VARIABLE, varies } from '../loads/varying/variable.js';
import { type Dimension, LENGTH, PURE, sameDimension, unitText } from '../quantity/dimension.js';
import { partsOf } from '../quantity/expression.js';
import type { Scope } from '../quantity/scope.js';
import { dimensionOf, unitName } from '../quantity/units.js';
import type { Report } from '../report.js';
import { child, type MapNode, type Node, pathsIn } from '../tree.js';
import { type Amount, AmountFinder } from './amounts.js';
import {
  isAnswer,
  isExtent,
  isOfStiffness,
  isUnitMovement,
  type Kind,
  kindOf,
  LOAD,
  POSITION,
  type Scale,
  SECTION_SIZE,
} from './kinds.js';
import { foreignUnit, foreignUnits, isForeign, likeLoad, ratioOf, rivalUnit, usualUnit } from './rival-unit.js';

interface PlacedAmount extends Amount {
  /** Of the quantity that it was read for. */
  readonly path: KeyPath;
  readonly kind: Kind;
}

/**
 * Refuses a number with no unit if its neighbours' unit is just as likely as the default, or if the default gives it
 * an absurd size. `length` is that of the beam, or of the longest member. The first number of each kind is reported.
 */
export function checkBareNumbers(root: MapNode, reader: FieldReader, length: number): void {
  const { scope, report } = reader;
  const finder = new AmountFinder(scope);
  const paths = pathsIn(root);
  const read = new Map(reader.uses.map(({ node, dimension }) => [node, dimension]));
  const functions = [...read.keys()].filter((node) => scope.isFunction(node) && varies(scope.expressionOf(node)!));
  const amounts = [...read].flatMap(([node, dimension]) => {
    const path = paths.get(node);
    return (path && !isAnswer(path) && !functions.includes(node) ? finder.inQuantity(node, dimension) : []).flatMap(
      (amount) => {
        const kind = kindOf(path!, amount.dimension);
        return kind ? [{ ...amount, path: path!, kind }] : [];
      },
    );
  });
  const written = amounts.filter(({ units }) => units);
  const scale: Scale = {
    length: length * toNumber(scope.units.metres),
    hasRealSection: written.some(({ path }) => isOfStiffness(path)),
    hasUnits: [...scope.writtenUnits].some(({ dimension: [force, length] }) => force !== 0 || length !== 0),
    hasSmallerUnit:
      !statesUnits(root, LENGTH) &&
      [...scope.writtenUnits].some((unit) => sameDimension(unit.dimension, LENGTH) && unit.size.lt(scope.units.metres)),
  };

  const neighboursOf = neighbourFinder(amounts, length, scope);
  const reported = new Set<string>();
  for (const bare of amounts.filter(({ units }) => !units).sort(inOrderOfFile)) {
    if (reported.has(bare.kind.name) || reported.has('foreign')) continue;
    const isOpen = !statesUnits(root, bare.dimension);
    const foreign = isOpen ? foreignUnit(bare, scope) : undefined;
    // Books give a section in other units than the span, whatever the file states.
    const near = isOpen || bare.kind === SECTION_SIZE ? rivalUnit(bare, neighboursOf(bare), scope, !isOpen) : undefined;
    const usual = isOfStiffness(bare.path) && bare.kind.usual;
    const rival =
      near ?? (foreign && usual ? usualUnit(bare.number, usual, !isCustomary(scope.units), scope) : foreign);
    // The numbers of a symbolic file only say how to draw it.
    const isSample = isSymbolic(root) && (bare.isNamed || scope.undefinedNames.size > 0);
    const size = bare.size * toNumber(sizeIn(scope.units, [bare.dimension[0], bare.dimension[1]]));
    if (rival) reportRival(bare, rival, scope, report, foreign !== undefined);
    else if (!isSample && !isUnitMovement(bare, scale) && bare.kind.isAbsurd?.(size, scale))
      reportAbsurd(bare, size, scope, report);
    else continue;
    reported.add(foreign ? 'foreign' : bare.kind.name);
  }
  if (!report.hasErrors && !statesUnits(root, LENGTH)) checkFunctions(functions, amounts, finder, reader);
}

/** The two sides of a comparison are each other's neighbours. */
export function checkBareSides(sides: readonly Node[], dimension: Dimension, scope: Scope, report: Report): void {
  const finder = new AmountFinder(scope);
  const amounts = sides.flatMap((side) => finder.inQuantity(side, dimension));
  const written = amounts.filter(({ units }) => units);
  for (const bare of amounts.filter(({ units, isNamed }) => !units && !isNamed)) {
    const rival = rivalUnit(bare, written, scope);
    if (rival) reportRival(bare, rival, scope, report, false);
  }
}

/** The config is written for a whole book, so only the file itself can say that it means to mix units. */
function statesUnits(root: MapNode, [force, length]: Dimension): boolean {
  const states = (key: string): boolean => {
    const source = child(child(root, 'units'), key)?.source;
    return source !== undefined && (source === root.source || !source.isFile);
  };
  return (force === 0 || states('force')) && (length === 0 || states('length'));
}

/** The neighbours of an amount are those of its kind that have a unit which it could have too. */
function neighbourFinder(
  amounts: readonly PlacedAmount[],
  length: number,
  scope: Scope,
): (bare: PlacedAmount) => Amount[] {
  const extents = amounts.filter(({ path }) => isExtent(path));
  const bareExtent = extents.some(({ units }) => units) ? 0 : Math.max(0, ...extents.map(({ size }) => size));
  // `length: 6` cannot be in mm if a load stands at 400 mm. A member is at most three times its greatest coordinate.
  const fits = (one: PlacedAmount): boolean =>
    one.kind.name !== POSITION.name ||
    bareExtent === 0 ||
    isForeign(one, scope) ||
    one.size <= bareExtent * ratioOf(one, scope) * (extents[0]!.path[0] === 'nodes' ? 3 : 1);
  const written = amounts.filter(({ units }) => units);
  const tooSmall = new Set(written.filter((one) => !fits(one)).map((one) => ratioOf(one, scope)));
  const candidates = written.filter((one) => one.kind.name !== POSITION.name || !tooSmall.has(ratioOf(one, scope)));
  const foreign = new Set(written.filter((one) => isForeign(one, scope)));
  const isLoad = ({ path, kind }: PlacedAmount): boolean => path[0] === 'loads' && kind === LOAD;
  // A metric file may quote one load in kips. That says nothing about its other loads.
  const isQuoted = written.some((one) => isLoad(one) && !foreign.has(one)) && !extents.some((one) => foreign.has(one));
  return (bare) =>
    candidates
      .filter(
        (one) =>
          one.kind.name === bare.kind.name &&
          !(isQuoted && isLoad(one) && foreign.has(one) && one.path[1] !== bare.path[1]),
      )
      .flatMap((one) => (one.kind === LOAD ? likeLoad(one, bare.dimension, length, scope) : one));
}

/** The x of a function is a bare number too, unless the function divides it by a length. */
function checkFunctions(
  functions: readonly Node[],
  amounts: readonly PlacedAmount[],
  finder: AmountFinder,
  { scope, report }: FieldReader,
): void {
  const extent = amounts.find((one) => isExtent(one.path) && ratioOf(one, scope) !== 1);
  for (const node of extent ? functions : []) {
    const hasLength = partsOf(scope.expressionOf(node)!).some((part) =>
      part.kind === 'measure'
        ? sameDimension(dimensionOf(part.units), LENGTH)
        : part.kind === 'name' && !finder.isBare(part, VARIABLE) && !isForceLike(scope, part.name),
    );
    if (hasLength) continue;
    const [own, other] = [scope.units.length, unitName(extent!.units!)];
    report.error(
      node,
      `x has no unit, and may be in ${own} or in ${other}`,
      `add units: {length: ${own}} or units: {length: ${other}}, or divide x by a length`,
    );
  }
}

function isForceLike(scope: Scope, name: string): boolean {
  const { dimension } = scope.meaningOf(name);
  return typeof dimension === 'object' && dimension[0] === 1 && dimension[1] === -1;
}

function inOrderOfFile(a: Amount, b: Amount): number {
  return a.node.offset - b.node.offset;
}

function reportRival(bare: Amount, rival: string, scope: Scope, report: Report, isWholeFile: boolean): void {
  const [number, own] = [decimalText(bare.number, 12), unitText(bare.dimension, scope.units)];
  const { length, force } = foreignUnits(scope);
  const forAll = isWholeFile
    ? `. To set the units of all bare numbers, add units: {length: ${length}, force: ${force}}`
    : '';
  report.error(
    bare.node,
    `${number} has no unit, and may be in ${rival} or in ${own}`,
    `write ${number} ${rival} or ${number} ${own}${forAll}`,
  );
}

function reportAbsurd(bare: PlacedAmount, size: number, scope: Scope, report: Report): void {
  const number = decimalText(bare.number, 12);
  const own = sameDimension(bare.dimension, PURE) ? 'rad' : unitText(bare.dimension, scope.units);
  const usual = usualUnit(bare.number, bare.kind.usual!, isCustomary(scope.units), scope);
  const multiple =
    bare.path[0] === 'members' && bare.number < 10 ? `${number}*${bare.path.at(-1)} for a multiple, or ` : '';
  report.error(
    bare.node,
    `${number} has no unit, so it is in ${own}, which makes it far too ${size < bare.kind.usual!.typical ? 'small' : 'large'}`,
    `give it its unit, as in ${number} ${usual}, or write ${multiple}${number} ${own} if you do mean that`,
  );
}
