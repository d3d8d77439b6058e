import { Formula } from '../../algebra/formula.js';
import { rational, toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { AbsoluteExtreme } from '../../model/influence.js';
import { isLoaded, offsetsOf } from '../../model/influence.js';
import type { BeamWorking } from '../beam-working.js';
import type { Block } from '../document.js';
import { equations, paragraph } from '../document.js';
import type { Signed } from '../expression.js';
import { equation, minus, number, over, product, sum, symbol } from '../expression.js';
/**
 * On a simple span under axles alone, the moment under an axle is greatest when the middle of the span lies half-way
 * between that axle and the resultant. This gives nothing where the extreme is not of that kind.
 */
export function resultantRule(working: BeamWorking, { at, vehicle }: AbsoluteExtreme): Block[] {
  const { kind, beam } = working.solution;
  const { axles: loads, patch, lane } = beam.moving!;
  if (kind !== 'simple' || !vehicle || patch || lane || isLoaded(beam)) return [];
  const length = toNumber(beam.length);
  const onSpan = vehicle.axles
    .map((axle, index) => ({ index, at: axle.at, load: loads[index]! }))
    .filter((axle) => axle.at > 0 && axle.at < length);
  const critical = onSpan.find((axle) => Math.abs(axle.at - at.approx) < 1e-7 * length);
  if (!critical || onSpan.length < 2) return [];

  const say = messages().moving;
  const { write } = working;
  const { axles: offsets } = offsetsOf(beam.moving!);
  const way = working.direction * (vehicle.heading === 'right' ? 1 : -1);
  const terms = onSpan.map(({ index, load }) => ({
    load: Formula.of(load),
    arm: Formula.of(offsets[critical.index]!.sub(offsets[index]!).mul(way)),
  }));
  const force = terms.reduce((total, { load }) => total.add(load), Formula.ZERO);
  const offset = terms.reduce((total, { load, arm }) => total.add(load.mul(arm)), Formula.ZERO).div(force);
  const place = Formula.of(beam.length).sub(offset).times(rational(1, 2));
  if (Math.abs(working.sample(working.fromOrigin(place)) - at.approx) > 1e-6 * length) return [];

  const [resultant, distance] = [symbol(working.freeLetter('W', 'Q')), symbol(working.freeLetter('e', 'd'))];
  const given = (formula: Formula): Signed => write.signed(formula, 'given');
  const moments = terms.filter(({ arm }) => !arm.isZero).map(({ load, arm }) => product(given(load), given(arm)));
  const span = sum([given(Formula.of(beam.length)), minus(distance)]);
  return [
    paragraph(say.underAxle(critical.index + 1), say.resultant(resultant, distance, working.x), say.resultantRule),
    equations([
      {
        equations: [
          equation(resultant, sum(terms.map(({ load }) => given(load))), write.measure(force, 'force', 'given')),
        ],
      },
      {
        equations: [
          equation(distance, over(sum(moments), write.formula(force, 'given')), write.measure(offset, 'length')),
        ],
      },
      { equations: [equation(working.x, over(span, number(2)), write.measure(place, 'length'))] },
    ]),
  ];
}
