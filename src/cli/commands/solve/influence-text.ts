import type { SolvedBeam } from '../../../model/beam-file.js';
import { BOUNDS, effectText } from '../../../model/influence.js';
import type { ResultValues } from '../../../results/numeric-values.js';
import type { ResultOptions, Results } from '../../../results/results.js';
import { rowsAtPoints } from './cells.js';
import { tableLines } from './table.js';
/** The tables of the influence lines and of the moving loads. */
export function influenceBlocks(
  solved: SolvedBeam,
  values: ResultValues<string>,
  results: Results<string>,
  { symbolic }: ResultOptions,
): string[][] {
  const { beam } = solved.solution;
  const unit = symbolic ? '' : ` (${beam.units.length})`;
  const lines = (beam.influence ?? []).map((effect, index) => {
    const { curve } = solved.influenceLine(effect);
    const { at, max, min } = results.influence![index]!;
    const rows = rowsAtPoints(curve.solution, values.ofOther(curve, effect.what), ['deflection']).map(
      ({ name, side, cells }) => [side ? `${name} ${side}` : name, ...cells],
    );
    return tableLines([
      ['Unit load at', `x${unit}`, effectText(effect, at)],
      ...rows,
      ['max', max.at, max.value],
      ['min', min.at, min.value],
    ]);
  });
  if (!results.moving) return lines;

  const { sections, extremes } = results.moving;
  const hasVehicle = extremes.M.max.front !== null;
  const vehicle = (cells: readonly (string | null)[]): string[] => (hasVehicle ? (cells as string[]) : []);
  const rows = [
    ...sections.flatMap((section) =>
      BOUNDS.map((bound) => ({
        ...section[bound],
        name: `${bound} ${section.what}${section.side ? `, ${section.side}` : ''}`,
        at: section.at,
      })),
    ),
    ...(['M', 'V'] as const).flatMap((field) =>
      BOUNDS.map((bound) => ({ ...extremes[field][bound], name: `absolute ${bound} ${field}` })),
    ),
  ];
  const header = ['Moving loads', `at x${unit}`, 'value', ...vehicle([`front at${unit}`, 'heading'])];
  return [
    ...lines,
    tableLines([
      header,
      ...rows.map(({ name, at, value, front, heading }) => [name, at, value, ...vehicle([front, heading])]),
    ]),
  ];
}
