import type { Rational } from '../../math/rational.js';
import { toNumber, ZERO } from '../../math/rational.js';
import { approximateReal } from '../../math/real.js';
import type { Beam, Effect } from '../../model/beam.js';
import { isBlank } from '../../model/figure-options.js';
import type { Bound, EnvelopeField, Placement } from '../../model/influence.js';
import { governingBound, hasInfluence, isLoaded, offsetsOf } from '../../model/influence.js';
import { panelName } from '../../model/panel-names.js';
import { MOVING_PANELS, SKETCH_PANELS } from '../../model/panels.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { absoluteText, extremeText, shownLine } from './effects.js';
// Where a figure draws the moving loads, and for which extreme it places them.

/** A position of the moving loads, with the extreme that it gives. Without a `purpose`, it is only an example. */
export interface Placing {
  readonly placement: Placement;
  readonly purpose?: RichText;
}

const ENVELOPES = { M: 'moment-envelope', V: 'shear-envelope' } as const;

/** Whether the figure has nothing but the beam, influence lines, envelopes and sketches. */
function isAllMoving({ options }: FigureContext): boolean {
  const allowed: readonly string[] = ['beam', ...MOVING_PANELS, ...SKETCH_PANELS];
  return options.panels.every((choice) => allowed.includes(panelName(choice)));
}

/** False where the reactions to the file's own loads would be all zero, or would be taken for those of the vehicle. */
export function showsStandingLoads(context: FigureContext): boolean {
  const { beam } = context.solution;
  if (!hasInfluence(beam) || !isAllMoving(context)) return true;
  return isLoaded(beam) && !areMovingLoadsOnBeam(context) && context.options.panels.length === 1;
}

export function areMovingLoadsOnBeam(context: FigureContext): boolean {
  const { options, solution } = context;
  return (
    !!solution.beam.moving && options.vehicle !== 'none' && isAllMoving(context) && options.panels.includes('beam')
  );
}

export function areMovingLoadsOverEnvelope(context: FigureContext, field: EnvelopeField): boolean {
  const { vehicle } = context.options;
  if (vehicle !== 'once') return vehicle === 'each';
  return !areMovingLoadsOnBeam(context) && field === governingField(context);
}

function governingField({ options }: FigureContext): EnvelopeField | undefined {
  return (['M', 'V'] as const).find((field) => options.panels.includes(ENVELOPES[field]));
}

export function forEnvelope(context: FigureContext, field: EnvelopeField): Placing {
  const moving = context.solved.moving();
  const bound = governingBound((one) => moving.absolute(field, one));
  return { placement: moving.absolute(field, bound), purpose: absoluteText(context, field, bound) };
}

export function forSection(context: FigureContext, effect: Effect, chosen?: Bound): Placing {
  const extremes = context.solved.moving().extremesOf(effect);
  const bound = chosen ?? governingBound((one) => extremes[one]);
  const { quantity, unit } = shownLine(context, effect);
  return { placement: extremes[bound], purpose: extremeText(context, { ...quantity, unit }, bound, extremes[bound]) };
}

/** For the greatest moment, or else for what the figure shows. An exercise gives no position away. */
export function forBeam(context: FigureContext): Placing {
  const { options, solution, solved } = context;
  const isOpen = options.panels.some((choice) => isBlank(solved.file.figure, panelName(choice)));
  if (isOpen || options.vehicle === 'each') return { placement: anyPlacement(solution.beam) };
  const field = governingField(context);
  const line = options.panels.find((choice) => typeof choice === 'object' && choice.name === 'influence');
  return line && !field
    ? forSection(context, solution.beam.influence![line.line]!)
    : forEnvelope(context, field ?? 'M');
}

/** The vehicle in the middle of the beam, or driving on to it if it is longer, and the lane load over all of it. */
function anyPlacement({ moving, length: span }: Beam): Placement {
  const { axles, patch } = offsetsOf(moving!);
  const length = toNumber(span);
  const size = toNumber(patch?.far ?? axles.at(-1) ?? ZERO);
  const heading = moving!.heading === 'left' ? 'left' : 'right';
  const way = heading === 'right' ? 1 : -1;
  const front = length / 2 + (way * Math.min(size, 0.9 * length)) / 2;
  const behind = (offset: Rational): number => front - way * toNumber(offset);
  const [from, to] = patch ? [patch.near, patch.far].map(behind).sort((a, b) => a - b) : [];
  const vehicle = {
    front: approximateReal(front),
    heading,
    axles: axles.map((offset) => ({ at: behind(offset), ordinate: 1 })),
    patch: patch && { from: from!, to: to!, area: 1 },
  } as const;
  return {
    ...((patch || axles.length > 0) && { vehicle }),
    lane: moving!.lane ? [{ from: 0, to: length, area: 0 }] : [],
    standing: 0,
    value: approximateReal(0),
  };
}
