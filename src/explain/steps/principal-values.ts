import { Formula } from '../../algebra/formula.js';
import { toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Side } from '../../model/beam.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { PanelName } from '../../model/panels.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, paragraph, type Step } from '../document.js';
import { type InternalForce, UNIT_OF } from '../working.js';
import { greatestBlocks } from './greatest.js';

export function principalValuesStep(working: BeamWorking): Step {
  const say = messages().principalValues;
  // The solution ends with the author's own figure, where that is the usual one.
  const hasAxial = working.fields.includes('N') || working.options.panels.includes('axial');
  const panels: PanelName[] = ['beam', 'shear', 'moment', ...(hasAxial ? ['axial' as const] : [])];
  const caption = say.caption(CONVENTIONS[working.options.convention].saggingSide);
  const diagrams = working.figure('diagrams', caption, { panels, reactions: true });
  const hasJumps = working.solution.points.some(({ at }) => working.fields.some((field) => working.jumpsAt(field, at)));
  return {
    title: say.title,
    blocks: [paragraph(say.table(hasJumps)), valuesTable(working), ...greatestBlocks(working), diagrams],
  };
}

interface Line {
  /** For sorting. */
  readonly at: number;
  readonly cells: readonly Text[];
}

function valuesTable(working: BeamWorking): Block {
  const lines = [...pointLines(working), ...zeroLines(working, 'V'), ...zeroLines(working, 'M')];
  const fields = working.fields.map((field) => working.heading(working.fieldSymbol(field), UNIT_OF[field]));
  return {
    kind: 'table',
    header: [[messages().points.pointHeading], working.heading(working.x, 'length'), ...fields],
    rows: working.inOrder(lines.sort((a, b) => a.at - b.at)).map(({ cells }) => cells),
    align: `lr${'r'.repeat(fields.length)}`,
  };
}

function pointLines(working: BeamWorking): Line[] {
  return working.solution.points.flatMap(({ at }) => {
    const jumps = working.fields.some((field) => working.jumpsAt(field, at));
    const sides: Side[] = jumps ? ['left', 'right'] : ['right'];
    return sides.map((side) => ({
      at: toNumber(at),
      cells: [
        jumps ? messages().points.sideCell(working.point(at), side) : [working.point(at)],
        [working.placeCell(at)],
        ...working.fields.map((field) => [working.cell(working.valueAt(field, at, side), UNIT_OF[field])]),
      ],
    }));
  });
}

function zeroLines(working: BeamWorking, vanishing: 'V' | 'M'): Line[] {
  const name = messages().principalValues.zeroOf[vanishing];
  return working.solution.keyPoints(vanishing).zeros.flatMap((zero) => {
    const place = working.placeOfZero(vanishing, zero);
    if (!place || working.nodeAt(zero.at)) return [];
    const value = (field: InternalForce): Formula =>
      field === vanishing ? Formula.ZERO : working.valueAtZero(field, zero, place);
    const cells = [
      [working.cell(place, 'length')],
      ...working.fields.map((field) => [working.cell(value(field), UNIT_OF[field])]),
    ];
    return [{ at: zero.at.approx, cells: [[name], ...cells] }];
  });
}
