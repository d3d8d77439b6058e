import type { SolvedFrame } from '../../../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../../../model/frame/frame-file.js';
import {
  collectFrame,
  frameAssumptionsOf,
  numericFrameValues,
  symbolicFrameValues,
} from '../../../results/frame-results.js';
import type { ResultOptions } from '../../../results/results.js';
import { counted, styled } from '../../terminal.js';
import {
  assumptionLines,
  determinacy,
  formulaCell,
  noFormulaNote,
  numberCell,
  paragraphs,
  rowsAtPoints,
  titleLine,
} from './cells.js';
import { tableLines } from './table.js';

const SIGNS = [
  'Signs: x right, y up, Mz and rz counter-clockwise, N tension.',
  'Walk a distance s along a member: M stretches the fibres on your right, and V = dM/ds.',
];

/** The results of one frame for people to read, to the digits that its figure shows. */
export function frameText(solved: SolvedFrame, options: ResultOptions): string {
  const values = options.symbolic
    ? symbolicFrameValues(solved, formulaCell(solved))
    : numericFrameValues(solved, numberCell(solved, options));
  const { kind, indeterminacy, reactions, nodes, members, units } = collectFrame(solved, values);
  const { length, force } = units;
  const moment = `${force}·${length}`;
  const [shift, turn] = solved.solution.frame.hasStiffness ? [length, 'rad'] : [`${moment}³/EI`, `${moment}²/EI`];
  const headings = (unitOf: Readonly<Record<string, string>>): string[] =>
    Object.entries(unitOf).map(([name, unit]) => (options.symbolic ? name : `${name} (${unit})`));

  const bars = [
    ['Bar', ...headings({ length, N: force })],
    ...members.map((one) => [one.name, one.length, one.extremes.N.max.value]),
  ];
  const along = [
    ['Member', ...headings({ s: length, N: force, V: force, M: moment })],
    ...members.flatMap(({ name }, index) =>
      rowsAtPoints(solved.members[index]!.solution, values.members[index]!, MEMBER_FIELDS).map(({ cells }) => [
        name,
        ...cells,
      ]),
    ),
  ];
  const extremes = [
    ['Member', ...headings({ 'M max': moment, 'at s': length }), ...headings({ 'M min': moment, 'at s': length })],
    ...members.map(({ name, extremes: { M } }) => [name, M.max.value, M.max.at, M.min.value, M.min.at]),
  ];
  const movements = [
    ['Node', ...headings({ ux: shift, uy: shift, rz: turn })],
    ...nodes.map(({ name, ux, uy, rz }) => [name, ux, uy, rz ?? '']),
  ];
  const moves = nodes.some(({ ux, uy, rz = '0' }) => [ux, uy, rz].some((value) => value !== '0'));

  return paragraphs([
    [
      titleLine(solved.file),
      `${kind === 'truss' ? 'Truss' : 'Frame'} with ${counted(members.length, 'member')}, ${determinacy(indeterminacy)}.`,
    ],
    tableLines([
      ['Reaction', ...headings({ Fx: force, Fy: force, Mz: moment })],
      ...reactions.map(({ name, Fx, Fy, Mz }) => [name, Fx, Fy, Mz]),
    ]),
    ...(kind === 'truss' ? [bars] : [along, extremes]).map(tableLines),
    moves ? tableLines(kind === 'truss' ? movements.map((row) => row.slice(0, -1)) : movements) : [],
    options.symbolic ? assumptionLines(solved, frameAssumptionsOf(solved)) : [],
    [...noFormulaNote(extremes.flat()), ...SIGNS].map((note) => styled('dim', note)),
  ]);
}
