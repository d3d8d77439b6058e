import { ONE, type Rational, signOf } from '../math/rational.js';
import { abbreviated, type Substitution, shortest, substitutionsFor } from './abbreviate.js';
import { within } from './budget.js';
import { type CoefficientStyle, withCoefficients } from './coefficients.js';
import { Dimensions, type Measures, type Powers } from './dimensions.js';
import { symbolsOf, Trial, type Values } from './evaluate.js';
import { collected, type Factor } from './factor.js';
import { Formula } from './formula.js';
import { compareInSum, orderFactors, orderMonomials, orderShares } from './order.js';
import { hasLongNumbers, PlainWriter } from './plain-writer.js';
import {
  fromMonomials,
  keyOf,
  type Monomial,
  monomialsOf,
  multiply,
  negate,
  type Poly,
  termCount,
  variableIn,
  variablesOf,
} from './poly.js';
import {
  lengthOf,
  positiveFirst,
  spread,
  type Written,
  type WrittenFactor,
  type WrittenInequality,
  type WrittenTerm,
} from './written.js';

/** What the writer knows about the symbols of one problem. */
export interface Vocabulary {
  readonly values: Values;
  /** The names that stand for formulas, such as b for L − a. */
  readonly definitions: ReadonlyMap<string, Formula>;
  /** A formula may be written as one term for each of these symbols. */
  readonly loads: readonly string[];
  /** Without these, no number gets a unit. */
  readonly measures?: Measures;
}

/** `greater` > `lesser`. */
export interface Inequality {
  readonly greater: Formula;
  readonly lesser: Formula;
  readonly orEqual?: boolean;
}

interface Product {
  readonly scale: Rational;
  readonly factors: readonly Factor[];
}

/** If the search for a short form takes more steps than this, the formula is written out in full. */
const MOST_STEPS = 300_000;
/** A sum is searched for groups only up to this many terms, and a sum inside a group only up to the second number. */
const MOST_TERMS_TO_GROUP = [12, 5];
/** A numerator with more terms than this is always split by load. */
const MOST_TERMS_TOGETHER = 9;

/** Writes formulas as a handbook prints them. It tries several forms of each, and takes the shortest. */
export class Writer {
  private readonly known = new Map<string, Written>();
  private readonly plain = new PlainWriter((formula) => this.formula(formula));
  private readonly substitutions: readonly Substitution[];
  private readonly point: Trial;
  private readonly dimensions: Dimensions | undefined;

  constructor(private readonly vocabulary: Vocabulary) {
    this.substitutions = within(
      MOST_STEPS,
      () => substitutionsFor(vocabulary.definitions),
      () => [],
    );
    this.dimensions = vocabulary.measures && new Dimensions(vocabulary.measures, vocabulary.definitions);
    const sample = Trial.near(vocabulary.values);
    const named = [...vocabulary.definitions].map(([name, formula]) => [name, sample.of(formula)] as const);
    this.point = new Trial(new Map([...sample.values, ...named]));
  }

  formula(formula: Formula): Written {
    const { key } = formula;
    if (!this.known.has(key)) {
      const inFull = (): Written =>
        within(
          Infinity,
          () => this.plain.inFull(formula),
          () => [],
        );
      this.known.set(
        key,
        formula.isApproximate ? inFull() : within(MOST_STEPS, () => this.shortestForm(formula), inFull),
      );
    }
    return this.known.get(key)!;
  }

  /** The same with its coefficients in a `style`. It is in decimals anyway if its numbers have grown too long to read. */
  readable(formula: Formula, style: CoefficientStyle = 'exact'): Written {
    return withCoefficients(hasLongNumbers(formula) ? this.decimals(formula) : this.formula(formula), style);
  }

  /** With a decimal in front of each term. */
  decimals(formula: Formula): Written {
    return this.formula(formula.mul(Formula.approximately(ONE)));
  }

  /** With the positive terms on one side and the negative terms on the other, where that is possible: a < L/2. */
  inequality({ greater, lesser, orEqual }: Inequality): WrittenInequality {
    let sides = [greater, lesser] as const;
    if (lesser.isZero && greater.denominator.length === 0 && !greater.isApproximate) {
      // With b for L − a, "a < L" still says more than "b > 0".
      const named = this.withSumNames(greater);
      const { scale, numerator } = termCount(named.numerator) > 1 ? named : greater;
      const terms = monomialsOf(signOf(scale) < 0 ? negate(numerator) : numerator);
      const [above, below] = [1n, -1n].map((sign) =>
        Formula.fromPoly(multiply(fromMonomials(terms.filter(({ coefficient }) => coefficient * sign > 0n)), sign)),
      );
      sides = [above!, below!];
    }
    // The distance goes on the left, and the span or the number that it is compared with on the right.
    const [first, second] = sides.map((side) => symbolsOf(side).sort(compareInSum)[0]);
    const isSpan = (name: string): boolean => compareInSum(name, 'a') < 0 && compareInSum(name, 'L') >= 0;
    const isGreaterFirst =
      !second || (!!first && (isSpan(first) === isSpan(second) ? compareInSum(first, second) <= 0 : isSpan(second)));
    const [left, right] = isGreaterFirst ? sides : [sides[1], sides[0]];
    const unit =
      termCount(left.numerator) + termCount(right.numerator) === 2 && !left.isZero ? left.scale.abs().inverse() : ONE;
    const sign = `${isGreaterFirst ? '>' : '<'}${orEqual ? '=' : ''}` as const;
    return { left: this.formula(left.times(unit)), sign, right: this.formula(right.times(unit)) };
  }

