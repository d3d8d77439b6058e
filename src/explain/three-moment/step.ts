import { messages } from '../../messages/index.js';
import type { Side } from '../../model/beam.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import { eliminationBlocks, linearEquation, numbered } from '../elimination.js';
import {
  type Expression,
  equation,
  juxtapose,
  minus,
  number,
  over,
  plus,
  sum,
  symbol,
  withSign,
} from '../expression.js';
import { reactionsOf, senseRemark } from '../forces.js';
import { soughtMoment } from '../steps/force-method.js';
import type { SpanTerms } from './continuous-beam.js';
import { ContinuousBeam, type SupportMoment } from './continuous-beam.js';
import { overhangTerms } from './end-moments.js';
import { loadRules } from './load-terms.js';

/** The moments over the supports of a continuous beam, by Clapeyron's equation. */
export function threeMomentStep(working: BeamWorking): Step {
  const say = messages().threeMoment;
  const { write } = working;
  const beam = new ContinuousBeam(working);
  const open = beam.supports.filter(({ isKnown }) => !isKnown);
  const unknowns = open.map(({ name, at, side }) => soughtMoment(working, name, at, side));
  const system = open.map((support) => beam.equationAt(support));
  const rows = system.flatMap((one, index): Row[] => [
    { label: say.equationLabel(working.point(open[index]!.at)), equations: [one.written] },
    { ...numbered(index, open.length), equations: [linearEquation(write, one, unknowns)] },
  ]);
  const blocks = [
    ...lawBlocks(beam),
    ...knownBlocks(beam),
    ...loadBlocks(beam, open),
    paragraph(open.some(({ isWall }) => isWall) ? say.beyondWall : '', say.equations(open.length)),
    equations(rows),
    ...eliminationBlocks(write, system, unknowns),
    ...wallBlocks(working, open),
  ];
  return { title: say.title, blocks };
}

function lawBlocks({ working, supports, stiffness, isUniform, moves }: ContinuousBeam): Block[] {
  const say = messages().threeMoment;
  const trio = (name: string): Trio => [symbol(name, 'l'), symbol(name, 'c'), symbol(name, 'r')];
  const [Ml, Mc, Mr] = trio(working.options.symbols.moment);
  const [left, , right] = trio('ℓ');
  const [dl, dc, dr] = trio('Δ');
  const [Tl, , Tr] = trio(working.freeLetter('T', 'S'));
  const [kl, , kr] = isUniform ? [] : trio(working.freeLetter('k', 'λ'));
  const weighed = (k: Expression | undefined, factor: Expression): Expression => juxtapose(k ?? number(1), factor);
  const [first, second] = [weighed(kl, left), weighed(kr, right)];
  const chords = sum([plus(over(sum([plus(dc), minus(dl)]), left)), plus(over(sum([plus(dc), minus(dr)]), right))]);
  const law = equation(
    sum(
      [juxtapose(first, Ml), juxtapose(number(2), sum([plus(first), plus(second)]), Mc), juxtapose(second, Mr)].map(
        plus,
      ),
    ),
    sum([
      minus(weighed(kl, Tl)),
      minus(weighed(kr, Tr)),
      ...(moves ? [plus(juxtapose(number(6), stiffness.name, chords))] : []),
    ]),
  );
  const [names, points] = [supports.map(({ name }) => name), supports.map(({ at }) => working.point(at))];
  const jumps = supports.some(({ at, isKnown, isWall }) => !isKnown && !isWall && working.jumpsAt('M', at));
  return [
    paragraph(say.moments(names, points), jumps ? say.atCouple : '', say.law(Mc, Ml, Mr)),
    equations([{ equations: [law] }]),
    paragraph(
      say.spans([left, right], [Tl, Tr]),
      kl ? say.factors(kl, kr!, stiffness.name) : '',
      moves ? say.settlement(symbol('Δ')) : '',
      supports.some(({ rotation }) => !rotation.isZero) ? say.rotation : '',
      kl || moves ? stiffness.definition : '',
    ),
  ];
}

type Trio = [Expression, Expression, Expression];

function knownBlocks({ working, supports }: ContinuousBeam): Block[] {
  const rows = supports
    .filter(({ isKnown }) => isKnown)
    .map(
      ({ name, at, side, value }): Row => ({
        label: [working.point(at)],
        equations: [
          equation(
            name,
            sum(overhangTerms(working, at, opposite(side))),
            working.write.measure(value, 'moment', 'exact'),
          ),
        ],
      }),
    );
  return rows.length === 0 ? [] : [paragraph(messages().threeMoment.knownMoments), equations(rows)];
}

function loadBlocks(beam: ContinuousBeam, open: readonly SupportMoment[]): Block[] {
  const say = messages().threeMoment;
  const { working } = beam;
  const { write } = working;
  const spans = open.flatMap((support) => beam.spansAt(support));
  const rules = loadRules(working);
  const used = new Set(spans.flatMap(({ shares }) => shares.map(({ rule }) => rule)));
  const rows = spans.map(({ name, shares, load }): Row => {
    const each = shares.length > 1 ? [sum(shares.map(({ value }) => write.signed(value, 'exact')))] : [];
    return {
      equations: [equation(name, sum(shares.map(({ term }) => term)), ...each, write.measure(load, [1, 2], 'exact'))],
    };
  });
  const [{ name, near, far }] = spans as [SpanTerms];
  return [
    paragraph(
      say.loadTerm(name, working.point(near), working.point(far.at)),
      say.loadTermRule(symbol('ℓ')),
      ...[...used].map((rule) => rules[rule]),
    ),
    equations(rows),
  ];
}

/** The next step needs the couple that a wall exerts, which is counter-clockwise. */
function wallBlocks(working: BeamWorking, open: readonly SupportMoment[]): Block[] {
  const walls = reactionsOf(working).filter(({ component }) => component === 'Mz');
  const rows = working.inOrder(walls).map((wall): Row => {
    const { name, side } = open.find(({ at }) => at.equals(wall.at))!;
    const terms = [minus(name), ...overhangTerms(working, wall.at, opposite(side))].map((term) =>
      withSign(side === 'right' ? 1 : -1, term),
    );
    return {
      equations: [equation(wall.symbol, sum(terms), working.write.measure(wall.value, 'moment'))],
      remark: senseRemark(working, wall),
    };
  });
  return rows.length === 0 ? [] : [paragraph(messages().threeMoment.wallCouples), equations(rows)];
}

function opposite(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}
