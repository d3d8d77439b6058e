import { ABOVE, BELOW, type Point } from '../../geometry/plane.js';
import { reactionName, reactionOptions } from '../../model/reaction-names.js';
import type { Reaction, ReactionComponent } from '../../model/solution.js';
import type { UnitPowers } from '../../model/units.js';
import { FORCE, MOMENT } from '../../model/units.js';
import { chained, cheapestFirst, merged, type Spot, spotAt, widthOf } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, plainText, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { typeset } from '../../typeset/typeset.js';
import type { Body, NamedLabel, NameStyle } from '../body/body.js';
import { SMALL_TYPE, setText, TYPE_SIZE } from '../context.js';
import type { Amount } from '../notation.js';
import { sizeOf } from '../notation.js';

export interface Component {
  readonly reaction: Reaction;
  /** The index of the reaction, counted from the left. */
  readonly index: number;
  readonly component: ReactionComponent;
  readonly value: Amount;
  /** 1 for right, up and counter-clockwise. */
  readonly sense: 1 | -1;
}

const COMPONENTS: Readonly<Record<ReactionComponent, { dimension: UnitPowers; order: number }>> = {
  Fy: { dimension: FORCE, order: 0 },
  Fx: { dimension: FORCE, order: 1 },
  Mz: { dimension: MOMENT, order: 2 },
};
/** In points. A wider formula goes into the legend. */
const WIDEST_FORMULA = 96;
/** What it costs to make the type smaller. */
const SMALL_COST = 2;

/** Beside or under the lower end of a vertical arrow. */
export function labelVertical(body: Body, vertical: Component, bottom: Point, hasArrow: boolean): void {
  const { x } = bottom;
  const spotsIn = (content: Typeset, style: NameStyle, cost: number): Spot[] => {
    const spots = [0.5, 0.3, 0.7, 0.1, 0.9].map((across) =>
      spotAt(
        content,
        { x, y: bottom.y + 3 },
        across,
        0,
        cost + (style === 'name' ? 0.8 : 2) + Math.abs(across - 0.5) * 4,
      ),
    );
    if (!hasArrow) return spots;
    const y = bottom.y - (vertical.sense < 0 ? 10 : 7);
    spots.push(spotAt(content, { x: x + 5, y }, 0, 0.5, cost), spotAt(content, { x: x - 5, y }, 1, 0.5, cost + 0.5));
    return cheapestFirst(spots);
  };
  const labelIn = labelsOf(body, vertical);
  register(body, vertical, (style) => {
    if (style === 'name' && !hasArrow) return undefined;
    const isSmall = style === 'small';
    const content = style === 'name' ? nameLabel(body, vertical) : labelIn(isSmall ? SMALL_TYPE : TYPE_SIZE);
    // One tight place need not change the whole row.
    const narrower = (): Spot[] => (style === 'line' ? spotsIn(labelIn(SMALL_TYPE), style, SMALL_COST) : []);
    const spots = (): Iterable<Spot> => chained(spotsIn(content, style, isSmall ? SMALL_COST : 0), narrower);
    const anchor = { x, y: bottom.y - (hasArrow ? 1 : 0) };
    return {
      anchor,
      content,
      spots,
      color: body.context.theme.reaction,
      priority: 12,
      outward: BELOW,
      group: 'reaction',
    };
  });
}

/** For a horizontal force or a moment. `spotsFor` gives lists of spots, each cheapest first. */
export function labelBeside(
  body: Body,
  component: Component,
  anchor: Point,
  spotsFor: (content: Typeset, cost: number) => Iterable<Spot>[],
): void {
  const labelIn = labelsOf(body, component);
  register(body, component, (style) => {
    const settings = style === 'name' ? [nameLabel(body, component)] : [TYPE_SIZE, SMALL_TYPE].map(labelIn);
    const spots = (): Iterable<Spot> =>
      merged(settings.flatMap((content, choice) => spotsFor(content, SMALL_COST * choice)));
    const outward = anchor.y < 0 ? ABOVE : BELOW;
    return { anchor, outward, spots, color: body.context.theme.reaction, content: settings[0]!, priority: 3 };
  });
}

/** Each arrangement that is tried asks for the labels again, so each size is typeset only once. */
function labelsOf(body: Body, component: Component): (size: number) => Typeset {
  const known: Record<number, Typeset> = {};
  return (size) => (known[size] ??= reactionLabel(body, component, size));
}

function register(body: Body, component: Component, request: NamedLabel['request']): void {
  const { order } = COMPONENTS[component.component];
  const { notation, font } = body.context;
  const value = valueText(body, component);
  const isLong = !!notation.symbolic && !!value && widthOf(typeset([value], TYPE_SIZE, font)) > WIDEST_FORMULA;
  body.namedLabels.push({
    kind: component.component === 'Fy' ? 'vertical-reaction' : 'reaction',
    order: 3 * component.index + order,
    isLong,
    request: (style) => request(isLong ? 'name' : style),
    entry: () => value && [...nameOf(body, component), EQUALS, ...value],
  });
}

function nameOf({ context }: Body, { reaction, index, component }: Component): RichText {
  return reactionName(context.options, reaction.name, index, component);
}

/** What follows the name, if anything does. */
function valueText(body: Body, component: Component): RichText | undefined {
  const { options, notation } = body.context;
  const { values } = reactionOptions(options);
  if (!values || plainText(nameOf(body, component)).includes('?')) return undefined;
  return values === '?'
    ? [upright('?')]
    : notation.result(sizeOf(component.value), COMPONENTS[component.component].dimension);
}

function nameLabel(body: Body, component: Component): Typeset {
  return setText(body.context, [nameOf(body, component)]);
}

/** `R_A = 42.5 kN`, always on one line. With no value to write, the name alone. */
export function reactionLabel(body: Body, component: Component, size: number = TYPE_SIZE): Typeset {
  const [name, value] = [nameOf(body, component), valueText(body, component)];
  return setText(body.context, [value ? [...name, EQUALS, ...value] : name], size);
}
