import { Formula } from '../../algebra/formula.js';
import { digitsLost } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import { toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Side } from '../../model/beam.js';
import type { MemberField } from '../../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../../model/frame/frame-file.js';
import { isCurved } from '../../model/loads/function.js';
import { actionsOf } from '../../model/loads/index.js';
import type { Action } from '../../model/loads/kind.js';
import type { Reach } from '../../model/value-at.js';
import { reachesOf } from '../../model/value-at.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import {
  between,
  call,
  type Expression,
  equation,
  juxtapose,
  number,
  over,
  plus,
  power,
  type Signed,
  sum,
  symbol,
  times,
  withSign,
} from '../expression.js';
import { rebased, signedFormula } from '../formulas.js';
import { UNIT_OF } from '../working.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';
import { spreadResultant } from './loads.js';
import { startBlocks } from './member-start.js';

/** N, V and M along each member of a determinate frame. */
export function membersStep(working: FrameWorking, bodies: readonly FreeBody[]): Step {
  const say = messages().frameForces.members;
  const { frame, s } = working;
  const [N, V, M] = MEMBER_FIELDS.map((field) => working.fieldSymbol(field)) as [Expression, Expression, Expression];
  const d = (of: Expression): Expression => juxtapose(symbol('d'), of);
  const slope = equation(V, sum([withSign(working.signOf('V'), plus(over(d(M), d(s))))]));
  const blocks = frame.members.flatMap(({ from, to }, index): Block[] => {
    const part = bodies.find(({ members }) => members.includes(index));
    if (!part) return [];
    const heading: Block = {
      kind: 'heading',
      text: say.heading(working.member(index), working.node(from), working.node(to)),
    };
    const intervals = reachesOf(working.solved.members[index]!.solution).flatMap((reach) =>
      intervalBlocks(working, index, reach),
    );
    return [
      heading,
      ...startBlocks(working, index, part),
      ...loadNote(working, index),
      ...intervals,
      ...extremeBlocks(working, index),
    ];
  });
  return { title: say.title, blocks: [paragraph(say.signs(s, M, N, slope)), ...blocks] };
}

/** On a sloping member, the sums use parts of the loads that no earlier step has shown. */
function loadNote(working: FrameWorking, index: number): Block[] {
  const { cos, sin } = working.slopeOf(index);
  const loads = working.frame.loads.filter(
    (one) =>
      'member' in one && one.member === index && !one.isLocal && !['moment', 'temperature'].includes(one.load.type),
  );
  if (cos.isZero || sin.isZero || loads.length === 0) return [];
  const [across, along] = [cos, sin].map((one) =>
    working.write.formula(signedFormula(working.sample(one), one), 'exact'),
  ) as [Expression, Expression];
  const say = messages().frameForces.members;
  return [paragraph(say.slope(across, along), loads.some((one) => 'isProjected' in one) ? say.projected : '')];
}

function intervalBlocks(working: FrameWorking, index: number, reach: Reach): Block[] {
  const { write, s } = working;
  const results = working.members[index]!;
  const { solution } = working.solved.members[index]!;
  const [from, to] = [results.position(reach.from), results.position(reach.to)];
  const range = between(write.formula(from, 'given'), s, write.measure(to, 'length', 'given'));
  const rows = MEMBER_FIELDS.flatMap((field): Row[] => {
    const [name, sign] = [working.fieldSymbol(field), working.signOf(field)];
    const valueAt = (at: Rational, side: Side): Expression =>
      write.measure(signedFormula(sign, results.valueAt(field, at, side)), UNIT_OF[field]);
    const ends = [
      equation(call(name, write.formula(from, 'given')), valueAt(reach.from, 'right')),
      equation(call(name, write.formula(to, 'given')), valueAt(reach.to, 'left')),
    ];
    if (isCurved(solution.beam, field, reach)) return [{ equations: ends }];

    const polynomial = rebased(results.coefficients(field, reach.first), from.neg(), 1).map((one) =>
      signedFormula(sign, one),
    );
    const terms = sum(sectionTerms(working, index, field, reach).map((term) => withSign(sign, term)));
    if (polynomial.length <= 1) return [{ equations: [equation(call(name, s), terms, valueAt(reach.from, 'right'))] }];
    const extraDigits = digitsLost(
      polynomial.map((one) => working.sample(one)),
      toNumber(reach.from),
      toNumber(reach.to),
    );
    return [
      { equations: [equation(call(name, s), terms, write.polynomial(polynomial, s, { extraDigits }))] },
      { equations: ends },
    ];
  });
  return [paragraph(messages().frameForces.members.interval(range)), equations(rows)];
}

/** A field as the sum of what acts between the start of the member and a section. In the solver's sign. */
function sectionTerms(working: FrameWorking, index: number, field: MemberField, reach: Reach): Signed[] {
  const { write, arithmetic, s } = working;
  const results = working.members[index]!;
  const isBehind = (at: Formula): boolean => working.sample(at) <= toNumber(reach.from);
  const arm = (at: Formula): Expression => sum([plus(s), ...write.terms(at.neg(), 'given')]);
  const ofAction = ({ at, Fx, Fy, Mz }: Action<Formula>): Signed[] => {
    if (field !== 'M') return write.terms(field === 'N' ? Fx.neg() : Fy);
    return [...write.terms(Mz.neg()), ...write.multiples(Fy, arm(at))];
  };

  const { N, V, M } = working.endForces(index, 'from');
  const ofLoads = results.beam.loads.flatMap((load): Signed[] => {
    if (load.type !== 'distributed' && load.type !== 'function')
      return actionsOf(load, arithmetic)
        .filter(({ at }) => isBehind(at))
        .flatMap(ofAction);
    if (!isBehind(load.from) || !!load.isAxial !== (field === 'N')) return [];
    if (load.type === 'function' || isBehind(load.to)) {
      const { size, moment } = spreadResultant(load, arithmetic);
      const hasCentroid = !working.cleaned(size).isZero;
      const [at, Mz] = hasCentroid ? [moment.div(size), Formula.ZERO] : [Formula.ZERO, moment.neg()];
      return ofAction({ at, Fx: size, Fy: size.neg(), Mz });
    }
    return load.coefficients.flatMap((coefficient, degree) => {
      const [exponent, divisor] = field === 'M' ? [degree + 2, (degree + 1) * (degree + 2)] : [degree + 1, degree + 1];
      const { sign, size } = write.signed(coefficient.neg());
      const length = power(arm(load.from), exponent);
      const term =
        size.kind === 'quotient'
          ? times(size, over(length, number(divisor)))
          : over(juxtapose(size, length), number(divisor));
      return coefficient.isZero ? [] : [{ sign, size: term }];
    });
  });
  return [...ofAction({ at: Formula.ZERO, Fx: N.neg(), Fy: V, Mz: M.neg() }), ...ofLoads];
}

/** The moment has a peak wherever the shear force passes through zero. */
function extremeBlocks(working: FrameWorking, index: number): Block[] {
  const { write, s } = working;
  const peaks = working.solved.members[index]!.solution.keyPoints('M').turningPoints;
  return peaks.flatMap((peak) => {
    const found = working.members[index]!.turningPoint('M', peak);
    if (!found) return [];
    const conditions = found.conditions();
    const provided = conditions?.length === 0 ? undefined : working.condition(conditions);
    const value = equation(
      call(working.fieldSymbol('M'), write.formula(found.at)),
      write.measure(found.value, 'moment'),
    );
    return [
      paragraph(messages().frameForces.members.peak(equation(s, write.measure(found.at, 'length')), provided)),
      equations([{ equations: [value] }]),
    ];
  });
}
