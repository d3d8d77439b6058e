import { answeredReactions } from '../../explain/reaction-symbols.js';
import { messages } from '../../messages/index.js';
import type { Effect } from '../../model/beam.js';
import { isPerEI } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { hasInfluence, isLoaded, unitOfEffect } from '../../model/influence.js';
import { holds, reactionName } from '../../model/reaction-names.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import { italic, type Span, upright } from '../../typeset/rich-text.js';
import { forceSymbols } from './row-writer.js';

/** Whether the diagrams of the file's own loads are worth reading: not where there are none, or others come on top. */
export function hasFixedDiagrams({ file: { beam } }: SolvedBeam): boolean {
  return !hasInfluence(beam) || (isLoaded(beam) && !beam.moving);
}

/** The vertical forces and the moments that the supports give, from the left. */
export function reactionEffects({ solution }: SolvedBeam): Effect[] {
  return solution.reactions.flatMap(({ support }) =>
    (['Fy', 'Mz'] as const).filter((what) => holds(support, what)).map((what) => ({ what, at: support.at })),
  );
}

/** Such as R_A or M_C, with the side where the file names one. */
export function effectSymbol({ file: { figure }, solution }: SolvedBeam, { what, at, side }: Effect): Span[] {
  if (what === 'Fy' || what === 'Mz') {
    const index = solution.reactions.findIndex(({ support }) => support.at.equals(at));
    return reactionName({ reactions: answeredReactions(figure) }, solution.reactions[index]!.name, index, what);
  }
  const symbol = what === 'V' || what === 'M' ? forceSymbols(figure)[what] : [italic(what === 'slope' ? 'θ' : 'y')];
  const { name } = solution.points.find((point) => point.at.equals(at))!;
  const stiffness = (what === 'slope' || what === 'deflection') && isPerEI(solution.beam) ? [italic('EI ')] : [];
  return [
    ...stiffness,
    ...subscripted(symbol, [...fromName(name), ...(side ? [upright(`,${messages().tables.subscripts[side]}`)] : [])]),
  ];
}

/** The unit of an effect, or of its influence line, which is that for each unit of load. */
export function effectUnit({ solution: { beam } }: SolvedBeam, what: Effect['what'], isPerLoad: boolean): string {
  const [force, length] = unitOfEffect(what, beam);
  const raised = (unit: string, power: number): string[] => (power > 0 ? [unit + ['', '', '²', '³'][power]] : []);
  const forces = force - Number(isPerLoad);
  const above = [...raised(beam.units.force, forces), ...raised(beam.units.length, length)].join('·');
  const unit = above || (what === 'slope' ? 'rad' : '');
  return forces < 0 ? `${unit}/${beam.units.force}` : unit;
}
