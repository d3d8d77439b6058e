import { aliases } from '../format/hints.js';
import { quantity } from '../format/shape.js';
import { forceTimesLength } from '../quantity/dimension.js';
import { finished, multiply } from '../quantity/quantity.js';
import { child } from '../tree.js';
import { DISTRIBUTED_HINTS, directed, ENDS } from './distributed.js';
import type { LoadFormat } from './kind.js';

export const selfWeight: LoadFormat<'distributed'> = {
  description: 'The weight of the beam, from its section.',
  synonyms: ['own-weight', 'dead-weight'],
  mistakenNames: ['weight', 'gravity', 'dead'],
  example: 'density: 7850 kg/m^3',
  keys: { ...ENDS, density: quantity('A density, such as 7850 kg/m^3, or a weight per volume, such as 25 kN/m^3.') },
  aliases: aliases({ density: 'rho gamma unitweight specificweight' }),
  required: ['density'],
  hints: { ...DISTRIBUTED_HINTS, value: 'give the density, or write type: uniform for a weight per length' },

  read(node, reader, { root, section }) {
    const extent = reader.extent(node, 'the load');
    const density = reader.magnitude(child(node, 'density'), forceTimesLength(-3), 'the density');
    if (!child(root, 'section') || (section && !section.A)) {
      const hint = section
        ? 'add A to the section'
        : 'add one, as in section: {shape: rectangle, b: 100 mm, h: 200 mm}';
      return reader.report.error(child(node, 'type')!, 'self-weight needs the area of a section', hint);
    }
    return extent && density && section?.A && directed(node, extent, [finished(multiply(density, section.A))]);
  },
};
