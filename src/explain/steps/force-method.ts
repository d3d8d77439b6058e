import type { Formula } from '../../algebra/formula.js';
import { ZERO } from '../../math/rational.js';
import { type Block, equations, listed, paragraph, plural, type Row, type Step, type Text, text } from '../document.js';
import {
  type Expression,
  equation,
  juxtapose,
  number,
  over,
  plus,
  power,
  type Signed,
  sum,
  symbol,
} from '../expression.js';
import { reactionsOf, senseRemark } from '../forces.js';
import { type Redundant, unitLoads } from '../primary-beam.js';
import { PrimaryBeam } from '../states.js';
import { type Displacement, VirtualWork } from '../virtual-work.js';
import type { Working } from '../working.js';
import { type ForceSymbols, forceSymbols } from './force-symbols.js';
import { type Primary, primaryBlocks } from './primary-states.js';

/** The redundants, from the equations of compatibility. Nothing for a beam that is determinate in bending. */
export function forceMethodStep(working: Working, redundants: readonly Redundant[]): Step[] {
  if (redundants.length === 0) return [];
  const names = forceSymbols(working, redundants.length);
  const beam = new PrimaryBeam(working, redundants);
  const units = redundants.map((redundant, index) => {
    const [first, ...others] = unitLoads(redundant);
    const label = `${names.redundantLetter}_{${index + 1}} = 1`;
    return beam.under([{ ...first!, label }, ...others.map((load) => ({ ...load, label: '1' }))], redundant);
  });
  const work = new VirtualWork(working, names.loadIndex);
  const primary = { loaded: beam.loaded(), units };
  const blocks = [
    paragraph(choice(working, redundants, names)),
    ...primaryBlocks(working, primary, names, work.countsLength),
    ...compatibilityBlocks(working, primary, work, names),
    paragraph(plural(redundants.length, 'The solution of this equation is', 'The solution of these equations is')),
    equations(redundants.map((redundant, index) => answer(working, redundant, names.redundant(index)))),
  ];
  return [{ title: `The ${plural(redundants.length, 'redundant')}, by the force method`, blocks }];
}

const SENSES = { Fy: 'upward', Mz: 'counter-clockwise', M: 'when sagging' } as const;

function choice(working: Working, redundants: readonly Redundant[], names: ForceSymbols): Text {
  const items = redundants.map(({ kind, at }, index) => {
    const what =
      kind === 'M'
        ? text`the bending moment ${working.jumpsAt('M', at) ? 'just right of' : 'over'} ${working.point(at)}`
        : text`the ${kind === 'Fy' ? 'reaction' : 'support moment'} ${working.reactionSymbol(kind, at)}`;
    return text`${what} as ${redundants.length === 1 ? 'the redundant ' : ''}${names.redundant(index)}`;
  });
  const kinds = [...new Set(redundants.map(({ kind }) => kind))];
  const senses = listed(
    kinds.map((kind) => SENSES[kind]),
    ' or ',
  );
  const cuts = redundants.filter(({ kind }) => kind === 'M').map(({ at }) => at);
  const hinges =
    cuts.length > 0 ? text`, with ${plural(cuts.length, 'a hinge', 'hinges')} at ${working.pointList(cuts)}` : '';
  const [are, them] = items.length > 1 ? ['They are', 'them'] : ['It is', 'it'];
  return text`Take ${listed(items)}. ${are} positive ${senses}. Releasing ${them} leaves a determinate primary beam${hinges}.`;
}

