import { decimalText } from '../math/decimal.js';
import { toNumber } from '../math/rational.js';
import type { Beam, Influenced } from '../model/beam.js';
import type { ResultField, SolvedBeam } from '../model/beam-file.js';
import type { Frame } from '../model/frame/frame.js';
import { BOUNDS, effectText } from '../model/influence.js';
import type { MemberSolution } from '../model/solution.js';
import type { Solved } from '../model/structure.js';
import { isFrame } from '../model/structure.js';
import { valueAt } from '../model/value-at.js';
import { plainText } from '../typeset/plain-text.js';
import { checkHasNumbers } from './json.js';
import { fieldsOf, type MemberResults, ResultList } from './list.js';
import type { Station } from './stations.js';
import { stationsOf } from './stations.js';

type Cell = string | number;

interface Column {
  readonly heading: string;
  value(station: Station): number;
}

/** A spreadsheet shows no more than 15 digits, and the search for moving loads is good to 12. */
const DIGITS = 12;

/** A table for a spreadsheet, in the file's units and the solver's signs. Throws a `BeamError`. */
export function resultsAsCsv(solved: Solved): string {
  checkHasNumbers(solved);
  const list = new ResultList(solved);
  const rows = isFrame(solved) ? frameRows(solved.file.frame, list) : beamRows(solved, list);
  return rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('');
}

function beamRows(solved: SolvedBeam, list: ResultList): Cell[][] {
  const { beam } = solved.solution;
  const member = list.members[0]!;
  const columns = [placeColumn('x', beam), ...fieldColumns(list, member), ...movingColumns(list, solved)];
  const peaks = [
    ...list.lines().flatMap(({ diagram }) => peaksOf(diagram.along.solution, [diagram.field])),
    ...(beam.moving ? BOUNDS.map((bound) => list.absolute('M')[bound].at!.number().approx) : []),
  ];
  return [
    [...columns.map(({ heading }) => heading), 'point', 'side'],
    ...rowsAlong(member, columns, peaks).map(({ values, name, side }) => [...values, name, side]),
  ];
}

function frameRows(frame: Frame, list: ResultList): Cell[][] {
  return frame.members.flatMap(({ name, from, to, length }, index) => {
    const member = list.members[index]!;
    const { beam } = member.along.solution;
    const coordinate = (axis: 'x' | 'y'): Column => {
      const [start, end] = [frame.nodes[from]![axis], frame.nodes[to]![axis]];
      const value = ({ at }: Station): number => toNumber(end.sub(start).mul(at).div(length).add(start));
      return { ...placeColumn(axis, beam), value };
    };
    const columns = [placeColumn('s', beam), coordinate('x'), coordinate('y'), ...fieldColumns(list, member)];
    return [
      ...(index === 0 ? [['member', ...columns.map(({ heading }) => heading), 'side']] : []),
      ...rowsAlong(member, columns, []).map(({ values, side }) => [name, ...values, side]),
    ];
  });
}

/** The two sides of a point share a row, unless something jumps there. */
function rowsAlong(
  { along: { solution } }: MemberResults,
  columns: readonly Column[],
  peaks: readonly number[],
): { values: number[]; name: string; side: string }[] {
  const rows: { values: number[]; name: string; side: string }[] = [];
  for (const station of stationsOf(solution, [...peaksOf(solution, fieldsOf(solution)), ...peaks])) {
    const values = columns.map((column) => Number(column.value(station).toPrecision(DIGITS)));
    const left = station.side === 'right' ? rows.at(-1) : undefined;
    if (left?.values.join() === values.join()) continue;
    if (left) left.side = 'left';
    rows.push({ values, name: station.name ?? '', side: left ? 'right' : '' });
  }
  return rows;
}

function peaksOf(solution: MemberSolution, fields: readonly ResultField[]): number[] {
  return fields.flatMap((field) => solution.keyPoints(field).turningPoints.map(({ at }) => at.approx));
}

function placeColumn(name: string, { units }: Beam): Column {
  return { heading: `${name} (${units.length})`, value: ({ at }) => toNumber(at) };
}

function fieldColumns(list: ResultList, { along: { solution } }: MemberResults): Column[] {
  return fieldsOf(solution).map((field) => ({
    heading: `${field} (${unitText(field, list)})`,
    value: ({ at, side }) => toNumber(valueAt(solution, field, at, side)),
  }));
}

/** For an influence line, x is the place of the unit load. For an envelope, it is the section. */
function movingColumns(list: ResultList, solved: SolvedBeam): Column[] {
  const { beam } = solved.solution;
  const lines = (beam.influence ?? []).map((effect): Column => {
    const { solution } = solved.influenceLine(effect).curve;
    const name = effectText(effect, decimalText(toNumber(effect.at), DIGITS));
    return {
      heading: `influence on ${name} (${unitText(effect.what, list)} per ${beam.units.force})`,
      value: ({ at, side }) => toNumber(valueAt(solution, 'deflection', at, side)),
    };
  });
  const envelopes = (beam.moving ? (['V', 'M'] as const) : []).flatMap((field) =>
    BOUNDS.map(
      (bound): Column => ({
        heading: `moving ${field} ${bound} (${unitText(field, list)})`,
        value: ({ at, side }) => solved.moving().envelope(field, toNumber(at), side)[bound],
      }),
    ),
  );
  return [...lines, ...envelopes];
}

/** In ASCII, because spreadsheets guess the encoding of a CSV file. */
function unitText(what: ResultField | Influenced, { solved, hasStiffness }: ResultList): string {
  const { force, length } = solved.file.units;
  if (what === 'slope') return !hasStiffness ? `${force} ${length}^2/EI` : 'rad';
  if (what === 'deflection') return !hasStiffness ? `${force} ${length}^3/EI` : length;
  return what === 'M' || what === 'Mz' ? `${force} ${length}` : force;
}

/**
 * A spreadsheet takes a cell that begins with = + - or @ for a formula, even in quotes. An apostrophe stops that.
 * One also goes after each comma or semicolon, for a program that splits the line in another way.
 */
function cellText(cell: Cell): string {
  if (typeof cell === 'number') return `${cell}`;
  const text = plainText(cell).replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
