import type { Values } from '../../algebra/evaluate.js';
import { toNumber } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import type { MovingSubject, Subject } from '../../model/beam-file.js';
import { BeamError } from '../../model/diagnostics.js';
import { LIMITS } from '../../model/limits.js';
import { quantitiesIn } from '../../model/map-beam.js';
import type { Units } from '../../model/units.js';
import type { WrittenExpectation } from '../answers.js';
import { checkBareNumbers } from '../bare-numbers/check.js';
import type { SharedContents } from '../contents.js';
import { isSymbolic, namesOf } from '../contents.js';
import { FieldReader } from '../field-reader.js';
import { readFigure } from '../figure/figure-options.js';
import { readLoads } from '../loads/index.js';
import { checkPointNames, checkSettings, readPoints, shadowedSupports } from '../names.js';
import type { Quantity } from '../quantity/quantity.js';
import { Scope } from '../quantity/scope.js';
import { Report } from '../report.js';
import { chooseBeamLengths, chooseSamples } from '../samples/choose-samples.js';
import { usualSample } from '../samples/usual-sample.js';
import { hasStiffness } from '../stiffness.js';
import { readSupports } from '../supports/supports.js';
import { child, type MapNode, placeOf } from '../tree.js';
import { readNames, readUnits, writtenUnitsOf } from '../units.js';
import { readVariation } from '../vary/read-variation.js';
import { count } from '../wording.js';
import { isTooComplex } from './complexity.js';
import { readBeamExpectations, readFind, type WrittenFind } from './conditions.js';
import { readHinges } from './hinges.js';
import { readInfluence } from './influence.js';
import { usesSmallLetters } from './letter-case.js';
import { readMoving } from './moving.js';
import { panelsFor } from './moving-panels.js';
import { readSection } from './section.js';
import type { Stiffnesses } from './stiffness.js';
import { readStiffness } from './stiffness.js';

/** What a file says, with the unknown of `find` still open. */
export interface Contents extends SharedContents {
  readonly beam: Beam<Quantity>;
  readonly expectations: readonly WrittenExpectation<Subject | MovingSubject>[];
  readonly find: WrittenFind | undefined;
}

/** Works out every quantity of a validated tree and checks that they make a beam. Throws a `BeamError`. */
export function interpret(root: MapNode, report: Report): Contents {
  const units = readUnits(root);
  const samples = isSymbolic(root) ? samplesFor(root, units, report) : undefined;
  const reader = new FieldReader(new Scope(units, report, samples && ((name) => samples.get(name))), report);
  const { scope } = reader;
  const { parts, figure, impliedNames } = readParts(root, reader);
  for (const [name, quantity] of impliedNames) scope.imply(name, quantity);
  const writtenUnits = writtenUnitsOf(root, reader);
  const expectations = readBeamExpectations(root, { ...parts, impliedNames }, reader);
  const find = readFind(root, { ...parts, impliedNames }, reader);
  const variation = readVariation(root, reader);
  report.throwIfErrors();
  checkBareNumbers(root, reader, toNumber(parts.length.value));
  checkSettings(root, scope, report);
  report.throwIfErrors();

  const beam = {
    ...parts,
    ...(quantitiesIn({ ...parts, section: undefined }).some(({ isRounded }) => isRounded) && { isRounded: true }),
  };
  if (isTooComplex(beam)) {
    const message = `the exact solution would need more digits than the limit of ${count(LIMITS.solutionDigits)}`;
    report.fail(placeOf(root, ['loads']), message, 'round the positions and the stiffnesses to fewer digits');
  }
  return { beam, figure, writtenUnits, expectations, find, variation, ...namesOf(scope) };
}

/** Reads the file once on trial, to learn which names it leaves undefined and what they stand for. */
function samplesFor(root: MapNode, units: Units, report: Report): Values {
  const ignored = new Report();
  const trial = new FieldReader(new Scope(units, ignored, usualSample), ignored);
  try {
    const { parts, impliedNames } = readParts(root, trial);
    for (const [name, quantity] of impliedNames) trial.scope.imply(name, quantity);
    readFind(root, { ...parts, impliedNames }, trial);
  } catch (error) {
    if (!(error instanceof BeamError)) throw error;
  }
  return chooseSamples(trial, chooseBeamLengths(trial, report));
}

function readParts(
  root: MapNode,
  reader: FieldReader,
): Pick<Contents, 'figure'> & Pick<Stiffnesses, 'impliedNames'> & { parts: Beam<Quantity> } {
  const { scope, report } = reader;
  readNames(root, reader);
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
  const hinges = readHinges(root, supports, reader);
  const section = readSection(root, reader);
  const { impliedNames, ...stiffnesses } = readStiffness(root, section, reader);
  const loads = readLoads({ root, supports, hinges, section, hasStiffness: hasStiffness(root) }, reader);
  const influence = readInfluence(root, { supports, hinges }, reader);
  const moving = readMoving(root, reader);
  const figure = readFigure(root, report, reader, (panels) =>
    panelsFor(panels, { loads, supports, moving }, root, report),
  );
  const parts = {
    units: scope.units,
    length: reader.length!,
    points,
    ...(usesSmallLetters([...points, ...supports], figure) && { hasSmallLetters: true }),
    supports,
    hinges,
    ...stiffnesses,
    ...(section && { section }),
    loads,
    ...(influence.length > 0 && { influence }),
    ...(moving && { moving }),
  };
  return { parts, figure, impliedNames };
}
