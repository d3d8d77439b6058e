import type { Scalar } from '../../math/arithmetic.js';
import { toNumber, ZERO } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import type { Beam, Support } from '../../model/beam.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { Frame, Member } from '../../model/frame/frame.js';
import type { NodeResults, SolvedFrame } from '../../model/frame/frame-file.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { fromName } from '../../typeset/markup.js';
import type { Span } from '../../typeset/rich-text.js';
import { upright } from '../../typeset/rich-text.js';
import type { Face } from '../../typeset/types.js';
import { type FigureContext, XScale } from '../context.js';
import type { Amount } from '../notation.js';
import { AmountWriter, amount } from '../notation.js';
import { themeOf } from '../themes.js';

/**
 * Everything that a panel of a frame needs. It is also the context of a beam that spans the page and has the frame's
 * loads as the file gives them, so all that writes text for a beam writes it for a frame too.
 */
export interface FrameContext extends FigureContext {
  readonly whole: SolvedFrame;
  readonly frame: Frame;
  /** One for each member, whose formulas it writes. */
  readonly writers: readonly AmountWriter[];
  /** Set where the figure would otherwise be taller than a page. */
  readonly isCompact?: boolean;
}

export function frameContext(whole: SolvedFrame, font: Face | undefined, width: number): FrameContext {
  const { frame } = whole.solution;
  const first = whole.members[0]!;
  const withLoads = <Q>(beam: Beam<Q>, { loads }: Frame<Q>): Beam<Q> => ({
    ...beam,
    loads: loads.map(({ load }) => load),
  });
  const solution = { ...first.solution, beam: withLoads(first.solution.beam, frame) };
  const formulas = (): SymbolicSolution => {
    const own = first.formulas();
    // A copy by spreading would lose its methods.
    return Object.create(own, { beam: { value: withLoads(own.beam, whole.formulas().frame) } });
  };
  const solved = { ...first, solution, formulas };
  const options = { ...whole.file.figure, marks: [], notes: [], dimensions: 'chain', blank: false } as const;
  return {
    whole,
    frame,
    writers: whole.members.map((member) => new AmountWriter(member)),
    solved,
    solution,
    options,
    convention: CONVENTIONS[options.convention],
    theme: themeOf(options),
    notation: new AmountWriter(solved),
    font,
    width,
    xScale: new XScale(0, width, solution.beam.length),
    titles: 'above',
    variable: 's',
    namedPlaces: [],
  };
}

/** The context of one member as a beam that is drawn so many points long, from x = 0. */
export function memberContext(context: FrameContext, index: number, length: number): FigureContext {
  const solved = context.whole.members[index]!;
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
export function nodeAmount({ whole }: FrameContext, pick: <T>(results: NodeResults<T>) => T): Amount {
  const value = pick(whole.solution);
  return {
    value: whole.solution.isExact ? exactReal(value) : approximateReal(toNumber(value)),
    formula: () => pick(whole.formulas()),
  };
}

/** Something that the file gives. */
export function givenAmount({ whole, frame }: FrameContext, pick: <T extends Scalar<T>>(frame: Frame<T>) => T): Amount {
  return amount(pick(frame), () => pick(whole.formulas().frame));
}
