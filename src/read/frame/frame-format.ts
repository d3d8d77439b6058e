import { LIMITS } from '../../model/limits.js';
import { EXPECTATION, GRAVITY, LEADING_KEYS, ROOT_HINTS, WHAT_HINTS } from '../common-format.js';
import { FIGURE_FORMAT } from '../figure/figure-format.js';
import { aliases, didYouMean, hintFor } from '../format/hints.js';
import type { EitherShape, MapShape } from '../format/shape.js';
import { flag, quantity, text, word } from '../format/shape.js';
import { SIZES } from '../sizes.js';
import { FRAME_LOAD, FRAME_SUPPORT, NAME, ONE_MEMBER } from './item-formats.js';

// A frame's keys are the beam's wherever they mean the same, so they are made from those.

const STIFFNESSES = {
  EI: quantity('Bending stiffness, or rigid. Without it, all members have the same.'),
  E: quantity("Young's modulus. With I it stands for EI, and with A for EA."),
  I: quantity('Second moment of area.'),
  EA: quantity('Axial stiffness. Without it, members do not stretch.'),
  A: quantity('The area of the cross-section.'),
};

const MEMBER: EitherShape = {
  kind: 'either',
  description: 'A member, or a chain of members.',
  scalar: {
    ...text(LIMITS.expressionLength, 'A chain of members from node to node, such as A-B-C.'),
    wanted: 'a chain such as A-B',
  },
  collection: {
    kind: 'map',
    noun: 'a member',
    description: 'A straight member between two nodes.',
    example: '{from: A, to: B}',
    required: ['from', 'to'],
    aliases: aliases({ EA: 'ae', A: 'area', from: 'start', to: 'end' }),
    hints: {
      ...hintFor(['hinge', 'hinged', 'pinned', 'pin', 'releases'], 'write release: from, to or both'),
      ...hintFor(['truss', 'type'], 'write release: both for a bar that is pinned at both ends'),
      length: 'the length follows from the nodes',
      rigid: 'write EI: rigid',
    },
    keys: {
      from: { ...NAME, description: 'The node at which it starts. Distances along it are measured from here.' },
      to: { ...NAME, description: 'The node at which it ends.' },
      name: text(LIMITS.labelLength, 'Its name. The default is the names of its two nodes, joined.'),
      release: word(['from start', 'to end', 'both'], 'The end that is pinned, and so carries no moment.'),
      ...STIFFNESSES,
    },
  },
};

const FRAME_EXPECTATION: MapShape = {
  ...EXPECTATION,
  example: '{what: M, on: AB, at: 4, value: 72.5}',
  hints: { ...EXPECTATION.hints, ...didYouMean('on', ['member', 'bar']), ...didYouMean('at', ['node', 'joint']) },
  keys: {
    ...EXPECTATION.keys,
    what: {
      ...word(
        ['N', 'V', 'M', 'Fx', 'Fy', 'Mz', 'ux', 'uy', 'rz'],
        'An internal force of a member (N, V, M), a reaction (Fx, Fy, Mz) or the displacement of a node (ux, uy, rz).',
      ),
      hints: {
        ...WHAT_HINTS,
        ...hintFor(
          ['stress', 'sigma', 'bendingstress', 'tension', 'compression', 'force'],
          'write N for the force in a member',
        ),
        ...hintFor(['deflection', 'displacement', 'sway'], 'write ux or uy, at a node'),
        ...hintFor(['slope', 'rotation', 'theta'], 'write rz, at a node'),
      },
    },
    on: ONE_MEMBER,
    at: quantity('A node. With on, a distance along that member, or max or min.'),
    value: quantity(
      "The answer: y up, Mz counter-clockwise, N tension, M with tension on the walker's right, V = dM/ds.",
    ),
  },
};

export const FRAME_FORMAT: MapShape = {
  kind: 'map',
  noun: 'a frame file',
  description: 'One plane frame or truss, with its supports and loads.',
  example: 'nodes: {A: [0, 0], B: [0, 4]}',
  isRoot: true,
  required: ['nodes', 'members'],
  aliases: aliases({ EA: 'ae', A: 'area', members: 'bars elements' }),
  hints: {
    ...ROOT_HINTS,
    ...hintFor(['length', 'span', 'points'], 'a file with nodes is a frame, and its nodes give all lengths and names'),
    ...hintFor(['influence', 'moving'], 'only a beam can have influence lines and moving loads'),
    section: 'a frame has no section: give I and A',
    find: 'only a beam can have an unknown load: ask for formulas with --symbolic instead',
    frame: 'remove this line: the keys of the frame stand at the top of the file',
  },
  keys: {
    ...LEADING_KEYS,
    gravity: GRAVITY,
    figure: FIGURE_FORMAT,
    nodes: {
      kind: 'names',
      description: 'The nodes, each with its coordinates. x runs right and y up.',
      value: {
        kind: 'list',
        description: 'The coordinates x and y.',
        item: quantity('A coordinate.'),
        size: { max: 2, noun: 'coordinates' },
        example: '[0, 4]',
        lengthIn: () => 2,
      },
      size: SIZES.nodes,
      example: '{A: [0, 0], B: [0, 4]}',
    },
    members: { kind: 'list', description: 'The members.', item: MEMBER, size: SIZES.members, example: '[A-B-C]' },
    hinges: {
      kind: 'list',
      description: 'The nodes at which every member is pinned.',
      item: NAME,
      size: SIZES.nodes,
      example: '[C]',
    },
    truss: flag('Makes every node a hinge.'),
    supports: {
      kind: 'list',
      description: 'The supports.',
      item: FRAME_SUPPORT,
      size: SIZES.supports,
      example: `[${FRAME_SUPPORT.example}, …]`,
    },
    ...STIFFNESSES,
    loads: {
      kind: 'list',
      description: 'The loads.',
      item: FRAME_LOAD,
      size: SIZES.loads,
      example: `[${FRAME_LOAD.example}, …]`,
    },
    expect: {
      kind: 'list',
      description: 'Answers that validate and check hold the solution against.',
      item: FRAME_EXPECTATION,
      size: SIZES.expect,
      example: `[${FRAME_EXPECTATION.example}, …]`,
    },
  },
};
