import { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import { messages } from '../messages/index.js';
import { rollsOnSlope } from '../model/restraints.js';
import type { BeamWorking, Portion } from './beam-working.js';
import {
  bracketed,
  call,
  type Expression,
  juxtapose,
  number,
  over,
  plus,
  power,
  product,
  type Signed,
  sum,
  times,
  withSign,
} from './expression.js';
import type { UnitKind } from './formula-writer.js';
import { strainsIn } from './loads/index.js';
import type { ThermalStrain } from './loads/kind.js';
import { bendingStiffnessPieces, integralOver, overlaps, type Piece, stiffnessPieces } from './pieces.js';
import type { ReferenceStiffness } from './reference-stiffness.js';
import type { State } from './states.js';

/** A displacement by the unit-load method: the terms as they are written, and what they come to. */
export interface Displacement {
  readonly terms: readonly Signed[];
  /** What each term comes to. */
  readonly shares: readonly Formula[];
  readonly value: Formula;
}

/** One term of a displacement. */
interface Share {
  readonly term: Signed;
  readonly value: Formula;
}

interface Spring {
  readonly at: Rational;
  readonly component: 'Fy' | 'Mz';
  readonly stiffness: Formula;
}

/** A support that is moved: up, or counter-clockwise. */
interface Movement extends Omit<Spring, 'stiffness'> {
  readonly value: Formula;
}

export class VirtualWork {
  readonly movements: readonly Movement[];
  private readonly springs: readonly Spring[];
  private readonly elasticHinges: readonly Omit<Spring, 'component'>[];
  private readonly stiffness: readonly Piece[];
  private readonly strains: readonly ThermalStrain[];
  /** Only an inclined roller turns a change of length into a deflection. */
  readonly countsLength: boolean;

  /** `loadIndex` is the subscript of the internal forces under the loads, for where they must be written by name. */
  constructor(
    private readonly working: BeamWorking,
    private readonly loadIndex?: string,
    /** If given, every displacement is multiplied by it. */
    readonly scale?: ReferenceStiffness,
  ) {
    const [numbers, symbols] = [working.solution.beam, working.results.beam];
    const supports = symbols.supports.map((support, index) => ({ ...support, at: numbers.supports[index]!.at }));
    this.springs = supports.flatMap(({ at, ky, kr }): Spring[] => [
      ...(ky ? [{ at, component: 'Fy' as const, stiffness: ky }] : []),
      ...(kr ? [{ at, component: 'Mz' as const, stiffness: kr }] : []),
    ]);
    this.elasticHinges = symbols.hinges.flatMap(({ kr }, index) =>
      kr ? [{ at: numbers.hinges[index]!.at, stiffness: kr }] : [],
    );
    this.movements = supports
      .flatMap(({ at, settlement = Formula.ZERO, rotation = Formula.ZERO }): Movement[] => [
        { at, component: 'Fy', value: settlement.neg() },
        { at, component: 'Mz', value: rotation },
      ])
      .filter(({ value }) => !value.isZero);
    this.stiffness = bendingStiffnessPieces(working);
    this.strains = strainsIn(working);
    this.countsLength = numbers.supports.some(rollsOnSlope) && (!!numbers.axialStiffness || this.strains.length > 0);
  }

  /** How far the forces of `actual` move the primary beam in the sense of the redundant of `unit`. */
  displacement(unit: State, actual: State, more: readonly Share[] = []): Displacement {
    const stretching = this.countsLength ? stiffnessPieces(this.working, 'axialStiffness') : [];
    return added([
      ...this.elastic('M', unit.moments, actual.moments, this.stiffness),
      ...this.elastic('N', unit.axialForces, actual.axialForces, stretching),
      ...this.inSprings(unit, actual),
      ...more,
    ]);
  }

  /** The same for the beam's own loads, which may include a change of temperature. */
  underLoads(unit: State, actual: State): Displacement {
    const thermal = this.strains.flatMap(({ from, to, curvature, stretch }) => [
      ...this.imposed(unit.moments, { from, to }, curvature),
      ...this.imposed(this.countsLength ? unit.axialForces : [], { from, to }, stretch),
    ]);
    return this.displacement(unit, actual, thermal);
  }

  /** The work of the reactions of `unit` as the supports move. */
  settling(unit: State): Displacement {
    return added(
      this.movements.flatMap(({ at, component, value }) => {
        const reaction = unit.reaction(at, component);
        if (reaction.isZero) return [];
        const term = product(this.working.write.signed(reaction, 'exact'), this.working.write.signed(value, 'given'));
        return [this.scaled({ term, value: reaction.mul(value) })];
      }),
    );
  }

  /** A sentence for each kind of term, other than bending, that this beam has. */
  additions(): string[] {
    const { beam } = this.working.solution;
    const isHeated = this.strains.length > 0;
    const say = messages().virtualWork;
    return [
      beam.stiffness.some(({ value }) => !value) ? say.rigid : '',
      this.springs.length > 0 ? say.springs : '',
      this.elasticHinges.length > 0 ? say.elasticHinges : '',
      this.countsLength && beam.axialStiffness ? say.stretching : '',
      isHeated ? say.thermalCurvature : '',
      isHeated && this.countsLength ? say.thermalStrain : '',
    ];
  }

  /** The terms as they are written, what each comes to, and the total. */
  sides({ terms, shares, value }: Displacement, unit: UnitKind = 'none'): Expression[] {
    const { write } = this.working;
    const each = shares.filter((share) => !share.isZero).map((share) => write.signed(share, 'exact'));
    return [sum(terms), ...(each.length > 1 ? [sum(each)] : []), write.measure(value, unit, 'exact')];
  }

  private scaled({ term, value }: Share): Share {
    return this.scale ? { term: this.scale.multiplied(term), value: value.mul(this.scale.value) } : { term, value };
  }

  private elastic(
    field: 'M' | 'N',
    unit: readonly Piece[],
    actual: readonly Piece[],
    steps: readonly Piece[],
  ): Share[] {
    const { working } = this;
    return overlaps(unit, actual, steps).map((portion) => {
      const [a, b, step] = portion.pieces as [Piece, Piece, Piece];
      const stiffness = step.polynomial[0]!;
      const first = working.polynomialOver(a.polynomial, portion, true);
      const second = b.parts
        ? call(working.fieldSymbol(field, this.loadIndex), working.x)
        : bracketed(working.polynomialOver(b.polynomial, portion, true));
      const integral = working.integral(
        portion,
        unit === actual ? power(first, 2) : juxtapose(bracketed(first), second),
      );
      const ratio = (this.scale?.value ?? Formula.ONE).div(stiffness);
      const factor = this.scale
        ? working.write.formula(ratio, 'exact')
        : over(number(1), working.write.formula(stiffness, 'given'));
      return {
        term: plus(juxtapose(factor, integral)),
        value: integralOver(working, portion, a, b).mul(ratio),
      };
    });
  }

  /** The work of a unit force or moment on a strain that no force causes. */
  private imposed(unit: readonly Piece[], heated: Portion, strain: Formula): Share[] {
    const { working } = this;
    return overlaps(unit, strain.isZero ? [] : [{ ...heated, polynomial: [strain] }]).map((portion) => {
      const [a, b] = portion.pieces as [Piece, Piece];
      const { sign, size } = working.write.signed(strain);
      const integral = working.integral(portion, working.polynomialOver(a.polynomial, portion, true));
      return this.scaled({
        term: { sign, size: juxtapose(size, integral) },
        value: integralOver(working, portion, a, b),
      });
    });
  }

  private inSprings(unit: State, actual: State): Share[] {
    const { write } = this.working;
    const all = [
      ...this.springs.map(({ at, component, stiffness }) => ({
        stiffness,
        force: (state: State) => state.reaction(at, component),
      })),
      ...this.elasticHinges.map(({ at, stiffness }) => ({
        stiffness,
        force: (state: State) => state.kink(at).mul(stiffness),
      })),
    ];
    return all.flatMap(({ stiffness, force }) => {
      const [a, b] = [force(unit), force(actual)];
      if (a.isZero || b.isZero) return [];
      const [first, second] = [write.signed(a, 'exact'), write.signed(b, 'exact')];
      const size = over(times(first.size, second.size), write.formula(stiffness, 'given'));
      const value = a.mul(b).div(stiffness);
      return [this.scaled({ term: withSign(first.sign * second.sign, plus(size)), value })];
    });
  }
}

function added(parts: readonly Share[]): Displacement {
  const shares = parts.map(({ value }) => value);
  return { terms: parts.map(({ term }) => term), shares, value: Formula.sum(shares) };
}
