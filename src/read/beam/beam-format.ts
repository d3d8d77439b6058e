import { LIMITS } from '../../model/limits.js';
import { EXPECTATION, GRAVITY, LEADING_KEYS, PROBES, ROOT_HINTS, SIDE, WHAT_HINTS } from '../common-format.js';
import { FIGURE_FORMAT } from '../figure/figure-format.js';
import { aliases } from '../format/hints.js';
import { type EitherShape, type MapShape, quantity, text, word } from '../format/shape.js';
import { LOAD } from '../loads/index.js';
import { SIZES } from '../sizes.js';
import { SUPPORT } from '../supports/support-kinds.js';
import { HINGE } from './hinges.js';
import { INFLUENCE } from './influence.js';
import { MOVING } from './moving.js';
import { SECTION } from './section.js';

function stepped(name: string, description: string): EitherShape {
  const example = '{from: 0, to: 4, value: 8000}';
  const keys = {
    from: quantity('Where this stretch starts. By default, the left end.'),
    to: quantity('Where this stretch ends. By default, the right end.'),
    value: quantity(`${name} over this stretch, or rigid.`),
  };
  const item: MapShape = {
    kind: 'map',
    noun: `a stretch of ${name}`,
    description: `A stretch of constant ${name}.`,
    keys,
    required: ['value'],
    example,
  };
  return {
    kind: 'either',
    description,
    scalar: quantity(`${name} of the whole beam.`),
    collection: {
      kind: 'list',
      description: 'Stretches that cover the beam.',
      item,
      size: SIZES.ei,
      example: `[${example}, …]`,
    },
  };
}

const BEAM_EXPECTATION: MapShape = {
  ...EXPECTATION,
  keys: {
    ...EXPECTATION.keys,
    influence: quantity('Asks for an ordinate of the influence line: the position of the unit load, or max or min.'),
    moving: word(
      ['max maximum', 'min minimum'],
      'Asks for an extreme under the moving loads: at the section, or without at, anywhere.',
    ),
  },
};

const LINEAR_ONLY = 'name the place and the function: {what: V, at: 3, value: 0}, or the same with M';

const FIND: MapShape = {
  kind: 'map',
  noun: 'find',
  description: 'Makes a name that the loads use the unknown that meets a condition.',
  example: '{symbol: P, what: M, at: 5, value: 0}',
  required: ['symbol', 'what', 'at', 'value'],
  keys: {
    symbol: text(LIMITS.labelLength, 'The unknown: a name that loads use and that let does not define.'),
    what: {
      ...word(PROBES, 'The reaction (Fx, Fy, Mz) or function (N, V, M, slope, deflection) that the condition is on.'),
      hints: { ...WHAT_HINTS, zeroshear: LINEAR_ONLY, contraflexure: LINEAR_ONLY },
    },
    at: quantity('Where the condition holds.'),
    side: SIDE,
    value: quantity('The value that it must have there.'),
  },
};

export const BEAM_FORMAT: MapShape = {
  kind: 'map',
  noun: 'a beam file',
  description: 'One beam, with its supports and loads.',
  example: 'length: 6',
  isRoot: true,
  required: ['length'],
  aliases: aliases({ section: 'crosssection', EA: 'ae' }),
  hints: ROOT_HINTS,
  keys: {
    ...LEADING_KEYS,
    length: quantity('The length of the beam.'),
    points: {
      kind: 'names',
      description: 'Named points. A name may stand wherever a position does.',
      value: quantity('A position, measured from the left end.'),
      size: SIZES.points,
      example: '{C: 2}',
    },
    supports: {
      kind: 'list',
      description: 'The supports.',
      item: SUPPORT,
      size: SIZES.supports,
      example: `[${SUPPORT.example}, …]`,
    },
    hinges: {
      kind: 'list',
      description: 'The internal hinges.',
      item: HINGE,
      size: SIZES.hinges,
      example: '[3.5]',
    },
    EI: stepped('EI', 'Bending stiffness. Needed only for springs, settlements, temperature and numeric deflections.'),
    E: stepped('E', "Young's modulus, such as 200 GPa. With I or a section, it stands for EI."),
    I: stepped('I', 'Second moment of area, such as 8e6 mm^4. With E, it stands for EI.'),
    EA: stepped('EA', 'Axial stiffness. Needed only where a heated beam is held lengthwise at two places.'),
    section: SECTION,
    gravity: GRAVITY,
    loads: { kind: 'list', description: 'The loads.', item: LOAD, size: SIZES.loads, example: `[${LOAD.example}, …]` },
    influence: INFLUENCE,
    moving: MOVING,
    find: FIND,
    figure: FIGURE_FORMAT,
    expect: {
      kind: 'list',
      description: 'Answers that validate and check hold the solution against.',
      item: BEAM_EXPECTATION,
      size: SIZES.expect,
      example: `[${EXPECTATION.example}, …]`,
    },
  },
};
