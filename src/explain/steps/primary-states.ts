import { type Block, equations, paragraph, type Row, text } from '../document.js';
import { equation, number } from '../expression.js';
import { reactionsOf } from '../forces.js';
import { spreadLoadsOf } from '../resultants.js';
import { SectionSums } from '../section-sums.js';
import type { DrawnState, State } from '../states.js';
import { DIMENSION_OF, Working } from '../working.js';
import type { Names } from './force-names.js';
import { momentRows } from './moment-rows.js';

export interface Primary {
  readonly loaded: DrawnState;
  readonly units: readonly DrawnState[];
}

/** With more redundants than this, their diagrams would only repeat each other. */
const MOST_UNIT_FIGURES = 3;

/** The reactions and the bending moment of the primary beam: under the loads, and under each redundant of size 1. */
export function primaryBlocks(working: Working, { loaded, units }: Primary, names: Names): Block[] {
  const primary = new Working(loaded.solved, loaded.results, working.unknown);
  const sums = new SectionSums(primary, spreadLoadsOf(primary, []));
  const figure = (name: string, caption: string, moment: string, { solved }: DrawnState, hasMoment: boolean): Block =>
    working.figure(
      name,
      `The primary beam under ${caption}${hasMoment ? ', and its bending moment' : ''}.`,
      {
        panels: hasMoment ? ['beam', 'moment'] : ['beam'],
        reactions: false,
        symbols: { ...working.options.symbols, moment },
      },
      solved,
    );
  const loadMoment = `${working.options.symbols.moment}_{${names.loadIndex}}`;
  const underLoads =
    loaded.moments.length === 0
      ? [paragraph(text`The loads do not bend it, so its bending moment ${names.loadMoment} under them is zero.`)]
      : [
          paragraph(
            text`Under the loads, statics gives its reactions and, where it is not zero, its bending moment ${names.loadMoment}:`,
          ),
          ...reactionBlocks(working, loaded, '0'),
          equations(momentRows(working, names.loadMoment, loaded, sums)),
        ];

  const underUnits = units.flatMap((unit, index): Block[] => {
    const moment = `${names.unitMomentLetter}_{${index + 1}}`;
    const which = units.length === 1 ? 'the redundant' : `redundant ${index + 1}`;
    const rows = momentRows(working, names.unitMoment(index), unit);
    return [
      paragraph(
        text`Under ${equation(names.redundant(index), number(1))} alone, the reactions and the bending moment ${names.unitMoment(index)} are`,
      ),
      ...reactionBlocks(working, unit, `${index + 1}`),
      equations(rows.length > 0 ? rows : [{ equations: [equation(names.unitMoment(index), number(0))] }]),
      ...(units.length > MOST_UNIT_FIGURES
        ? []
        : [figure(`unit-${index + 1}`, `a unit value of ${which}`, moment, unit, true)]),
    ];
  });
  const hasMoment = working.unknown === undefined && loaded.moments.length > 0;
  return [...underLoads, figure('primary', 'the loads', loadMoment, loaded, hasMoment), ...underUnits];
}

/** Those that are not zero, on one row, each with the state's index. Only the state of the loads has units. */
export function reactionBlocks(working: Working, state: State, index: string): Block[] {
  const values = reactionsOf(working).flatMap(({ at, component }) => {
    const value = component === 'Fx' ? [] : state.reaction(at, component);
    if (value.length === 0) return [];
    const written =
      index === '0' ? working.write.measure(value, DIMENSION_OF[component]) : working.write.formula(value);
    return [equation(working.reactionSymbol(component, at, index), written)];
  });
  const row: Row = { equations: values };
  return values.length > 0 ? [equations([row])] : [];
}
