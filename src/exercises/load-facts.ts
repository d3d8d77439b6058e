import { Formula } from '../algebra/formula.js';
import { plainWriter } from '../algebra/writer.js';
import type { Written } from '../algebra/written.js';
import { type Text, text } from '../explain/document.js';
import { isZero, ONE, ZERO } from '../math/rational.js';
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

/** A load, with the words that say where it is. */
interface Placed {
  readonly load: Load;
  /** The beam or the member that carries it. */
  readonly beam: Beam;
  /** `from A to C`, or `on AB`. */
  readonly place: string;
  /** Where the x of a function is measured from. */
  readonly origin: string;
  /** Where a distributed load starts. */
  readonly start: string;
  /** Its positive direction, if it is distributed. */
  readonly sense: string;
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
    const start = wording.point(load.from);
    const sense = 'isAxial' in load && load.isAxial ? 'to the right' : 'downward';
    const place = `from ${start} to ${wording.point(load.to)}`;
    return [{ load, beam, place, origin: 'the left end', start, sense, coefficients }];
  });
}

function placedOnFrame({ solution: { frame }, members }: SolvedFrame, wording: Wording): Placed[] {
  return frame.loads.flatMap((one): Placed[] => {
    if (!('member' in one && 'from' in one.load)) return [];
    const { load, member } = one;
    const { name, from, to } = frame.members[member]!;
    const [first, last] = [from, to].map((node) => frame.nodes[node]!.name);
    const isAxial = 'isAxial' in load && load.isAxial;
    const own = isAxial ? `from ${first} toward ${last}` : `toward your right as you walk from ${first} to ${last}`;
    return [
      {
        load,
        beam: members[member]!.solution.beam,
        place: `on ${name}`,
        origin: frame.nodes[one.run?.nodes[0] ?? from]!.name,
        start: isZero(load.from) ? first! : `the point ${wording.distance(load.from)} from ${first}`,
        sense: one.isLocal ? own : isAxial ? 'to the right' : 'downward',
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

function equationSentence({ load, beam, place, origin, start, sense, coefficients }: Placed, decimal: '.' | ','): Text {
  const polynomial = (own: DistributedLoad): Written =>
    plainWriter().decimals(Formula.sum(coefficients(own).map((one, power) => one.mul(Formula.symbol('x').pow(power)))));
  const [terms, from] =
    load.type === 'distributed'
      ? [polynomial(load), start]
      : [equationIn(load as FunctionLoad, beam, 'left', undefined), origin];
  const intensity = plainText(formulaSpans(terms, { digits: 7, decimal }));
  const { force, length } = beam.units;
  return text`A load ${place} has the intensity ${intensity}, in ${force}/${length} and positive ${sense}, where x is the distance from ${from} in ${length}.`;
}

function temperatureFacts(load: TemperatureLoad, place: string, wording: Wording): Fact[] {
  const { top, bottom, mean, alpha, depth, degree } = load;
  const expansion: Equation = ['α', wording.property(alpha) + (degree === '°' ? '' : `/${degree}`)];
  const material: Equation[] = top.equals(bottom) ? [expansion] : [expansion, ['h', wording.property(depth!, LENGTH)]];
  const change = wording.given(mean) + (degree === '°' ? degree : ` ${degree}`);
  return [
    factOf(material, (equations) => text`For the change of temperature ${place}, take ${equations}.`),
    ...asFacts(
      mean.equals(top.add(bottom).div(2))
        ? []
        : [text`At the centroid, the temperature ${place} changes by ${change}.`],
    ),
  ];
}

function hingeLoadSentences({ solution }: SolvedBeam, wording: Wording): Text[] {
  return solution.beam.loads.flatMap((load) => {
    if (!('side' in load && load.side)) return [];
    const noun = load.type === 'moment' ? 'couple' : 'force';
    return [text`The ${noun} at ${wording.point(load.at)} acts on the part to the ${load.side} of the hinge.`];
  });
}

function memberLoadSentences({ solution: { frame } }: SolvedFrame): Text[] {
  const sentenceFor = ({ member: index, load, isLocal, isProjected }: MemberLoad): Text[] => {
    const member = frame.members[index]!;
    if (load.type === 'moment') {
      const end = isZero(load.at) ? 'from' : load.at.equals(member.length) ? 'to' : undefined;
      return end ? [text`The couple at ${frame.nodes[member[end]]!.name} acts on the member ${member.name}.`] : [];
    }
    const { dx, dy } = runOf(frame, member);
    if (load.type === 'point' || load.type === 'temperature' || isLocal || isZero(dx) || isZero(dy)) return [];
    const way = load.isAxial ? 'horizontal' : 'vertical';
    if (!isProjected) return [text`The ${way} load on ${member.name} is given per length of the member.`];
    const square = load.isAxial ? 'vertical' : 'horizontal';
    return [text`The ${way} load on ${member.name} is given per length of the member's ${square} projection.`];
  };
  return frame.loads.flatMap((one) => ('member' in one ? sentenceFor(one) : []));
}
