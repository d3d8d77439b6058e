import type { Rational } from '../../math/rational.js';
import { ZERO } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Phrase, Text } from '../../messages/text.js';
import type { Side } from '../../model/beam.js';
import type { UnitPowers } from '../../model/units.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import type { LinearEquation, Sought } from '../elimination.js';
import { eliminationBlocks, linearTerms, numbered } from '../elimination.js';
import { type Expression, equation, juxtapose, number, over, plus, power, sum, symbol } from '../expression.js';
import { reactionsOf, senseRemark } from '../forces.js';
import { isConstant } from '../formulas.js';
import { type Redundant, unitLoads } from '../primary-beam.js';
import { ReferenceStiffness } from '../reference-stiffness.js';
import { PrimaryBeam } from '../states.js';
import { type Displacement, VirtualWork } from '../virtual-work.js';
import { UNIT_OF } from '../working.js';
import { type ForceSymbols, forceSymbols } from './force-symbols.js';
import { type Primary, primaryBlocks } from './primary-states.js';

/** The redundants, from the equations of compatibility. */
export function forceMethodStep(working: BeamWorking, redundants: readonly Redundant[]): Step {
  const names = forceSymbols(working, redundants.length);
  const beam = new PrimaryBeam(working, redundants);
  const units = redundants.map((redundant, index) => {
    const [first, ...others] = unitLoads(redundant);
    const label = `${names.redundantLetter}_{${index + 1}} = 1`;
    return beam.under([{ ...first!, label }, ...others.map((load) => ({ ...load, label: '1' }))], redundant);
  });
  const stiffness = new ReferenceStiffness(working);
  // A stiffness that is a symbol is easily carried along, but a number would bury the others under its decimals.
  const isScaled = !stiffness.isRigid && (!working.hasSymbols || isConstant(stiffness.value));
  const work = new VirtualWork(working, names.loadIndex, isScaled ? stiffness : undefined);
  const primary = { loaded: beam.loaded(), units };
  const blocks = [
    paragraph(...choice(working, redundants, names)),
    ...primaryBlocks(working, primary, names, work.countsLength),
    ...compatibilityBlocks(working, primary, work, names, redundants),
  ];
  return { title: messages().forceMethod.title(redundants.length), blocks };
}

function choice(working: BeamWorking, redundants: readonly Redundant[], names: ForceSymbols): Text[] {
  const say = messages().forceMethod;
  const items = redundants.map(({ kind, at }, index) =>
    kind === 'M'
      ? { kind, name: names.redundant(index), at: working.point(at), isJustRight: working.jumpsAt('M', at) }
      : { kind, name: names.redundant(index), reaction: working.reactionSymbol(kind, at) },
  );
  const kinds = [...new Set(redundants.map(({ kind }) => kind))];
  const hinges = items.flatMap(({ at }) => at ?? []);
  return [say.take(items), say.senses(items.length, kinds), say.release(items.length, hinges)];
}

