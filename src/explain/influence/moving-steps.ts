import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { isZero, toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Placement } from '../../model/influence.js';
import { BOUNDS, isJustOff, isVehicleActing, namedSide, otherBound, placeOfLoad } from '../../model/influence.js';
import type { BeamWorking } from '../beam-working.js';
import type { Block, Step } from '../document.js';
import { paragraph } from '../document.js';
import type { Expression } from '../expression.js';
import { equation } from '../expression.js';
import type { UnitKind } from '../formula-writer.js';
import { Line } from './line.js';
import { lineEquations } from './line-blocks.js';
import { LoadSum } from './load-sum.js';
import { resultantRule } from './resultant-rule.js';

/** The moving loads, and their extremes at each section that has a line. `working` is in numbers. */
export function sectionsStep(working: BeamWorking): Step {
  const say = messages().moving;
  const { solved, solution } = working;
  const sections = (solution.beam.influence ?? []).flatMap((effect, index): Block[] => {
    const line = new Line(working, effect);
    const extremes = solved.moving().extremesOf(effect);
    return BOUNDS.flatMap((shown): Block[] => {
      const bound = line.sign > 0 ? shown : otherBound(shown);
      const placement = extremes[bound];
      const panels = [{ name: 'influence', line: index, placedFor: bound }] as const;
      const figure = working.figure(`placed-${index + 1}-${shown}`, say.placedFigure(shown), {
        panels,
        released: false,
      });
      return [
        { kind: 'heading', text: say.extremeHeading(shown, line.symbol()) },
        paragraph(...placing(working, placement)),
        ...(isVehicleActing(placement) || placement.lane.length > 0 ? [figure] : []),
        ...new LoadSum(working, line).blocks(line.symbol(shown), placement),
      ];
    });
  });
  const figure = working.figure('moving-loads', say.figure, { panels: ['beam'], vehicle: 'each' });
  return { title: say.title, blocks: [paragraph(...description(working)), figure, ...sections] };
}

/** The extremes over all sections. `working` is in numbers. */
export function absoluteStep(working: BeamWorking): Step {
  const say = messages().moving;
  const moving = working.solved.moving();
  const blocks = (['M', 'V'] as const).flatMap((field) =>
    BOUNDS.flatMap((shown): Block[] => {
      const extreme = moving.absolute(field, working.signOf(field) > 0 ? shown : otherBound(shown));
      if (extreme.value.approx === 0) return [];
      const at = placeOfLoad(extreme.at.approx, toNumber(working.solution.beam.length));
      const line = new Line(working, { what: field, at, side: extreme.side }, 's');
      const side = namedSide({ what: field, at }, working.solution.beam) && extreme.side;
      const where = side ? say.worstBeside(working.point(at), side) : say.worstAt(xEquals(working, at));
      return [
        { kind: 'heading', text: [say.absoluteHeading(shown, field)] },
        ...(field === 'M' ? resultantRule(working, extreme) : []),
        paragraph(where, say.findLine(field, line.symbol())),
        ...lineEquations(working, line),
        paragraph(...placing(working, extreme)),
        ...new LoadSum(working, line).blocks(working.fieldSymbol(field, shown), extreme),
      ];
    }),
  );
  const panels = ['beam', 'shear-envelope', 'moment-envelope'] as const;
  return {
    title: say.absoluteTitle,
    blocks: [
      paragraph(say.envelopes),
      working.figure('envelopes', say.envelopesFigure, {
        panels,
        vehicle: 'once',
      }),
      ...blocks,
    ],
  };
}

function xEquals(working: BeamWorking, at: Rational): Expression {
  return equation(working.x, working.write.measure(working.coordinate(at), 'length'));
}

function description(working: BeamWorking): (Text | string)[] {
  const say = messages().moving;
  const { axles, spacing, patch, lane, heading } = working.solution.beam.moving!;
  const given = (value: Rational, unit: UnitKind): Expression =>
    working.write.measure(Formula.of(value), unit, 'given');
  const loads = axles.map((load) => given(load, 'force'));
  const distances = spacing.map((distance) => given(distance, 'length'));
  const sentences: (Text | string)[] = [];
  if (axles.length === 1) sentences.push(say.oneAxle(loads[0]!));
  if (axles.length > 1) sentences.push(say.axles(loads, distances));
  if (patch) {
    const [value, length] = [given(patch.value, 'intensity'), given(patch.length, 'length')];
    const gap = patch.gap && !isZero(patch.gap) ? given(patch.gap, 'length') : undefined;
    sentences.push(axles.length > 0 ? say.patchFollows(value, length, gap) : say.patchTravels(value, length));
  }
  if (axles.length > 1 || (patch && axles.length > 0)) sentences.push(say.heading[heading]);
  if (lane) sentences.push(say.lane(given(lane, 'intensity')));
  sentences.push(say.effectOfLoads);
  if (axles.length > 0 || patch) sentences.push(say.worstPosition);
  return sentences;
}

function placing(working: BeamWorking, placement: Placement): (Text | string)[] {
  const say = messages().moving;
  const { vehicle } = placement;
  if (!vehicle) return placement.lane.length > 0 ? [] : [say.laneOff];
  if (!isVehicleActing(placement)) return [say.vehicleOff];
  const length = toNumber(working.solution.beam.length);
  const front = xEquals(working, placeOfLoad(vehicle.front.approx, length));
  const isOff = vehicle.axles.some(({ at }) => at < -1e-9 * length || at > (1 + 1e-9) * length);
  const justOff = vehicle.axles.findIndex(({ at }) => isJustOff(at, vehicle.limit, length));
  return [
    say.place(front, vehicle.heading),
    vehicle.limit && vehicle.axles.length > 0 ? say.onJump(vehicle.limit) : '',
    justOff >= 0 ? say.justOff(justOff + 1) : '',
    isOff ? say.unlistedAxles : '',
  ];
}
