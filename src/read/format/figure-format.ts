import { LIMITS } from '../../model/limits.js';
import { type EitherShape, flag, type MapShape, quantity, text, word } from './shape.js';

const PANEL: EitherShape = {
  kind: 'either',
  description: 'A panel.',
  scalar: {
    ...word(
      ['beam', 'free-body', 'load', 'shear', 'moment', 'axial', 'slope', 'deflection', 'superposition', 'funicular'],
      'The name of a panel.',
    ),
    advice: {
      section: 'say where to cut: {section: 2.5}',
      sfd: 'write shear',
      bmd: 'write moment',
      thrust: 'write axial',
    },
  },
  collection: {
    kind: 'map',
    noun: 'a section panel',
    description: 'The beam cut in two, with N, V and M on both faces.',
    keys: { section: quantity('Where to cut, measured from the left end.') },
    required: ['section'],
    example: '{section: 2.5}',
  },
};

export const FIGURE: MapShape = {
  kind: 'map',
  noun: 'figure',
  description: 'How the figure is drawn.',
  example: '{convention: sagging-up}',
  keys: {
    convention: word(
      ['tension-side', 'sagging-up', 'right-hand'],
      'tension-side (the default): sagging M is drawn below the axis. sagging-up: it is drawn above. right-hand: as sagging-up, with V = −dM/dx.',
    ),
    panels: {
      kind: 'list',
      description: 'The panels, from top to bottom. By default [beam, shear, moment, axial].',
      item: PANEL,
      size: { max: LIMITS.panels, noun: 'panels' },
      example: '[beam, shear, moment]',
    },
    symbols: {
      kind: 'map',
      noun: 'symbols',
      description: 'What the internal forces are called.',
      example: '{shear: Q}',
      keys: {
        shear: text(LIMITS.labelLength, 'The symbol of shear force. By default V.'),
        moment: text(LIMITS.labelLength, 'The symbol of bending moment. By default M.'),
        axial: text(LIMITS.labelLength, 'The symbol of axial force. By default N.'),
      },
    },
    reactions: flag('Whether the beam panel shows the reactions. By default true.'),
    values: word(
      ['decimal', 'fraction', 'symbolic', 'none'],
      'How values are written. By default decimal; none leaves shapes only.',
    ),
    blank: flag('Empty axes and no reactions, for an exercise sheet. By default false.'),
    fill: word(['hatch', 'tint', 'none'], 'How diagrams are filled. By default hatch: vertical lines.'),
    theme: word(['print', 'color colour', 'dark'], 'By default print: black and grey.'),
    width: quantity('The width of the figure in mm, cm, in or pt; a bare number is in mm. By default 150 mm.'),
    fontSize: quantity('The size of type; a bare number is in pt. By default 10 pt.'),
    digits: quantity(
      `Significant digits, from 1 to ${LIMITS.significantDigits}. Integer digits are never dropped. By default 4.`,
    ),
    decimal: word(['. point', ', comma'], 'The decimal mark: "." (the default) or ",".'),
    origin: word(['left', 'right'], 'The end at which x starts in equations and position labels. By default left.'),
    text: word(['paths', 'text'], 'paths (the default) looks the same everywhere; text stays editable.'),
    font: text(LIMITS.titleLength, 'A font file to use before the bundled fonts, relative to the file that names it.'),
  },
};
