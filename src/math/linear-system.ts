import type { Arithmetic, Scalar } from './arithmetic.js';

/** constant + Σ coefficient · unknown, with the unknowns numbered from 0. */
export interface LinearForm<T> {
  readonly terms: ReadonlyMap<number, T>;
  readonly constant: T;
}

export function constantForm<T>(constant: T): LinearForm<T> {
  return { terms: new Map(), constant };
}

/** form + factor · other. */
export function addMultiple<T extends Scalar<T>>(
  form: LinearForm<T>,
  factor: T,
  other: LinearForm<T>,
  { isZero }: Pick<Arithmetic<T>, 'isZero'>,
): LinearForm<T> {
  if (isZero(factor)) return form;
  const terms = new Map(form.terms);
  for (const [unknown, coefficient] of other.terms) {
    const product = coefficient.mul(factor);
    const total = terms.get(unknown)?.add(product) ?? product;
    if (isZero(total)) terms.delete(unknown);
    else terms.set(unknown, total);
  }
  return { terms, constant: isZero(other.constant) ? form.constant : form.constant.add(other.constant.mul(factor)) };
}

export function valueOfForm<T extends Scalar<T>>(
  { terms, constant }: LinearForm<T>,
  values: readonly T[],
  { isZero }: Pick<Arithmetic<T>, 'isZero'>,
): T {
  let total = constant;
  for (const [unknown, coefficient] of terms) {
    if (!isZero(values[unknown]!)) total = total.add(coefficient.mul(values[unknown]!));
  }
  return total;
}

/** Builds linear forms in one field. */
export class Forms<T extends Scalar<T>> {
  constructor(private readonly arithmetic: Arithmetic<T>) {}

  unknown(index: number): LinearForm<T> {
    return { terms: new Map([[index, this.arithmetic.one]]), constant: this.arithmetic.zero };
  }

  /** constant + Σ factor · form. */
  sum(constant: T, ...terms: readonly (readonly [factor: T, form: LinearForm<T>])[]): LinearForm<T> {
    return terms.reduce(
      (total, [factor, form]) => addMultiple(total, factor, form, this.arithmetic),
      constantForm(constant),
    );
  }
}
