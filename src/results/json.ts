import { writtenSurd } from '../algebra/surds.js';
import { formulaText, inequalityText } from '../algebra/written.js';
import { fractionText } from '../math/rational.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { BeamError, withPositions } from '../model/diagnostics.js';
import type { Solved } from '../model/structure.js';
import { type Diagram, distanceOn } from './diagram.js';
import type { AnyResults, ResultOptions } from './json-types.js';
import { type LineResults, listFor, type MemberResults, type ResultList } from './list.js';
import type { PointResults } from './points.js';
import { type Extremes, exactValueOf, type Result, statedFormula, type Value } from './result.js';

/** A line of `beamfig solve --json`. Throws a `BeamError` where formulas are asked of a structure that has none. */
export function resultsOf(solved: Solved, options: ResultOptions): AnyResults {
  if (!options.symbolic) checkHasNumbers(solved);
  return withPositions(solved.file, () => new JsonWriter(listFor(solved, options), options).results() as AnyResults);
}

/** Throws a `BeamError` for a file whose numbers are only samples of ours. */
export function checkHasNumbers({ file }: Solved): void {
  if (file.undefinedNames.length > 0) throw new BeamError(file.undefinedNames);
}

function keyed<T>(items: readonly T[], entry: (item: T) => readonly [key: string, value: unknown]): object {
  return Object.fromEntries(items.map(entry));
}

class JsonWriter {
  constructor(
    private readonly list: ResultList,
    private readonly options: ResultOptions,
  ) {}

  results(): object {
    const { solved, beam, indeterminacy, members, nodes, supports } = this.list;
    const found = this.list.found();
    return {
      file: solved.file.name,
      units: { length: solved.file.units.length, force: solved.file.units.force },
      ...(beam && { length: this.value(members[0]!.length) }),
      kind: solved.solution.kind,
      indeterminacy,
      ...(found && { found: { symbol: found.symbol, value: this.value(found) } }),
      reactions: supports.map((support) => this.atPoint(support)),
      ...(beam
        ? this.ofBeam(beam, members[0]!)
        : {
            nodes: nodes.map((node) => this.atPoint(node)),
            members: members.map((one) => ({ name: one.name, length: this.value(one.length), ...this.fields(one) })),
          }),
      ...(this.options.symbolic && { assumes: this.list.assumptions().map((one) => inequalityText(one)) }),
    };
  }

  private ofBeam(beam: SolvedBeam, member: MemberResults): object {
    const { list } = this;
    const { section, moving } = beam.solution.beam;
    const zeros = (field: 'V' | 'M'): unknown[] =>
      member
        .diagram(field)
        .zeros()
        .map((at) => this.value(at));
    const lines = list.lines();
    const influence = lines.map((line) => ({
      ...this.section(line),
      intervals: this.intervals([line.diagram], () => 'value'),
      ...this.extremes(line.diagram.extremes),
    }));
    return {
      ...this.fields(member),
      zeroShear: zeros('V'),
      contraflexure: zeros('M'),
      ...(section && {
        section: keyed(list.properties(), ([name, value]) => [name, this.value(value)]),
        stresses: keyed(list.stresses(), (stress) => [stress.what!, this.placed(stress)]),
      }),
      ...((lines.length > 0 || moving) && { influence }),
      ...(moving && {
        moving: {
          sections: lines.map((line) => ({ ...this.section(line), ...this.extremes(list.moving(line.effect)) })),
          extremes: keyed(['M', 'V'] as const, (field) => [field, this.extremes(list.absolute(field))]),
        },
      }),
    };
  }

  private atPoint({ name, at, results }: PointResults): object {
    return { name, ...(at && { at: this.value(at) }), ...keyed(results, (one) => [one.what!, this.value(one)]) };
  }

  private fields({ fields, diagram }: MemberResults): object {
    const diagrams = fields.map(diagram);
    return {
      intervals: this.intervals(diagrams, ({ field }) => field),
      extremes: keyed(diagrams, ({ field, extremes }) => [field, this.extremes(extremes)]),
    };
  }

  private intervals(diagrams: readonly Diagram[], keyOf: (diagram: Diagram) => string): object[] {
    const { along } = diagrams[0]!;
    return along.solution.intervals.map(({ from, to }, index) => ({
      from: this.value(distanceOn(along, from)),
      to: this.value(distanceOn(along, to)),
      ...keyed(diagrams, (diagram) => [
        keyOf(diagram),
        diagram.coefficients(index, !!this.options.symbolic).map((one) => this.value(one)),
      ]),
    }));
  }

  private section({ effect: { what, side }, at }: LineResults): object {
    return { what, at: this.value(at), ...(side && { side }) };
  }

  private extremes({ max, min }: Extremes): object {
    return { max: this.placed(max), min: this.placed(min) };
  }

  private placed(result: Result): object {
    const vehicle = result.vehicle?.();
    return {
      ...(result.at && { at: this.value(result.at) }),
      value: this.value(result),
      ...(result.vehicle && { front: vehicle ? this.value(vehicle.front) : null, heading: vehicle?.heading ?? null }),
    };
  }

  private value(value: Value): number | string | null {
    if (this.options.symbolic) {
      const formula = statedFormula(value);
      return formula ? formulaText(this.list.solved.formulas().writer.formula(formula)) : null;
    }
    const exact = this.options.exact && exactValueOf(value, this.list.solved);
    if (!exact) return value.number().approx;
    return exact.asNumber ? fractionText(exact.asNumber) : formulaText(writtenSurd(exact));
  }
}
