import { Formula } from '../../algebra/formula.js';
import { clamp } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Load, PointLoad } from '../../model/beam.js';
import type { Covered, Placement } from '../../model/influence.js';
import { isJustOff, isLoaded, isVehicleActing, placeOfLoad } from '../../model/influence.js';
import { standingValue } from '../../solve/influence/exact-value.js';
import type { BeamWorking } from '../beam-working.js';
import type { Block } from '../document.js';
import { equations, paragraph } from '../document.js';
import type { Expression, Signed } from '../expression.js';
import { equation, product, sum } from '../expression.js';
import { signedFormula } from '../formulas.js';
import { areaUnder } from './area.js';
import type { Line } from './line.js';
/** A number that the search has found, as the simple fraction that it stands for if there is one. */
export function numberFormula(value: number): Formula {
  return Formula.of(placeOfLoad(value, Math.abs(value) / 10));
}

/** BeamWorking that leads up to some terms of a sum. */
interface Contribution {
  readonly blocks: readonly Block[];
  readonly terms: readonly Signed[];
}

/** Adds up load times ordinate, and intensity times area, over one line. `working` is in numbers. */
export class LoadSum {
  private readonly say = messages().influence;
  private areas = 0;

  constructor(
    private readonly working: BeamWorking,
    private readonly line: Line,
  ) {}

  /** Where the loads stand, and what they give together. */
  blocks(name: Expression, placement: Placement): Block[] {
    const { axles, patch, lane } = this.working.solution.beam.moving!;
    const vehicle = isVehicleActing(placement) ? placement.vehicle : undefined;
    const parts = [
      ...(vehicle ? [this.axles(vehicle, axles)] : []),
      ...(vehicle?.patch ? [this.uniform('travelling', patch!.value, [vehicle.patch])] : []),
      ...(lane ? [this.uniform('lane', lane, placement.lane)] : []),
      this.standing(placement.standing),
    ];
    return this.added(
      name,
      parts,
      placement.value.exact() ? Formula.of(placement.value.exact()!) : numberFormula(placement.value.approx),
    );
  }

  /** The line as a second way to the effect of the file's own loads, where they can be summed so. */
  ofOwnLoads(): Block[] {
    const { working, line } = this;
    const own = this.ownLoads();
    if (!own?.terms.length) return [];
    const value = Formula.of(standingValue(working.solved, line.effect));
    return [paragraph(this.say.ownLoads), ...this.added(line.symbol('total'), [own], value)];
  }

  private added(name: Expression, parts: readonly Contribution[], value: Formula): Block[] {
    const { working, line } = this;
    const terms = parts.flatMap((part) => part.terms);
    const result = working.write.measure(signedFormula(line.sign, value), line.unit);
    return [
      ...parts.flatMap((part) => part.blocks),
      paragraph(terms.length > 0 ? this.say.add : this.say.nothingToAdd),
      equations([{ equations: [equation(name, sum(terms), result)] }]),
    ];
  }

  private axles({ axles: placed, limit }: NonNullable<Placement['vehicle']>, loads: readonly Rational[]): Contribution {
    const { working, line } = this;
    const { write } = working;
    const length = toNumber(working.solution.beam.length);
    const onBeam = placed
      .map(({ at, ordinate }, index) => ({
        index,
        at: placeOfLoad(at, length),
        ordinate: numberFormula(line.sign * ordinate),
      }))
      .filter(({ at }) => at.gte(0) && at.lte(working.solution.beam.length) && !isJustOff(toNumber(at), limit, length));
    if (onBeam.length === 0) return { blocks: [], terms: [] };
    const rows = onBeam.map(({ index, at, ordinate }) => [
      [`${index + 1}`],
      [write.formula(Formula.of(loads[index]!), 'given')],
      [working.place(at)],
      [write.formula(ordinate)],
    ]);
    const { columns } = this.say;
    const header = [
      [columns.axle],
      [columns.load(write.unit('force'))],
      working.heading(working.x, 'length'),
      [columns.ordinate],
    ];
    return {
      blocks: [{ kind: 'table', header, rows, align: 'lrrr' }],
      terms: onBeam.flatMap(({ index, ordinate }) => this.term(loads[index]!, ordinate)),
    };
  }

  private uniform(
    kind: 'travelling' | 'lane' | 'standing',
    intensity: Rational,
    stretches: readonly Pick<Covered, 'from' | 'to'>[],
  ): Contribution {
    const { working } = this;
    const { length } = working.solution.beam;
    const place = (at: number): Rational => placeOfLoad(clamp(at, 0, toNumber(length)), toNumber(length));
    const portions = stretches
      .map(({ from, to }) => ({ from: place(from), to: place(to) }))
      .filter(({ from, to }) => from.lt(to));
    const areas = working.inOrder(portions).map((portion) => areaUnder(working, this.line, portion, ++this.areas));
    if (areas.length === 0) return { blocks: [], terms: [] };
    return {
      blocks: [paragraph(this.say.covers(kind, areas.length)), equations(areas.map(({ row }) => row))],
      terms: areas.flatMap(({ value }) => this.term(intensity, value)),
    };
  }

  private standing(value: number): Contribution {
    const { working, line } = this;
    const total = numberFormula(line.sign * value);
    const words = this.say.standingLoads(working.write.measure(total, line.unit));
    return this.ownLoads() ?? { blocks: [paragraph(words)], terms: working.write.terms(total) };
  }

  /** Nothing unless all the file's own loads are vertical forces and uniform loads, with none on a jump of the line. */
  private ownLoads(): Contribution | undefined {
    const { working, line } = this;
    const { beam } = working.solution;
    const jumpsAt = (at: Rational): boolean =>
      (line.effect.what === 'V' && at.equals(line.effect.at)) ||
      !line.ordinate(at, 'left').equals(line.ordinate(at, 'right'));
    const isForce = (load: Load): load is PointLoad =>
      load.type === 'point' && !load.arm && load.angle.equals(90) && !jumpsAt(load.at);
    if (isLoaded({ ...beam, loads: [] }) || !beam.loads.every((load) => isForce(load) || uniformIntensity(load)))
      return undefined;
    const parts = beam.loads.map((load): Contribution => {
      const intensity = uniformIntensity(load);
      if (intensity) return this.uniform('standing', intensity.value, [intensity]);
      const { at, value } = load as PointLoad;
      const ordinate = line.ordinate(at, 'left');
      const words = this.say.ordinateUnder(working.point(at), working.write.formula(ordinate));
      return { blocks: [paragraph(words)], terms: this.term(value, ordinate) };
    });
    return { blocks: parts.flatMap(({ blocks }) => blocks), terms: parts.flatMap(({ terms }) => terms) };
  }

  private term(load: Rational, factor: Formula): Signed[] {
    const { write } = this.working;
    return factor.isZero ? [] : [product(write.signed(Formula.of(load), 'given'), write.signed(factor))];
  }
}

function uniformIntensity(load: Load): { from: number; to: number; value: Rational } | undefined {
  if (load.type !== 'distributed' || load.isAxial || load.coefficients.length !== 1) return undefined;
  return { from: toNumber(load.from), to: toNumber(load.to), value: load.coefficients[0]! };
}
