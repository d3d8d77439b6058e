import { line } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { along, boundsOfPoints, grown } from '../../geometry/plane.js';
import { ZERO } from '../../math/rational.js';
import { PAGE_MARGIN } from '../../placement/canvas.js';
import type { Stroke } from '../../placement/marks.js';
import type { LabelRequest } from '../../placement/spots.js';
import { cheapestFirst, spotOnBaseline, widthOf } from '../../placement/spots.js';
import { writeStrip } from '../../placement/strips.js';
import { write } from '../../placement/write.js';
import { pen, SMALL_TYPE, setText, settingsOf } from '../context.js';
import { ordinateText, quantityOf } from '../diagram/quantities.js';
import { titleLine } from '../diagram/titles.js';
import type { Amount } from '../notation.js';
import { say } from '../words.js';
import { barValuePlaces } from './bar-values.js';
import { needsWholeWidth } from './close-web.js';
import type { FrameContext } from './context.js';
import { memberName } from './context.js';
import { memberEquations } from './diagrams/panel.js';
import { DOWN, RIGHT } from './directions.js';
import type { FramePanel, Picture } from './grid.js';
import { nodeLetters, placeOrRefuse, withShortTexts } from './labelling.js';
import { listByName } from './named-values.js';
import { drawPins } from './pins.js';
import type { Sketch } from './sketch.js';
import { drawAxis, sketchOf } from './sketch.js';

type State = 'tension' | 'compression' | 'zeroForce';

/** A strut is drawn thick and a tie thin, as they are built. */
const LINES: Readonly<Record<State, Omit<Stroke, 'color'>>> = {
  tension: { width: 0.9 },
  compression: { width: 2.8 },
  zeroForce: { width: 0.6, dash: [2.6, 2] },
};
const ROLES: Readonly<Record<State, string>> = {
  tension: 'tension',
  compression: 'compression',
  zeroForce: 'zero-force',
};
const SAMPLE_LENGTH = 15;
/** The sizes of type for the forces, in the order in which they are tried. */
const SIZES = [SMALL_TYPE, 7.5];
/** If less than this share of the forces have room by their bars, one list of them all is easier to use. */
const LEAST_IN_PLACE = 0.7;

/** A truss with the force in each bar. */
export function barForcesPanel(context: FrameContext): Omit<FramePanel, 'name'> {
  const quantity = quantityOf(context, 'N');
  const { options, theme } = context;
  const draw = (scale: number, isLastTry: boolean, isAlone: boolean): Picture => {
    const sketch = sketchOf(context, scale);
    const bars = sketch.members.map((placed) => {
      const { value } = placed.context.solution.keyPoints('N').max;
      const force: Amount = { value, formula: (symbolic) => symbolic.valueAt('N', ZERO, 'right') };
      const state: State = placed.context.notation.isZero(force)
        ? 'zeroForce'
        : value.approx < 0
          ? 'compression'
          : 'tension';
      return { placed, state, text: ordinateText(placed.context, quantity, force) };
    });
    for (const { placed, state } of bars) {
      if (options.blank) drawAxis(sketch.canvas, placed, 'axis', pen(theme.ink, 'medium'));
      else drawAxis(sketch.canvas, placed, `axis ${ROLES[state]}`, strokeOf(context, state));
    }
    drawPins(sketch, 2.2);
    if (options.blank) return sketch;

    const written = bars.flatMap(({ text, ...bar }) => (text ? [{ ...bar, text }] : []));
    const short = withShortTexts(
      context,
      quantity,
      written.map(({ text }) => text),
    );
    const writeLetters = (): void =>
      placeOrRefuse(
        sketch.canvas,
        isAlone ? nodeLetters(sketch, SMALL_TYPE) : narrowLetters(sketch),
        'the names of these nodes',
      );
    if (options.show.letters) writeLetters();
    const tries = (isLastTry ? SIZES : SIZES.slice(0, 1)).map((size) => {
      const values = written.map(({ placed, state }, index) => ({
        placed,
        settings: settingsOf(context, short.texts[index]!, size),
        half: LINES[state].width / 2,
      }));
      return { values, places: barValuePlaces(sketch, values) };
    });
    const { values, places } = tries.reduce((best, one) => (one.places.size > best.places.size ? one : best));
    if (places.size < values.length && !isLastTry) return { ...sketch, isCrowded: true };
    if (places.size < LEAST_IN_PLACE * values.length) places.clear();
    for (const strip of places.values()) writeStrip(sketch.canvas, strip, theme.ink);

    const rest = values.flatMap((value, index) =>
      places.has(value) ? [] : [{ name: memberName(context, value.placed.member), texts: [short.texts[index]!] }],
    );
    if (rest.length > 0 && !options.show.letters) writeLetters();
    const lists = [...listByName(context, rest), ...short.lists];
    drawKey(sketch, new Set(bars.map(({ state }) => state)), isAlone);
    return { ...sketch, lists: [...lists, ...memberEquations(sketch, quantity)] };
  };
  return { title: titleLine(context, quantity), margin: 30, isDiagram: true, isWide: needsWholeWidth(context), draw };
}

/** Beside another picture width is scarce, so the letters of the outer nodes stand above or below them. */
function narrowLetters(sketch: Sketch): LabelRequest[] {
  const { left, right } = grown(boundsOfPoints(sketch.nodes), 5);
  return nodeLetters(sketch, SMALL_TYPE).map((letter) => ({
    ...letter,
    spots: () =>
      cheapestFirst(
        [...letter.spots()].map((spot) => ({
          ...spot,
          cost: spot.cost + 0.3 * Math.max(0, left - spot.box.left, spot.box.right - right),
        })),
      ),
  }));
}

function strokeOf({ theme }: FrameContext, state: State): Stroke {
  const colors = { tension: theme.diagrams.N.line, compression: theme.diagrams.M.line, zeroForce: theme.ink };
  return { ...LINES[state], color: colors[state] };
}

/** A sample of each kind of line that the truss has, under it. Beside another picture, it is no wider than the truss. */
function drawKey({ canvas, context }: Sketch, states: ReadonlySet<State>, isAlone: boolean): void {
  const entries = (Object.keys(LINES) as State[])
    .filter((state) => states.has(state))
    .map((state) => ({ state, content: setText(context, [say(context, state)], 8) }));
  const widths = entries.map(({ content }) => SAMPLE_LENGTH + 4 + widthOf(content) + 11);
  const whole = widths.reduce((sum, width) => sum + width, -11);
  const { left, right } = canvas.obstacles.extent;
  const isRow = whole <= (isAlone ? context.width - 2 * PAGE_MARGIN : right - left);
  let at: Point = {
    x: (canvas.width - (isRow ? whole : Math.max(...widths))) / 2,
    y: canvas.obstacles.extent.bottom + 16,
  };
  entries.forEach(({ state, content }, index) => {
    canvas.draw('key', {
      path: line(at.x, at.y - 2.2, at.x + SAMPLE_LENGTH, at.y - 2.2),
      stroke: strokeOf(context, state),
    });
    write(canvas, spotOnBaseline(content, { x: at.x + SAMPLE_LENGTH + 4, y: at.y }, 0, 0), context.theme.ink);
    at = isRow ? along(at, RIGHT, widths[index]!) : along(at, DOWN, 11);
  });
}
