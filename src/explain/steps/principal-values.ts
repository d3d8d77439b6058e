import type { Formula } from '../../math/formula.js';
import { toNumber } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { PanelName } from '../../model/figure-options.js';
import { type Block, listed, paragraph, type Step, type Text, text } from '../document.js';
import { signedFormula, valueAtPoint } from '../formula-polynomial.js';
import { DIMENSION_OF, type InternalForce, type Working } from '../working.js';

export function principalValuesStep(working: Working): Step {
  const panels: PanelName[] = ['beam', 'shear', 'moment', ...(working.fields.includes('N') ? ['axial' as const] : [])];
  const side = CONVENTIONS[working.options.convention].saggingSide;
  const caption = `The diagrams. Sagging moments are drawn ${side} the axis${side === 'below' ? ', on the tension side' : ''}.`;
  return {
    title: 'Principal values and diagrams',
    blocks: [
      valuesTable(working),
      ...extremesBlocks(working),
      working.figure('diagrams', caption, { panels, reactions: true }),
    ],
  };
}

interface Line {
  /** For sorting. */
  readonly at: number;
  readonly cells: readonly Text[];
}

function valuesTable(working: Working): Block {
  const lines = [
    ...pointLines(working),
    ...zeroLines(working, 'V', 'zero shear'),
    ...zeroLines(working, 'M', 'contraflexure'),
  ];
  const fields = working.fields.map((field) => working.heading(working.fieldSymbol(field), DIMENSION_OF[field]));
  return {
    kind: 'table',
    header: [['Point'], working.heading(working.x, 'length'), ...fields],
    rows: working.inOrder(lines.sort((a, b) => a.at - b.at)).map(({ cells }) => cells),
    align: `lr${'r'.repeat(fields.length)}`,
  };
}

function pointLines(working: Working): Line[] {
  return working.solution.points.flatMap(({ at }) => {
    const jumps = working.fields.some((field) => working.jumpsAt(field, at));
    const sides: Side[] = jumps ? ['left', 'right'] : ['right'];
    return sides.map((side) => ({
      at: toNumber(at),
      cells: [
        text`${working.point(at)}${jumps ? `, ${side}` : ''}`,
        [working.place(at)],
        ...working.fields.map((field) => [working.write.formula(working.valueAt(field, at, side))]),
      ],
    }));
  });
}

function zeroLines(working: Working, vanishing: 'V' | 'M', name: string): Line[] {
  return working.solution.keyPoints(vanishing).zeros.flatMap((zero) => {
    const place = working.placeOfZero(vanishing, zero);
    if (!place || working.nodeAt(zero.at)) return [];
    const value = (field: InternalForce): Formula =>
      field === vanishing ? [] : valueAtPoint(working.fieldInX(field, zero.interval), place);
    const cells = [place, ...working.fields.map(value)].map((formula) => [working.write.formula(formula)]);
    return [{ at: zero.at.approx, cells: [[name], ...cells] }];
  });
}

const GREATEST: Readonly<Record<InternalForce, readonly [positive: string, negative: string]>> = {
  M: ['Sagging moment', 'Hogging moment'],
  V: ['Positive shear force', 'Negative shear force'],
  N: ['Tension', 'Compression'],
};

function extremesBlocks(working: Working): Block[] {
  const wanted = working.fields.toReversed().flatMap((field) =>
    ([1, -1] as const).flatMap((sign) => {
      const which = sign * working.signOf(field) > 0 ? 'max' : 'min';
      const { value } = working.solution.keyPoints(field)[which];
      if (value.approx * sign * working.signOf(field) <= 0) return [];
      return [{ field, name: GREATEST[field][sign > 0 ? 0 : 1], extreme: working.results.extreme(field, which) }];
    }),
  );
  const rows = wanted.flatMap(({ field, name, extreme }): Text[][] => {
    if (!extreme) return [];
    const value = working.write.measure(signedFormula(working.signOf(field), extreme.value), DIMENSION_OF[field]);
    return [[[name], [value], [working.write.measure(working.fromOrigin(extreme.at), 'length')]]];
  });
  const open = wanted.filter(({ extreme }) => !extreme).map(({ name }) => name.toLowerCase());
  const table: Block = { kind: 'table', header: [['Greatest'], ['Value'], text`At ${working.x}`], rows, align: 'lrr' };
  const note = paragraph(
    text`The ratio of the loads decides where the greatest ${listed(open)} ${open.length > 1 ? 'are' : 'is'}.`,
  );
  return [...(rows.length > 0 ? [table] : []), ...(open.length > 0 ? [note] : [])];
}
