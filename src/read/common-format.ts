import { LIMITS } from '../model/limits.js';
import { FIGURE_FORMAT } from './figure/figure-format.js';
import { hintFor } from './format/hints.js';
import type { Hints, MapShape } from './format/shape.js';
import { quantity, text, word } from './format/shape.js';
import { GALLERY } from './gallery-format.js';
import { FORCE_UNITS, LENGTH_UNITS } from './quantity/units.js';
import { SIZES } from './sizes.js';
import { VARY } from './vary/vary-format.js';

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

export const PROBES = ['Fx', 'Fy', 'Mz', 'N', 'V', 'M', 'slope', 'deflection'];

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

export const SIDE = word(['left', 'right'], 'Which side of a jump is meant.');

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

const UNDER_FIGURE = Object.fromEntries(
  Object.keys(FIGURE_FORMAT.keys).map((key) => [
    key.toLowerCase(),
    `it belongs under figure: write figure: {${key}: …}`,
  ]),
);

const UNDER_AN_ITEM = Object.fromEntries(
  ['type', 'at', 'value', 'from', 'to'].map((key) => [key, 'indent it like the other keys of its support or load']),
);

export const ROOT_HINTS: Hints = {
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
};

/** The first keys of a beam file and of a frame file. */
export const LEADING_KEYS: MapShape['keys'] = {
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
};

export const GRAVITY = quantity('The acceleration that turns a mass into its weight. The default is 9.81 m/s^2.');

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