function compatibilityBlocks(
  working: Working,
  { loaded, units }: Primary,
  work: VirtualWork,
  names: ForceSymbols,
): Block[] {
  const loading = units.map((unit) => work.underLoads(unit, loaded));
  const settling = units.map((unit) => work.settling(unit));
  const upper = units.map((unit, i) => units.map((other, j) => (j < i ? undefined : work.displacement(unit, other))));
  const flexibility = (i: number, j: number): Displacement => upper[Math.min(i, j)]![Math.max(i, j)]!;
  const row = (name: Expression[], displacement: Displacement): Row => ({
    equations: [equation(...name, ...work.sides(displacement))],
  });

  const displacements = units.flatMap((_, i) => [
    row([names.displacement(i)], loading[i]!),
    ...units.flatMap((_, j) => {
      if (j < i || flexibility(i, j).terms.length === 0) return [];
      return [row([names.displacement(i, j), ...(i === j ? [] : [names.displacement(j, i)])], flexibility(i, j))];
    }),
  ]);
  const conditions = units.map((_, i): Row => {
    const terms = units.flatMap((_, j) => multiple(working, flexibility(i, j).value, names.redundant(j)));
    const free = !loading[i]!.value.isZero ? [working.write.signed(loading[i]!.value)] : [];
    return { equations: [equation(sum([...free, ...terms]), working.write.formula(settling[i]!.value))] };
  });
  const hasZeros = displacements.length < (units.length * (units.length + 3)) / 2;
  const settles = work.movements.length > 0;
  return [
    paragraph(
      ...method(working, work, names, units.length),
      hasZeros ? 'The displacements that are not listed are zero.' : '',
    ),
    equations(displacements),
    ...(settles
      ? [
          paragraph(
            text`A unit redundant causes reactions, and they do work when the supports move. Reactions are positive upward and settlements downward, so each does minus the reaction times the settlement.${work.movements.some(({ component }) => component === 'Mz') ? ' A support that is turned does its moment times its rotation.' : ''} The total is`,
          ),
          equations(settling.map((one, index) => row([names.settling(index)], one))),
        ]
      : []),
    paragraph(compatibility(units.length, names, settles)),
    equations(conditions),
  ];
}

function multiple(working: Working, coefficient: Formula, unknown: Expression): Signed[] {
  if (coefficient.isZero) return [];
  const { sign, size } = working.write.signed(coefficient);
  return [{ sign, size: juxtapose(size, unknown) }];
}

function method(working: Working, work: VirtualWork, names: ForceSymbols, count: number): (Text | string)[] {
  const [i, j] = count === 1 ? [0, 0] : ['i', 'j'];
  const EI = symbol('EI');
  const integral = (product: Expression): Expression => ({
    kind: 'integral',
    from: number(0),
    to: working.distance(ZERO, working.solution.beam.length),
    integrand: over(product, EI),
    variable: working.x,
  });
  const [loads, unit] = [names.loadMoment, names.unitMoment(j)].map((moment) =>
    integral(count === 1 && moment !== names.loadMoment ? power(moment, 2) : juxtapose(names.unitMoment(i), moment)),
  );
  return [
    text`Let ${names.displacement(i)} be the displacement of the primary beam in the direction of ${names.redundant(i)} due to the loads. Let ${names.displacement(i, j)} be the same displacement due to ${equation(names.redundant(j), number(1))}.`,
    text`By virtual work, they are ${loads!} and ${unit!}.`,
    ...work.additions(),
    working.solution.beam.stiffness.length === 0 ? text`The stiffness ${EI} is taken as uniform, and will cancel.` : '',
  ];
}

function compatibility(count: number, names: ForceSymbols, settles: boolean): Text {
  const index = count === 1 ? 0 : 'i';
  const shown =
    count > 3
      ? []
      : Array.from({ length: count }, (_, j) => plus(juxtapose(names.displacement(index, j), names.redundant(j))));
  const all =
    count > 3
      ? [plus({ kind: 'total', summand: juxtapose(names.displacement('i', 'j'), names.redundant('j')) })]
      : shown;
  const law = equation(sum([plus(names.displacement(index)), ...all]), settles ? names.settling(index) : number(0));
  const reason = settles
    ? 'The actual beam is continuous and follows its supports'
    : `The actual beam does not move in the direction of ${plural(count, 'the', 'any')} redundant`;
  return text`${reason}, so compatibility requires ${law}:`;
}

function answer(working: Working, { kind, at }: Redundant, name: Expression): Row {
  const { write } = working;
  if (kind === 'M') {
    const value = working.valueAt('M', at, 'right');
    const sense = ['(hogging)', undefined, '(sagging)'][working.sense(value) + 1];
    return {
      equations: [equation(name, working.valueSymbol('M', at, 'right'), write.measure(value, 'moment'))],
      remark: sense ? [sense] : undefined,
    };
  }
  const reaction = reactionsOf(working).find((one) => one.component === kind && one.at.equals(at))!;
  const value = write.measure(reaction.value, kind === 'Fy' ? 'force' : 'moment');
  return { equations: [equation(name, reaction.symbol, value)], remark: senseRemark(working, reaction) };
}
