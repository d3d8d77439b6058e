import { isZero } from '../../math/rational.js';
import type { Load } from '../../model/beam.js';
import type { LoadFilter } from '../site-data.js';

/** What the index's filter knows a beam's loads by. A distributed load counts by its shape, however it was written. */
export function loadFilters(loads: readonly Load[]): LoadFilter[] {
  return [...new Set(loads.flatMap(kindsOf))];
}

function kindsOf(load: Load): LoadFilter[] {
  if (load.type === 'moment') return ['moment'];
  if (load.type === 'distributed') {
    const degree = load.coefficients.findLastIndex((coefficient) => !isZero(coefficient));
    return [degree < 1 ? 'uniform' : degree === 1 ? 'linear' : 'polynomial'];
  }
  const kinds: LoadFilter[] = ['point'];
  if (!isZero(load.angle.sub(90).mod(180))) kinds.push('inclined');
  if (load.arm) kinds.push('bracket');
  return kinds;
}
