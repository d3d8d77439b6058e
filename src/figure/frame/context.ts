import type { Scalar } from '../../math/arithmetic.js';
import { toNumber, ZERO } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import type { Support } from '../../model/beam.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { Frame, Member } from '../../model/frame/frame.js';
import type { FrameFormulas, NodeResults, SolvedFrame } from '../../model/frame/frame-file.js';
import { fromName } from '../../typeset/markup.js';
import type { Span } from '../../typeset/rich-text.js';
import { upright } from '../../typeset/rich-text.js';
import type { Face } from '../../typeset/types.js';
import { type MemberContext, type PageContext, XScale } from '../context.js';
import type { Amount } from '../notation.js';
import { AmountWriter, amount, Notation } from '../notation.js';
import { themeOf } from '../themes.js';

/** Everything that a panel of a frame needs. */
export interface FrameContext extends PageContext<FrameFormulas> {
  readonly solved: SolvedFrame;
  readonly frame: Frame;
  /** One for each member, whose formulas it writes. */
  readonly writers: readonly AmountWriter[];
}

export function frameContext(solved: SolvedFrame, font: Face | undefined, width: number): FrameContext {
  const options = { ...solved.file.figure, marks: [], notes: [], dimensions: 'chain', blank: false } as const;
  return {
    frame: solved.solution.frame,
    writers: solved.members.map((member) => new AmountWriter(member)),
    solved,
    options,
    convention: CONVENTIONS[options.convention],
    theme: themeOf(options),
    notation: new Notation<FrameFormulas>(solved),
    font,
    width,
    titles: 'above',
    variable: 's',
    namedPlaces: [],
  };
}

/** The context of one member that is drawn so many points long, from x = 0. */
export function memberContext(context: FrameContext, index: number, length: number): MemberContext {
  const solved = context.solved.members[index]!;
  const { solution } = solved;
  const xScale = new XScale(0, length, solution.beam.length);
  return { ...context, solved, solution, xScale, notation: context.writers[index]! };
}

/** A member is named by its two nodes, from start to end, because only the nodes are lettered in a figure. */
export function memberName({ frame }: FrameContext, { from, to }: Member): Span[] {
  const [first, second] = [frame.nodes[from]!.name, frame.nodes[to]!.name];
  const areLetters = /^\p{L}{2}$/u.test(first + second);
  return [...fromName(first), ...(areLetters ? [] : [upright('–')]), ...fromName(second)];
}

/** The supports as a beam has them, each with the name of its node. */
export function supportsOf({ frame }: FrameContext): { name: string; node: number; support: Support }[] {
  return frame.supports.map(({ node, ...support }) => ({
    name: frame.nodes[node]!.name,
    node,
    support: { ...support, at: ZERO },
  }));
}

/** A result at a node. */
export function nodeAmount({ solved }: FrameContext, pick: <T>(results: NodeResults<T>) => T): Amount<unknown> {
  const value = pick(solved.solution);
  return {
    value: solved.solution.isExact ? exactReal(value) : approximateReal(toNumber(value)),
    formula: () => pick(solved.formulas()),
  };
}

/** Something that the file gives. */
export function givenAmount(
  { solved, frame }: FrameContext,
  pick: <T extends Scalar<T>>(frame: Frame<T>) => T,
): Amount<unknown> {
  return amount(pick(frame), () => pick(solved.formulas().frame));
}