  /** For people to read: each number that has gone into a formula gets its unit. `powers` are those of the whole. */
  withUnits(terms: Written, powers?: Powers): Written {
    return this.dimensions?.withUnits(terms, powers) ?? terms;
  }

  inequalityWithUnits(inequality: WrittenInequality): WrittenInequality {
    return this.dimensions?.inequality(inequality) ?? inequality;
  }

  private shortestForm(formula: Formula): Written {
    if (formula.isZero) return [];
    const form = (one: Formula): Written => {
      const shares = this.sharesOf(one);
      const split = shares.length > 1 ? orderShares(shares.flatMap((share) => spread(this.term(share, 0)))) : undefined;
      if (split && termCount(one.numerator) > MOST_TERMS_TOGETHER) return split;
      const whole = spread(this.term(one, 0));
      // Handbooks give each load its own term, even if that is a little longer.
      return split && lengthOf(split) <= lengthOf(whole) + 2 ? split : whole;
    };
    const products = this.substitutions.filter(({ isSum }) => !isSum);
    return form(abbreviated(formula, products, (one) => lengthOf(form(one))));
  }

  /** The formula as a sum with one part for each load and its roots apart, or one part for each term if it is as simple as a + b/2. */
  private sharesOf(formula: Formula): Formula[] {
    const monomials = orderMonomials(monomialsOf(formula.numerator));
    const loadsIn = ({ powers }: Monomial): Monomial['powers'] =>
      powers.filter(([{ name }]) => this.vocabulary.loads.includes(name));
    const degree = (powers: Monomial['powers']): number => powers.reduce((total, [, power]) => total + power, 0);
    if (monomials.some((one) => degree(loadsIn(one)) > 1)) return [formula];
    const isLinear =
      formula.denominator.length === 0 && formula.scale.d > 1n && monomials.every(({ powers }) => degree(powers) <= 1);
    const groups = new Map<string | number, Monomial[]>();
    for (const [index, monomial] of monomials.entries()) {
      const hasRoot = monomial.powers.some(([{ radicand }]) => radicand);
      const key = isLinear ? index : `${loadsIn(monomial)[0]?.[0].name} ${hasRoot}`;
      groups.set(key, [...(groups.get(key) ?? []), monomial]);
    }
    return [...groups.values()].map((group) => formula.withNumerator(fromMonomials(group)));
  }

  /** One factored term. */
  private term(formula: Formula, depth: number): WrittenTerm {
    const options = this.placingsOfRoots({ scale: formula.scale, factors: formula.factors() }).map(
      ({ rest, over, under }) => {
        const term = this.product(this.recombined(this.withNames(rest)), depth);
        return { ...term, over: orderFactors([...term.over, ...over]), under: orderFactors([...term.under, ...under]) };
      },
    );
    return shortest(options, (one) => lengthOf([one]));
  }

  /** Gathers the roots under one sign. A root whose square is in the denominator goes there: L/√3, not √3·L/3. */
  private placingsOfRoots({
    scale,
    factors,
  }: Product): { rest: Product; over: WrittenFactor[]; under: WrittenFactor[] }[] {
    const radicands = factors.flatMap(({ poly }) => variableIn(poly)?.radicand ?? []).map(Formula.fromPoly);
    const rest = { scale, factors: factors.filter(({ poly }) => !variableIn(poly)?.radicand) };
    if (radicands.length === 0) return [{ rest, over: [], under: [] }];
    const isBelow = (one: Formula): boolean =>
      one.asNumber
        ? scale.d % one.scale.n === 0n
        : factors.some(({ key, power }) => power < 0 && key === keyOf(one.numerator));
    const productOf = (list: readonly Formula[]): Formula =>
      list.reduce((product, one) => product.mul(one), Formula.ONE);
    const root = (radicand: Formula): WrittenFactor[] => [
      { kind: 'sqrt', terms: spread(this.term(radicand, 1)), power: 1 },
    ];
    const [above, below] = [productOf(radicands.filter((one) => !isBelow(one))), productOf(radicands.filter(isBelow))];
    const moved = { scale: scale.mul(below.scale), factors: collected([...rest.factors, ...below.factors()]) };
    if (radicands.every(isBelow)) return [{ rest: moved, over: [], under: root(below) }];
    return [
      { rest, over: root(above.mul(below)), under: [] },
      { rest: moved, over: root(above.div(below)), under: [] },
    ];
  }

