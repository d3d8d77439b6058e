import type { Formula } from '../../math/formula.js';
import { type Block, equations, listed, paragraph, plural, type Row, type Step, type Text, text } from '../document.js';
import { call, type Expression, equation, juxtapose, number, plus, type Signed, sum, symbol } from '../expression.js';
import { reactionsOf, senseRemark } from '../forces.js';
import type { Redundant } from '../primary-beam.js';
import { type Primary, primaryOf, type State } from '../states.js';
import { type Displacement, VirtualWork } from '../virtual-work.js';
import type { Working } from '../working.js';

/** The redundants, from the equations of compatibility. Nothing for a beam that is determinate in bending. */
export function forceMethodStep(working: Working, redundants: readonly Redundant[]): Step[] {
  if (redundants.length === 0) return [];
  const names = namesFor(working, redundants.length);
  const primary = primaryOf(working, redundants);
  const work = new VirtualWork(working);
  const many = redundants.length > 1;
  const blocks = [
    paragraph(
      choice(working, redundants, names),
      'Releasing',
      many ? 'them' : 'it',
      'leaves a determinate primary beam.',
    ),
    working.figure(
      'primary',
      'The primary beam under the loads, and its bending moment.',
      { panels: ['beam', 'moment'] },
      primary.solved,
    ),
    ...momentBlocks(working, primary, names),
    ...compatibilityBlocks(working, primary, work, names),
    paragraph(many ? 'The solution of these equations is' : 'Hence'),
    equations(redundants.map((redundant, index) => answer(working, redundant, names.redundant(index)))),
  ];
  return [{ title: `The ${plural(redundants.length, 'redundant')}, by the force method`, blocks }];
}

interface Names {
  redundant(index: number | string): Expression;
  unitMoment(index: number | string): Expression;
  readonly loadMoment: Expression;
  /** A missing second index stands for the loads. */
  displacement(first: number | string, second?: number | string): Expression;
  settling(index: number | string): Expression;
}

function namesFor(working: Working, count: number): Names {
  const shown = (index: number | string): string => (typeof index === 'number' ? `${index + 1}` : index);
  const { moment } = working.options.symbols;
  return {
    redundant: (index) => symbol(working.freeLetter('X', 'Y'), shown(index)),
    unitMoment: (index) => symbol(working.freeLetter('m', 'μ'), shown(index)),
    loadMoment: working.fieldSymbol('M', working.freeLetter(moment) === moment ? '0' : '(0)'),
    displacement: (first, second = '0') =>
      symbol(working.freeLetter('δ', 'f'), [first, second].map(shown).join(count > 9 ? ',' : '')),
    settling: (index) => symbol(working.freeLetter('Δ', 'c'), shown(index)),
  };
}

function choice(working: Working, redundants: readonly Redundant[], names: Names): Text {
  const items = redundants.map(({ kind, at }, index) => {
    const what =
      kind === 'M'
        ? text`the bending moment ${working.jumpsAt('M', at) ? 'just right of' : 'over'} ${working.point(at)}`
        : text`the ${kind === 'Fy' ? 'reaction' : 'support moment'} ${working.reactionSymbol(kind, at)}`;
    return text`${what} as ${names.redundant(index)}`;
  });
  const senses = {
    Fy: 'a reaction upward',
    Mz: 'a support moment counter-clockwise',
    M: 'a bending moment when it sags',
  };
  const positive = listed([...new Set(redundants.map(({ kind }) => senses[kind]))]);
  return text`Take ${listed(items)}, counting as positive ${positive}.`;
}

function momentBlocks(working: Working, { loaded, units }: Primary, names: Names): Block[] {
  const rows = (name: Expression, { moments }: State): Row[] =>
    working.inOrder(moments).map((piece) => ({
      label: [working.range(piece)],
      equations: [equation(call(name, working.x), working.polynomialOver(piece.polynomial, piece))],
      stretch: piece,
    }));
  const unit =
    units.length > 1
      ? 'each redundant alone, with a size of 1,'
      : text`${equation(names.redundant(0), number(1))} alone`;
  return [
    paragraph(
      text`By statics, the loads cause the bending moment ${names.loadMoment} in it, and ${unit} causes ${listed(units.length > 3 ? [names.unitMoment('i')] : units.map((_, index) => names.unitMoment(index)))}.`,
      'Wherever they are not zero, these are',
    ),
    equations([
      ...rows(names.loadMoment, loaded),
      ...units.flatMap((state, index) => rows(names.unitMoment(index), state)),
    ]),
  ];
}

function compatibilityBlocks(working: Working, { loaded, units }: Primary, work: VirtualWork, names: Names): Block[] {
  const loading = units.map((unit) => work.displacement(unit, loaded));
  const settling = units.map((unit) => work.settling(unit));
  const upper = units.map((unit, i) => units.map((other, j) => (j < i ? undefined : work.displacement(unit, other))));
  const flexibility = (i: number, j: number): Displacement => upper[Math.min(i, j)]![Math.max(i, j)]!;
  const row = (name: Expression[], { terms, value }: Displacement): Row => ({
    equations: [equation(...name, sum(terms), working.write.formula(value))],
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
    const free = loading[i]!.value.length > 0 ? [working.write.signed(loading[i]!.value)] : [];
    return { equations: [equation(sum([...free, ...terms]), working.write.formula(settling[i]!.value))] };
  });
  const settles = work.settlements.length > 0;
  return [
    paragraph(method(working, work, names, displacements.length < (units.length * (units.length + 3)) / 2)),
    equations(displacements),
    ...(settles
      ? [
          paragraph(
            text`As the supports settle, the reactions that go with each unit redundant do the work ${names.settling('i')}: minus each upward reaction times its settlement.`,
          ),
          equations(settling.map((one, index) => row([names.settling(index)], one))),
        ]
      : []),
    paragraph(compatibility(units.length, names, settles)),
    equations(conditions),
  ];
}

function multiple(working: Working, coefficient: Formula, unknown: Expression): Signed[] {
  if (coefficient.length === 0) return [];
  const { sign, size } = working.write.signed(coefficient);
  return [{ sign, size: juxtapose(size, unknown) }];
}

function method(working: Working, work: VirtualWork, names: Names, hasZeros: boolean): Text {
  const springs =
    work.springs.length > 0 ? ' Each spring adds the product of its two reactions over its stiffness.' : '';
  const uniform =
    working.solution.beam.stiffness.length === 0
      ? text` The stiffness ${symbol('EI')} is uniform, and will cancel.`
      : '';
  return text`Let ${names.displacement('i')} be the displacement at the release of ${names.redundant('i')} due to the loads, and ${names.displacement('i', 'j')} that due to a unit ${names.redundant('j')}. By virtual work, each is the integral of ${names.unitMoment('i')} times the other moment, over the bending stiffness.${springs}${uniform}${hasZeros ? ' Those not listed are zero.' : ''}`;
}

function compatibility(count: number, names: Names, settles: boolean): Text {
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
    : `The actual beam has no such ${plural(count, 'release')}`;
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
