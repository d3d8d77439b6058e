import type { Formula } from '../algebra/formula.js';
import { inequalityText, type WrittenInequality } from '../algebra/written.js';
import { ZERO } from '../math/rational.js';
import { exactReal, type Real } from '../math/real.js';
import type { Effect } from '../model/beam.js';
import { isPerEI } from '../model/beam.js';
import type { ResultField, SolvedBeam, StressSubject } from '../model/beam-file.js';
import { MEMBER_FIELDS } from '../model/frame/frame-file.js';
import { inSurds } from '../model/frame/in-surds.js';
import type { AbsoluteExtreme, Bound, EnvelopeField, Placement } from '../model/influence.js';
import { type Measured, UNIT_OF } from '../model/measured.js';
import type { SolvedMember } from '../model/member.js';
import type { CharacteristicPoint, MemberSolution } from '../model/solution.js';
import { greatestStress, type Stress, stressKindsOf } from '../model/stresses.js';
import { isFrame, type Solved } from '../model/structure.js';
import { LENGTH, type UnitPowers } from '../model/units.js';
import { Diagram, distanceOn, placedValue } from './diagram.js';
import type { ResultOptions } from './json-types.js';
import { nodesOfFrame, type PointResults, supportsOfBeam, supportsOfFrame } from './points.js';
import { type Extremes, extremesOf, type Result, type Value } from './result.js';

/** The field whose zeros have each name. */
export const ZEROS = { zeroShear: 'V', contraflexure: 'M' } as const;

/** A beam that only the balance of its loads holds has no slope or deflection. */
export function fieldsOf({ hasDeflection }: MemberSolution): readonly ResultField[] {
  return hasDeflection ? [...MEMBER_FIELDS, 'slope', 'deflection'] : MEMBER_FIELDS;
}

export interface MemberResults {
  /** A beam has none. */
  readonly name?: string;
  readonly along: SolvedMember;
  readonly length: Result;
  /** The points that have names in the structure. */
  readonly points: readonly CharacteristicPoint[];
  /** The fields that are reported. `diagram` gives the others too. */
  readonly fields: readonly ResultField[];
  diagram(field: ResultField): Diagram;
}

export interface LineResults {
  readonly effect: Effect;
  /** The section that it is the line of. */
  readonly at: Value;
  readonly diagram: Diagram;
}

/** The list that `solve` prints with these options. */
export function listFor(solved: Solved, { exact, symbolic }: ResultOptions): ResultList {
  return new ResultList(exact && !symbolic && isFrame(solved) ? inSurds(solved) : solved);
}

/** Every result of a beam or a frame. The list costs next to nothing: a result is worked out when it is read. */
export class ResultList {
  readonly supports: readonly PointResults[];
  /** A beam has none. */
  readonly nodes: readonly PointResults[];
  readonly members: readonly MemberResults[];
  readonly indeterminacy: number;
  /** Without it, slopes and displacements are for EI = 1. */
  readonly hasStiffness: boolean;
  /** Nothing for a frame. */
  readonly beam: SolvedBeam | undefined;
  private readonly isRounded: boolean;

  constructor(readonly solved: Solved) {
    const isInexact = ({ solution: { isExact } }: SolvedBeam): boolean => !isExact.axial || !isExact.bending;
    if (isFrame(solved)) {
      const { frame, indeterminacy } = solved.solution;
      this.isRounded = !!frame.isRounded;
      this.indeterminacy = indeterminacy;
      this.hasStiffness = frame.hasStiffness;
      this.supports = supportsOfFrame(solved);
      this.nodes = nodesOfFrame(solved);
      this.members = frame.members.map(({ name, from, to, length }, index) => {
        const ends = [
          { name: frame.nodes[from]!.name, at: ZERO },
          { name: frame.nodes[to]!.name, at: length },
        ];
        return this.member(solved.members[index]!, ends, MEMBER_FIELDS, name);
      });
    } else {
      const { beam, redundants, points } = solved.solution;
      this.beam = solved;
      // An unknown load that was found through an irrational sine or cosine carries it into every result.
      this.isRounded = !!beam.isRounded || (!!solved.found && isInexact(solved));
      this.indeterminacy = redundants.bending + redundants.axial;
      this.hasStiffness = !isPerEI(beam);
      this.supports = supportsOfBeam(solved, this.isRounded);
      this.nodes = [];
      this.members = [this.member(solved, points, fieldsOf(solved.solution))];
    }
  }

