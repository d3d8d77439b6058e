import { type Amount, amount, Notation } from '../figure/notation.js';
import type { ShownUnit } from '../figure/units.js';
import { UnitChoice } from '../figure/units.js';
import { decimalText } from '../math/decimal.js';
import type { Rational } from '../math/rational.js';
import { toNumber } from '../math/rational.js';
import type { Point } from '../messages/point.js';
import { isPerEI } from '../model/beam.js';
import { CONVENTIONS } from '../model/conventions.js';
import type { Measured } from '../model/measured.js';
import { frameInShownUnits, inShownUnits } from '../model/shown-units.js';
import { isFrame, type Solved, withFigure } from '../model/structure.js';
import type { Algebra } from '../model/symbolic-solution.js';
import { FORCE, LENGTH, NO_UNIT, sizeIn, type UnitPowers, type Units } from '../model/units.js';
import { resultDimension } from '../read/answers.js';
import { plainText } from '../typeset/rich-text.js';
import { isMovement } from './questions.js';

/** Words the questions of one variant, in the units and the sign convention of its figure. */
export class Wording {
  private readonly choice: UnitChoice;
  private readonly own: Units;
  readonly shown: Units;
  private readonly notation: Notation;
  private readonly hasStiffness: boolean;

  constructor(private readonly solved: Solved) {
    const beam = isFrame(solved) ? frameInShownUnits(solved) : inShownUnits(solved);
    this.choice = new UnitChoice(beam);
    this.notation = new Notation<Algebra>(withFigure(beam, { values: 'decimal' }));
    this.own = solved.file.units;
    this.shown = beam.file.units;
    this.hasStiffness = isFrame(solved) ? solved.file.frame.hasStiffness : !isPerEI(solved.file.beam);
  }

  /** What the convention multiplies the solver's value by. */
  signOf(what: Measured): number {
    return what === 'V' ? CONVENTIONS[this.solved.file.figure.convention].shearSign : 1;
  }

  number(value: number, digits: number = 6): string {
    return decimalText(value, digits).replace('.', this.solved.file.figure.decimal).replace('-', '−');
  }

  /** A length along the structure: `2.5 m`. */
  distance(at: Rational): string {
    const { text, factor } = this.unit(LENGTH);
    return `${this.number(toNumber(at) * factor)} ${text}`;
  }

  /** A point of a beam: its letter, if the figure has letters, or else where it is. */
  place(at: Rational): Point {
    const { solved } = this;
    // A blank figure may leave out the letter of a point that only a result has.
    const points = !isFrame(solved) && solved.file.figure.show.letters ? solved.solution.points : [];
    return points.find((one) => one.at.equals(at))?.name ?? { distance: this.distance(at) };
  }

  /** A load or a length that the file gives, as the figure writes it. */
  given(value: Rational, powers?: UnitPowers): string {
    const size = this.amountOf(value, powers);
    return plainText((powers ? this.notation.asWritten(size, powers) : this.notation.given(size))!);
  }

  /** The same for a property of the material or the section. */
  property(value: Rational, powers?: UnitPowers): string {
    return plainText(this.notation.property(this.amountOf(value, powers), powers)!);
  }

  multipleOfEI(factor: Rational): string {
    return factor.equals(1) ? 'EI' : `${this.number(toNumber(factor))} EI`;
  }

  /** The load of an influence line, and its size in the file's units. */
  unitLoad(): { text: string; size: number } {
    const { text, factor } = this.unit(FORCE);
    return { text: `1 ${text}`, size: 1 / factor };
  }

  private amountOf(value: Rational, powers: UnitPowers = NO_UNIT): Amount<unknown> {
    return amount(value.mul(sizeIn(this.own, powers)).div(sizeIn(this.shown, powers)), () => undefined);
  }

  unitOf(what: Measured): { text: string; factor: number } {
    const [force, length] = resultDimension(what, this.hasStiffness);
    const powers = [force, length] as const;
    if (length === -2) return this.unit(powers, this.choice.stress());
    if (!isMovement(what) || !this.hasStiffness) return this.unit(powers);
    // A unit that went by the size of the slope would tell something about the answer.
    return this.unit(powers, length === 0 ? this.choice.slope(1e-3) : this.choice.deflection());
  }

  unit(powers: UnitPowers, { spans, factor }: ShownUnit = this.choice.usual(powers)): { text: string; factor: number } {
    return {
      text: plainText(spans),
      factor: toNumber(factor.mul(sizeIn(this.own, powers)).div(sizeIn(this.shown, powers))),
    };
  }
}
