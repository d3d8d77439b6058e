import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Side } from '../../model/beam.js';
import { hingeAt } from '../../model/restraints.js';
import type { Block } from '../document.js';
import { symbol } from '../expression.js';
import { isConstant } from '../formulas.js';
import { handyUnitsOf } from '../handy-units.js';
import type { ElasticCurve } from './elastic-curve.js';

/** The slope and the deflection at each characteristic point. Without a stiffness, both are multiplied by EI. */
export function displacementTable(curve: ElasticCurve): Block {
  const say = messages().points;
  const { working, stiffness } = curve;
  const units = handyUnitsOf(working);
  const isScaled = !working.hasSymbols && !isConstant(stiffness.value);
  const columns = (['slope', 'deflection'] as const).map((field, index) => {
    const name = symbol(field === 'slope' ? 'θ' : 'y');
    const unit = units[field];
    return {
      header: isScaled
        ? working.heading(stiffness.times(name), stiffness.unitOf(1 - index))
        : working.hasSymbols
          ? [name]
          : [name, ` (${unit.text})`],
      cell(at: Rational, side: Side): Text {
        const value = working.results.valueAt(field, at, side);
        return [
          working.cell(isScaled ? value.mul(stiffness.value) : unit.of(value), field === 'slope' ? 'angle' : 'length'),
        ];
      },
    };
  });
  const rows = working.inOrder(working.solution.points).flatMap(({ at }) => {
    const sides = hingeAt(working.solution.beam, at) ? curve.sides : ['right' as const];
    return sides.map((side) => [
      sides.length > 1 ? say.sideCell(working.point(at), side) : [working.point(at)],
      [working.placeCell(at)],
      ...columns.map(({ cell }) => cell(at, side)),
    ]);
  });
  const header = [[say.pointHeading], working.heading(working.x, 'length'), ...columns.map((column) => column.header)];
  return { kind: 'table', header, rows, align: 'lrrr' };
}
