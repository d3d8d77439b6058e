import type { FigureOptions } from '../model/figure-options.js';
import { holds, reactionName, reactionOptions } from '../model/reaction-names.js';
import type { ReactionComponent, Solution } from '../model/solution.js';
import { plainText } from '../typeset/rich-text.js';
import type { Expression } from './expression.js';

type Options = Pick<FigureOptions, 'reactions'>;
type NamedSymbol = Extract<Expression, { kind: 'symbol' }>;

const USUAL = { Fx: 'H', Fy: 'R', Mz: 'M' } as const;

/** The author's names for the reactions, with their values shown and no question mark in place of a name. */
export function answeredReactions(options: Options): FigureOptions['reactions'] {
  const own = options.reactions;
  if (typeof own !== 'object') return own || true;
  const names =
    typeof own.names === 'string' ? own.names : new Map([...own.names].filter(([, name]) => !name.includes('?')));
  return { ...own, names, values: true };
}

/** For a beam that is derived from the author's, and so may lack a reaction that has been named. */
export function reactionsByPattern(options: Options): FigureOptions['reactions'] {
  const own = reactionOptions(options);
  return typeof own.names === 'string' ? own : { ...own, names: 'R_A' };
}

/** A reaction by the name that the figures give it. `state` is the index of a load case. */
export function reactionSymbol(
  options: Options,
  { name }: { readonly name: string },
  index: number,
  component: ReactionComponent,
  state?: string,
): NamedSymbol {
  const [spans, usual] = [options, { reactions: true }].map((one) => reactionName(one, name, index, component));
  return plainText(spans!) === plainText(usual!)
    ? { kind: 'symbol', name: USUAL[component], subscript: state === undefined ? name : `${name},${state}` }
    : { kind: 'symbol', name: plainText(spans!), spans, subscript: state };
}

/** The names that the author has given to reactions, as plain text. */
export function ownReactionNames(options: Options, { reactions }: Solution): string[] {
  return reactions.flatMap((reaction, index) =>
    (['Fx', 'Fy', 'Mz'] as const)
      .filter((component) => holds(reaction.support, component))
      .map((component) => reactionSymbol(options, reaction, index, component))
      .flatMap(({ name, spans }) => (spans ? name : [])),
  );
}
