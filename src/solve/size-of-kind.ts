import { toNumber } from '../math/rational.js';
import type { Subject } from '../model/beam-file.js';
import type { Field, Solution } from '../model/solution.js';
import { greatestStress } from '../model/stresses.js';
import { peakOf } from '../model/value-at.js';

/** As a share of the forces: a field that is no larger than this is only what rounding has left of a zero. */
const TRACE = 1e-9;

/** How large a kind of result gets anywhere in a beam, or in the members of a frame. */
export function sizeOfKind(solutions: readonly Solution[], what: Subject['what']): number {
  return Math.max(...solutions.map((solution) => sizeIn(solution, what)));
}

function sizeIn(solution: Solution, what: Subject['what']): number {
  const peak = (...fields: Field[]): number => Math.max(...fields.map((field) => peakOf(solution, field)));
  const reactions = (component: 'Fx' | 'Fy' | 'Mz'): number =>
    Math.max(0, ...solution.reactions.map((reaction) => Math.abs(toNumber(reaction[component]))));
  const length = toNumber(solution.beam.length);
  const trace = TRACE * peak('N', 'V');
  switch (what) {
    case 'Fx':
    case 'Fy':
      return Math.max(peak('N', 'V'), reactions(what));
    case 'N':
    case 'V':
      return Math.max(peak(what), trace);
    case 'Mz':
    case 'M':
      return Math.max(peak('M'), reactions('Mz'), trace * length);
    case 'slope':
    case 'deflection':
      return peak(what);
    case 'zeroShear':
    case 'contraflexure':
      return length;
    case 'tension':
    case 'compression':
      return Math.max(
        ...(['tension', 'compression'] as const).map((kind) => greatestStress(solution, { what: kind }).value.approx),
      );
    case 'shear':
      return greatestStress(solution, { what }).value.approx;
  }
}
