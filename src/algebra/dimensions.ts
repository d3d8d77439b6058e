import { lazy } from '../math/lazy.js';
import { isSymbol, symbolsIn } from './evaluate.js';
import type { Formula } from './formula.js';
import type { Monomial } from './poly.js';
import { monomialsOf } from './poly.js';
import type { Written, WrittenFactor, WrittenInequality, WrittenTerm } from './written.js';
import { isShortDecimal } from './written.js';

/** The powers of force and of length. */
export type Powers = readonly [force: number, length: number];

/** What a problem says about its units. */
export interface Measures {
  readonly units: { readonly force: string; readonly length: string };
  /** Each given quantity, with the dimension that its place in the problem gives it. */
  readonly quantities: readonly (readonly [Formula, Powers])[];
  /** Symbols whose dimension is known from their name. */
  readonly known: ReadonlyMap<string, Powers>;
}

/** A product of symbols, by their exponents, that should have a dimension. */
interface Equation {
  readonly exponents: ReadonlyMap<string, number>;
  readonly powers: Powers;
  /** Set where it comes from a quantity with no number before it, such as w and unlike w/3. */
  readonly isPlain: boolean;
}

const NONE: Powers = [0, 0];
const LENGTH: Powers = [0, 1];

/**
 * Gives the numbers in a formula their units back. With a length of 1 m, the moment F·1 is written F(1 m).
 * The algebra has dropped them, but each term must have the dimension of its sum, and so lacks just that unit.
 */
export class Dimensions {
  private readonly equations = lazy(() =>
    this.measures.quantities.flatMap(([one, powers]) => equationsOf(one, powers)),
  );
  private readonly symbols = lazy(() => this.inferSymbols());
  /** A problem that is wholly in symbols needs no units. */
  private readonly hasNumbers = lazy(() =>
    this.equations().some(({ exponents, powers }) => !isNone(plus(powers, sumOf(exponents, this.symbols()), -1))),
  );

  constructor(
    private readonly measures: Measures,
    private readonly definitions: ReadonlyMap<string, Formula>,
  ) {}

  /** Without `powers`, the terms only agree with each other. */
  withUnits(terms: Written, powers?: Powers): Written {
    return this.hasNumbers() ? this.sum(terms, (own) => powers ?? own).terms : terms;
  }

  inequality({ left, sign, right }: WrittenInequality): WrittenInequality {
    const { powers } = this.sum([...left, ...right]);
    return { left: this.withUnits(left, powers), sign, right: this.withUnits(right, powers) };
  }

  /** The simplest quantities speak first: `value: w` says what w is, and `value: 2*w` elsewhere then has a length in it. */
  private inferSymbols(): Map<string, Powers> {
    const known = new Map(this.measures.known);
    const open = (one: Equation): [string, number][] => [...one.exponents].filter(([name]) => !known.has(name));
    for (;;) {
      const [next] = this.equations()
        .filter((one) => open(one).length > 0)
        .sort(
          (a, b) =>
            open(a).length - open(b).length ||
            a.exponents.size - b.exponents.size ||
            Number(b.isPlain) - Number(a.isPlain),
        );
      if (!next) break;
      const rest = plus(next.powers, sumOf(next.exponents, known), -1);
      const symbols = open(next);
      // In b·h³ each symbol is a length. In any other product, one symbol stands for the whole.
      const areLengths = rest[0] === 0 && rest[1] === symbols.reduce((total, [, power]) => total + power, 0);
      const bearer = symbols.find(([, power]) => power === 1) ?? symbols[0]!;
      for (const [name, power] of symbols)
        known.set(name, areLengths ? LENGTH : name === bearer[0] ? plus(NONE, rest, 1 / power) : NONE);
    }
    for (const [name, formula] of this.definitions) {
      const terms = equationsOf(formula, NONE).map(({ exponents }) => sumOf(exponents, known));
      if (!known.has(name)) known.set(name, highest(terms));
    }
    return known;
  }

  private sum(terms: Written, target = (own: Powers): Powers => own): { terms: Written; powers: Powers } {
    const parts = terms.map((term) => {
      const [over, under] = [term.over, term.under].map((side) => side.map((one) => this.factor(one)));
      const powers = [...over!, ...under!].reduce(
        (total, one, index) => plus(total, one.powers, index < over!.length ? one.factor.power : -one.factor.power),
        NONE,
      );
      const factors = (side: typeof over): WrittenFactor[] => side!.map(({ factor }) => factor);
      return { term: { ...term, over: factors(over), under: factors(under) }, powers };
    });
    const powers = target(highest(parts.map((part) => part.powers)));
    return { terms: parts.map((part) => this.withUnit(part.term, plus(powers, part.powers, -1))), powers };
  }

