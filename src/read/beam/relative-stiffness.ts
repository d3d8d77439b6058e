import type { FieldReader } from '../field-reader.js';
import { causeOfMovement } from '../movement.js';
import { checkMultipleOfEI, hasPlaceholderEI, isMultipleOfEI, OPEN_EI } from '../multiples-of-ei.js';
import type { Scope } from '../quantity/scope.js';
import { isRigid } from '../stiffness.js';
import type { Place } from '../text/source.js';
import type { MapNode } from '../tree.js';
import { child, itemsOf, keyOf, textOf } from '../tree.js';
import { quote } from '../wording.js';

/**
 * Whether the beam's stiffness is given only in multiples of an EI or an I that has no size. That name is then defined
 * here. `movesFreely` says that a settlement or a change of temperature needs no size.
 */
export function readsAsMultiples(root: MapNode, movesFreely: boolean, reader: FieldReader): boolean {
  const { scope, report } = reader;
  const key = child(root, 'EI') ? 'EI' : 'I';
  const given = child(root, key);
  if (!given || child(root, 'E')) return false;
  const values = (given.kind === 'list' ? given.items.flatMap((item) => child(item, 'value') ?? []) : [given]).filter(
    (node) => !isRigid(node, reader),
  );
  const need = movesFreely ? undefined : needOfSize(root);
  if (scope.has(key))
    return (
      key === 'EI' &&
      hasPlaceholderEI(root) &&
      !need &&
      values.length > 0 &&
      values.every((node) => isMultipleOfEI(node, reader))
    );
  // In a symbolic file, EI is a symbol like any other. Stored goldens have recorded the results of its sample number.
  if (key === 'EI' && scope.allowsSymbols) {
    if (!need && values.every((node) => isMultipleOfEI(node, reader))) adviseOfPlaceholder(scope);
    return false;
  }

  const name = new RegExp(`(?<![\\p{L}_])${key}(?![\\p{L}\\d_])`, 'u');
  const sized = values.filter((node) => !name.test(textOf(node) ?? key));
  if (sized.length === values.length) return false;
  scope.imply(key, OPEN_EI);
  if (!scope.has('EI')) scope.imply('EI', OPEN_EI);
  const remedy =
    key === 'EI' ? 'give EI a size under let, as in let: {EI: 20000 kN*m^2}' : 'add E, and give I a size under let';
  if (need) report.error(need.place, `${need.noun} needs the size of the beam's stiffness EI`, remedy);
  for (const node of values) checkMultipleOfEI(node, reader);
  for (const node of sized.slice(0, 1)) {
    const message = `${quote(textOf(node)!)} is a size, but other stretches have multiples of ${key}, which has none`;
    report.error(node, message, `write each stiffness as a multiple, such as 2*${key}, or ${remedy}`);
  }
  return true;
}

/** Any number but 1 would be taken for a size. */
function adviseOfPlaceholder({ undefinedNames }: Scope): void {
  const error = undefinedNames.get('EI');
  const hint = 'ask for formulas with --symbolic, or add let: {EI: 1} for deflections as multiples of 1/EI';
  if (error) undefinedNames.set('EI', { ...error, hint });
}

/** The first thing that adds to the bending an amount that does not go with 1/EI. */
function needOfSize(root: MapNode): { place: Place; noun: string } | undefined {
  // With EA, a roller moves along its slope.
  const inclined = child(root, 'EA') && itemsOf(child(root, 'supports')).find((support) => child(support, 'incline'));
  return causeOfMovement(root) ?? (inclined && { place: keyOf(inclined, 'incline'), noun: 'an incline with EA' });
}
