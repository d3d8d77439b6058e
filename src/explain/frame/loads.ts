import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { withExactConstants } from '../../algebra/recognise.js';
import type { Arithmetic } from '../../math/arithmetic.js';
import { acuteAngle } from '../../math/arithmetic.js';
import { rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { DistributedLoad, FunctionLoad, Load } from '../../model/beam.js';
import type { MemberLoad, NodeLoad } from '../../model/frame/frame.js';
import { spreadsOf } from '../../model/loads/index.js';
import { NOISE } from '../../model/value-at.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { type Expression, equation, number, over, sum, symbol, times } from '../expression.js';
import { signedFormula, valueAtPoint } from '../formulas.js';
import type { FrameWorking } from './frame-working.js';
import type { FrameForce } from './plane-forces.js';
import { atNode } from './plane-forces.js';

/** The loads as forces along x and y, and the working that gives them. */
export interface ResolvedLoads {
  readonly forces: readonly FrameForce[];
  readonly blocks: readonly Block[];
}

type PlacedLoad = NodeLoad<Formula> | MemberLoad<Formula>;

/** One force of a load, before it is resolved. */
interface Resultant {
  readonly size: Formula;
  /** How far along its member it acts. */
  readonly at: Formula;
  readonly angle: Formula;
}

export function resolveLoads(working: FrameWorking): ResolvedLoads {
  let count = 0;
  const parts = working.frame.loads.map((one) => resolve(working, one, () => ++count));
  return { forces: parts.flatMap(({ forces }) => forces), blocks: parts.flatMap(({ blocks }) => blocks) };
}

function resolve(working: FrameWorking, one: PlacedLoad, nextNumber: () => number): ResolvedLoads {
  const { load } = one;
  if (load.type === 'temperature') return { forces: [], blocks: [] };
  if (load.type === 'moment') {
    const way = { Mz: signedFormula(load.direction === 'ccw' ? 1 : -1, Formula.ONE) };
    return { forces: [{ ...spotOf(working, one, load.at), way, value: load.value, isGiven: true }], blocks: [] };
  }
  if (load.type !== 'point') return resolveSpread(working, one as MemberLoad<Formula>, load, nextNumber());

  const { forces, rows } = components(
    working,
    one,
    { size: load.value, at: load.at, angle: load.angle },
    'F',
    nextNumber,
  );
  const say = messages().frameForces.loads;
  const size = working.write.measure(load.value, 'force', 'given');
  const sentence =
    'node' in one ? say.atNode(size, working.node(one.node)) : say.onMember(size, working.member(one.member));
  return { forces, blocks: rows.length > 0 ? [paragraph(sentence), equations(rows)] : [] };
}

function resolveSpread(
  working: FrameWorking,
  one: MemberLoad<Formula>,
  load: DistributedLoad<Formula> | FunctionLoad<Formula>,
  rank: number,
): ResolvedLoads {
  const say = messages().frameForces.loads;
  const { write, arithmetic, frame } = working;
  const { cos, sin } = working.slopeOf(one.member);
  const projection = load.isAxial ? sin : cos;
  const share = one.isProjected ? signedFormula(working.sample(projection), projection) : Formula.ONE;
  const { size, moment } = spreadResultant(load, arithmetic);
  const length = write.formula(load.to.sub(load.from).mul(share), 'exact');
  const name = symbol('W', rank);
  const row = {
    equations: [equation(name, ...areaOf(working, load, length), write.measure(size.mul(share), 'force'))],
  };
  const start = working.node(frame.members[one.member]!.from);
  const member = working.member(one.member);
  const opening = runSentence(working, one);
  const angle = Formula.of(rational(load.isAxial ? 0 : 90));

  if (Math.abs(working.sample(size)) * working.sample(load.to) <= NOISE * Math.abs(working.sample(moment))) {
    const way = wayOf(working, one, angle);
    const value = working.cleaned(moment.mul(share).mul(cos.mul(way.Fy).sub(sin.mul(way.Fx))));
    const couple = { ...spotOf(working, one, load.from), way: { Mz: Formula.ONE }, value };
    const sentence = say.onlyCouple(member, write.measure(value, 'moment'));
    return { forces: [couple], blocks: [paragraph(opening, sentence)] };
  }
  const at = withExactConstants(moment.div(size));
  const { forces, rows } = components(working, one, { size: size.mul(share), at, angle }, 'W', () => rank);
  const place = say.centroid(write.measure(at, 'length'), start);
  const extent = one.isProjected ? say.projected(member) : say.alongMember(member);
  return { forces, blocks: [paragraph(opening, extent, place), equations([row, ...rows])] };
}

/** A load on a chain is worked out member by member. Its first piece says so. */
function runSentence(working: FrameWorking, one: MemberLoad<Formula> & { readonly item?: number }): Text {
  const { run, item } = one;
  if (!run || working.frame.loads.find((other) => other.item === item) !== one) return [];
  const [first, last] = [working.node(run.nodes[0]!), working.node(run.nodes.at(-1)!)];
  const total = run.total && working.write.measure(run.total, 'force', 'given');
  return messages().frameForces.loads.run(first, last, total);
}

/** The whole of a distributed load in its own direction, and its first moment about the start of the member. */
export function spreadResultant(
  load: Load<Formula>,
  arithmetic: Arithmetic<Formula>,
): { size: Formula; moment: Formula } {
  const parts = spreadsOf(load, arithmetic).map(({ from, to, coefficients }) => {
    const integral = (terms: readonly Formula[]): Formula => new Curve(terms).integral().at(to.sub(from));
    const size = integral(coefficients);
    return { size, moment: integral([Formula.ZERO, ...coefficients]).add(size.mul(from)) };
  });
  const total = (key: 'size' | 'moment'): Formula => withExactConstants(Formula.sum(parts.map((part) => part[key])));
  return { size: total('size'), moment: total('moment') };
}

/** The area of a rectangle or a trapezoid. Any other load has only its result. */
function areaOf(
  { write }: FrameWorking,
  load: DistributedLoad<Formula> | FunctionLoad<Formula>,
  length: Expression,
): Expression[] {
  if (load.type === 'function' || load.coefficients.length > 2) return [];
  const ends = [Formula.ZERO, load.to.sub(load.from)].map((at) => valueAtPoint(load.coefficients, at));
  if (ends[0]!.equals(ends[1]!)) return [times(write.formula(ends[0]!, 'given'), length)];
  return [times(over(sum(ends.flatMap((one) => write.terms(one, 'given'))), number(2)), length)];
}

/** A force that is neither level nor plumb gets a row for each component. */
function components(
  working: FrameWorking,
  one: PlacedLoad,
  { size, at, angle }: Resultant,
  letter: string,
  nextNumber: () => number,
): { forces: FrameForce[]; rows: Row[] } {
  const { write } = working;
  const [way, spot] = [wayOf(working, one, angle), spotOf(working, one, at)];
  if (way.Fx.isZero || way.Fy.isZero)
    return { forces: [{ ...spot, way, value: size, isGiven: letter === 'F' }], rows: [] };

  const rank = nextNumber();
  const isLocal = axesOf(one) !== undefined;
  const parts = (['Fx', 'Fy'] as const).map((component) => {
    const sign = Math.sign(working.sample(way[component]));
    const share = signedFormula(sign, way[component]);
    const slope = write.formula(acuteAngle(angle, working.arithmetic), 'given');
    const factor: Expression = isLocal
      ? write.formula(share, 'exact')
      : { kind: 'trig', name: component === 'Fx' ? 'cos' : 'sin', angle: slope, isInDegrees: true };
    const value = size.mul(share);
    const sides = [
      symbol(letter, `${rank}${component[1]}`),
      times(write.formula(size, letter === 'F' ? 'given' : 'result'), factor),
    ];
    return {
      force: { ...spot, way: { [component]: signedFormula(sign, Formula.ONE) }, value },
      row: {
        equations: [equation(...sides, write.measure(value, 'force'))],
        remark: [messages().working.senses[component][sign > 0 ? 'positive' : 'negative']],
      },
    };
  });
  return { forces: parts.map(({ force }) => force), rows: parts.map(({ row }) => row) };
}

/** The direction on the page of an arrow at `angle` degrees clockwise. */
function wayOf(working: FrameWorking, one: PlacedLoad, angle: Formula): { Fx: Formula; Fy: Formula } {
  const [x, y] = [working.arithmetic.cos(angle), working.arithmetic.sin(angle).neg()];
  const member = axesOf(one);
  if (member === undefined) return { Fx: x, Fy: y };
  const { cos, sin } = working.slopeOf(member);
  return { Fx: x.mul(cos).sub(y.mul(sin)), Fy: x.mul(sin).add(y.mul(cos)) };
}

/** The member in whose axes a load is given, unless they are those of the page. */
function axesOf(one: PlacedLoad): number | undefined {
  return 'node' in one ? one.axesOf : one.isLocal ? one.member : undefined;
}

function spotOf(working: FrameWorking, one: PlacedLoad, at: Formula): Pick<FrameForce, 'x' | 'y' | 'site'> {
  if ('node' in one) return atNode(working, one.node);
  const { x, y } = working.frame.nodes[working.frame.members[one.member]!.from]!;
  const { cos, sin } = working.slopeOf(one.member);
  return { x: x.add(at.mul(cos)), y: y.add(at.mul(sin)), site: { member: one.member } };
}
