import type { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Side } from '../../model/beam.js';
import { intensityLetter } from '../../model/loads/function.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { call, type Expression, equation, juxtapose, over, plus, sum, symbol, withSign } from '../expression.js';
import { type FormulaPolynomial, isConstant, rebased, valueAtPoint } from '../formulas.js';
import type { LineLoad } from '../resultants.js';

/** The intensity of each load that varies, as a function of x and at the points where the load is split. */
export function intensityBlocks(working: BeamWorking, lineLoads: readonly LineLoad[]): Block[] {
  const varying = lineLoads.filter(({ intensity, curve }) => curve || intensity.length > 1);
  if (varying.length === 0) return [];
  const letter =
    varying.length > 1 ? working.freeLetter('w', 'q', 'p') : intensityLetter(working.solved.file, varying[0]!.isAxial);
  const rows = varying.flatMap((load, index) =>
    load.curve
      ? [
          {
            label: [working.nameOf(load)],
            equations: [equation(call(load.curve.name, working.x), load.curve.expression)],
          },
        ]
      : intensityRows(working, load, symbol(letter, varying.length > 1 ? index + 1 : undefined)),
  );
  return [paragraph(messages().resultants.intensities(varying.length)), equations(rows)];
}

/** An intensity that is given in powers of the distance from `start`, which lies on this side of the section. */
export function intensityFrom(
  working: BeamWorking,
  intensity: FormulaPolynomial,
  start: Rational,
  side: Side,
): Expression {
  return working.write.polynomial(intensity, working.leverArm(start, side), 'given');
}

function intensityRows(working: BeamWorking, load: LineLoad, name: Expression): Row[] {
  const { from, to, intensity, resultants } = load;
  const at = (place: Rational): Formula => valueAtPoint(intensity, working.span(from, place));
  const sides =
    intensity.length === 2 ? straightLine(working, load) : [intensityFrom(working, intensity, from, 'left')];
  const splits = resultants
    .filter((resultant, index) => index > 0 && !resultant.from.equals(resultants[index - 1]!.from))
    .map((resultant) => resultant.from);
  const values = working
    .inOrder(splits)
    .map((place) => equation(call(name, working.place(place)), working.write.measure(at(place), 'intensity', 'given')));
  return [
    { label: [working.nameOf({ from, to })], equations: [equation(call(name, working.x), ...sides)] },
    ...(values.length > 0 ? [{ equations: values }] : []),
  ];
}

/** Through the values at its two ends, and then with its slope worked out. */
function straightLine(working: BeamWorking, load: LineLoad): Expression[] {
  const { write, options } = working;
  const length = working.span(load.from, load.to);
  const line = working.direction > 0 ? load.intensity : rebased(load.intensity, length, -1);
  const [start] = working.endsOf(load);
  const [first, last] = [line[0]!, valueAtPoint(line, length)];
  const simplified = intensityFrom(working, line, start, options.origin);
  if (![first, last, length].every(isConstant) || options.values !== 'decimal') return [simplified];

  const initial = !first.isZero ? [write.signed(first, 'given')] : [];
  const rise = sum([
    ...(!last.isZero ? [write.signed(last, 'given')] : []),
    ...initial.map((term) => withSign(-1, term)),
  ]);
  const slope = over(rise, working.distance(load.from, load.to));
  return [sum([...initial, plus(juxtapose(slope, working.leverArm(start, options.origin)))]), simplified];
}