  private withSumNames(formula: Formula): Formula {
    const sums = this.substitutions.filter(({ isSum }) => isSum);
    return abbreviated(formula, sums, (one) => lengthOf(this.plain.expanded(one.numerator)));
  }

  private withNames({ scale, factors }: Product): Product {
    const parts = factors.map((factor): Product => {
      const formula = Formula.fromPoly(factor.poly);
      const shorter = termCount(factor.poly) > 1 ? this.withSumNames(formula) : formula;
      if (shorter === formula) return { scale: ONE, factors: [factor] };
      return {
        scale: shorter.scale.pow(factor.power),
        factors: shorter.factors().map((one) => ({ ...one, power: one.power * factor.power })),
      };
    });
    return {
      scale: parts.reduce((total, part) => total.mul(part.scale), scale),
      factors: collected(parts.flatMap((part) => part.factors)),
    };
  }

  /** Multiplies two factors out again where that gives two terms: L² − a² is shorter than (L − a)(L + a). */
  private recombined({ scale, factors }: Product): Product {
    const sums = factors.filter(({ poly }) => termCount(poly) > 1 && termCount(poly) <= 3);
    for (const [index, first] of sums.entries()) {
      for (const second of sums.slice(index + 1).filter(({ power }) => power === first.power)) {
        const poly = multiply(first.poly, second.poly);
        if (termCount(poly) > 2) continue;
        const others = factors.filter((one) => one !== first && one !== second);
        return this.recombined({ scale, factors: [...others, { poly, key: keyOf(poly), power: first.power }] });
      }
    }
    return { scale, factors };
  }

  private product({ scale, factors }: Product, depth: number): WrittenTerm {
    // Each sum starts with a positive term. One is turned round if that saves the minus sign of a positive result.
    const signs = factors.map(({ poly }): bigint =>
      orderMonomials(monomialsOf(poly))[0]!.coefficient < 0n ? -1n : 1n,
    );
    const isOdd = (index: number): boolean => factors[index]!.power % 2 !== 0;
    const isNegative = (): boolean =>
      signs.reduce((total, sign, index) => (isOdd(index) ? total * sign : total), scale.s) < 0n;
    const negatives = [...factors.keys()].filter(
      (index) => isOdd(index) && Number(signs[index]) * this.point.ofPoly(factors[index]!.poly) < 0,
    );
    const turned = negatives.find((index) => termCount(factors[index]!.poly) > 1);
    if (isNegative() && negatives.length % 2 === 1 && turned !== undefined) signs[turned]! *= -1n;

    const side = (integer: bigint, direction: number): WrittenFactor[] => {
      const own = factors.flatMap(({ poly, power }, index) =>
        power * direction > 0 ? [this.factor(multiply(poly, signs[index]!), Math.abs(power), depth)] : [],
      );
      return orderFactors(integer === 1n ? own : [{ kind: 'integer', value: integer, power: 1 }, ...own]);
    };
    return { isNegative: isNegative(), over: side(scale.n, 1), under: side(scale.d, -1) };
  }

  private factor(poly: Poly, power: number, depth: number): WrittenFactor {
    return this.plain.factor(poly, power, () => this.sum(poly, depth));
  }

  /** The terms one by one, or in two groups if that is clearly shorter: 4a(a + b + c) + b(b + 2c). */
  private sum(poly: Poly, depth: number): Written {
    const key = `sum ${depth} ${keyOf(poly)}`;
    if (!this.known.has(key)) this.known.set(key, this.grouped(poly, depth));
    return this.known.get(key)!;
  }

  private grouped(poly: Poly, depth: number): Written {
    const plain = this.plain.expanded(poly);
    if (plain.length < 3 || plain.length > (MOST_TERMS_TO_GROUP[depth] ?? 0)) return plain;
    const monomials = monomialsOf(poly);
    const options = variablesOf(poly)
      .sort((a, b) => compareInSum(a.name, b.name))
      .flatMap(({ name }) => {
        const has = ({ powers }: Monomial): boolean => powers.some(([variable]) => variable.name === name);
        const groups = [monomials.filter(has), monomials.filter((one) => !has(one))];
        if (groups[1]!.length === 0) return [];
        return [
          positiveFirst(
            groups.flatMap((group) => spread(this.term(Formula.fromPoly(fromMonomials(group)), depth + 1))),
          ),
        ];
      });
    return shortest([plain, ...options], (one) => lengthOf(one) + (one === plain ? 0 : 1));
  }
}

/** For formulas whose symbols have no numbers and no other names. */
export function plainWriter(): Writer {
  return new Writer({ values: new Map(), definitions: new Map(), loads: [] });
}
