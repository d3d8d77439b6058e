import { Formula } from '../../algebra/formula.js';
import { rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Phrase } from '../../messages/text.js';
import type { Layer, Section } from '../../model/section.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import {
  bracketed,
  type Expression,
  equation,
  minus,
  number,
  over,
  plus,
  power,
  sum,
  symbol,
  times,
} from '../expression.js';
import type { Precision, UnitKind } from '../formula-writer.js';
import { isConstant, signedFormula } from '../formulas.js';
import { handyUnitsOf } from '../handy-units.js';

/** The properties of the section, and E times I. Nothing if the file gives neither a section nor the two factors. */
export function sectionStep(working: BeamWorking): Step[] {
  const say = messages().section;
  const { section } = working.results.beam;
  const blocks = [...(section ? sectionBlocks(working, section) : []), ...stiffnessBlocks(working)];
  return blocks.length > 0 ? [{ title: section ? say.title : say.stiffnessTitle, blocks }] : [];
}

/** The distances from the centroid to the top and the bottom face. */
export const FACES: Readonly<Record<'top' | 'bottom', Expression>> = {
  top: symbol('c', 1),
  bottom: symbol('c', 2),
};

/** The strips of a section, each with the depth of its upper edge. */
export function stripsOf({ layers }: Section<Formula>): (Layer<Formula> & { readonly depth: Formula })[] {
  return layers.map((layer, index) => ({
    ...layer,
    depth: Formula.sum(layers.slice(0, index).map(({ height }) => height)),
  }));
}

/** The outer diameter of a round section, and the inner one if it is hollow. */
export function diametersOf({ sizes: { d, t } }: Section<Formula>): Formula[] {
  return t ? [d!, d!.sub(t.times(rational(2)))] : [d!];
}

/** D⁴ − d⁴ */
export function ringOf(diameters: readonly Expression[], exponent: number): Expression {
  return sum(diameters.map((diameter, index) => (index === 0 ? plus : minus)(power(diameter, exponent))));
}

function sectionBlocks(working: BeamWorking, section: Section<Formula>): Block[] {
  const say = messages().section;
  const { length } = handyUnitsOf(working);
  const { shape, A, I, top, bottom } = section;
  const size = (value: Formula): Expression => working.write.formula(length(1).of(value), 'given');
  const measure = (value: Formula): Expression => length(1).measure(value, 'given');
  const result = (name: Expression, steps: readonly Expression[], value: Formula, exponent: number): Row => ({
    equations: [equation(name, ...steps, length(exponent).measure(value, shape && exponent > 1 ? 'result' : 'given'))],
  });
  const [area, inertia] = [
    (steps: Expression[]): Row => result(symbol('A'), steps, A!, 2),
    (steps: Expression[]): Row => result(symbol('I'), steps, I, 4),
  ];
  const faces = top.equals(bottom)
    ? [{ equations: [equation(FACES.top, FACES.bottom, measure(top))] }]
    : [result(FACES.top, [], top, 1), result(FACES.bottom, [], bottom, 1)];
  const opening = (sentence: Phrase): Block =>
    paragraph(
      sentence,
      A ? say.areaAndInertia(symbol('A'), symbol('I')) : say.inertia(symbol('I')),
      say.faces(FACES.top, FACES.bottom),
    );
  if (!shape) return [opening(say.byProperties), equations([...(A ? [area([])] : []), inertia([]), ...faces])];

  const strips = stripsOf(section);
  if (strips.length === 0) {
    const diameters = diametersOf(section);
    const round = (exponent: number, divisor: number): Expression[] => [
      over(times(symbol('π'), ringOf(diameters.map(size), exponent)), number(divisor)),
    ];
    const [outer, inner] = diameters.map(measure);
    return [
      opening(inner ? say.hollowRound(shape, outer!, inner) : say.solidRound(shape, outer!)),
      equations([area(round(2, 4)), inertia(round(4, 64)), ...faces]),
    ];
  }

  const centreOf = ({ depth, height }: (typeof strips)[number]): Formula => depth.add(height.times(rational(1, 2)));
  const areas = strips.map(({ width, height }) => times(size(width), size(height)));
  const moments = strips.map((strip, index) => plus(times(areas[index]!, size(centreOf(strip)))));
  const shares = strips.flatMap((strip, index) => {
    const offset = centreOf(strip).sub(top);
    const arm = size(signedFormula(working.sample(offset), offset));
    const own = plus(over(times(size(strip.width), power(size(strip.height), 3)), number(12)));
    return offset.isZero ? [own] : [own, plus(times(areas[index]!, power(arm, 2)))];
  });
  const depth = size(top.add(bottom));
  const centroid = top.equals(bottom)
    ? [{ equations: [equation(FACES.top, FACES.bottom, over(depth, number(2)), measure(top))] }]
    : [
        result(FACES.top, [over(sum(moments), working.write.formula(length(2).of(A!), 'given'))], top, 1),
        result(FACES.bottom, [sum([plus(depth), minus(size(top))])], bottom, 1),
      ];
  const rectangles = strips.map(({ width, height }) => ({ width: measure(width), height: measure(height) }));
  const parts = strips.length > 1 ? say.rectangles(shape, rectangles) : say.oneRectangle(shape, rectangles[0]!);
  return [opening(parts), equations([area([sum(areas.map(plus))]), ...centroid, inertia([sum(shares)])])];
}

function stiffnessBlocks(working: BeamWorking): Block[] {
  const { write, solution, results } = working;
  const { length, modulus } = handyUnitsOf(working);
  const { stiffness } = solution.beam;
  const rows = results.beam.stiffness.flatMap(({ value, factors }, index): Row[] => {
    // A product of two symbols needs no working.
    if (!value || !factors || [factors.E, factors.I].every((one) => write.formula(one).kind === 'symbol')) return [];
    const { E, I } = factors;
    const precision = results.beam.section?.shape ? 'result' : 'given';
    const own = (one: Formula, unit: UnitKind, how: Precision): Expression =>
      isConstant(one) ? write.inUnit(one, write.unit(unit), how) : write.formula(one);
    const sides = [
      times(...[modulus.measure(E, 'given'), length(4).measure(I, precision)].map(bracketed)),
      times(...[own(E, 'stress', 'given'), own(I, 'inertia', precision)].map(bracketed)),
      write.measure(value, 'rigidity', 'given'),
    ];
    return [
      {
        label: stiffness.length > 1 ? [working.nameOf(stiffness[index]!)] : undefined,
        equations: [equation(times(symbol('E'), symbol('I')), ...sides)],
      },
    ];
  });
  const words = messages().section.stiffness(symbol('E'), symbol('I'));
  return rows.length > 0 ? [paragraph(words), equations(working.inOrder(rows))] : [];
}
