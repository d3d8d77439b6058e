import type { Rational } from '../../math/rational.js';
import { ONE, rational, ZERO } from '../../math/rational.js';
import type { Coordinate } from '../../model/coordinates.js';
import { coordinatesOf } from '../../model/coordinates.js';
import type { KeyPath } from '../../model/diagnostics.js';
import { Refusal } from '../../model/diagnostics.js';
import { isCurved } from '../../model/loads/function.js';
import type { GeneralCuts } from '../../model/panels.js';
import { showsReactions } from '../../model/reaction-names.js';
import type { Reach } from '../../model/value-at.js';
import { reachesOf } from '../../model/value-at.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, plainText, upright } from '../../typeset/rich-text.js';
import type { End } from '../body/body.js';
import { Body, bodyCanvas } from '../body/body.js';
import type { Place } from '../body/places.js';
import { placeAt } from '../body/places.js';
import { writesStiffness } from '../body/stiffness.js';
import { formulaColumns } from '../columns.js';
import type { FigureContext } from '../context.js';
import { equationText, rangeText } from '../diagram/equations.js';
import { quantityOf } from '../diagram/quantities.js';
import { chainOf, drawBody } from '../panels/draw-body.js';
import { FIELDS } from '../panels/forces-at.js';
import type { Subplot } from '../stack.js';
import { cutDimensions } from './cut-dimensions.js';
import { asFactor, intensityAtCut } from './cut-loads.js';
import { areResultantsClear, drawCutResultants, makeRoomForResultants } from './cut-resultants.js';
import { drawFace, FACE_ROOM } from './face.js';
import { pieceScale } from './piece-scale.js';

const MOST_CUTS = 24;

/** A cut is drawn this far into its interval, from the side that is kept. The later shares are for where the first is crowded. */
const SHARES = [14, 12, 16, 10].map((twentieths) => rational(twentieths, 20));

interface Cut {
  readonly reach: Reach;
  readonly coordinate: Coordinate;
  /** Those of the piece that is kept, from left to right. */
  readonly ends: readonly [End, End];
}

/** For each interval, the free body to one side of a section at x, with its equations. */
export function generalCutsPanel(context: FigureContext, path: KeyPath, choice: GeneralCuts): Subplot[] {
  const { options, solution } = context;
  const coordinates = coordinatesOf(options, solution);
  const all = reachesOf(solution).map((reach, index) => ({ reach, coordinate: coordinates[index]! }));
  if (options.origin === 'right') all.reverse();
  const { interval } = choice;
  if (interval ? interval > all.length : all.length > MOST_CUTS) {
    const message = interval
      ? `there is no interval ${interval}: the last one is ${all.length}`
      : `general cuts are drawn for up to ${MOST_CUTS} intervals, and this beam has ${all.length}`;
    throw new Refusal(message, path, 'choose one interval, as in {section: x, interval: 1}');
  }

  const cuts = (interval ? all.slice(interval - 1, interval) : all).map(({ reach, coordinate }) => ({
    reach,
    coordinate,
    ends: endsOfPiece(context, reach, coordinate, choice),
  }));
  const lengthOf = ({ ends: [from, to] }: (typeof cuts)[number]): Rational => to.at.sub(from.at);
  const longest = cuts.reduce((most, one) => (lengthOf(one).gt(lengthOf(most)) ? one : most));
  return cuts.flatMap(({ reach, coordinate, ends }) => [
    ...drawCut(
      context,
      { reach, coordinate, ends },
      choice,
      ends === longest.ends && writesStiffness(context, 'section'),
    ),
    ...(choice.hasEquations ? equationsOf(context, reach, coordinate) : []),
  ]);
}

function endsOfPiece(context: FigureContext, reach: Reach, coordinate: Coordinate, choice: GeneralCuts): Cut['ends'] {
  const isLeft = (choice.side ?? coordinate.side) === 'left';
  const pieces = SHARES.map((share): Cut['ends'] => {
    const cut: End = {
      ...placeWithinReach(reach, isLeft ? share : ONE.sub(share)),
      intensityText: (part) => intensityAtCut(context, part, reach, coordinate),
    };
    return isLeft ? [placeAt(ZERO), cut] : [cut, placeAt(context.solution.beam.length)];
  });
  return pieces.find(([from, to]) => areResultantsClear(context, from, to)) ?? pieces[0]!;
}

function drawCut(
  context: FigureContext,
  { reach, coordinate, ends }: Cut,
  choice: GeneralCuts,
  stiffness: boolean,
): Subplot[] {
  const [from, to] = ends;
  const isLeft = !!to.intensityText;
  const hasAxial = fieldsOf(context).includes('N');
  const face = hasAxial ? FACE_ROOM.withAxial : FACE_ROOM.withoutAxial;
  const xScale = choice.interval ? pieceScale(context, from.at, to.at, isLeft ? [0, face] : [face, 0]) : context.xScale;

  const body = new Body(context, bodyCanvas(context), xScale, from, to);
  drawFace(body, isLeft ? 1 : -1, hasAxial);
  if (!context.options.blank) makeRoomForResultants(body);
  drawBody(body, { supports: false, reactions: showsReactions(context), resultants: false, stiffness });
  const centroids = context.options.blank ? [] : drawCutResultants(body, reach, coordinate);
  return cutDimensions(body, chainOf(body, centroids), coordinate).map(({ canvas, gap }) => ({
    canvas,
    gap,
    pointAt: (at) => ({ x: xScale.x(at), y: 0 }),
    takesNote: (at) => body.carries(at),
  }));
}

function placeWithinReach({ from, to }: Reach, share: Rational): Place {
  return {
    at: from.add(to.sub(from).mul(share)),
    formula: (symbolic) => symbolic.position(from).times(ONE.sub(share)).add(symbolic.position(to).times(share)),
  };
}

/** N is left out where the beam has none. An exercise does not give that away. */
function fieldsOf({ solution, options }: FigureContext): readonly (typeof FIELDS)[number][] {
  return solution.keyPoints('N').isZero && !options.blank ? ['V', 'M'] : FIELDS;
}

function equationsOf(context: FigureContext, reach: Reach, coordinate: Coordinate): Subplot[] {
  const { options, notation, theme, solution } = context;
  if (options.values === 'none') return [];
  const equations = (options.blank ? [] : fieldsOf(context)).map((field): RichText => {
    const quantity = quantityOf(context, field);
    const text = equationText(context, quantity, reach, coordinate);
    const hasUnit = !notation.symbolic && plainText(text) !== '0' && !isCurved(solution.beam, field, reach);
    const value = hasUnit ? [...asFactor(text), upright(' '), ...quantity.unit.spans] : text;
    return [...quantity.symbol, EQUALS, ...value];
  });
  const range = [...rangeText(context, reach, coordinate), upright(equations.length > 0 ? ':' : '')];
  const lines = formulaColumns(
    context,
    [range, ...equations].map((text) => ({ text, color: theme.ink })),
  );
  // The space below keeps them apart from the next cut.
  for (const { canvas } of lines)
    canvas.block({ ...canvas.obstacles.extent, bottom: canvas.obstacles.extent.bottom + 8 });
  return lines;
}
