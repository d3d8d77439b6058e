import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { isZero, toNumber } from '../../math/rational.js';
import type { Placement } from '../../model/influence.js';
import { BOUNDS, isJustOff, isVehicleActing, namedSide, otherBound, placeOfLoad } from '../../model/influence.js';
import type { Block, Step, Text } from '../document.js';
import { listed, paragraph, text } from '../document.js';
import type { Expression } from '../expression.js';
import { equation } from '../expression.js';
import type { UnitKind } from '../formula-writer.js';
import type { Working } from '../working.js';
import { Line } from './line.js';
import { lineEquations } from './line-blocks.js';
import { LoadSum } from './load-sum.js';
import { resultantRule } from './resultant-rule.js';

const EXTREME = { max: 'greatest', min: 'least' } as const;
const FIELD_NAMES = { M: 'bending moment', V: 'shear force' } as const;

/** The moving loads, and their extremes at each section that has a line. `working` is in numbers. */
export function sectionsStep(working: Working): Step {
  const { solved, solution } = working;
  const sections = (solution.beam.influence ?? []).flatMap((effect, index): Block[] => {
    const line = new Line(working, effect);
    const extremes = solved.moving().extremesOf(effect);
    return BOUNDS.flatMap((shown): Block[] => {
      const bound = line.sign > 0 ? shown : otherBound(shown);
      const placement = extremes[bound];
      const panels = [{ name: 'influence', line: index, placedFor: bound }] as const;
      const figure = working.figure(
        `placed-${index + 1}-${shown}`,
        `The moving loads, placed for the ${EXTREME[shown]} value.`,
        { panels, released: false },
      );
      return [
        { kind: 'heading', text: text`The ${EXTREME[shown]} value of ${line.symbol()}` },
        paragraph(...placing(working, placement)),
        ...(isVehicleActing(placement) || placement.lane.length > 0 ? [figure] : []),
        ...new LoadSum(working, line).blocks(line.symbol(shown), placement),
      ];
    });
  });
  const figure = working.figure('moving-loads', 'The moving loads.', { panels: ['beam'], vehicle: 'each' });
  return { title: 'The moving loads', blocks: [paragraph(...description(working)), figure, ...sections] };
}

/** The extremes over all sections. `working` is in numbers. */
export function absoluteStep(working: Working): Step {
  const moving = working.solved.moving();
  const blocks = (['M', 'V'] as const).flatMap((field) =>
    BOUNDS.flatMap((shown): Block[] => {
      const extreme = moving.absolute(field, working.signOf(field) > 0 ? shown : otherBound(shown));
      if (extreme.value.approx === 0) return [];
      const at = placeOfLoad(extreme.at.approx, toNumber(working.solution.beam.length));
      const line = new Line(working, { what: field, at, side: extreme.side }, 's');
      const side = namedSide({ what: field, at }, working.solution.beam) && extreme.side;
      const where = side ? text`just ${side} of ${working.point(at)}` : text`at ${xEquals(working, at)}`;
      return [
        { kind: 'heading', text: [`The ${EXTREME[shown]} ${FIELD_NAMES[field]}`] },
        ...(field === 'M' ? resultantRule(working, extreme) : []),
        paragraph(
          text`The worst section is ${where}. Call its ${FIELD_NAMES[field]} ${line.symbol()}, and find the influence line for it.`,
        ),
        ...lineEquations(working, line),
        paragraph(...placing(working, extreme)),
        ...new LoadSum(working, line).blocks(working.fieldSymbol(field, shown), extreme),
      ];
    }),
  );
  const panels = ['beam', 'shear-envelope', 'moment-envelope'] as const;
  return {
    title: 'The absolute extremes',
    blocks: [
      paragraph(
        'Every section has its own greatest and least value. These form the envelopes, whose peaks are the absolute extremes.',
      ),
      working.figure('envelopes', 'The envelopes, with the loads placed for the moment that is greatest in size.', {
        panels,
        vehicle: 'once',
      }),
      ...blocks,
    ],
  };
}

function xEquals(working: Working, at: Rational): Expression {
  return equation(working.x, working.write.measure(working.coordinate(at), 'length'));
}

function description(working: Working): (Text | string)[] {
  const { axles, spacing, patch, lane, heading } = working.solution.beam.moving!;
  const given = (value: Rational, unit: UnitKind): Expression =>
    working.write.measure(Formula.of(value), unit, 'given');
  const all = (values: readonly Rational[], unit: UnitKind): Text => listed(values.map((value) => given(value, unit)));
  const sentences: (Text | string)[] = [];
  if (axles.length === 1) sentences.push(text`The vehicle is one axle of ${all(axles, 'force')}.`);
  if (axles.length > 1)
    sentences.push(
      text`From the front, the axles carry ${all(axles, 'force')}. They are ${all(spacing, 'length')} apart.`,
    );
  if (patch) {
    const behind =
      patch.gap && !isZero(patch.gap)
        ? text`follows ${given(patch.gap, 'length')} behind the last axle`
        : 'follows the last axle';
    sentences.push(
      text`A uniform load of ${given(patch.value, 'intensity')} and length ${given(patch.length, 'length')} ${axles.length > 0 ? behind : 'travels along the beam'}.`,
    );
  }
  if (axles.length > 1 || (patch && axles.length > 0))
    sentences.push(heading === 'both' ? 'The vehicle may head either way.' : `The vehicle heads to the ${heading}.`);
  if (lane)
    sentences.push(
      text`A lane load of ${given(lane, 'intensity')} covers the parts of the beam where it makes the result worse.`,
    );
  sentences.push(
    'A concentrated load gives its size times the ordinate under it. A uniform load gives its intensity times the area under it.',
  );
  if (axles.length > 0 || patch)
    sentences.push(
      'The result is worst when a load reaches a corner of the line, or when it stops growing as the vehicle moves on. The position given below is the worst of all these.',
    );
  return sentences;
}

function placing(working: Working, placement: Placement): (Text | string)[] {
  const { vehicle } = placement;
  if (!vehicle)
    return placement.lane.length > 0 ? [] : ['The lane load cannot make it worse, so leave it off the beam.'];
  if (!isVehicleActing(placement)) return ['The vehicle cannot make it worse, so keep it off the beam.'];
  const length = toNumber(working.solution.beam.length);
  const front = xEquals(working, placeOfLoad(vehicle.front.approx, length));
  const isOff = vehicle.axles.some(({ at }) => at < -1e-9 * length || at > (1 + 1e-9) * length);
  const justOff = vehicle.axles.findIndex(({ at }) => isJustOff(at, vehicle.limit, length));
  return [
    text`Place the vehicle with its front at ${front}, heading to the ${vehicle.heading}.`,
    vehicle.limit && vehicle.axles.length > 0
      ? `An axle on a jump of the line counts as just ${vehicle.limit} of it.`
      : '',
    justOff >= 0 ? `So axle ${justOff + 1} is just off the beam.` : '',
    isOff ? 'The axles that are not listed are off the beam.' : '',
  ];
}
