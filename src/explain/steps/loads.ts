import { constantFormula, type Formula, negateFormula } from '../../math/formula.js';
import { type Rational, rational } from '../../math/rational.js';
import type { PointLoad } from '../../model/beam.js';
import { componentsOf } from '../../symbolic/components.js';
import { type Block, equations, paragraph, type Row, type Step, text } from '../document.js';
import {
  type Expression,
  equation,
  juxtapose,
  number,
  over,
  plus,
  type Signed,
  sum,
  symbol,
  times,
  withSign,
} from '../expression.js';
import { senseRemark } from '../forces.js';
import { signedFormula } from '../formulas.js';
import type { LineLoad, Resultant } from '../resultants.js';
import type { Working } from '../working.js';
import { intensityBlocks } from './intensities.js';

/** Nothing where every load is already a plain force or couple. */
export function loadsStep(working: Working, lineLoads: readonly LineLoad[]): Step[] {
  const [components, resultants] = [componentBlocks(working), resultantBlocks(working, lineLoads)];
  const isInclined = working.solution.beam.loads.some((load) => load.type === 'point' && !load.angle.mod(90).equals(0));
  const title =
    components.length === 0
      ? 'Resultants of the distributed loads'
      : isInclined
        ? `Components ${resultants.length > 0 ? 'and resultants ' : ''}of the loads`
        : 'Equivalent loads';
  const blocks = [...components, ...resultants];
  return blocks.length > 0 ? [{ title, blocks }] : [];
}

function componentBlocks(working: Working): Block[] {
  const loads = working.solution.beam.loads.flatMap((load, index) => {
    if (load.type !== 'point' || (!load.arm && load.angle.mod(90).equals(0))) return [];
    const inSymbols = working.results.beam.loads[index] as PointLoad<Formula>;
    return inSymbols.value.length > 0 ? [{ at: load.at, load: inSymbols }] : [];
  });
  return loads.flatMap(({ at, load }, index): Block[] => {
    const label = loads.length > 1 ? `${index + 1}` : '';
    const point = working.point(at);
    const resolved = load.angle.mod(90).equals(0)
      ? []
      : [paragraph(text`The inclined force at ${point} has the components`), equations(resolve(working, load, label))];
    if (componentsOf(load).Mz.length === 0) return resolved;
    const moved = text`The force on the bracket at ${point} acts on the beam as the same force at ${point} together with its moment about ${point}, counter-clockwise positive:`;
    return [...resolved, paragraph(moved), equations([bracketCouple(working, load, label)])];
  });
}

function resolve(working: Working, load: PointLoad<Formula>, label: string): Row[] {
  const { write } = working;
  const half = load.angle.mod(180).add(180).mod(180);
  const acute = half.gt(90) ? rational(180).sub(half) : half;
  const degrees = write.angle(acute);
  const sense = working.sense(load.value) || 1;
  const size = signedFormula(sense, load.value);
  const parts = componentsOf({ ...load, value: constantFormula(rational(sense)) });
  const magnitudes = componentsOf({ ...load, value: size, angle: acute });
  return (['Fx', 'Fy'] as const).map((component) => {
    const name = symbol(working.freeLetter('F', 'P', 'Z'), `${label}${component === 'Fx' ? 'x' : 'y'}`);
    const product = juxtapose(write.formula(size, 'given'), {
      kind: 'trig',
      name: component === 'Fx' ? 'cos' : 'sin',
      degrees,
    });
    const value = component === 'Fx' ? magnitudes.Fx : negateFormula(magnitudes.Fy);
    return {
      equations: [equation(name, product, write.measure(value, 'force', 'given'))],
      remark: senseRemark(working, { component, value: parts[component] }),
    };
  });
}

function bracketCouple(working: Working, load: PointLoad<Formula>, label: string): Row {
  const { write } = working;
  const { Fx, Fy, Mz } = componentsOf(load);
  const moment = (force: Formula, arm: Formula, sign: number): Signed[] => {
    if (force.length === 0 || arm.length === 0) return [];
    const [a, b] = [write.signed(force, 'given'), write.signed(arm, 'given')];
    return [withSign(sign * a.sign * b.sign, plus(times(a.size, b.size)))];
  };
  const name = symbol(working.freeLetter('K', 'Z'), label || undefined);
  const terms = [...moment(Fy, load.arm!.x, 1), ...moment(Fx, load.arm!.y, -1)];
  return {
    equations: [equation(name, sum(terms), write.measure(Mz, 'moment', 'given'))],
    remark: senseRemark(working, { component: 'Mz', value: Mz }),
  };
}

function resultantBlocks(working: Working, lineLoads: readonly LineLoad[]): Block[] {
  const all = lineLoads
    .flatMap(({ resultants }) => resultants)
    .sort((a, b) => working.direction * working.endsOf(a)[0].compare(working.endsOf(b)[0]));
  if (all.length === 0) return [];
  const isCut = lineLoads.some(({ from, to, resultants }) =>
    resultants.some((r) => !r.from.equals(from) || !r.to.equals(to)),
  );
  const isComposite = lineLoads.some(({ resultants: [a, b] }) => b && a!.from.equals(b.from));
  const introduction = paragraph(
    'For equilibrium, a distributed load may be replaced by its resultant: the area under its intensity, acting through the centroid of that area. Downward is positive here.',
    isComposite ? 'A load that varies is taken as a sum of simple shapes.' : '',
    isCut
      ? `A load is split where it runs over ${working.solution.redundants.bending > 0 ? 'a point' : 'a hinge'} at which the beam will be taken apart.`
      : '',
  );
  return [
    ...intensityBlocks(working, lineLoads),
    introduction,
    equations(all.map((one, index) => resultantRow(working, one, all.length > 1 ? index + 1 : undefined, isComposite))),
  ];
}

function resultantRow(working: Working, resultant: Resultant, index: number | undefined, isComposite: boolean): Row {
  const { write } = working;
  const { from, to, at, area, value, shape } = resultant;
  const letter = working.freeLetter('W', 'Q', 'G');
  const [start, end] = working.endsOf(resultant);
  const share = at.sub(start).div(end.sub(start));
  const offset = plus(times(fraction(share), working.distance(from, to)));
  const origin = working.coordinate(start).length === 0 ? [] : [plus(working.place(start))];
  const centroid = symbol(working.xName, index ?? letter);
  return {
    label: text`${working.nameOf(resultant)}${isComposite ? `, ${shape}` : ''}`,
    equations: [
      equation(symbol(letter, index), area, write.measure(negateFormula(value), 'force')),
      equation(centroid, sum([...origin, offset]), write.measure(working.coordinate(at), 'length', 'given')),
    ],
  };
}

function fraction({ n, d }: Rational): Expression {
  return over(number(n), number(d));
}
