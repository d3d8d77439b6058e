import { Formula } from '../../algebra/formula.js';
import { fromNumber, rational, toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { StressKind } from '../../model/beam-file.js';
import type { Section } from '../../model/section.js';
import { greatestStress, stressKindsOf } from '../../model/stresses.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import {
  type Expression,
  equation,
  juxtapose,
  minus,
  number,
  over,
  plus,
  type Signed,
  sum,
  symbol,
  times,
  withSign,
} from '../expression.js';
import { signedFormula } from '../formulas.js';
import { handyUnitsOf } from '../handy-units.js';
import type { InternalForce } from '../working.js';
import { UNIT_OF } from '../working.js';
import { diametersOf, FACES, ringOf, stripsOf } from './section.js';

/** Nothing for a beam that has no section. */
export function stressStep(working: BeamWorking): Step[] {
  const say = messages().stresses;
  const { section } = working.results.beam;
  if (!section) return [];
  const [N, M] = [working.fieldSymbol('N'), working.fieldSymbol('M')];
  const I = symbol('I');
  const axial = working.fields.includes('N') ? [plus(over(N, symbol('A')))] : [];
  const atFace = (face: keyof typeof FACES): Expression =>
    sum([...axial, (face === 'top' ? minus : plus)(over(juxtapose(M, FACES[face]), I))]);
  const blocks = [
    paragraph(say.normalRule(atFace('top'), atFace('bottom'))),
    ...stressKindsOf(working.solution).flatMap((kind) => stressBlocks(working, section, kind)),
  ];
  return [{ title: say.title, blocks }];
}

function stressBlocks(working: BeamWorking, section: Section<Formula>, what: StressKind): Block[] {
  const say = messages().stresses;
  const { write, results, solution } = working;
  const { field, at, interval, value, formula } = greatestStress(solution, { what });
  if (value.approx === 0) return [];
  const stress = formula(results);
  if (!stress) return [paragraph(say.noFormula(what))];

  const units = handyUnitsOf(working);
  const { from, to } = solution.intervals[interval]!;
  const place = at.approx >= toNumber(to) ? to : at.approx <= toNumber(from) ? from : fromNumber(at.approx);
  // With symbols, the numbers have no units beside them.
  const shown = (one: Expression): Expression => (working.hasSymbols && one.kind === 'measure' ? one.value : one);
  const property = (one: Formula, exponent: number): Expression => shown(units.length(exponent).measure(one));
  const term = (
    name: InternalForce,
    sign: number,
    top: readonly Expression[],
    bottom: readonly Expression[],
  ): Signed[] => {
    const force = results.valueAt(name, place, place === to ? 'left' : 'right', stress.at);
    const own = working.sample(force);
    const size = shown(write.measure(signedFormula(own, force), UNIT_OF[name]));
    return force.isZero
      ? []
      : [withSign(name === 'V' ? 1 : sign * own, plus(over(times(size, ...top), times(...bottom))))];
  };
  const provided = working.provided([stress.conditions()]);
  const x = equation(working.x, write.measure(working.fromOrigin(stress.at), 'length'));
  const answer = (name: Expression, terms: readonly Signed[]): Row => ({
    equations: [equation(name, sum(terms), units.stress.measure(stress.value))],
  });
  const inertia = property(section.I, 4);

  if (what === 'shear') {
    const { Q, width, written, isAtCentroid } = shearLevel(working, section);
    // Resultants are called Q if the author has a W.
    const isQFree = ['Q', 'W'].every((letter) => working.freeLetter(letter) === letter);
    const [V, first, b] = [
      working.fieldSymbol('V'),
      symbol(isQFree ? 'Q' : working.freeLetter('S', 'Z')),
      symbol(working.freeLetter('b', 't')),
    ];
    return [
      paragraph(
        say.shearRule(over(juxtapose(V, first), juxtapose(symbol('I'), b)), b, first),
        say.greatestShear(isAtCentroid, x, provided),
      ),
      equations([
        { equations: [equation(first, written, units.length(3).measure(Q))] },
        answer(symbol('τ'), term('V', 1, [property(Q, 3)], [inertia, property(width, 1)])),
      ]),
    ];
  }
  const sense = what === 'tension' ? 1 : -1;
  const face = field === 'topStress' ? 'top' : 'bottom';
  const terms = [
    ...(section.A ? term('N', sense, [], [property(section.A, 2)]) : []),
    ...term('M', face === 'top' ? -sense : sense, [property(section[face], 1)], [inertia]),
  ];
  return [paragraph(say.greatestNormal(what, face, x, provided)), equations([answer(symbol('σ', what[0]), terms)])];
}

/** The level that has the greatest shear stress. */
interface ShearLevel {
  readonly Q: Formula;
  readonly written: Expression;
  readonly width: Formula;
  readonly isAtCentroid: boolean;
}

function shearLevel(working: BeamWorking, section: Section<Formula>): ShearLevel {
  const { top, I, shearFactor } = section;
  const unit = handyUnitsOf(working).length(1);
  const size = (value: Formula): Expression => working.write.formula(unit.of(value), 'given');
  const strips = stripsOf(section);
  if (strips.length === 0) {
    const diameters = diametersOf(section);
    const width = diameters.reduce((outer, inner) => outer.sub(inner));
    const written = over(ringOf(diameters.map(size), 3), number(12));
    return { Q: shearFactor!.mul(I).mul(width), written, width, isAtCentroid: true };
  }
  // In each strip, the stress is greatest at the level that is nearest to the centroid.
  const levels = strips.map((strip, index): ShearLevel => {
    const reach = top.sub(strip.depth);
    const height =
      working.sample(reach) < 0 ? Formula.ZERO : working.sample(reach.sub(strip.height)) > 0 ? strip.height : reach;
    const above = [...strips.slice(0, index), { ...strip, height }].filter((one) => !one.height.isZero);
    const arms = above.map((one) => top.sub(one.depth).sub(one.height.times(rational(1, 2))));
    return {
      Q: Formula.sum(above.map((one, place) => one.width.mul(one.height).mul(arms[place]!))),
      written: sum(above.map((one, place) => plus(times(size(one.width), size(one.height), size(arms[place]!))))),
      width: strip.width,
      isAtCentroid: height.equals(reach),
    };
  });
  return levels.reduce((most, one) =>
    working.sample(one.Q.div(one.width).sub(most.Q.div(most.width))) > 0 ? one : most,
  );
}
