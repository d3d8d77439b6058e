import type { RichText } from '../../typeset/rich-text.js';
import { formulaColumns } from '../columns.js';
import type { FigureContext } from '../context.js';
import type { Subplot } from '../stack.js';
import type { NamedLabel } from './body.js';

/** A table of the values whose names alone stand on the beam: first what was given, then the reactions. */
export function drawLegend(
  context: FigureContext,
  labels: readonly NamedLabel[],
  data: readonly RichText[],
): Subplot[] {
  const isReaction = ({ kind }: NamedLabel): number => Number(kind !== 'property');
  const entries = labels
    .toSorted((a, b) => isReaction(a) - isReaction(b) || a.order - b.order)
    .flatMap((label) => {
      const text = label.entry();
      const color = isReaction(label) ? context.theme.reaction : context.theme.ink;
      return text ? [{ text, color }] : [];
    });
  return formulaColumns(context, [...data.map((text) => ({ text, color: context.theme.ink })), ...entries]);
}