  /** All that has a name, in the order in which a file of results has it. */
  all(): Result[] {
    const atNodes = [...this.supports, ...this.nodes].flatMap(({ results }) => results);
    const alongMember = ({ name, points, fields, diagram }: MemberResults): Result[] =>
      fields.flatMap((field) => {
        const { max, min } = diagram(field).extremes;
        const constant = {
          ...max,
          name: max.name.slice(0, -1),
          opposite: undefined,
          sameAs: { ...min, opposite: undefined },
        };
        return [...(name === undefined ? [] : [constant]), ...diagram(field).named(points)];
      });
    const { beam } = this;
    if (!beam) return [...atNodes, ...this.members.flatMap((member) => [member.length, ...alongMember(member)])];

    const member = this.members[0]!;
    const place = (name: string[], value: Value): Result => ({ ...value, name, kind: 'place' });
    const zeros = Object.entries(ZEROS).flatMap(([name, field]) => {
      const places = member.diagram(field).zeros();
      const numbered = places.map((at, index) => place([name, `${index + 1}`], at));
      return places.length === 1 ? [...numbered, place([name], places[0]!)] : numbered;
    });
    const { moving } = beam.solution.beam;
    const ofLine = ({ effect, diagram }: LineResults): Result[] => [
      ...diagram.named(
        member.points.filter(({ at }) => diagram.along.solution.points.some((own) => own.at.equals(at))),
      ),
      ...(moving ? Object.values(this.moving(effect)) : []),
    ];
    return [
      member.length,
      ...member.points.map(({ name, at }) => place(['x', name], distanceOn(beam, at))),
      ...atNodes,
      ...alongMember(member),
      ...zeros,
      ...this.stresses(),
      ...this.lines().flatMap(ofLine),
      ...(moving ? (['V', 'M'] as const) : []).flatMap((field) => Object.values(this.absolute(field))),
    ];
  }

  /** The extremes of a field in the whole structure. Of members that are level, the first leads. */
  extremes(field: ResultField): Extremes {
    const leading = (bound: Bound, sign: number): Result =>
      this.members
        .map((member) => member.diagram(field).extremes[bound])
        .reduce((best, one) => (sign * one.number().approx > sign * best.number().approx ? one : best));
    return extremesOf([field], (bound) => leading(bound, bound === 'max' ? 1 : -1));
  }

  /** The member that a result belongs to. */
  memberOf({ along }: Result): MemberResults {
    return this.members.find((member) => member.along === along)!;
  }

  /** The unknown of `find`. */
  found(): (Value & { readonly symbol: string }) | undefined {
    const { beam, isRounded } = this;
    if (!beam?.found) return undefined;
    const { symbol, value } = beam.found;
    const formula = (): Formula | undefined => beam.formulas().found?.value;
    return { symbol, isRounded, unit: beam.condition?.unit, number: () => exactReal(value), formula };
  }

  /** The properties of the section, under their names. */
  properties(): [name: string, value: Value][] {
    const section = this.beam?.solution.beam.section;
    return (['A', 'I', 'top', 'bottom'] as const).flatMap((name): [string, Value][] => {
      if (!section?.[name]) return [];
      const value: Value = {
        unit: [0, name === 'I' ? 4 : name === 'A' ? 2 : 1],
        isRounded: section.isRounded,
        number: () => exactReal(section[name]!),
        formula: () => this.beam!.formulas().beam.section![name],
      };
      return [[name, value]];
    });
  }

  /** The greatest stress of each kind that the section lets us know. */
  stresses(): Result[] {
    const { beam } = this;
    return beam ? stressKindsOf(beam.solution).map((what) => this.stress(beam, { what })) : [];
  }

  stress(along: SolvedMember, subject: Pick<StressSubject, 'what' | 'place'>): Result {
    const { what } = subject;
    const stress = (): Stress => greatestStress(along.solution, subject);
    const value = placedValue({ isRounded: this.isRounded }, stress, () => stress().formula(along.formulas()));
    return { ...value, name: [what], kind: 'stress', what, unit: UNIT_OF[what], along };
  }

  /** The influence lines that the file asks for. */
  lines(): LineResults[] {
    return (this.beam?.solution.beam.influence ?? []).map((effect) => this.line(effect));
  }

