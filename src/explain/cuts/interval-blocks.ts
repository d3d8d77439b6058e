import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Reach } from '../../model/value-at.js';
import type { BeamWorking } from '../beam-working.js';
import type { Block, Row } from '../document.js';
import { equations, paragraph } from '../document.js';
import type { Expression } from '../expression.js';
import { call, equation, sum } from '../expression.js';
import { areEqual } from '../formulas.js';
import type { FreeBody, SectionSums } from '../section-sums.js';
import type { InternalForce } from '../working.js';
import { UNIT_OF } from '../working.js';
import { besideCut } from './figures.js';
import type { Variable } from './variable.js';

/** The heading, the figure and the equations of one of `working.reaches`. */
export function intervalBlocks(working: BeamWorking, sums: SectionSums, index: number, variable: Variable): Block[] {
  const reach = working.reaches[index]!;
  const body = sums.freeBody(reach.first, variable);
  const before = working.reaches[index - working.direction];
  const unchanged = working.fields.filter((field) => before && runsOn(working, field, before, reach, variable));
  const rows = working.fields
    .filter((field) => !unchanged.includes(field))
    .flatMap((field) => fieldRows(working, field, reach, variable, sum(sums.terms(field, body))));
  const blocks = [
    ...(variable.isOwn ? [paragraph(measuring(working, variable))] : []),
    ...(rows.length > 0 ? [paragraph(source(working, body)), equations(rows)] : []),
    ...(unchanged.length > 0 ? [paragraph(notRepeated(working, unchanged, reach, variable))] : []),
  ];
  return [
    { kind: 'heading', text: messages().cuts.heading(working.nameOf(reach), variable.range(reach)) },
    ...(rows.length > 0 ? besideCut(working, index, body, blocks) : blocks),
  ];
}

/** Says where an interval's own coordinate starts, and how it is tied to the x of the other steps. */
function measuring(working: BeamWorking, variable: Variable): Text {
  const { start, side } = variable.coordinate;
  const link = equation(working.x, variable.inWholeBeam(variable.x));
  return messages().cuts.measure(variable.x, working.point(start), side === 'left' ? 'right' : 'left', link);
}

function source(working: BeamWorking, { side, cutAt, forces, loads, variable }: FreeBody): Text | string {
  const say = messages().cuts;
  if (forces.length + loads.length === 0) return say.nothingActs(side);
  const varying = loads
    .filter(({ intensity }) => intensity.length > 1)
    .map(({ intensity, start }) => working.write.polynomial(intensity, variable.leverArm(start, side), 'given'));
  return cutAt ? say.fromInternalForces(working.point(cutAt), side, varying) : say.fromForces(side, varying);
}

/** Whether a field has the same equation as in the interval before. In a new coordinate, only a constant can. */
function runsOn(working: BeamWorking, field: InternalForce, before: Reach, reach: Reach, variable: Variable): boolean {
  if (working.isCurved(field, before) || working.isCurved(field, reach)) return false;
  const polynomial = variable.field(field, reach.first);
  return (!variable.isOwn || polynomial.length <= 1) && areEqual(polynomial, variable.field(field, before.first));
}

/** Names the equations that still hold, and gives their values at the far end. */
function notRepeated(working: BeamWorking, fields: readonly InternalForce[], reach: Reach, variable: Variable): Text {
  const [near] = working.endsOf(reach);
  const [far, side] = variable.endsOf(reach).find(([at]) => at !== near)!;
  const names = fields.map((field) => working.fieldSymbol(field));
  const values = fields.map((field) => {
    const polynomial = variable.field(field, reach.first);
    return polynomial.length > 1
      ? variable.valueEquation(field, far, side)
      : equation(working.fieldSymbol(field), working.write.measure(polynomial[0] ?? Formula.ZERO, UNIT_OF[field]));
  });
  return messages().cuts.unchanged(names, working.point(near), values);
}

function fieldRows(
  working: BeamWorking,
  field: InternalForce,
  reach: Reach,
  variable: Variable,
  summed: Expression,
): Row[] {
  const isCurved = working.isCurved(field, reach);
  const polynomial = isCurved ? [] : variable.field(field, reach.first);
  const name = call(working.fieldSymbol(field), variable.x);
  if (polynomial.length <= 1 && !isCurved) {
    return [
      { equations: [equation(name, summed, working.write.measure(polynomial[0] ?? Formula.ZERO, UNIT_OF[field]))] },
    ];
  }
  return [
    { equations: [equation(name, summed, ...(isCurved ? [] : [variable.written(polynomial, reach)]))] },
    { equations: variable.endsOf(reach).map(([at, side]) => variable.valueEquation(field, at, side)) },
  ];
}
