import { ONE, type Rational, toNumber } from '../../math/rational.js';
import type { Effect, MovingLoads, Side } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { BOUNDS, type EnvelopeField, isLoaded, offsetsOf, type Placement } from '../../model/influence.js';
import { inShownUnits } from '../../model/shown-units.js';
import { standingValue } from '../../solve/influence/exact-value.js';
import { floatLineOf } from '../../solve/influence/float-line.js';
import { plainText } from '../../typeset/rich-text.js';
import type { MovingField, MovingLine, MovingView, Stance, WorstCase } from '../moving-data.js';
import { unloaded } from '../pictures/bare-beam.js';
import { effectSymbol, effectUnit, reactionEffects } from './effects.js';
import { forceSymbols } from './row-writer.js';

const FIELDS: readonly EnvelopeField[] = ['V', 'M'];
const UNIT_LOAD: MovingLoads = { axles: [ONE], spacing: [], heading: 'right' };
/** About how many sections an envelope is drawn through. */
const ENVELOPE_SECTIONS = 120;
const LANE_SECTIONS = 40;
/** As a share of the length. It puts an axle to one side of a jump, and changes no digit that is shown. */
const NUDGE = 1e-10;

/** Throws a `Refusal`. */
export function movingViewOf(given: SolvedBeam, faces: MovingView['faces']): MovingView {
  const shown = inShownUnits(given);
  const isUnit = !shown.file.beam.moving;
  const solved = isUnit ? unloaded(shown, { moving: UNIT_LOAD }) : shown;
  const { figure, beam } = solved.file;
  const moving = beam.moving!;
  const { axles, patch } = offsetsOf(moving);
  const mover = isUnit ? 'unit load' : axles.length > 0 || patch ? 'vehicle' : 'lane';
  const { V, M } = forceSymbols(figure);
  // The loads give points too, so names come from the beam as the file has it.
  const lineOf = (effect: Effect): MovingLine => ({
    ...effect,
    at: toNumber(effect.at),
    symbol: effectSymbol(shown, effect),
    unit: effectUnit(solved, effect.what, isUnit),
    line: floatLineOf(solved.influenceLine(effect).curve),
    standing: toNumber(standingValue(solved, effect)),
  });
  return {
    mover,
    points: [0, ...solved.solution.intervals.map(({ to }) => toNumber(to))],
    axles: axles.map((offset, axle) => ({ load: toNumber(moving.axles[axle]!), offset: toNumber(offset) })),
    patch: patch && { value: toNumber(moving.patch!.value), near: toNumber(patch.near), far: toNumber(patch.far) },
    lane: moving.lane ? toNumber(moving.lane) : 0,
    headings: moving.heading === 'both' ? ['right', 'left'] : [moving.heading],
    hasStandingLoads: isLoaded(beam),
    isSymbolic: figure.values === 'symbolic',
    reactions: reactionEffects(solved).map(lineOf),
    lines: (beam.influence ?? []).map(lineOf),
    fields: FIELDS.map((what) => fieldOf(solved, what, isUnit)),
    cases: mover === 'lane' ? laneCases(solved) : vehicleCases(solved, shown),
    symbols: { V: plainText(V), M: plainText(M) },
    faces,
    lengthUnit: beam.units.length,
    fromRight: figure.origin === 'right',
    digits: figure.digits,
    decimal: figure.decimal,
  };
}

function fieldOf(solved: SolvedBeam, what: EnvelopeField, isUnit: boolean): MovingField {
  return {
    what,
    symbol: forceSymbols(solved.file.figure)[what],
    unit: effectUnit(solved, what, isUnit),
    standing: solved.solution.intervals.map(({ from, to, [what]: field }) => ({
      from: toNumber(from),
      to: toNumber(to),
      coefficients: field.toNumbers(),
      ownsStart: true,
    })),
    envelope: sectionsOf(solved, ENVELOPE_SECTIONS).map(({ at, side }) => {
      const { min, max } = solved.moving().envelope(what, toNumber(at), side);
      return [toNumber(at), min, max].map((value) => Number(value.toPrecision(5))) as [number, number, number];
    }),
  };
}

/** Evenly spread over each interval, with both its ends. */
function sectionsOf({ solution: { intervals, beam } }: SolvedBeam, about: number): { at: Rational; side: Side }[] {
  return intervals.flatMap(({ from, to }) => {
    const steps = 2 * Math.ceil((about / 2) * toNumber(to.sub(from).div(beam.length)));
    return Array.from({ length: steps + 1 }, (_, step) => ({
      at: from.add(to.sub(from).mul(step).div(steps)),
      side: step === 0 ? 'right' : 'left',
    }));
  });
}

/** The points have the names that they have in `named`. */
function vehicleCases(solved: SolvedBeam, named: SolvedBeam): WorstCase[] {
  const moving = solved.moving();
  const stanceOf = ({ vehicle, lane }: Placement): Stance => ({
    front: nudged(solved, vehicle!.front.approx, vehicle!.limit),
    heading: vehicle!.heading,
    lane: lane.map(({ from, to }) => [from, to]),
  });
  const anywhere = FIELDS.toReversed().flatMap((what) =>
    BOUNDS.map((bound) => ({
      what,
      bound,
      place: 'anywhere' as const,
      stances: [stanceOf(moving.absolute(what, bound))],
    })),
  );
  const atSections = (solved.file.beam.influence ?? []).flatMap((effect) => {
    const extremes = moving.extremesOf(effect);
    const point = named.solution.points.find(({ at }) => at.equals(effect.at))!.name;
    return BOUNDS.map((bound) => ({
      what: effect.what,
      bound,
      place: { point, side: effect.side },
      stances: [stanceOf(extremes[bound])],
    }));
  });
  return [...anywhere, ...atSections];
}

function laneCases(solved: SolvedBeam): WorstCase[] {
  const sections = sectionsOf(solved, LANE_SECTIONS);
  return FIELDS.toReversed().flatMap((what) => {
    const extremes = sections.map((section) => solved.moving().extremesOf({ what, ...section }));
    return BOUNDS.map((bound) => ({
      what,
      bound,
      place: 'section' as const,
      stances: sections.map(
        ({ at, side }, index): Stance => ({
          front: nudged(solved, toNumber(at), side),
          heading: 'right',
          lane: extremes[index]![bound].lane.map(({ from, to }) => [from, to]),
        }),
      ),
    }));
  });
}

function nudged({ solution }: SolvedBeam, at: number, side: Side | undefined): number {
  return side ? at + (side === 'right' ? NUDGE : -NUDGE) * toNumber(solution.beam.length) : at;
}
