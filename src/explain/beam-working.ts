import { symbolsOf } from '../algebra/evaluate.js';
import { Formula } from '../algebra/formula.js';
import { digitsLost } from '../math/polynomial.js';
import { fractionText, fromNumber, type Rational, toNumber } from '../math/rational.js';
import type { Real } from '../math/real.js';
import type { Hinge, Side } from '../model/beam.js';
import type { SolvedBeam, Unknown } from '../model/beam-file.js';
import type { FigureOptions } from '../model/figure-options.js';
import { UNANNOTATED } from '../model/figure-options.js';
import { isCurved } from '../model/loads/function.js';
import { hingeAt } from '../model/restraints.js';
import type { Ordinate, ReactionComponent, Solution } from '../model/solution.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';
import type { Reach } from '../model/value-at.js';
import { reachesOf } from '../model/value-at.js';
import type { FigureBlock } from './document.js';
import { between, call, type Expression, equation, minus, plus, sum, symbol } from './expression.js';
import { type FormulaPolynomial, rebased, signedFormula, valueAtPoint } from './formulas.js';
import { ownReactionNames, reactionSymbol, reactionsByPattern } from './reaction-symbols.js';
import { type InternalForce, type SumStyle, UNIT_OF, Working } from './working.js';

export interface Portion {
  readonly from: Rational;
  readonly to: Rational;
}

/** A characteristic point, or any other place together with its formula. */
export type Place = Rational | { readonly at: Rational; readonly position?: Formula };

export function portionsBetween(ends: readonly Rational[]): Portion[] {
  return ends.slice(1).map((to, index) => ({ from: ends[index]!, to }));
}

/**
 * The working of a beam. Positions are measured from the left end, and only become values of x, from the figure's origin, when written.
 */
export class BeamWorking extends Working<SolvedBeam> {
  readonly solution: Solution;
  readonly sums: SumStyle = { precision: 'given', showsUnitArm: true, joinsSymbols: true };
  /** The internal forces to write. N is left out if it is zero throughout. */
  readonly fields: readonly InternalForce[];
  /** From each characteristic point to the next. */
  readonly reaches: readonly Reach[];
  readonly xName: string;
  readonly x: Expression;
  private readonly indices: ReadonlyMap<string, number>;
  protected readonly taken: ReadonlySet<string>;
  private readonly reactionNames: readonly string[];

  constructor(
    solved: SolvedBeam,
    readonly results: SymbolicSolution,
    /** The `find` block, while the results still have its unknown as a symbol. */
    readonly open?: Unknown,
  ) {
    super(solved, [results], results);
    const { file, solution } = solved;
    this.solution = solution;
    this.reaches = reachesOf(solution);
    const hasAxial = solution.intervals.some((_, index) => results.coefficients('N', index).length > 0);
    this.fields = hasAxial ? ['N', 'V', 'M'] : ['V', 'M'];
    this.indices = new Map(solution.points.map(({ at }, index) => [fractionText(at), index]));
    const shown = this.isSymbolic ? [...file.symbolValues.keys()] : [open?.symbol ?? solved.found?.symbol];
    const { shear, axial } = file.figure.symbols;
    this.reactionNames = ownReactionNames(file.figure, solution);
    // Our own symbols are numbered, so a name such as A_y cannot be mistaken for one.
    const reactions = this.reactionNames.filter((name) => !/_\D/.test(name));
    const names = [...shown, ...reactions, shear, axial, ...file.beam.loads.map(({ label }) => label)];
    this.taken = new Set(names.map((name = '') => name.replace(/[_^\d].*/su, '')));
    this.xName = this.freeLetter('x', 'z', 'ξ');
    this.x = symbol(this.xName);
  }

  get unknown(): string | undefined {
    return this.open?.symbol;
  }

  /** +1 where x runs from left to right. */
  get direction(): 1 | -1 {
    return this.options.origin === 'left' ? 1 : -1;
  }

  /** A list that runs from left to right, in the order of x. */
  inOrder<T>(items: readonly T[]): readonly T[] {
    return this.direction > 0 ? items : items.toReversed();
  }

  /** The index of a characteristic point in `Solution.points`. */
  indexAt(at: Rational): number {
    return this.indices.get(fractionText(at))!;
  }

  nameAt(at: Rational): string {
    return this.solution.points[this.indexAt(at)]!.name;
  }

