import { isBlank } from '../../model/figure-options.js';
import { reactionOptions } from '../../model/reaction-names.js';
import { plainText } from '../../typeset/rich-text.js';
import { describeReaction, isInSymbols, RANGES, words } from '../describe.js';
import { quantityOf } from '../diagram/quantities.js';
import type { Amount } from '../notation.js';
import { times } from '../notation.js';
import type { FrameContext } from './context.js';
import { memberContext, nodeAmount, supportsOf } from './context.js';
/** The results in words, for those who cannot see the figure. It tells no more than the figure does. */
export function describeFrame(context: FrameContext): string {
  const { solved, frame, options } = context;
  const { figure } = solved.file;
  const count = (number: number, noun: string): string => `${number || 'no'} ${noun}${number === 1 ? '' : 's'}`;
  const loads = new Set(frame.loads.map(({ item }) => item)).size;
  const own = options.titles.description;
  const opening = `Plane ${solved.solution.kind} of ${count(frame.members.length, 'member')}, with ${count(loads, 'load')}.`;
  if (figure.blank === true) return own ?? `${opening} The diagrams are left blank.`;
  if (options.values === 'none') return own ?? `${opening} The diagrams show shapes only.`;
  const tellsReactions =
    !isBlank(figure, 'beam') && !isBlank(figure, 'free-body') && reactionOptions(options).values === true;
  const reactions = (tellsReactions ? supportsOf(context) : []).map(({ name }, index) =>
    describeReaction(context, name, index, (component) =>
      nodeAmount(context, ({ reactions }) => reactions[index]![component]),
    ),
  );
  const ranges = RANGES.filter(
    ({ panel, field }) => !isBlank(figure, panel) && (solved.solution.kind === 'frame' || field === 'N'),
  );
  return [own ?? opening, ...reactions, ...ranges.map((one) => rangeInFrame(context, one))].filter(Boolean).join(' ');
}

function rangeInFrame(context: FrameContext, { field, name, dimension }: (typeof RANGES)[number]): string {
  const { sign, symbol } = quantityOf(context, field);
  const title = name.replace('sagging positive', 'positive with tension on the dashed side');
  const keyPoints = context.solved.members.map(({ solution }) => solution.keyPoints(field));
  if (keyPoints.every(({ isZero }) => isZero))
    return isInSymbols(context) ? `${plainText(symbol)} ≡ 0;` : `${title}: zero throughout.`;
  const [least, greatest] = (sign > 0 ? (['min', 'max'] as const) : (['max', 'min'] as const)).map((which) => {
    const sizes = keyPoints.map((one) => (which === 'max' ? 1 : -1) * one[which].value.approx);
    const index = sizes.indexOf(Math.max(...sizes));
    const value: Amount = { value: keyPoints[index]![which].value, formula: (s) => s.extreme(field, which)?.value };
    const size = words(memberContext(context, index, 1), times(sign, value), dimension);
    const member = context.frame.members[index]!.name;
    return isInSymbols(context) ? `${size ?? '…'} (${member})` : `${size ?? 'with no short formula'} in ${member}`;
  });
  return isInSymbols(context)
    ? `${least} ≤ ${plainText(symbol)} ≤ ${greatest};`
    : `${title}: greatest ${greatest}, least ${least}.`;
}
