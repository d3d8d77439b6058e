import { decimalText } from '../../math/decimal.js';
import { FIGURE, PANEL_NAMES, PANELS_AT_A_POSITION, POINTS_PER_MM } from '../../model/figure-options.js';
import { LIMITS } from '../../model/limits.js';
import type { GroupOption, Option } from '../../model/options.js';
import { type EitherShape, flag, type MapShape, mapValues, quantity, type Shape, text, word } from '../format/shape.js';

export const POINTS_PER = { mm: POINTS_PER_MM, pt: 1 } as const;

const PANEL: EitherShape = {
  kind: 'either',
  description: 'A panel.',
  scalar: {
    ...word(PANEL_NAMES, 'The name of a panel.'),
    hints: {
      ...mapValues(PANELS_AT_A_POSITION, (_, name) => `give it a position, as in {${name}: 2.5}`),
      sfd: 'write shear',
      shearforce: 'write shear',
      bmd: 'write moment',
      bendingmoment: 'write moment',
      thrust: 'write axial',
      axialforce: 'write axial',
    },
  },
  collection: {
    kind: 'map',
    noun: 'a panel',
    description: 'A panel that shows one position on the beam.',
    keys: mapValues(PANELS_AT_A_POSITION, quantity),
    needsAKey: true,
    example: '{section: 2.5}',
  },
};

export const FIGURE_FORMAT: MapShape = groupShape(FIGURE, 'figure');

function groupShape({ description, example, options }: GroupOption, key: string): MapShape {
  return { kind: 'map', noun: key, description, example, keys: mapValues(options, optionShape) };
}

function optionShape(option: Option, key: string): Shape {
  const described = (value: unknown, detail: string = ''): string =>
    `${option.description}${detail}${value === undefined ? '' : ` The default is ${value}.`}`;
  switch (option.kind) {
    case 'group':
      return groupShape(option, key);
    case 'choice':
      return { kind: 'word', words: option.words, description: described(`"${option.default}"`) };
    case 'flag':
      return flag(described(option.default));
    case 'text':
    case 'unit':
      return text(LIMITS.labelLength, described(option.default));
    case 'file':
      return text(LIMITS.titleLength, option.description);
    case 'count':
      return quantity(described(option.default, ` Give a whole number from 1 to ${option.max}.`));
    case 'size': {
      const size = `${decimalText(option.default / POINTS_PER[option.unit], 4)} ${option.unit}`;
      return quantity(described(size, ` Use mm, cm, in or pt. A number without a unit is in ${option.unit}.`));
    }
    case 'panels':
      return {
        kind: 'list',
        description: described(`[${option.default.join(', ')}]`),
        item: PANEL,
        size: { max: LIMITS.panels, noun: 'panels' },
        example: '[beam, shear, moment]',
      };
  }
}