  private factor(factor: WrittenFactor): { factor: WrittenFactor; powers: Powers } {
    // A symbol that no quantity has is a coordinate, or the place of a mark.
    if (factor.kind === 'symbol') return { factor, powers: this.symbols().get(factor.name) ?? LENGTH };
    if (factor.kind !== 'sum' && factor.kind !== 'sqrt') return { factor, powers: NONE };
    const isRoot = factor.kind === 'sqrt';
    const even = ([force, length]: Powers): Powers => [2 * Math.ceil(force / 2), 2 * Math.ceil(length / 2)];
    const { terms, powers } = this.sum(factor.terms, isRoot ? even : undefined);
    return { factor: { ...factor, terms }, powers: plus(NONE, powers, isRoot ? 1 / 2 : 1) };
  }

  /** The unit goes with the term's own number. A length stands after the symbols, and a load before them. */
  private withUnit(term: WrittenTerm, lacking: Powers): WrittenTerm {
    if (isNone(lacking) || !lacking.every(Number.isInteger)) return term;
    const [above, below] = [leadingNumber(term.over), leadingNumber(term.under)];
    const measure = (value: number, powers: Powers): WrittenFactor => ({
      kind: 'decimal',
      value,
      unit: this.unitText(powers),
      power: 1,
    });
    if (lacking[0] < 0 || (lacking[0] === 0 && lacking[1] < 0))
      return { ...term, under: [measure(below.value, plus(NONE, lacking, -1)), ...below.rest] };
    const quotient = above.value / below.value;
    const isDivided = below.rest.length === 0 && isShortDecimal(quotient);
    const number = measure(isDivided ? quotient : above.value, lacking);
    const place = lacking[0] > 0 ? 0 : above.rest.findLastIndex(({ kind }) => kind === 'symbol') + 1;
    const over = above.rest.toSpliced(place, 0, number);
    return { ...term, over, under: isDivided ? [] : term.under };
  }

  /** As a beam file writes it: kN*m^2, kN/m. */
  private unitText([force, length]: Powers): string {
    const raised = (unit: string, power: number): string => (power === 1 ? unit : `${unit}^${power}`);
    const { units } = this.measures;
    const lengths = length === 0 ? '' : raised(units.length, Math.abs(length));
    return force === 0 ? lengths : `${raised(units.force, force)}${lengths && (length > 0 ? '*' : '/')}${lengths}`;
  }
}

/** One for each term of a quantity. A quantity with symbols under a root says nothing. */
function equationsOf(formula: Formula, powers: Powers): Equation[] {
  if (formula.isZero || formula.variables.some((one) => one.radicand && symbolsIn(one).length > 0)) return [];
  const below = formula.denominator.flatMap(({ poly, power }) =>
    monomialsOf(poly)
      .at(-1)!
      .powers.map(([variable, own]) => [variable, -own * power] as const),
  );
  const isPlain = formula.scale.abs().equals(1);
  return monomialsOf(formula.numerator).map((term: Monomial) => {
    const exponents = new Map<string, number>();
    for (const [variable, power] of [...term.powers, ...below].filter(([one]) => isSymbol(one)))
      exponents.set(variable.name, (exponents.get(variable.name) ?? 0) + power);
    return { exponents: new Map([...exponents].filter(([, power]) => power !== 0)), powers, isPlain };
  });
}

/** A number that a double cannot hold stays where it is. */
function leadingNumber(factors: readonly WrittenFactor[]): { value: number; rest: readonly WrittenFactor[] } {
  const [first, ...rest] = factors;
  const isNumber = first?.kind === 'decimal' || (first?.kind === 'integer' && isShortDecimal(Number(first.value)));
  return isNumber && first.power === 1 ? { value: Number(first.value), rest } : { value: 1, rest: factors };
}

function sumOf(exponents: ReadonlyMap<string, number>, symbols: ReadonlyMap<string, Powers>): Powers {
  return [...exponents].reduce((total, [name, power]) => plus(total, symbols.get(name) ?? NONE, power), NONE);
}

/** The one with the most force in it, and then the most length. */
function highest(all: readonly Powers[]): Powers {
  return all.toSorted((a, b) => b[0] - a[0] || b[1] - a[1])[0] ?? NONE;
}

function plus(a: Powers, b: Powers, times: number): Powers {
  return [a[0] + times * b[0], a[1] + times * b[1]];
}

function isNone([force, length]: Powers): boolean {
  return force === 0 && length === 0;
}
