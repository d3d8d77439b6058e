import { LIMITS } from '../../model/limits.js';
import { FIGURE_FORMAT } from '../figure/figure-format.js';
import { aliases, hintFor } from '../format/hints.js';
import { type EitherShape, type MapShape, quantity, text, word } from '../format/shape.js';
import { GALLERY } from '../gallery-format.js';
import { LOAD } from '../loads/index.js';
import { FORCE_UNITS, LENGTH_UNITS } from '../quantity/units.js';
import { SIZES } from '../sizes.js';
import { SUPPORT } from '../supports/support-kinds.js';
import { VARY } from '../vary/vary-format.js';
import { HINGE } from './hinges.js';
import { INFLUENCE } from './influence.js';
import { MOVING } from './moving.js';
import { SECTION } from './section.js';

const MASS_HINTS = Object.fromEntries(
  ['kg', 'kgf', 't', 'tf', 'ton', 'tonne'].map((unit) => [
    unit,
    'write the unit after each load, as in 200 kg; figure: {units: {force: t}} shows the results in it',
  ]),
);

const UNITS: MapShape = {
  kind: 'map',
  noun: 'units',
  description: 'The units of bare numbers and of all output.',
  example: '{length: m, force: kN}',
  hints: {
    moment: 'it belongs under figure: write figure: {units: {moment: …}}',
    ...hintFor(['deflection', 'slope', 'stress'], 'it belongs under figure: write figure: {units: {…}}'),
  },
  keys: {
    length: { ...word(LENGTH_UNITS, 'The unit of length. By default m.'), exactCase: true },
    force: { ...word(FORCE_UNITS, 'The unit of force. By default kN.'), exactCase: true, hints: MASS_HINTS },
  },
};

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

const PROBES = ['Fx', 'Fy', 'Mz', 'N', 'V', 'M', 'slope', 'deflection'];
export const WHAT_HINTS = {
  shear: 'write V',
  axial: 'write N',
  ...hintFor(['stress', 'sigma', 'bendingstress'], 'write tension, compression or shear'),
  moment: 'write M for the bending moment, or Mz for a reaction',
  reaction: 'write Fy, Fx or Mz',
  r: 'write Fy, Fx or Mz for a reaction',
  q: 'write V, whatever the figure calls it',
  mmax: 'write what: M, at: max',
  vmax: 'write what: V, at: max',
};
const SIDE = word(['left', 'right'], 'Which side of a jump is meant.');

export const EXPECTATION: MapShape = {
  kind: 'map',
  noun: 'an expected answer',
  description: 'An answer that the text prints.',
  example: '{what: M, at: max, value: 72.5}',
  required: ['what', 'value'],
  hints: { tolerance: 'did you mean tol?' },
  keys: {
    what: {
      ...word(
        [
          ...PROBES,
          'zeroShear',
          'contraflexure',
          'tension tensile tensileStress',
          'compression compressive compressiveStress',
          'shear shearStress tau',
        ],
        'A reaction (Fx, Fy, Mz), a function along the beam (N, V, M, slope, deflection), the place of a zero (zeroShear, contraflexure), or the greatest stress (tension, compression, shear).',
      ),
      hints: WHAT_HINTS,
    },
    at: quantity('A position, or max or min.'),
    side: SIDE,
    value: quantity('The answer: y up, Mz counter-clockwise, N tension, M sagging, V = dM/dx.'),
    tol: quantity('The difference allowed. By default, half a unit of the last digit of value.'),
  },
};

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

const UNDER_FIGURE = Object.fromEntries(
  Object.keys(FIGURE_FORMAT.keys).map((key) => [
    key.toLowerCase(),
    `it belongs under figure: write figure: {${key}: …}`,
  ]),
);

const UNDER_AN_ITEM = Object.fromEntries(
  ['type', 'at', 'value', 'from', 'to'].map((key) => [key, 'indent it like the other keys of its support or load']),
);

export const BEAM_FORMAT: MapShape = {
  kind: 'map',
  noun: 'a beam file',
  description: 'One beam, with its supports and loads.',
  example: 'length: 6',
  isRoot: true,
  required: ['length'],
  aliases: aliases({ section: 'crosssection', EA: 'ae' }),
  hints: {
    ...UNDER_FIGURE,
    ...UNDER_AN_ITEM,
    ...hintFor(['members', 'joints', 'truss'], 'a frame needs nodes, as in nodes: {A: [0, 0], B: [0, 4]}'),
    span: 'did you mean length?',
    l: 'did you mean length? A name is defined under let',
    name: 'did you mean title?',
    g: 'did you mean gravity?',
    a: 'the area belongs to the section, and the axial stiffness is EA',
    density: 'add a load: {type: self-weight, density: …}',
    beam: 'remove this line: the keys of the beam stand at the top of the file',
    gallery: 'it belongs in beamfig.config.yaml',
  },
  keys: {
    title: text(LIMITS.titleLength, 'The title of the figure and of its page in the gallery.'),
    description: text(LIMITS.descriptionLength, 'Shown in the gallery.'),
    tags: {
      kind: 'list',
      description: 'Words to filter the gallery by.',
      item: text(LIMITS.labelLength, 'A tag.'),
      size: SIZES.tags,
      example: '[overhang, exam]',
    },
    units: UNITS,
    let: {
      kind: 'names',
      description: 'Named quantities, for use in any other quantity. They are the symbols of symbolic results.',
      value: quantity('A number, a number with a unit, or an expression.'),
      size: SIZES.let,
      example: '{L: 6, w: 30 kN/m}',
    },
    vary: VARY,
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
    gravity: quantity('The acceleration that turns a mass into its weight. The default is 9.81 m/s^2.'),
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

export const CONFIG_FORMAT: MapShape = {
  kind: 'map',
  noun: 'the config',
  description: 'Defaults for every beam file in this folder and below it.',
  example: 'figure: {convention: sagging-up}',
  isRoot: true,
  hints: { ...UNDER_FIGURE, title: 'write gallery: {title: …}' },
  keys: {
    units: UNITS,
    figure: FIGURE_FORMAT,
    gallery: GALLERY,
  },
};
