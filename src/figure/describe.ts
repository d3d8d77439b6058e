import { KIND_NAMES } from '../model/kind-names.js';
import type { Field, Ordinate, ReactionComponent } from '../model/solution.js';
import type { UnitPowers } from '../model/units.js';
import { FORCE, LENGTH, MOMENT } from '../model/units.js';
import { plainText } from '../typeset/rich-text.js';
import type { FigureContext } from './context.js';
import { quantityOf } from './diagram/quantities.js';
import { type Amount, amount, sizeOf, times } from './notation.js';
import { reactionAmount } from './supports/reactions.js';

const SENSES: Readonly<Record<ReactionComponent, readonly [positive: string, negative: string]>> = {
  Fy: ['up', 'down'],
  Fx: ['to the right', 'to the left'],
  Mz: ['counter-clockwise', 'clockwise'],
};

export function titleOf({ solved, solution }: FigureContext): string {
  return solved.file.title ?? KIND_NAMES[solution.kind];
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
  const opening = `${KIND_NAMES[solution.kind]}${span ? ` of length ${span}` : ''}, with ${loads.length || 'no'} load${loads.length === 1 ? '' : 's'}.`;
  if (options.blank) return `${opening} The diagrams are left blank.`;
  if (options.values === 'none') return `${opening} The diagrams show shapes only.`;
  return [
    opening,
    ...solution.reactions.map((_, index) => reaction(context, index)),
    range(context, 'V', 'Shear force', FORCE),
    range(context, 'M', 'Bending moment (sagging positive)', MOMENT),
    range(context, 'N', 'Axial force (tension positive)', FORCE),
  ].join(' ');
}

function words({ notation }: FigureContext, value: Amount, dimension: UnitPowers): string | undefined {
  const text = notation.result(value, dimension);
  return text && plainText(text);
}

function reaction(context: FigureContext, index: number): string {
  const parts = (['Fy', 'Fx', 'Mz'] as const).flatMap((component) => {
    const value = reactionAmount(context, index, component);
    if (context.notation.isZero(value)) return [];
    const size = words(context, sizeOf(value), component === 'Mz' ? MOMENT : FORCE);
    return [`${size} ${SENSES[component][value.value.approx < 0 ? 1 : 0]}`];
  });
  return `Reaction at ${context.solution.reactions[index]!.name}: ${parts.join(', ') || 'none'}.`;
}

function range(context: FigureContext, field: Field, name: string, dimension: UnitPowers): string {
  const keyPoints = context.solution.keyPoints(field);
  if (keyPoints.isZero) return `${name}: zero throughout.`;
  const { sign } = quantityOf(context, field);
  const [least, greatest] = (sign > 0 ? (['min', 'max'] as const) : (['max', 'min'] as const)).map((which) => {
    const { value, at }: Ordinate = keyPoints[which];
    const size = words(context, times(sign, { value, formula: (s) => s.extreme(field, which)?.value }), dimension);
    const place = words(
      context,
      context.notation.position({ value: at, formula: (s) => s.extreme(field, which)?.at }),
      LENGTH,
    );
    return size && place ? `${size} at x = ${place}` : 'with no short formula';
  });
  return `${name}: greatest ${greatest}, least ${least}.`;
}
