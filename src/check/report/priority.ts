import { errorsOf, type FigureResult } from '../result.js';

/** The order in which problems are reported where there is no room for all. The lowest number comes first. */
export const PRIORITY = {
  missedAnswer: 0,
  badInput: 1,
  valuesChanged: 2,
  furtherError: 3,
  noUsableGolden: 4,
  drawingOnly: 5,
} as const;

export function priorityOf(result: FigureResult): number {
  if (result.isBadInput) return PRIORITY.badInput;
  if (errorsOf(result).length > 0) return PRIORITY.missedAnswer;
  if (result.changes?.length) return PRIORITY.valuesChanged;
  return result.isDrawingOnly ? PRIORITY.drawingOnly : PRIORITY.noUsableGolden;
}
