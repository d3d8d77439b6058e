import { formulaText, inequalityText } from '../../../src/algebra/written.js';
import { evaluate } from './evaluate.js';

/** Evaluates what a solution in symbols prints, at some values. */
export function reader({ writer }, values: Record<string, number>) {
  return {
    of: (formula) => evaluate(formulaText(writer.formula(formula)), values),
    meets: (conditions) => conditions?.every((one) => evaluate(inequalityText(writer.inequality(one)), values)),
  };
}

export const sizeOf = ({ max, min }) => Math.max(max.value, -min.value);