  point(at: Rational): Expression {
    return symbol(this.nameAt(at));
  }

  /** From left to right. */
  points(places: readonly Rational[]): Expression[] {
    return places.toSorted((a, b) => a.compare(b)).map((at) => this.point(at));
  }

  /** The type of the hinge here, unless there is none or it has a spring. */
  releaseAt(at: Rational): Hinge['type'] | undefined {
    const hinge = hingeAt(this.solution.beam, at);
    return hinge?.kr ? undefined : hinge?.type;
  }

  /** The place in `reaches` of the one that has this interval of the solution. */
  reachOf(interval: number): number {
    return this.reaches.findIndex(({ last }) => last >= interval);
  }

  /** Whether a field has no polynomial there, because a load has none. */
  isCurved(field: InternalForce, portion: Portion): boolean {
    return isCurved(this.solution.beam, field, portion);
  }

  /** An internal force at a zero whose x is `place`, in the convention's sign. */
  valueAtZero(field: InternalForce, zero: Ordinate, place: Formula): Formula {
    if (!this.solution.isApproximate) return valueAtPoint(this.fieldInX(field, zero.interval), place);
    const at = this.solution.intervals[zero.interval]!.from.add(this.offsetOf(zero));
    return signedFormula(this.signOf(field), this.results.valueAt(field, at, 'right', this.fromOrigin(place)));
  }

  /** A place on the beam as a formula, measured from the left end. */
  position(place: Place): Formula {
    if ('at' in place) return place.position ?? this.position(place.at);
    const probe = this.open?.probe;
    if (probe?.kind !== 'ordinate' || !probe.at.equals(place)) return this.results.position(place);
    return this.isSymbolic ? probe.position() : Formula.of(place);
  }

  /** How far `to` is to the right of `from`. */
  span(from: Place, to: Place): Formula {
    return this.position(to).sub(this.position(from));
  }

  /** The value of x at a place on the beam. */
  coordinate(at: Place): Formula {
    return this.fromOrigin(this.position(at));
  }

  fromOrigin(fromLeft: Formula): Formula {
    return this.direction > 0 ? fromLeft : this.results.beam.length.sub(fromLeft);
  }

  /** The value of x at a zero; nothing where it has no short formula. */
  placeOfZero(field: InternalForce, zero: Ordinate): Formula | undefined {
    const place = this.results.zero(field, zero)?.at;
    return place && this.fromOrigin(place);
  }

  /** The characteristic point at this place, if there is one. */
  nodeAt(place: Real): Rational | undefined {
    return this.solution.points.find(({ at }) => toNumber(at) === place.approx)?.at;
  }

  /** How far into its interval an ordinate lies. */
  offsetOf({ at, interval }: Ordinate): Rational {
    return (at.exact() ?? fromNumber(at.approx)).sub(this.solution.intervals[interval]!.from);
  }

  /** The value of x, without its unit. */
  place(at: Place): Expression {
    return this.write.formula(this.coordinate(at), 'given');
  }

  distance(from: Place, to: Place): Expression {
    const span = this.span(from, to);
    return this.write.formula(signedFormula(this.sample(span), span), 'given');
  }

  /** The distance to the section at x from a place on this side of it. */
  leverArm(at: Place, side: Side): Expression {
    if (side !== this.options.origin) return sum([plus(this.place(at)), minus(this.x)]);
    return this.coordinate(at).isZero ? this.x : sum([plus(this.x), minus(this.place(at))]);
  }

  /** The ends of a portion, the one with the smaller x first. */
  endsOf({ from, to }: Portion): readonly [Rational, Rational] {
    return this.direction > 0 ? [from, to] : [to, from];
  }

  /** The integral over a portion, in the direction of x. */
  integral(portion: Portion, integrand: Expression): Expression {
    const [from, to] = this.endsOf(portion);
    return { kind: 'integral', from: this.place(from), to: this.place(to), integrand, variable: this.x };
  }

  /** A–B */
  nameOf(portion: Portion): Expression {
    const [from, to] = this.endsOf(portion);
    return { kind: 'portion', from: this.point(from), to: this.point(to) };
  }

  /** 2 ≤ x ≤ 5 m */
  range(portion: Portion): Expression {
    const [low, high] = this.endsOf(portion);
    return between(this.place(low), this.x, this.write.measure(this.coordinate(high), 'length', 'given'));
  }

