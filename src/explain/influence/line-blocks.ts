import { isZero, ZERO } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Effect, Side } from '../../model/beam.js';
import { releasesOf } from '../../model/restraints.js';
import type { Portion } from '../beam-working.js';
import { type BeamWorking, portionsBetween } from '../beam-working.js';
import type { Block } from '../document.js';
import { equations, paragraph } from '../document.js';
import type { Signed } from '../expression.js';
import { equation, minus, number, plus, sum, times, withSign } from '../expression.js';
import type { UnknownForce } from '../forces.js';
import { isByStatics, type Line, reactionLines } from './line.js';
import { unitMoment } from './unit-reactions.js';

const SIDES = ['left', 'right'] as const;

/** The equations of a line: by statics where that gives them, and otherwise as they are. */
export function lineEquations(working: BeamWorking, line: Line): Block[] {
  const { what } = line.effect;
  if (isByStatics(working) && (what === 'V' || what === 'M')) return fromSection(working, line);
  const rows = working
    .inOrder(line.pieces)
    .map((piece) => ({ label: [working.range(piece)], equations: [equation(line.symbol(), line.written(piece))] }));
  return [paragraph(source(working, line.effect)), equations(rows)];
}

function source(working: BeamWorking, { what }: Effect): string {
  const say = messages().influence;
  if (what === 'deflection' || what === 'slope') return say.maxwell[what];
  return isByStatics(working) ? say.byStatics : say.muellerBreslau(what);
}

/** With the load to each side of the section in turn, the sum of what acts on the simpler part of the beam. */
function fromSection(working: BeamWorking, line: Line): Block[] {
  const say = messages().influence;
  const { at } = line.effect;
  const { beam } = working.solution;
  const inner = [at, ...releasesOf(beam).map((hinge) => hinge.at)].sort((a, b) => a.compare(b));
  const portions = portionsBetween([ZERO, ...inner, beam.length]).filter(({ from, to }) => from.lt(to));
  const reactions = reactionLines(working);

  return working.inOrder(SIDES).flatMap((loadSide): Block[] => {
    const own = portions.filter(({ to }) => to.lte(at) === (loadSide === 'left'));
    if (own.length === 0) return [];
    const termsOn = (body: Side, portion: Portion): Signed[] => {
      const acting = reactions.filter((reaction) => reaction.line.over(portion).length > 0);
      return bodyTerms(working, line, body, acting, body === loadSide);
    };
    const count = (body: Side): number => own.flatMap((portion) => termsOn(body, portion)).length;
    const unloaded = loadSide === 'left' ? 'right' : 'left';
    const body = count(loadSide) < count(unloaded) ? loadSide : unloaded;
    const rows = working.inOrder(own).map((portion) => ({
      label: [working.range(portion)],
      equations: [equation(line.symbol(), sum(termsOn(body, portion)), line.written(portion))],
    }));
    const finding = count(body) === 0 ? say.nothingActs : say.forcesGive;
    return [paragraph(finding(loadSide, body)), equations(rows)];
  });
}

function bodyTerms(
  working: BeamWorking,
  { effect, sign }: Line,
  body: Side,
  reactions: readonly UnknownForce[],
  hasLoad: boolean,
): Signed[] {
  const { what, at, side = isZero(at) ? 'right' : 'left' } = effect;
  const sense = body === 'left' ? 1 : -1;
  const terms = reactions
    .filter((reaction) => (reaction.at.equals(at) ? side === 'right' : reaction.at.lt(at)) === (body === 'left'))
    .flatMap(({ component, at: place, symbol: name }): Signed[] => {
      if (what === 'V') return component === 'Fy' ? [withSign(sense * sign, plus(name))] : [];
      if (component === 'Mz') return [withSign(-sense, plus(name))];
      return place.equals(at) ? [] : [plus(times(name, working.distance(place, at)))];
    });
  if (!hasLoad) return terms;
  const load =
    what === 'V'
      ? withSign(sense * sign, minus(number(1)))
      : minus(unitMoment(working, at, body === 'left' ? 'right' : 'left'));
  return [...terms, load];
}

/** The ordinates at the characteristic points, with both sides of a jump. */
export function ordinateTable(working: BeamWorking, line: Line): Block {
  const say = messages().influence;
  const { write } = working;
  const rows = working.inOrder(working.solution.points).flatMap(({ at }) => {
    const jumps = !line.ordinate(at, 'left').equals(line.ordinate(at, 'right'));
    return (jumps ? working.inOrder(SIDES) : (['left'] as const)).map((side) => [
      jumps ? say.besidePoint(working.point(at), side) : [working.point(at)],
      [working.placeCell(at)],
      [write.formula(line.ordinate(at, side))],
    ]);
  });
  return {
    kind: 'table',
    header: [[say.columns.loadAt], working.heading(working.x, 'length'), [line.symbol()]],
    rows,
    align: 'lrr',
  };
}