function compatibilityBlocks(
  working: BeamWorking,
  { loaded, units }: Primary,
  work: VirtualWork,
  names: ForceSymbols,
  redundants: readonly Redundant[],
): Block[] {
  const say = messages().forceMethod;
  const loading = units.map((unit) => work.underLoads(unit, loaded));
  const settling = units.map((unit) => work.settling(unit));
  const upper = units.map((unit, i) => units.map((other, j) => (j < i ? undefined : work.displacement(unit, other))));
  const flexibility = (i: number, j: number): Displacement => upper[Math.min(i, j)]![Math.max(i, j)]!;
  // A unit force has the moment of a length, and a unit couple that of a pure number.
  const lengthsIn = (...indices: number[]): number => indices.filter((one) => redundants[one]!.kind === 'Fy').length;
  const row = (name: Expression[], displacement: Displacement, unit: UnitPowers): Row => ({
    equations: [
      equation(
        ...name.map((one) => work.scale?.times(one) ?? one),
        ...work.sides(displacement, work.scale ? unit : 'none'),
      ),
    ],
  });
  const displacements = units.flatMap((_, i) => [
    row([names.displacement(i)], loading[i]!, [1, 2 + lengthsIn(i)]),
    ...units.flatMap((_, j) => {
      if (j < i || flexibility(i, j).terms.length === 0) return [];
      const both = [names.displacement(i, j), ...(i === j ? [] : [names.displacement(j, i)])];
      return [row(both, flexibility(i, j), [0, 1 + lengthsIn(i, j)])];
    }),
  ]);
  const unknowns = redundants.map((redundant, index) => sought(working, redundant, names.redundant(index)));
  const system = units.map(
    (_, i): LinearEquation => ({
      coefficients: units.map((_, j) => flexibility(i, j).value),
      right: settling[i]!.value.sub(loading[i]!.value),
    }),
  );
  const conditions = system.map(({ coefficients }, i): Row => {
    const terms = [
      ...working.write.terms(loading[i]!.value, 'exact'),
      ...linearTerms(working.write, coefficients, unknowns),
    ];
    return {
      ...numbered(i, units.length),
      equations: [equation(sum(terms), working.write.formula(settling[i]!.value, 'exact'))],
    };
  });
  const hasZeros = displacements.length < (units.length * (units.length + 3)) / 2;
  const settles = work.movements.length > 0;
  const turns = work.movements.some(({ component }) => component === 'Mz');
  return [
    paragraph(...method(working, work, names, units.length), hasZeros ? say.othersAreZero : ''),
    equations(displacements),
    ...(settles
      ? [
          paragraph(say.settling, turns ? say.turning : '', say.total),
          equations(settling.map((one, index) => row([names.settling(index)], one, [1, 2 + lengthsIn(index)]))),
        ]
      : []),
    paragraph(compatibility(units.length, names, settles)),
    equations(conditions),
    ...eliminationBlocks(working.write, system, unknowns),
  ];
}

function method(working: BeamWorking, work: VirtualWork, names: ForceSymbols, count: number): Phrase[] {
  const say = messages().forceMethod;
  const [i, j] = count === 1 ? [0, 0] : ['i', 'j'];
  const EI = symbol('EI');
  const integral = (product: Expression): Expression => ({
    kind: 'integral',
    from: number(0),
    to: working.distance(ZERO, working.solution.beam.length),
    integrand: over(product, EI),
    variable: working.x,
  });
  const [mi, mj] = [names.unitMoment(i), names.unitMoment(j)];
  return [
    say.loadDisplacement(names.displacement(i), names.redundant(i)),
    say.unitDisplacement(names.displacement(i, j), equation(names.redundant(j), number(1))),
    say.integrals(integral(juxtapose(mi, names.loadMoment)), integral(count === 1 ? power(mj, 2) : juxtapose(mi, mj))),
    ...work.additions(),
    working.solution.beam.stiffness.length === 0 ? say.stiffnessCancels(EI) : '',
    work.scale ? say.scaled(work.scale.name) : '',
    work.scale?.definition ?? '',
  ];
}

function compatibility(count: number, names: ForceSymbols, settles: boolean): Text {
  const say = messages().forceMethod;
  const index = count === 1 ? 0 : 'i';
  const term = (j: number | string): Expression => juxtapose(names.displacement(index, j), names.redundant(j));
  const all =
    count > 3 ? [plus({ kind: 'total', summand: term('j') })] : Array.from({ length: count }, (_, j) => plus(term(j)));
  const law = equation(sum([plus(names.displacement(index)), ...all]), settles ? names.settling(index) : number(0));
  return settles ? say.followsSupports(law) : say.doesNotMove(count, law);
}

function sought(working: BeamWorking, { kind, at }: Redundant, name: Expression): Sought {
  if (kind === 'M') return soughtMoment(working, name, at, 'right');
  const reaction = reactionsOf(working).find((one) => one.component === kind && one.at.equals(at))!;
  const { value } = reaction;
  const result = working.write.exactly(value, UNIT_OF[kind]);
  return {
    name,
    value,
    answer: (steps) => ({
      equations: [equation(name, reaction.symbol, ...steps, ...result)],
      remark: senseRemark(working, reaction),
    }),
  };
}

/** The bending moment on one side of a support, as an unknown. */
export function soughtMoment(working: BeamWorking, name: Expression, at: Rational, side: Side): Sought {
  const say = messages().forceMethod;
  const value = working.valueAt('M', at, side);
  const sense = [say.hogging, undefined, say.sagging][working.sense(value) + 1];
  const result = working.write.exactly(value, 'moment');
  return {
    name,
    value,
    answer: (steps) => ({
      equations: [equation(name, working.valueSymbol('M', at, side), ...steps, ...result)],
      remark: sense ? [sense] : undefined,
    }),
  };
}
