import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import { BeamWorking } from '../beam-working.js';
import type { Row } from '../document.js';
import { type Block, equations, paragraph } from '../document.js';
import { type Expression, equation, number, symbol } from '../expression.js';
import { reactionsOf } from '../forces.js';
import { lineLoadsOf } from '../loads/index.js';
import { SectionSums } from '../section-sums.js';
import type { DrawnState, State } from '../states.js';
import { UNIT_OF } from '../working.js';
import type { ForceSymbols } from './force-symbols.js';
import { momentRows } from './moment-rows.js';

export interface Primary {
  readonly loaded: DrawnState;
  readonly units: readonly DrawnState[];
}

/** With more redundants than this, their diagrams would only repeat each other. */
const MOST_UNIT_FIGURES = 3;

/** The reactions and the bending moment of the primary beam: under the loads, and under each redundant of size 1. */
export function primaryBlocks(
  working: BeamWorking,
  { loaded, units }: Primary,
  names: ForceSymbols,
  hasAxial: boolean,
): Block[] {
  const say = messages().forceMethod;
  const primary = new BeamWorking(loaded.solved, loaded.results, working.open);
  const sums = new SectionSums(primary, lineLoadsOf(primary, []));
  const figure = (name: string, caption: string, moment: string, { solved }: DrawnState, hasMoment: boolean): Block =>
    working.figure(
      name,
      caption,
      {
        panels: hasMoment ? ['beam', 'moment'] : ['beam'],
        reactions: false,
        symbols: { ...working.options.symbols, moment },
      },
      solved,
    );
  const loadMoment = `${working.options.symbols.moment}_{${names.loadIndex}}`;
  const reactions = reactionValues(working, loaded, '0');
  const underLoads =
    loaded.moments.length === 0
      ? [paragraph(say.underLoadsUnbent(reactions, names.loadMoment))]
      : [
          paragraph(say.underLoads(reactions), say.momentIs(names.loadMoment)),
          equations(momentRows(working, names.loadMoment, loaded, sums)),
        ];

  const underUnits = units.flatMap((unit, index): Block[] => {
    const moment = `${names.unitMomentLetter}_{${index + 1}}`;
    const rows = momentRows(working, names.unitMoment(index), unit);
    return [
      paragraph(
        say.underUnit(equation(names.redundant(index), number(1)), reactionValues(working, unit, `${index + 1}`)),
        rows.length > 0 ? say.momentIs(names.unitMoment(index)) : say.doesNotBend,
      ),
      ...(rows.length > 0 ? [equations(rows)] : []),
      ...(units.length > MOST_UNIT_FIGURES
        ? []
        : [figure(`unit-${index + 1}`, say.unitCaption(index + 1, units.length), moment, unit, true)]),
    ];
  });
  const hasMoment = working.unknown === undefined && loaded.moments.length > 0;
  const axial = hasAxial ? axialBlocks(working, { loaded, units }, names, sums) : [];
  return [
    ...underLoads,
    figure('primary', say.loadsCaption(hasMoment), loadMoment, loaded, hasMoment),
    ...underUnits,
    ...axial,
  ];
}

function axialBlocks(
  working: BeamWorking,
  { loaded, units }: Primary,
  names: ForceSymbols,
  sums: SectionSums,
): Block[] {
  const rows = [
    ...momentRows(working, working.fieldSymbol('N', names.loadIndex), loaded, sums, 'N'),
    ...units.flatMap((unit, index) =>
      momentRows(working, symbol(working.freeLetter('n', 'ν'), index + 1), unit, undefined, 'N'),
    ),
  ];
  return axialForceBlocks(rows);
}

export function axialForceBlocks(rows: readonly Row[]): Block[] {
  return rows.length > 0 ? [paragraph(messages().virtualWork.axialForces), equations(rows)] : [];
}

/** The reactions that are not zero, with the index of their load case. Those of a unit load get no unit. */
export function reactionValues(working: BeamWorking, state: State, index: string): Expression[] {
  return reactionsOf(working).flatMap(({ at, component }) => {
    const value = component === 'Fx' ? Formula.ZERO : state.reaction(at, component);
    if (value.isZero) return [];
    const written =
      index === '0' ? working.write.measure(value, UNIT_OF[component]) : working.write.formula(value, 'exact');
    return [equation(working.reactionSymbol(component, at, index), written)];
  });
}
