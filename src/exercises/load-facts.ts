import { Formula } from '../algebra/formula.js';
import { plainWriter } from '../algebra/writer.js';
import type { Written } from '../algebra/written.js';
import { isZero, ONE, ZERO } from '../math/rational.js';
import { type Messages, messages } from '../messages/index.js';
import type { Point } from '../messages/point.js';
import type { Beam, DistributedLoad, FunctionLoad, Load, TemperatureLoad } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { MemberLoad } from '../model/frame/frame.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import { runOf } from '../model/frame/layout.js';
import { equationIn } from '../model/loads/function.js';
import { isFrame, type Solved } from '../model/structure.js';
import { LENGTH } from '../model/units.js';
import { formulaSpans } from '../typeset/formulas.js';
import { plainText } from '../typeset/rich-text.js';
import { asFacts, type Equation, type Fact, factOf } from './facts.js';
import type { Wording } from './wording.js';

/** A load, with what a sentence says of where it is. */
interface Placed extends Pick<Parameters<Messages['statement']['intensity']>[0], 'place' | 'sense' | 'origin'> {
  readonly load: Load;
  /** The beam or the member that carries it. */
  readonly beam: Beam;
  /** Where a distributed load starts. The x of a function is measured from the `origin`. */
  readonly start: Point;
  /** The coefficients of a polynomial, in terms of the unknown of `find`. */
  coefficients(load: DistributedLoad): Formula[];
}

/** What the drawing of the loads may leave unsaid. `labels` are those of the figure. */
export function loadFacts(solved: Solved, labels: readonly string[], wording: Wording): Fact[] {
  const all = isFrame(solved) ? placedOnFrame(solved, wording) : placedOnBeam(solved, wording);
  const curved = all.filter(({ load }) => hasEquation(load, isFrame(solved)));
  // A figure leaves out an equation that is wider than the page, or that has the unknown in it.
  const isPrinted = labels.filter((label) => /\([xs][^()]*\) = /.test(label)).length >= curved.length;
  return [
    ...asFacts(isFrame(solved) ? memberLoadSentences(solved) : hingeLoadSentences(solved, wording)),
    ...all.flatMap(({ load, place }) => (load.type === 'temperature' ? temperatureFacts(load, place, wording) : [])),
    ...asFacts(isPrinted ? [] : curved.map((one) => equationSentence(one, solved.file.figure.decimal))),
  ];
}

function placedOnBeam({ solution: { beam }, condition }: SolvedBeam, wording: Wording): Placed[] {
  return beam.loads.flatMap((load, index): Placed[] => {
    if (!('from' in load)) return [];
    const coefficients: Placed['coefficients'] = (own) => {
      if (!condition) return own.coefficients.map(Formula.of);
      const [rest, withOne] = [ZERO, ONE].map(
        (value) => (condition.assume(value).file.beam.loads[index] as DistributedLoad).coefficients,
      );
      return withOne!.map((size, power) => {
        const known = rest![power] ?? ZERO;
        return Formula.symbol(condition.symbol).times(size.sub(known)).add(Formula.of(known));
      });
    };
    const start = wording.place(load.from);
    const sense = 'isAxial' in load && load.isAxial ? 'right' : 'down';
    const place = { from: start, to: wording.place(load.to) };
    return [{ load, beam, place, origin: undefined, start, sense, coefficients }];
  });
}

function placedOnFrame({ solution: { frame }, members }: SolvedFrame, wording: Wording): Placed[] {
  return frame.loads.flatMap((one): Placed[] => {
    if (!('member' in one && 'from' in one.load)) return [];
    const { load, member } = one;
    const { name, from, to } = frame.members[member]!;
    const [first, last] = [from, to].map((node) => frame.nodes[node]!.name);
    const isAxial = 'isAxial' in load && load.isAxial;
    const own = { way: isAxial ? 'along' : 'across', from: first!, to: last! } as const;
    return [
      {
        load,
        beam: members[member]!.solution.beam,
        place: { member: name },
        origin: frame.nodes[one.run?.nodes[0] ?? from]!.name,
        start: isZero(load.from) ? first! : { distance: wording.distance(load.from), from: first },
        sense: one.isLocal ? own : isAxial ? 'right' : 'down',
        coefficients: ({ coefficients }) => coefficients.map(Formula.of),
      },
    ];
  });
}

/** A load along a beam is a row of equal arrows, which cannot show even a straight rise. */
function hasEquation(load: Load, isOnFrame: boolean): boolean {
  if (load.type !== 'distributed') return load.type === 'function';
  return load.coefficients.findLastIndex((one) => !isZero(one)) > (load.isAxial && !isOnFrame ? 0 : 1);
}

function equationSentence(
  { load, beam, place, origin, start, sense, coefficients }: Placed,
  decimal: '.' | ',',
): string {
  const polynomial = (own: DistributedLoad): Written =>
    plainWriter().decimals(Formula.sum(coefficients(own).map((one, power) => one.mul(Formula.symbol('x').pow(power)))));
  const [terms, from] =
    load.type === 'distributed'
      ? [polynomial(load), start]
      : [equationIn(load as FunctionLoad, beam, 'left', undefined), origin];
  const formula = plainText(formulaSpans(terms, { digits: 7, decimal }));
  return messages().statement.intensity({ place, formula, units: beam.units, sense, origin: from });
}

function temperatureFacts(load: TemperatureLoad, place: Placed['place'], wording: Wording): Fact[] {
  const say = messages().statement;
  const { top, bottom, mean, alpha, depth, degree } = load;
  const expansion: Equation = ['α', wording.property(alpha) + (degree === '°' ? '' : `/${degree}`)];
  const material: Equation[] = top.equals(bottom) ? [expansion] : [expansion, ['h', wording.property(depth!, LENGTH)]];
  const change = wording.given(mean) + (degree === '°' ? degree : ` ${degree}`);
  return [
    factOf(material, (equations) => say.temperatureData(place, equations)),
    ...asFacts(mean.equals(top.add(bottom).div(2)) ? [] : [say.temperatureAtCentroid(place, change)]),
  ];
}

function hingeLoadSentences({ solution }: SolvedBeam, wording: Wording): string[] {
  return solution.beam.loads.flatMap((load) => {
    if (!('side' in load && load.side)) return [];
    return [
      messages().statement.besideHinge(load.type === 'moment' ? 'couple' : 'force', wording.place(load.at), load.side),
    ];
  });
}

function memberLoadSentences({ solution: { frame } }: SolvedFrame): string[] {
  const say = messages().statement;
  const sentenceFor = ({ member: index, load, isLocal, isProjected }: MemberLoad): string[] => {
    const member = frame.members[index]!;
    if (load.type === 'moment') {
      const end = isZero(load.at) ? 'from' : load.at.equals(member.length) ? 'to' : undefined;
      return end ? [say.coupleOnMember(frame.nodes[member[end]]!.name, member.name)] : [];
    }
    const { dx, dy } = runOf(frame, member);
    if (load.type === 'point' || load.type === 'temperature' || isLocal || isZero(dx) || isZero(dy)) return [];
    return [(isProjected ? say.perProjection : say.perLength)(load.isAxial ? 'horizontal' : 'vertical', member.name)];
  };
  return frame.loads.flatMap((one) => ('member' in one ? sentenceFor(one) : []));
}
