import type { MemberLoad } from '../../../model/frame/frame.js';
import { FORCE } from '../../../model/units.js';
import { fromMarkup, fromName } from '../../../typeset/markup.js';
import type { RichText, Span } from '../../../typeset/rich-text.js';
import { upright } from '../../../typeset/rich-text.js';
import { loadEquation } from '../../loads/load-equation.js';
import { sizeOf } from '../../notation.js';
import { say } from '../../words.js';
import type { FrameContext } from '../context.js';
import { givenAmount, memberName } from '../context.js';
import type { Drawing } from './drawing.js';
import type { LoadBlock } from './load-blocks.js';
import { isSameRun } from './load-blocks.js';

// What a distributed load says that its band has no room for.

/** A function is in the x of its whole chain. A polynomial has been rewritten for each member. */
export function addEquation({ context, data }: Drawing, block: LoadBlock, blocks: readonly LoadBlock[]): void {
  const { placed, part, parts, one } = block;
  if (part.intensity.degree < 2 || part !== parts[0] || part.load.label !== undefined) return;
  const isWhole = one.run && part.load.type === 'function';
  const pieces = isWhole ? blocks.filter((other) => isSameRun(other.one, one)) : [block];
  if (block !== pieces.find((other) => other.part === other.parts[0])) return;
  const changesSign = part.changesSign || pieces.some((other) => senseOf(other) !== senseOf(block));
  // Against its chain, a member has the opposite sign for a load in its own axes.
  const isUpward = changesSign ? isTurned(context, one) : part.isUpward;
  const equation = loadEquation(placed.context, { ...part, isUpward, changesSign: false }, context.notation.symbolic);
  const name = isWhole ? chainName(context, one) : memberName(context, placed.member);
  if (equation) data.push([...name, upright(':  '), ...equation]);

  function senseOf(other: LoadBlock): boolean {
    return other.part.isUpward !== isTurned(context, other.one);
  }
}

function isTurned({ frame }: FrameContext, { run, member, isLocal, load }: MemberLoad): boolean {
  const { from, to } = frame.members[member]!;
  return (
    !!isLocal &&
    load.type === 'function' &&
    !!run?.nodes.some((node, rank) => node === to && run.nodes[rank + 1] === from)
  );
}

export function chainName({ frame }: FrameContext, { run }: MemberLoad): Span[] {
  return run!.nodes.flatMap((node, rank) => [
    ...(rank > 0 ? [upright('–')] : []),
    ...fromName(frame.nodes[node]!.name),
  ]);
}

export function totalText(context: FrameContext, { part: { load, index } }: LoadBlock): RichText | undefined {
  if (load.label !== undefined) return load.label ? fromMarkup(load.label) : undefined;
  const total = givenAmount(context, ({ loads }) => {
    const one = loads[index]!;
    return ('member' in one ? one.run : undefined)!.total!;
  });
  const value = context.notation.asWritten(sizeOf(total), FORCE);
  return value && say(context, 'total', { value });
}
