import type { Rational } from '../../math/rational.js';
import type { Beam, Units } from '../../model/beam.js';
import type { FigureOptions } from '../../model/figure-options.js';
import { LIMITS } from '../../model/limits.js';
import { FieldReader } from '../field-reader.js';
import { readLoads } from '../loads/index.js';
import type { Quantity } from '../quantity/quantity.js';
import { Scope } from '../quantity/scope.js';
import type { Report } from '../report.js';
import { child, type MapNode, placeOf, textOf } from '../tree.js';
import { count } from '../wording.js';
import { isTooComplex } from './complexity.js';
import { readExpectations, readFind, type WrittenExpectation, type WrittenFind } from './conditions.js';
import { readFigure } from './figure-options.js';
import { checkPointNames, defineNames, readPoints, shadowedSupports, warnOfIdleSettings } from './names.js';
import { readStiffness } from './stiffness.js';
import { readHinges, readSupports } from './supports.js';
import { warnOfLikelyMistakes } from './warnings.js';

/** What a file says, with the unknown of `find` still open. */
export interface Contents {
  readonly beam: Beam<Quantity>;
  readonly figure: FigureOptions<Quantity>;
  readonly expectations: readonly WrittenExpectation[];
  readonly find: WrittenFind | undefined;
  readonly symbols: ReadonlyMap<string, Rational>;
}

/** Works out every quantity of a validated tree and checks that they make a beam. Throws a `BeamError`. */
export function interpret(root: MapNode, report: Report): Contents {
  const scope = new Scope(readUnits(root), report);
  const reader = new FieldReader(scope, report);
  defineNames(root, scope, report);
  scope.resolveAll();
  reader.shadowed = shadowedSupports(root, scope);
  reader.readLength(child(root, 'length'));

  const points = readPoints(root, reader);
  const written = readSupports(root, reader);
  checkPointNames(
    [
      ...points.map((point) => ({ ...point, place: placeOf(root, ['points', point.name]) })),
      ...written.flatMap(({ support: { name, at }, node }) =>
        name ? [{ name, at, place: child(node, 'name')! }] : [],
      ),
    ],
    reader,
  );
  const supports = written.map(({ support }) => support);
  const hinges = readHinges(root, written, reader);
  const stiffness = readStiffness(root, reader);
  const loads = readLoads(root, hinges, reader);
  const figure = readFigure(root, report, reader);
  const expectations = readExpectations(root, { supports, loads }, reader);
  const find = readFind(root, { supports, loads }, reader);
  report.throwIfErrors();
  warnOfIdleSettings(root, scope, report);
  warnOfLikelyMistakes(root, reader);

  const beam = { units: scope.units, length: reader.length!, points, supports, hinges, stiffness, loads };
  if (isTooComplex(beam)) {
    const message = `the exact solution would need more digits than the limit of ${count(LIMITS.solutionDigits)}`;
    report.fail(placeOf(root, ['loads']), message, 'round the positions and the stiffnesses to fewer digits');
  }
  return { beam, figure, expectations, find, symbols: scope.symbols };
}

function readUnits(root: MapNode): Units {
  const units = child(root, 'units');
  return { length: textOf(child(units, 'length')) ?? 'm', force: textOf(child(units, 'force')) ?? 'kN' };
}
