import { isZero, type Rational, ZERO } from './rational.js';

/** constant + Σ coefficient · unknown, with the unknowns numbered from 0. */
export interface LinearForm {
  readonly terms: ReadonlyMap<number, Rational>;
  readonly constant: Rational;
}

export function constantForm(constant: Rational): LinearForm {
  return { terms: new Map(), constant };
}

/** form + factor · other. */
export function addMultiple(form: LinearForm, factor: Rational, other: LinearForm): LinearForm {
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

/**
 * The unknowns that make every form zero; there are as many as there are forms.
 * Only equations that start at the same unknown meet, so a banded system takes a linear number of steps.
 */
export function solveLinearSystem(equations: readonly LinearForm[]): Rational[] {
  const startingAt: LinearForm[][] = equations.map(() => []);
  const file = (equation: LinearForm): void => {
    startingAt[Math.min(...equation.terms.keys())]?.push(equation);
  };
  equations.forEach(file);

  const pivots = startingAt.map((candidates, unknown) => {
    const [pivot, ...others] = candidates.sort((a, b) => a.terms.size - b.terms.size);
    if (!pivot) throw new RangeError('The system of equations is singular.');
    const divisor = pivot.terms.get(unknown)!.neg();
    for (const other of others) file(addMultiple(other, other.terms.get(unknown)!.div(divisor), pivot));
    return pivot;
  });

  const values: Rational[] = equations.map(() => ZERO);
  for (let unknown = pivots.length - 1; unknown >= 0; unknown--) {
    const { terms, constant } = pivots[unknown]!;
    let known = constant;
    for (const [other, coefficient] of terms) {
      if (other !== unknown && !isZero(values[other]!)) known = known.add(coefficient.mul(values[other]!));
    }
    values[unknown] = known.div(terms.get(unknown)!.neg());
  }
  return values;
}