  placeCell(at: Place): Expression {
    return this.cell(this.coordinate(at), 'length', 'given');
  }

  override fieldSymbol(field: InternalForce, subscript?: string): Expression {
    const letter = this.letterOf(field);
    // Where V_B is a reaction, the shear force just right of B needs another name.
    return symbol(letter, this.reactionNames.includes(`${letter}_${subscript}`) ? `${subscript},r` : subscript);
  }

  reactionSymbol(component: ReactionComponent, at: Rational, state?: string): Expression {
    const { reactions } = this.solution;
    const index = reactions.findIndex((reaction) => reaction.at.equals(at));
    return reactionSymbol(this.options, reactions[index]!, index, component, state);
  }

  /** In the convention's sign. */
  valueAt(field: InternalForce, at: Rational, side: Side): Formula {
    return signedFormula(this.signOf(field), this.results.valueAt(field, at, side, this.position(at)));
  }

  jumpsAt(field: InternalForce, at: Rational): boolean {
    return !this.valueAt(field, at, 'left').equals(this.valueAt(field, at, 'right'));
  }

  /** The sign of the one-sided limit: `+` for the side where x is greater. */
  limitFrom(side: Side): '+' | '-' {
    return side === this.options.origin ? '-' : '+';
  }

  /** M(2), or M(2⁺) where M jumps there. */
  valueSymbol(field: InternalForce, at: Rational, side: Side): Expression {
    return call(this.fieldSymbol(field), this.place(at), this.jumpsAt(field, at) ? this.limitFrom(side) : undefined);
  }

  /** M(2) = 65 kN·m */
  valueEquation(field: InternalForce, at: Rational, side: Side): Expression {
    return equation(
      this.valueSymbol(field, at, side),
      this.write.measure(this.valueAt(field, at, side), UNIT_OF[field]),
    );
  }

  /** A polynomial in the distance from `start`, rewritten in x. */
  inX(polynomial: FormulaPolynomial, start: Rational): FormulaPolynomial {
    return rebased(polynomial, signedFormula(-this.direction, this.coordinate(start)), this.direction);
  }

  /** An internal force over one interval, in x and in the convention's sign. */
  fieldInX(field: InternalForce, interval: number): FormulaPolynomial {
    const coefficients = this.results.coefficients(field, interval).map((c) => signedFormula(this.signOf(field), c));
    return this.inX(coefficients, this.solution.intervals[interval]!.from);
  }

  /** Far from the origin the terms of a polynomial nearly cancel, so they need more digits than its values do. */
  precisionOver(polynomial: FormulaPolynomial, portion: Portion): { readonly extraDigits: number } {
    const numbers = polynomial.map((coefficient) => this.sample(coefficient));
    const [low, high] = this.endsOf(portion).map((at) => this.sample(this.coordinate(at))) as [number, number];
    return { extraDigits: digitsLost(numbers, low, high) };
  }

  polynomialOver(polynomial: FormulaPolynomial, portion: Portion, isExact: boolean = false): Expression {
    return this.write.polynomial(polynomial, this.x, { ...this.precisionOver(polynomial, portion), isExact });
  }

  /** It is also 0 if the formula has the unknown in it. */
  override sense(formula: Formula): number {
    return this.unknown !== undefined && symbolsOf(formula).includes(this.unknown) ? 0 : super.sense(formula);
  }

  /** An unknown load is drawn by its name, and the reactions by the author's unless `options` hides them. */
  override figure(
    name: string,
    caption: string,
    options: Partial<FigureOptions>,
    beam: SolvedBeam = this.solved,
  ): FigureBlock {
    const values = this.unknown === undefined ? this.options.values : 'symbolic';
    const named = beam === this.solved ? this.options.reactions : reactionsByPattern(this.options);
    const reactions = options.reactions === false ? false : named;
    // The text calls the points by their letters.
    const show = { ...this.options.show, letters: true };
    // Another beam has other intervals.
    const coordinates = beam === this.solved ? this.options.coordinates : 'shared';
    // Without moving loads the option stays as it is, so that the last figure can equal the author's own.
    const vehicle = beam.file.beam.moving ? 'none' : this.options.vehicle;
    const shown = { ...this.options, ...UNANNOTATED, show, coordinates, vehicle, ...options, values, reactions };
    return super.figure(name, caption, shown, beam);
  }
}
