import { Formula } from '../algebra/formula.js';
import { messages } from '../messages/index.js';
import { type Block, equations, paragraph, type Row } from './document.js';
import type { Signed } from './expression.js';
import { bracketed, type Expression, equation, juxtapose, product, sum } from './expression.js';
import type { FormulaWriter } from './formula-writer.js';

/** The sum of each coefficient times its unknown equals `right`. */
export interface LinearEquation {
  readonly coefficients: readonly Formula[];
  readonly right: Formula;
}

export interface Sought {
  readonly name: Expression;
  readonly value: Formula;
  /** The last line of its working, with `steps` between the name and the value. */
  answer(steps: readonly Expression[]): Row;
}

/** Past these, the elimination would fill pages, so only its results are given. */
const MOST = { unknowns: 8, terms: 12 };

export function linearEquation(
  write: FormulaWriter,
  { coefficients, right }: LinearEquation,
  unknowns: readonly Pick<Sought, 'name'>[],
): Expression {
  return equation(sum(linearTerms(write, coefficients, unknowns)), write.formula(right, 'exact'));
}

/** The label of an equation, if there are several. */
export function numbered(index: number, count: number): Pick<Row, 'label'> {
  return count > 1 ? { label: [messages().elimination.label(index + 1)] } : {};
}

/**
 * Solves equations that have been written out and `numbered`, by substitution. Their matrix must be definite, as one
 * of flexibilities is, so that each equation can be solved for the unknown of its own number.
 */
export function eliminationBlocks(
  write: FormulaWriter,
  system: readonly LinearEquation[],
  unknowns: readonly Sought[],
): Block[] {
  const say = messages().elimination;
  const count = system.length;
  const stated = [paragraph(say.solution(count)), equations(unknowns.map((one) => one.answer([])))];
  if (count === 1 || count > MOST.unknowns) return stated;

  const current = [...system];
  const blocks: Block[] = [];
  const solved: LinearEquation[] = [];
  for (let index = 0; index < count - 1; index++) {
    if (current.some(isLong)) return stated;
    const { name } = unknowns[index]!;
    const own = solvedFor(current[index]!, index);
    const value = sum([...write.terms(own.right, 'exact'), ...linearTerms(write, own.coefficients, unknowns)]);
    const others = current.flatMap((other, row) => (row > index && !other.coefficients[index]!.isZero ? [row] : []));
    const rows = others.flatMap((row): Row[] => {
      const before = current[row]!;
      const after = withValue(before, index, own);
      current[row] = after;
      const rest = linearTerms(write, without(before.coefficients, index), unknowns);
      const { sign, size } = write.signed(before.coefficients[index]!, 'exact');
      const putIn = sum([{ sign, size: juxtapose(size, bracketed(value)) }, ...rest]);
      return [
        { ...numbered(row, count), equations: [equation(putIn, write.formula(before.right, 'exact'))] },
        { equations: [linearEquation(write, after, unknowns)] },
      ];
    });
    solved.push(own);
    const numbers = others.map((row) => row + 1);
    blocks.push(
      paragraph(numbers.length > 0 ? say.substitute(index + 1, name, numbers) : say.solve(index + 1, name)),
      equations([{ ...numbered(index, count), equations: [equation(name, value)] }, ...rows]),
    );
  }

  const back = solved.map(({ coefficients, right }, index) => {
    const known = coefficients.flatMap((coefficient, other) =>
      coefficient.isZero
        ? []
        : [product(write.signed(coefficient, 'exact'), write.signed(unknowns[other]!.value, 'exact'))],
    );
    return unknowns[index]!.answer(known.length > 0 ? [sum([...write.terms(right, 'exact'), ...known])] : []);
  });
  return [
    ...blocks,
    paragraph(say.workBack(unknowns.at(-1)!.name)),
    equations([unknowns.at(-1)!.answer([]), ...back.reverse()]),
  ];
}

export function linearTerms(
  write: FormulaWriter,
  coefficients: readonly Formula[],
  unknowns: readonly Pick<Sought, 'name'>[],
): Signed[] {
  return coefficients.flatMap((coefficient, index) => {
    const { sign, size } = write.signed(coefficient, 'exact');
    return coefficient.isZero ? [] : [{ sign, size: juxtapose(size, unknowns[index]!.name) }];
  });
}

/** The unknown as `right` plus the sum of the others, each times its coefficient. */
function solvedFor({ coefficients, right }: LinearEquation, index: number): LinearEquation {
  const pivot = coefficients[index]!;
  return { coefficients: without(coefficients, index).map((one) => one.div(pivot).neg()), right: right.div(pivot) };
}

function withValue({ coefficients, right }: LinearEquation, index: number, value: LinearEquation): LinearEquation {
  const factor = coefficients[index]!;
  return {
    coefficients: without(coefficients, index).map((one, other) => one.add(factor.mul(value.coefficients[other]!))),
    right: right.sub(factor.mul(value.right)),
  };
}

function without(coefficients: readonly Formula[], index: number): Formula[] {
  return coefficients.with(index, Formula.ZERO);
}

function isLong({ coefficients, right }: LinearEquation): boolean {
  return [...coefficients, right].some(({ size }) => size > MOST.terms);
}
