import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import { type Expression, equation, number, over, plus, sum, symbol, times } from '../expression.js';
import { signedFormula } from '../formulas.js';
import { loadsOf, strainsIn } from '../loads/index.js';
import type { LineLoad, Resultant } from '../resultants.js';
import { intensityBlocks } from './intensities.js';

/** Nothing where every load is already a plain force or couple. */
export function loadsStep(working: BeamWorking, lineLoads: readonly LineLoad[]): Step[] {
  const conversions = loadsOf(working).flatMap(({ conversion }) => conversion ?? []);
  const components = conversions.flatMap(({ blocks }, index) => blocks(conversions.length > 1 ? `${index + 1}` : ''));
  const resultants = resultantBlocks(working, lineLoads);
  const { titles } = messages().resultants;
  const titleOf = (): string => {
    if (components.length === 0) return titles.resultants;
    if (strainsIn(working).length > 0) return titles.temperature;
    if (!conversions.some(({ isInclined }) => isInclined)) return titles.equivalent;
    return resultants.length > 0 ? titles.both : titles.components;
  };
  const blocks = [...components, ...resultants];
  return blocks.length > 0 ? [{ title: titleOf(), blocks }] : [];
}

function resultantBlocks(working: BeamWorking, lineLoads: readonly LineLoad[]): Block[] {
  const say = messages().resultants;
  const all = lineLoads
    .flatMap(({ resultants }) => resultants)
    .sort((a, b) => working.direction * working.endsOf(a)[0].compare(working.endsOf(b)[0]));
  if (all.length === 0) return [];
  const isCut = lineLoads.some(({ from, to, resultants }) =>
    resultants.some((r) => !r.from.equals(from) || !r.to.equals(to)),
  );
  const isComposite = lineLoads.some(({ curve, resultants: [a, b] }) => !curve && b && a!.from.equals(b.from));
  const introduction = paragraph(
    say.rule,
    lineLoads.some(({ isAxial }) => isAxial) ? say.axial : '',
    isComposite ? say.composite : '',
    isCut ? say.split(working.solution.redundants.bending > 0 ? 'point' : 'hinge') : '',
  );
  return [
    ...intensityBlocks(working, lineLoads),
    introduction,
    equations(all.map((one, index) => resultantRow(working, one, all.length > 1 ? index + 1 : undefined, isComposite))),
  ];
}

function resultantRow(
  working: BeamWorking,
  resultant: Resultant,
  index: number | undefined,
  isComposite: boolean,
): Row {
  const say = messages().resultants;
  const { write } = working;
  const { from, to, at, area, value, shape, component, firstMoment } = resultant;
  const letter = working.freeLetter('W', 'Q', 'G');
  const [start, end] = working.endsOf(resultant);
  const label = isComposite ? say.shapeLabel(working.nameOf(resultant), shape) : [working.nameOf(resultant)];
  const size = equation(symbol(letter, index), area, write.measure(component === 'Fx' ? value : value.neg(), 'force'));
  if (component === 'Mz') {
    const couple = write.measure(signedFormula(-working.direction, value), 'moment');
    const remark = say.momentRemark(working.point(start));
    return { label, equations: [equation(symbol(working.freeLetter('S', 'T'), index), area, couple)], remark };
  }
  if (component === 'Fx' || (shape === 'curve' && at.equals(start))) return { label, equations: [size] };

  const share = at.sub(start).div(end.sub(start));
  const offset = plus(
    firstMoment ? over(firstMoment, symbol(letter, index)) : times(fraction(share), working.distance(from, to)),
  );
  const origin = working.coordinate(start).isZero ? [] : [plus(working.place(start))];
  // Where each interval has its own coordinate, x₁ and x₂ are taken.
  const isTaken = index !== undefined && working.options.coordinates !== 'shared';
  const centroid = symbol(isTaken ? working.freeLetter('r', 'c') : working.xName, index ?? letter);
  return {
    label,
    equations: [
      size,
      equation(centroid, sum([...origin, offset]), write.measure(working.coordinate(resultant), 'length', 'given')),
    ],
  };
}

function fraction({ n, d }: Rational): Expression {
  return over(number(n), number(d));
}
