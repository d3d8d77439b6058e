import type { Rational } from '../../math/rational.js';
import { toNumber } from '../../math/rational.js';
import { BeamError } from '../../model/diagnostics.js';
import type { Frame } from '../../model/frame/frame.js';
import { mapFrame, quantitiesInFrame } from '../../model/frame/frame.js';
import type { FrameSubject, NearLine } from '../../model/frame/frame-file.js';
import type { Units } from '../../model/units.js';
import type { WrittenExpectation } from '../answers.js';
import { readExpectations } from '../answers.js';
import { checkBareNumbers } from '../bare-numbers/check.js';
import type { SharedContents } from '../contents.js';
import { isSymbolic, namesOf } from '../contents.js';
import { FieldReader } from '../field-reader.js';
import { checkSettings } from '../names.js';
import type { Quantity } from '../quantity/quantity.js';
import { Scope } from '../quantity/scope.js';
import { isName } from '../quantity/tokens.js';
import { Report } from '../report.js';
import type { FrameTrial } from '../samples/frame-samples.js';
import { chooseFrameSamples } from '../samples/frame-samples.js';
import type { MapNode } from '../tree.js';
import { readNames, readUnits, writtenUnitsOf } from '../units.js';
import { readVariation } from '../vary/read-variation.js';
import { checkLayout } from './check-layout.js';
import { readFrameFigure } from './figure.js';
import { checkCouples, readFrameLoads } from './loads.js';
import { MemberTable } from './members.js';
import { nearLinesOf } from './near-lines.js';
import { NodeTable } from './nodes.js';
import { RoundedCoordinates } from './rounded-coordinates.js';
import type { MemberStiffnesses } from './stiffness.js';
import { readMemberStiffnesses } from './stiffness.js';
import type { Tables } from './subjects.js';
import { readFrameSubject } from './subjects.js';
import { readFrameSupports } from './supports.js';
/** What a frame file says. */
export interface FrameContents extends SharedContents {
  readonly frame: Frame<Quantity>;
  readonly nearLines: readonly NearLine[];
  readonly expectations: readonly WrittenExpectation<FrameSubject>[];
}

/** Works out every quantity of a validated tree and checks that they make a frame. Throws a `BeamError`. */
export function interpretFrame(root: MapNode, report: Report): FrameContents {
  const units = readUnits(root);
  const samples = isSymbolic(root) ? chooseFrameSamples((values) => readOnTrial(root, units, values)) : undefined;
  const reader = new FieldReader(new Scope(units, report, samples && ((name) => samples.get(name))), report);

  const { tables, impliedNames, coordinates } = readParts(root, reader);
  const { frame } = tables;
  const figure = readFrameFigure(root, tables, reader);
  const writtenUnits = writtenUnitsOf(root, reader);
  const expectations = readExpectations(root, { ...frame, impliedNames }, reader, (item, path) =>
    readFrameSubject(item, path, tables, reader),
  );
  const variation = readVariation(root, reader);
  report.throwIfErrors();
  checkCouples(root, frame, report);
  report.throwIfErrors();

  checkSettings(root, reader.scope, report);
  checkBareNumbers(root, reader, Math.max(...frame.members.map(({ length }) => toNumber(length.value))));
  report.throwIfErrors();
  const isRounded = quantitiesInFrame(frame).some((quantity) => quantity.isRounded);
  return {
    frame: { ...frame, ...(isRounded && { isRounded }) },
    nearLines: nearLinesOf(frame, coordinates),
    figure,
    writtenUnits,
    expectations,
    variation,
    ...namesOf(reader.scope),
  };
}

/** Until the errors are thrown, the frame may lack what was at fault. */
function readParts(
  root: MapNode,
  reader: FieldReader,
): { tables: Tables; coordinates: RoundedCoordinates } & Pick<MemberStiffnesses, 'impliedNames'> {
  const { scope, report } = reader;
  readNames(root, reader);

  const nodes = new NodeTable(root, reader);
  const members = new MemberTable(root, nodes, reader);
  const coordinates = new RoundedCoordinates(root, nodes, scope);
  checkLayout(nodes, members, coordinates, report);
  // So that a load can stand at AB/2. The stiffnesses keep their own names.
  for (const { name, length } of members.members) {
    if (length && isName(name) && !scope.has(name) && !/^E[IA]$/.test(name)) scope.imply(name, length);
  }
  const bare: Frame<Quantity> = {
    units: scope.units,
    nodes: nodes.nodes.map((node) => node!),
    members: members.members.map(({ item: _, length, ...member }) => ({ ...member, length: length! })),
    supports: readFrameSupports(root, nodes, reader),
    loads: readFrameLoads(root, nodes, members, reader),
    hasStiffness: false,
  };
  const { impliedNames, ...stiffnesses } = readMemberStiffnesses(root, bare, members.members, reader);
  return { tables: { frame: { ...bare, ...stiffnesses }, nodes, members }, impliedNames, coordinates };
}

/** Reads the file with some numbers for the names that it leaves undefined, and reports nothing. */
function readOnTrial(root: MapNode, units: Units, values: (name: string) => Rational): FrameTrial {
  const report = new Report();
  const reader = new FieldReader(new Scope(units, report, values), report);
  try {
    const { frame } = readParts(root, reader).tables;
    // A fault of the format was reported before the trial, and has left a gap.
    const isWhole = !report.hasErrors && frame.nodes.every(Boolean) && frame.members.every(({ length }) => length);
    return { reader, frame: isWhole ? mapFrame(frame, ({ value }) => value) : undefined };
  } catch (error) {
    if (error instanceof BeamError) return { reader, frame: undefined };
    throw error;
  }
}
