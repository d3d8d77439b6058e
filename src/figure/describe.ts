import { messages } from '../messages/index.js';
import { isBlank } from '../model/figure-options.js';
import type { MemberField } from '../model/frame/frame-file.js';
import { BOUNDS } from '../model/influence.js';
import { SKETCH_PANELS } from '../model/panels.js';
import { isAsked, reactionName, reactionOptions } from '../model/reaction-names.js';
import { LENGTH } from '../model/units.js';
import { ResultList } from '../results/list.js';
import { componentOf, type PointResults } from '../results/points.js';
import { amountOf, inConvention, type Result } from '../results/result.js';
import { fromMarkup } from '../typeset/markup.js';
import { plainText, type RichText } from '../typeset/rich-text.js';
import type { FigureContext } from './context.js';
import type { FrameContext } from './frame/context.js';
import { describeMoving } from './influence/describe-moving.js';
import { showsStandingLoads } from './influence/placing.js';
import { AmountWriter, type Notation, sizeOf } from './notation.js';

type Context = FigureContext | FrameContext;

const ARROWS = {
  Fy: { positive: '↑', negative: '↓' },
  Fx: { positive: '→', negative: '←' },
  Mz: { positive: '↺', negative: '↻' },
};

const PANELS = { V: 'shear', M: 'moment', N: 'axial' } as const;

/** The panels of a figure that does not show its beam at all. */
function sketchesAlone({ options: { panels } }: Context): (typeof SKETCH_PANELS)[number][] | undefined {
  const sketches = panels.flatMap((choice) => SKETCH_PANELS.filter((name) => name === choice));
  return sketches.length === panels.length ? sketches : undefined;
}

export function titleOf(context: Context): string {
  const { solved, options } = context;
  const { sketches, kinds } = messages().figure;
  return (
    solved.file.title ??
    options.titles.figure ??
    (sketchesAlone(context) ? sketches.title : kinds[solved.solution.kind])
  );
}

/**
 * The results in words, for those who cannot see the figure. It tells no more than the figure does. After the author's
 * own opening, which may be in any language, the results are in symbols alone.
 */
export function describe(context: Context): string {
  const say = messages().description;
  const { solved, options } = context;
  const { figure } = solved.file;
  const list = new ResultList(solved);
  const own = options.titles.description;
  const sketches = sketchesAlone(context);
  if (sketches) return own ?? sketches.map((name) => messages().figure.sketches[name]).join(' ');
  if (figure.blank === true) return own ?? `${opening(context, list)} ${say.blank}`;
  if (options.values === 'none') return own ?? `${opening(context, list)} ${say.shapesOnly}`;
  const isStanding = 'frame' in context || showsStandingLoads(context);
  const tellsReactions =
    isStanding && !isBlank(figure, 'beam') && !isBlank(figure, 'free-body') && reactionOptions(options).values === true;
  const fields = solved.solution.kind === 'truss' ? (['N'] as const) : (['V', 'M', 'N'] as const);
  return [
    own ?? opening(context, list),
    ...(tellsReactions ? list.supports.map((support, index) => reaction(context, support, index)) : []),
    ...fields
      .filter((field) => isStanding && !isBlank(figure, PANELS[field]))
      .map((field) => range(context, list, field)),
    ...('frame' in context ? [] : describeMoving(context, list)),
  ]
    .filter(Boolean)
    .join(' ');
}

function opening(context: Context, { members }: ResultList): string {
  const say = messages().description;
  const { kind } = context.solved.solution;
  if ('frame' in context)
    return say.frame(kind, members.length, new Set(context.frame.loads.map(({ item }) => item)).size);
  const { loads, moving } = context.solution.beam;
  return say.beam(kind, plain(context.notation.result(amountOf(members[0]!.length), LENGTH)), loads.length, !!moving);
}

function reaction(context: Context, support: PointResults, index: number): string {
  const { options } = context;
  const notation: Notation = context.notation;
  const components = ['Fy', 'Fx', 'Mz'] as const;
  if (components.some((what) => isAsked(options, support.name, what))) return '';
  const parts = components.flatMap((what) => {
    const result = componentOf(support, what);
    const value = amountOf(result);
    if (notation.isZero(value)) return [];
    const sense = value.value.approx < 0 ? 'negative' : 'positive';
    return [{ what, size: plain(notation.result(sizeOf<unknown>(value), result.unit))!, sense } as const];
  });
  if (options.titles.description === undefined) return messages().description.reaction(support.name, parts);
  const symbol = (what: keyof typeof ARROWS): string => plainText(reactionName(options, support.name, index, what));
  return parts.map(({ what, size, sense }) => `${symbol(what)} = ${size} ${ARROWS[what][sense]};`).join(' ');
}

function range({ options, convention }: Context, list: ResultList, field: MemberField): string {
  const say = messages().description;
  const about = { field, structure: list.beam ? 'beam' : 'frame' } as const;
  const isInWords = options.titles.description === undefined;
  const symbol = plainText(fromMarkup(options.symbols[PANELS[field]]));
  if (list.members.every(({ along }) => along.solution.keyPoints(field).isZero))
    return isInWords ? say.zero(about) : `${symbol} ≡ 0;`;
  const extremes = list.extremes(field);
  const [greatest, least] = BOUNDS.map((bound) => located(list, inConvention(extremes[bound], convention.shearSign)));
  if (isInWords) return say.range(about, greatest!, least!);
  const inSymbols = ({ value = '…', at, member }: Located): string =>
    member ? `${value} (${member})` : at ? `${value} (x = ${at})` : value;
  return `${inSymbols(least!)} ≤ ${symbol} ≤ ${inSymbols(greatest!)};`;
}

type Located = Partial<Record<'value' | 'at' | 'member', string>>;

function located(list: ResultList, extreme: Result): Located {
  const notation = new AmountWriter(extreme.along!);
  const value = plain(notation.result(amountOf(extreme), extreme.unit));
  if (!list.beam) return { value, member: list.memberOf(extreme).name };
  return { value, at: plain(notation.result(notation.position(amountOf(extreme.at!)), LENGTH)) };
}

function plain(text: RichText | undefined): string | undefined {
  return text && plainText(text);
}
