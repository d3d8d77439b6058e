import type { ResultField } from '../model/beam-file.js';
import type { Measured } from '../model/measured.js';
import type { ResultList } from './list.js';
import { componentOf } from './points.js';
import type { Value } from './result.js';

/** As a share of the forces: a field that is no larger than this is only what rounding has left of a zero. */
const TRACE = 1e-9;

/** How large a kind of result gets anywhere in a structure. A member that carries little is judged against the others. */
export function sizeOfKind(list: ResultList, what: Measured): number {
  const { members, supports, nodes } = list;
  const greatest = (values: readonly Value[]): number =>
    Math.max(0, ...values.map((value) => Math.abs(value.number().approx)));
  const peak = (fields: readonly ResultField[], among = members): number =>
    greatest(among.flatMap(({ diagram }) => fields.flatMap((field) => Object.values(diagram(field).extremes))));
  const reactions = (one: Measured): number => greatest(supports.map((support) => componentOf(support, one)));
  switch (what) {
    // A load on a support goes through no member.
    case 'Fx':
    case 'Fy':
      return Math.max(peak(['N', 'V']), reactions(what));
    case 'N':
    case 'V':
      return Math.max(peak([what]), TRACE * peak(['N', 'V']));
    case 'Mz':
    case 'M': {
      const couples = list.beam || what === 'Mz' ? reactions('Mz') : 0;
      const traces = members.map((member) => TRACE * peak(['N', 'V'], [member]) * member.length.number().approx);
      return Math.max(peak(['M']), couples, ...traces);
    }
    case 'slope':
    case 'rz':
      return peak(['slope']);
    // A node may move along its members.
    case 'deflection':
    case 'ux':
    case 'uy':
      return Math.max(
        peak(['deflection']),
        greatest(nodes.flatMap((node) => [componentOf(node, 'ux'), componentOf(node, 'uy')])),
      );
    case 'zeroShear':
    case 'contraflexure':
      return greatest(members.map(({ length }) => length));
    case 'tension':
    case 'compression':
    case 'shear':
      return greatest(list.stresses().filter((stress) => (stress.what === 'shear') === (what === 'shear')));
  }
}