  /** `position` is the formula of a section that is no characteristic point. */
  line(effect: Effect, position?: () => Formula): LineResults {
    const { curve } = this.beam!.influenceLine(effect, position);
    const [force, length] = UNIT_OF[effect.what];
    const diagram = new Diagram('deflection', {
      name: ['influence', ...this.sectionName(effect)],
      kind: 'influence',
      what: effect.what,
      unit: [force - 1, length],
      along: curve,
      isRounded: !!curve.solution.beam.isRounded,
    });
    return { effect, at: distanceOn(this.beam!, effect.at), diagram };
  }

  /** The worst that the moving loads do at one section. Only numbers can give it. */
  moving(effect: Effect): Extremes {
    return extremesOf(['moving', ...this.sectionName(effect)], (bound) => ({
      ...this.worst(effect.what, () => this.beam!.moving().extremesOf(effect)[bound]),
      kind: 'moving',
    }));
  }

  /** The worst of all sections. */
  absolute(what: EnvelopeField): Extremes {
    return extremesOf(['moving', what], (bound) => {
      const extreme = (): AbsoluteExtreme => this.beam!.moving().absolute(what, bound);
      return { ...this.worst(what, extreme), kind: 'absolute', at: this.inNumbers(LENGTH, () => extreme().at) };
    });
  }

  /** What the symbols must satisfy for the formulas of these diagrams to hold; without them, for all formulas. */
  assumptions(diagrams?: readonly Diagram[]): WrittenInequality[] {
    const all = diagrams ?? [
      ...this.members.flatMap(({ fields, diagram }) => fields.map(diagram)),
      ...this.lines().map(({ diagram }) => diagram),
    ];
    const written = [...new Set(all.map(({ along }) => along))].flatMap((along) =>
      assumptionsOn(
        along,
        all.filter((diagram) => diagram.along === along),
      ),
    );
    return [...new Map(written.map((one) => [inequalityText(one), one])).values()];
  }

  private worst(what: Measured, placement: () => Placement): Omit<Result, 'name' | 'kind'> {
    const vehicle: Result['vehicle'] = () => {
      const own = placement().vehicle;
      return own && { front: this.inNumbers(LENGTH, () => own.front), heading: own.heading };
    };
    return { ...this.inNumbers(UNIT_OF[what], () => placement().value), what, vehicle };
  }

  private inNumbers(unit: UnitPowers, number: () => Real): Value {
    return { unit, isRounded: this.isRounded, number, formula: () => undefined };
  }

  private sectionName({ what, at, side }: Effect): string[] {
    const point = this.members[0]!.points.find((one) => one.at.equals(at));
    return [what, ...(point ? [point.name] : []), ...(side ? [side] : [])];
  }

  private member(
    along: SolvedMember,
    points: readonly CharacteristicPoint[],
    fields: readonly ResultField[],
    name?: string,
  ): MemberResults {
    const { isRounded } = this;
    const named = (word: string): string[] => (name === undefined ? [word] : [word, name]);
    const { length } = along.solution.beam;
    return {
      name,
      along,
      points,
      fields,
      length: { ...distanceOn(along, length), name: named('length'), kind: 'length' },
      diagram: (what) =>
        new Diagram(what, { name: named(what), kind: 'field', what, unit: UNIT_OF[what], along, isRounded }),
    };
  }
}

function assumptionsOn({ solution, formulas }: SolvedMember, diagrams: readonly Diagram[]): WrittenInequality[] {
  const symbolic = formulas();
  const zeros = Object.values(ZEROS).flatMap((field) => [
    ...solution.keyPoints(field).zeros.map((point) => symbolic.zero(field, point)?.conditions()),
    symbolic.keepsItsZeros(field),
  ]);
  const extremes = diagrams.flatMap(({ extremes }) => [extremes.max.conditions!(), extremes.min.conditions!()]);
  const stresses = stressKindsOf(solution).map((what) =>
    greatestStress(solution, { what }).formula(symbolic)?.conditions(),
  );
  const conditions = [...zeros, ...extremes, ...stresses].flatMap((some) => some ?? []);
  return [...symbolic.assumptions(), ...symbolic.combined([conditions])!].map((one) => symbolic.writer.inequality(one));
}
