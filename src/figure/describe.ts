import { isBlank } from '../model/figure-options.js';
import { KIND_NAMES } from '../model/kind-names.js';
import { isAsked, reactionName, reactionOptions } from '../model/reaction-names.js';
import type { Ordinate, ReactionComponent } from '../model/solution.js';
import type { Algebra } from '../model/symbolic-solution.js';
import type { UnitPowers } from '../model/units.js';
import { FORCE, LENGTH, MOMENT } from '../model/units.js';
import { plainText } from '../typeset/rich-text.js';
import type { FigureContext, PageContext } from './context.js';
import { quantityOf } from './diagram/quantities.js';
import { describeMoving } from './influence/describe-moving.js';
import { showsStandingLoads } from './influence/placing.js';
import { type Amount, amount, sizeOf, times } from './notation.js';
import { reactionAmount } from './supports/reactions.js';

type Senses = readonly [positive: string, negative: string];

const SENSES: Readonly<Record<ReactionComponent, { words: Senses; arrows: Senses }>> = {
  Fy: { words: ['up', 'down'], arrows: ['↑', '↓'] },
  Fx: { words: ['to the right', 'to the left'], arrows: ['→', '←'] },
  Mz: { words: ['counter-clockwise', 'clockwise'], arrows: ['↺', '↻'] },
};

export const RANGES = [
  { panel: 'shear', field: 'V', name: 'Shear force', dimension: FORCE },
  { panel: 'moment', field: 'M', name: 'Bending moment (sagging positive)', dimension: MOMENT },
  { panel: 'axial', field: 'N', name: 'Axial force (tension positive)', dimension: FORCE },
] as const;

/** After the author's own opening, which may be in any language, the results are in symbols alone. */
export function isInSymbols({ options }: PageContext): boolean {
  return options.titles.description !== undefined;
}

export function titleOf({ solved, solution, options }: FigureContext): string {
  return solved.file.title ?? options.titles.figure ?? KIND_NAMES[solution.kind];
}

/** The results in words, for those who cannot see the figure. It tells no more than the figure does. */
export function describe(context: FigureContext): string {
  const { solution, options } = context;
  const { length, loads } = solution.beam;
  const span = words(
    context,
    amount(length, ({ beam }) => beam.length),
    LENGTH,
  );
  const opening = `${KIND_NAMES[solution.kind]}${span ? ` of length ${span}` : ''}, with ${loads.length || 'no'} ${solution.beam.moving ? 'standing ' : ''}load${loads.length === 1 ? '' : 's'}.`;
  const { figure } = context.solved.file;
  const own = options.titles.description;
  if (figure.blank === true) return own ?? `${opening} The diagrams are left blank.`;
  if (options.values === 'none') return own ?? `${opening} The diagrams show shapes only.`;
  const isStanding = showsStandingLoads(context);
  const tellsReactions =
    isStanding && !isBlank(figure, 'beam') && !isBlank(figure, 'free-body') && reactionOptions(options).values === true;
  return [
    own ?? opening,
    ...(tellsReactions
      ? solution.reactions.map(({ name }, index) =>
          describeReaction(context, name, index, (component) => reactionAmount(context, index, component)),
        )
      : []),
    ...RANGES.filter(({ panel }) => isStanding && !isBlank(figure, panel)).map((one) => range(context, one)),
    ...describeMoving(context),
  ]
    .filter(Boolean)
    .join(' ');
}

export function words<F extends Algebra>(
  { notation }: PageContext<F>,
  value: Amount<F>,
  dimension: UnitPowers,
): string | undefined {
  const text = notation.result(value, dimension);
  return text && plainText(text);
}

export function describeReaction<F extends Algebra>(
  context: PageContext<F>,
  name: string,
  index: number,
  amountOf: (component: ReactionComponent) => Amount<F>,
): string {
  const components = ['Fy', 'Fx', 'Mz'] as const;
  if (components.some((component) => isAsked(context.options, name, component))) return '';
  const parts = components.flatMap((component) => {
    const value = amountOf(component);
    if (context.notation.isZero(value)) return [];
    const size = words(context, sizeOf(value), component === 'Mz' ? MOMENT : FORCE);
    const way = value.value.approx < 0 ? 1 : 0;
    if (!isInSymbols(context)) return [`${size} ${SENSES[component].words[way]}`];
    return [
      `${plainText(reactionName(context.options, name, index, component))} = ${size} ${SENSES[component].arrows[way]};`,
    ];
  });
  return isInSymbols(context) ? parts.join(' ') : `Reaction at ${name}: ${parts.join(', ') || 'none'}.`;
}

function range(context: FigureContext, { field, name, dimension }: (typeof RANGES)[number]): string {
  const keyPoints = context.solution.keyPoints(field);
  const { sign, symbol } = quantityOf(context, field);
  if (keyPoints.isZero) return isInSymbols(context) ? `${plainText(symbol)} ≡ 0;` : `${name}: zero throughout.`;
  const [least, greatest] = (sign > 0 ? (['min', 'max'] as const) : (['max', 'min'] as const)).map((which) => {
    const { value, at }: Ordinate = keyPoints[which];
    const size = words(context, times(sign, { value, formula: (s) => s.extreme(field, which)?.value }), dimension);
    const place = words(
      context,
      context.notation.position({ value: at, formula: (s) => s.extreme(field, which)?.at }),
      LENGTH,
    );
    if (isInSymbols(context)) return size && place ? `${size} (x = ${place})` : '…';
    return size && place ? `${size} at x = ${place}` : 'with no short formula';
  });
  if (isInSymbols(context)) return `${least} ≤ ${plainText(symbol)} ≤ ${greatest};`;
  return `${name}: greatest ${greatest}, least ${least}.`;
}
