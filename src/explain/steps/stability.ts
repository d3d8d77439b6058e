import { type Rational, ZERO } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import { anchors, isWedged, releasesOf, restrainsRotation, restrainsY } from '../../model/restraints.js';
import type { BeamWorking } from '../beam-working.js';
import { portionsBetween } from '../beam-working.js';

/** Why the beam cannot move, in sentences. */
export function stability(working: BeamWorking): (Text | string)[] {
  const say = messages().beam;
  const { beam, hasDeflection, reactions } = working.solution;
  const axialReactions = reactions.filter(({ support }) => anchors(support)).map(({ at }) => at);
  const sliding =
    axialReactions.length > 0
      ? say.anchored(working.points(axialReactions))
      : isWedged(beam)
        ? say.wedged
        : say.freeToSlide;
  if (!hasDeflection) return [say.onlyBalanced(reactions.length > 0), sliding];
  const holding =
    releasesOf(beam).length === 0
      ? [say.held(working.points(beam.supports.map(({ at }) => at)))]
      : [say.partsMustBeHeld, ...partByPart(working)];
  return [...holding, sliding, say.stable];
}

/** A part is stable if it is held at two points, or at one point and against rotation. Its hinges then hold its neighbours. */
function partByPart(working: BeamWorking): Text[] {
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
      const places = working.points(own.map(({ at }) => at));
      sentences.push(messages().beam.partHeld(working.nameOf(part), places, working.points([...steadying, ...pins])));
      return false;
    });
  }
  return sentences;
}
