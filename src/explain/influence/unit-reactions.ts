import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Side } from '../../model/beam.js';
import { releasesOf } from '../../model/restraints.js';
import type { Balance } from '../beam-equilibrium.js';
import { balanceRow, balanceTerms } from '../beam-equilibrium.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import type { Block, Row } from '../document.js';
import { equations, paragraph } from '../document.js';
import type { Expression, Signed } from '../expression.js';
import { equation, minus, number, plus, sum, times } from '../expression.js';
import type { UnknownForce } from '../forces.js';
import { reactionsOf } from '../forces.js';
import type { Part } from '../parts.js';
import { takeApart } from '../parts.js';
import { cutting, plan } from '../steps/reactions.js';
import { Line } from './line.js';
/** The reactions of a determinate beam to a unit load at x, for each rigid part that the load can stand on. */
export function unitReactionBlocks(working: BeamWorking): Block[] {
  const say = messages().influence;
  const cuts = releasesOf(working.solution.beam)
    .map(({ at }) => at)
    .sort((a, b) => a.compare(b));
  const parts = takeApart(
    working,
    cuts,
    [],
    reactionsOf(working).filter(({ component }) => component !== 'Fx'),
  );
  const lineOf = ({ component, at, isInternal }: UnknownForce): Line =>
    new Line(
      working,
      isInternal ? { what: component === 'Mz' ? 'M' : 'V', at, side: 'right' } : { what: component as 'Fy' | 'Mz', at },
    );
  const lines = new Map(parts.flatMap(({ unknowns }) => unknowns.map((one) => [one.symbol, lineOf(one)] as const)));

  const cases = working.inOrder(parts.toSorted((a, b) => a.from.compare(b.from))).flatMap((loaded): Block[] => {
    const rows = parts.flatMap((part) => partRows(working, part, loaded, lines));
    if (parts.length === 1) return [paragraph(say.wholeBeam(working.range(loaded))), equations(rows)];
    const isIdle = [...lines.values()].some((line) => line.over(loaded).length === 0);
    return [
      paragraph(say.loadOnPart(working.nameOf(loaded), working.range(loaded))),
      equations(rows),
      ...(isIdle ? [paragraph(say.othersAreZero)] : []),
    ];
  });
  return [
    { kind: 'heading', text: [say.reactionsHeading] },
    paragraph(say.reactionSigns, ...(cuts.length > 0 ? [...cutting(working, cuts), say.orderOfParts] : [])),
    ...cases,
  ];
}

/** The equations of one part. A force that is zero for this place of the load is left out. */
function partRows(working: BeamWorking, part: Part, loaded: Part, lines: ReadonlyMap<Expression, Line>): Row[] {
  const acting = part.forces.filter(
    (force): force is UnknownForce =>
      'symbol' in force && lines.get((force as UnknownForce).symbol)!.over(loaded).length > 0,
  );
  return plan(part).flatMap(([wanted, balance]): Row[] => {
    if (!acting.includes(wanted)) return [];
    const load = part === loaded ? [unitLoadTerm(working, balance, loaded)] : [];
    const terms = sum([...balanceTerms(working, balance, acting, acting), ...load]);
    const answer = equation(wanted.symbol, lines.get(wanted.symbol)!.written(loaded));
    return [balanceRow(working, balance, terms), { equations: [answer] }];
  });
}

function unitLoadTerm(working: BeamWorking, balance: Balance, { to }: Portion): Signed {
  if (typeof balance === 'string') return minus(number(1));
  const { pivot } = balance;
  return pivot.gte(to) ? plus(unitMoment(working, pivot, 'right')) : minus(unitMoment(working, pivot, 'left'));
}

/** The unit load times its distance from a place on this side of it. */
export function unitMoment(working: BeamWorking, at: Rational, side: Side): Expression {
  return times(number(1), working.leverArm(at, side));
}
