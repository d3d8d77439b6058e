import { type Rational, ZERO } from '../../math/rational.js';
import type { Support } from '../../model/beam.js';
import { anchors, isWedged, releasesOf, restrainsRotation, restrainsY } from '../../model/restraints.js';
import { listed, plural, type Text, text } from '../document.js';
import type { Working } from '../working.js';
import { portionsBetween } from '../working.js';

/** Why the beam cannot move, in sentences. */
export function stability(working: Working): (Text | string)[] {
  const { beam, hasDeflection, reactions } = working.solution;
  const axialReactions = reactions.filter(({ support }) => anchors(support)).map(({ at }) => at);
  const sliding =
    axialReactions.length > 0
      ? text`It cannot slide, because it is held horizontally at ${working.pointList(axialReactions)}.`
      : isWedged(beam)
        ? 'It cannot slide, because it would have to bend to follow the surfaces of its rollers.'
        : 'No support holds it horizontally. None is needed, because there is no net horizontal load.';
  if (!hasDeflection) {
    const cause = reactions.length === 0 ? 'No support holds the beam' : 'Its supports cannot hold the beam';
    return [
      `${cause} against every load. It stays at rest only because these loads balance exactly. Statics alone gives its internal forces.`,
      sliding,
    ];
  }
  const holding =
    releasesOf(beam).length === 0
      ? [
          text`The beam cannot move up or down or rotate as a rigid body, because it is held by ${heldBy(working, beam.supports, [])}.`,
        ]
      : partByPart(working);
  return [...holding, sliding, 'So it is stable.'];
}

function heldBy(working: Working, supports: readonly Support[], hinges: readonly Rational[]): Text {
  const at = (noun: string, places: readonly Rational[]): Text[] =>
    places.length === 0 ? [] : [text`the ${plural(places.length, noun)} at ${working.pointList(places)}`];
  const places = supports.map((support) => support.at);
  return listed([...at('support', places), ...at('hinge', hinges)]);
}

/** A part is stable if it is held at two points, or at one point and against rotation. Its hinges then hold its neighbours. */
function partByPart(working: Working): Text[] {
  const { beam } = working.solution;
  const ends = [ZERO, ...releasesOf(beam).map(({ at }) => at), beam.length];
  let open = portionsBetween(ends);
  // The hinges that cannot move, and the shear hinges that cannot turn.
  const held = new Set<Rational>();
  const sentences: Text[] = [];
  for (let before = -1; before !== held.size + sentences.length; ) {
    before = held.size + sentences.length;
    const hinges = [...held];
    open = open.filter((part) => {
      const isOn = (at: Rational): boolean => at.gte(part.from) && at.lte(part.to);
      const isShear = (at: Rational): boolean => working.releaseAt(at) === 'shear';
      const own = beam.supports.filter(({ at }) => isOn(at));
      const props = own.filter(restrainsY);
      const steadying =
        own.some(restrainsRotation) || props.length > 1
          ? []
          : hinges.filter((at) => isOn(at) && isShear(at)).slice(0, 1);
      const cannotTurn = own.some(restrainsRotation) || steadying.length > 0;
      if (cannotTurn) for (const end of [part.from, part.to].filter(isShear)) held.add(end);
      const needed = Math.max(0, (cannotTurn ? 1 : 2) - props.length);
      const pins = hinges
        .filter((at) => isOn(at) && !isShear(at) && !props.some((prop) => prop.at.equals(at)))
        .slice(0, needed);
      if (pins.length < needed) return true;
      held.add(part.from).add(part.to);
      const heldHinges = [...steadying, ...pins];
      sentences.push(
        text`Part ${working.nameOf(part)} is ${heldHinges.length > 0 ? 'then ' : ''}held by ${heldBy(working, own, heldHinges)}.`,
      );
      return false;
    });
  }
  return [
    text`The beam is stable only if none of its parts can move up or down or rotate as a rigid body.`,
    ...sentences,
  ];
}
