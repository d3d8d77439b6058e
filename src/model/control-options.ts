import type { Declared } from './option-kinds.js';
import { choice, color, either, flag, group, list, position, scale, text } from './options.js';
import { ALL_PANEL_NAMES } from './panel-names.js';
import { MOVING_PANELS } from './panels.js';
import { FORCE, INTENSITY, LENGTH, MOMENT, NO_UNIT } from './units.js';

// The keys of `figure` with which an author overrules the automatic layout.

export const SHOW = group(
  'Switches parts of the figure off or on.',
  '{letters: false}',
  {
    letters: flag(true, 'The letters of the points.'),
    dimensions: flag(true, 'The dimensions under the beam.'),
    length: flag(false, 'A dimension for the overall length.'),
    guides: flag(true, 'The faint lines that join the panels.'),
    signs: flag(true, 'The circled signs in the diagrams.'),
    titles: flag(true, 'The titles of the panels.'),
    zeros: flag(true, 'The positions of zeros and turning points.'),
    axis: flag(false, 'An arrow that names the x axis of each diagram.'),
    valueSigns: flag(true, 'The minus signs of the values on the diagrams.'),
    conditions: flag(true, 'The lines that say when the formulas hold.'),
  },
  {
    aliases: {
      points: 'letters',
      pointletters: 'letters',
      overall: 'length',
      overalllength: 'length',
      signmarks: 'signs',
      paneltitles: 'titles',
      positions: 'zeros',
      zeroes: 'zeros',
      xaxis: 'axis',
      minus: 'valueSigns',
    },
  },
);

export const DIMENSIONS = either(
  choice(['chain', 'from-left', 'from-right'], 'How the beam is dimensioned: from point to point, or from one end.', {
    'from-left': ['left', 'baseline'],
    'from-right': ['right'],
  }),
  list(
    'Your own dimensions.',
    '[{from: A, to: C, label: a}]',
    group(
      'A dimension.',
      '{from: A, to: C, label: a}',
      {
        from: position('Where the dimension starts.'),
        to: position('Where it ends.'),
        label: text(undefined, 'The text to write in place of its length.'),
      },
      { required: ['from', 'to'], aliases: { text: 'label' } },
    ),
  ),
);

export const MARKS = list(
  'More positions at which the diagrams give their values.',
  '[2.5, L/3]',
  position('A position.'),
);

export const NOTES = list(
  'Text with a leader to a position in a panel.',
  '[{panel: moment, at: 2, text: splice}]',
  group(
    'A note.',
    '{panel: moment, at: 2, text: splice}',
    {
      panel: choice(
        ['beam', 'free-body', 'load', 'shear', 'moment', 'axial', 'slope', 'deflection', ...MOVING_PANELS],
        'The panel that the note stands in.',
      ),
      at: position('The position that it points to.'),
      text: text('', 'What it says.'),
    },
    { required: ['at', 'text'], aliases: { in: 'panel', on: 'panel', label: 'text' } },
  ),
);

export const BLANK = either(
  flag(false, 'Draws empty axes and no reactions, for an exercise sheet.', ALL_PANEL_NAMES),
  list('The panels to leave empty.', '[shear, moment]', choice(ALL_PANEL_NAMES, 'A panel.')),
);

export const CAPTIONS = either(
  flag(false, 'Letters the panels (a), (b), (c).'),
  list('Your own mark for each panel.', '[(i), (ii), (iii)]', text('', 'The mark of a panel.')),
);

export const SCALE = group('Scales that are true on paper.', '{length: 20 mm = 1 m, moment: 30 mm}', {
  length: scale(LENGTH, '20 mm = 1 m', 'the length of the drawn beam'),
  load: scale(INTENSITY, '10 mm = 5 kN/m', 'a height'),
  shear: scale(FORCE, '10 mm = 5 kN', 'a height'),
  moment: scale(MOMENT, '10 mm = 5 kN*m', 'a height'),
  axial: scale(FORCE, '10 mm = 5 kN', 'a height'),
  slope: scale(NO_UNIT, '10 mm = 0.01 rad', 'a height'),
  deflection: scale(LENGTH, '10 mm = 2 mm', 'a height'),
  influence: scale(NO_UNIT, '10 mm = 0.5', 'a height'),
});

export const STYLE = group('The symbols that books differ in.', '{beam: line, supports: wheels}', {
  beam: choice(['bar', 'line', 'deep'], 'The beam as a slim bar, a heavy line, or a deep bar.'),
  supports: choice(['triangles', 'wheels'], 'Supports as triangles, or as pins and wheels.', {
    triangles: ['triangle'],
    wheels: ['pins', 'pins-and-wheels'],
  }),
  joints: choice(
    ['auto', 'joined', 'apart'],
    'The members in the diagrams of a frame: apart where that is plainer, always joined, or always apart.',
  ),
});

export const BACKGROUND: Declared<'color', string | undefined> = {
  ...color('the paper'),
  description: 'The colour of the paper, such as white or "#fdf6e3", or transparent.',
};

export const COLORS = group(
  'Colours in place of those of the theme.',
  '{load: red, moment: "#1d5299"}',
  {
    background: BACKGROUND,
    ink: color('text and outlines'),
    guide: color('the guides'),
    beam: color('the beam'),
    load: color('the loads and the load diagram'),
    reaction: color('the reactions'),
    shear: color('the shear diagram'),
    moment: color('the moment diagram'),
    axial: color('the axial force diagram'),
    slope: color('the slope diagram'),
    deflection: color('the deflected shape'),
  },
  { aliases: { text: 'ink', guides: 'guide', loads: 'load', reactions: 'reaction' } },
);
