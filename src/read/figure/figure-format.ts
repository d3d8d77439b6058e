import { decimalText } from '../../math/decimal.js';
import { FIGURE, POINTS_PER_MM } from '../../model/figure-options.js';
import { LIMITS } from '../../model/limits.js';
import type { GroupOption, Option } from '../../model/option-kinds.js';
import type { EitherShape, WordShape } from '../format/shape.js';
import { flag, type MapShape, mapValues, quantity, type Shape, text } from '../format/shape.js';
import { PANEL } from './panels.js';

export const POINTS_PER = { mm: POINTS_PER_MM, pt: 1 } as const;

/** For marks, notes, dimensions and names of reactions. */
const MOST_ITEMS = LIMITS.names;

export const FIGURE_FORMAT: MapShape = groupShape(FIGURE, 'figure');

function groupShape({ description, example, options, aliases, required }: GroupOption, key: string): MapShape {
  return { kind: 'map', noun: key, description, example, aliases, required, keys: mapValues(options, optionShape) };
}

function optionShape(option: Option, key: string): Shape {
  const described = (value: unknown, detail: string = ''): string =>
    `${option.description}${detail}${value === undefined || value === '' ? '' : ` The default is ${value}.`}`;
  switch (option.kind) {
    case 'group':
      return groupShape(option, key);
    case 'choice':
      return { kind: 'word', words: option.words, description: described(`"${option.default}"`) };
    case 'flag':
      return flag(described(option.default), option.words);
    case 'either': {
      const scalar = optionShape(option.brief, key) as WordShape;
      const collection = optionShape(option.full, key) as EitherShape['collection'];
      return { kind: 'either', description: scalar.description, scalar, collection };
    }
    case 'list': {
      const item = optionShape(option.item, `an item of ${key}`);
      return { ...option, item, size: { max: MOST_ITEMS, noun: `items under ${key}` } };
    }
    case 'names': {
      const { kind, description, example } = option;
      const value = { ...text(LIMITS.labelLength, 'A name.'), wanted: 'a name' };
      return { kind, description, example, value, size: { max: MOST_ITEMS, noun: key } };
    }
    case 'position':
      return quantity(`${option.description} Give a distance from the left end, or the letter of a point.`);
    case 'color':
      return {
        ...text(LIMITS.labelLength, option.description),
        wanted: 'a colour, and put one such as "#1d5299" in quotes',
      };
    case 'scale':
      return { ...text(LIMITS.labelLength, option.description), wanted: `a scale such as ${option.example}` };
    case 'text':
    case 'unit':
      return text(LIMITS.labelLength, described(option.default));
    case 'phrase':
      return text(LIMITS.titleLength, described(`"${option.default}"`));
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
