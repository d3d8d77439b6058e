import { symbolsOf } from '../algebra/evaluate.js';
import { Formula } from '../algebra/formula.js';
import { ONE } from '../math/rational.js';
import { UNIFORM_STIFFNESS } from '../model/symbolic-solution.js';
import type { FieldReader } from './field-reader.js';
import type { Quantity } from './quantity/quantity.js';
import { formulaIfAny } from './quantity/quantity.js';
import type { MapNode, Node } from './tree.js';
import { child, textOf } from './tree.js';
import { quote } from './wording.js';

// A stiffness such as `2*EI`, in a file that gives EI no size.

/** It counts as 1, so displacements are multiples of 1/EI. */
export const OPEN_EI: Quantity = { value: ONE, formula: () => Formula.symbol(UNIFORM_STIFFNESS) };

/** `let: {EI: 1}` only holds the place of a size, unless the file varies it. */
export function hasPlaceholderEI(root: MapNode): boolean {
  const given = textOf(child(child(root, 'let'), UNIFORM_STIFFNESS)) ?? '';
  return /^1(\.0*)?$/.test(given.trim()) && !child(child(root, 'vary'), UNIFORM_STIFFNESS);
}

/** Whether a value is some factor times the symbol EI. */
export function isMultipleOfEI(node: Node | undefined, { scope }: FieldReader): boolean {
  const formula = formulaIn(scope.evaluate(node)?.quantity);
  return hasEI(formula) && !hasEI(formula!.div(OPEN_EI.formula()));
}

/** `EI + 500` has no value while EI has no size. */
export function checkMultipleOfEI(node: Node | undefined, reader: FieldReader): void {
  if (!hasEI(formulaIn(reader.scope.evaluate(node)?.quantity)) || isMultipleOfEI(node, reader)) return;
  const hint = 'write a multiple, such as 2*EI, or give EI a size under let';
  reader.report.error(node!, `${quote(textOf(node)!)} is no multiple of EI, which has no size here`, hint);
}

function formulaIn(quantity: Quantity | undefined): Formula | undefined {
  return quantity && formulaIfAny(quantity);
}

function hasEI(formula: Formula | undefined): boolean {
  return !!formula && symbolsOf(formula).includes(UNIFORM_STIFFNESS);
}
