import { COEFFICIENT_STYLES } from '../algebra/coefficients.js';
import { CONSTRUCTION_OPTIONS } from './construction-options.js';
import {
  BACKGROUND,
  BLANK,
  CAPTIONS,
  COLORS,
  DIMENSIONS,
  MARKS,
  NOTES,
  SCALE,
  SHOW,
  STYLE,
} from './control-options.js';
import type { KeyPath } from './diagnostics.js';
import { INFLUENCE_OPTIONS } from './influence-options.js';
import { LIMITS } from './limits.js';
import type { ValuesOf } from './option-kinds.js';
import { choice, defaultOf, file, flag, group, text, unit } from './options.js';
import type { AnyPanelName } from './panel-names.js';
import type { GivenPosition, PanelChoice, PanelName } from './panels.js';
import { mapPanels } from './panels.js';
import { REACTIONS } from './reaction-options.js';
import { TITLES } from './titles.js';
import { FORCE, INTENSITY, LENGTH, MOMENT, NO_UNIT, STRESS } from './units.js';

// Each option is declared here and nowhere else. The types, the defaults, the JSON Schemas, the reader
// and `--set` all follow from these declarations. Run `npm run schema` after changing them.

export const POINTS_PER_MM: number = 72 / 25.4;

export const FIGURE = group(
  'How the figure is drawn.',
  '{convention: sagging-up}',
  {
    convention: choice(
      ['tension-side', 'sagging-up', 'right-hand'],
      'The sign convention. tension-side draws a sagging moment below the axis, and sagging-up draws it above. right-hand is like sagging-up, but with V = −dM/dx.',
    ),
    panels: {
      kind: 'panels',
      description: 'The panels to draw, from top to bottom.',
      default: ['beam', 'shear', 'moment', 'axial'] satisfies PanelName[],
    },
    symbols: group('The symbols of the internal forces.', '{shear: Q}', {
      shear: text('V', 'The symbol for shear force.'),
      moment: text('M', 'The symbol for bending moment.'),
      axial: text('N', 'The symbol for axial force.'),
    }),
    titles: TITLES,
    captions: CAPTIONS,
    show: SHOW,
    dimensions: DIMENSIONS,
    reactions: REACTIONS,
    marks: MARKS,
    notes: NOTES,
    areas: flag(false, 'Writes the area of each region of the shear diagram and of the influence lines.'),
    values: choice(['decimal', 'fraction', 'symbolic', 'none'], 'How values are written. none draws only the shapes.'),
    coefficients: choice(
      COEFFICIENT_STYLES,
      'How the number in a formula is written. auto is exact unless that is too long to read. decimal gives 2.52F, and divisor also gives wL⁴/185EI.',
    ),
    units: group('The units that the figure and the worked solution show.', '{deflection: cm, slope: deg}', {
      length: unit(LENGTH, 'ft', 'lengths along the beam'),
      force: unit(FORCE, 'kip', 'forces'),
      moment: unit(MOMENT, 'kip*in', 'moments'),
      load: unit(INTENSITY, 'lb/ft', 'distributed loads'),
      deflection: unit(LENGTH, 'cm', 'deflections and settlements'),
      slope: unit(NO_UNIT, 'deg', 'slopes'),
      stress: unit(STRESS, 'psi', 'stresses'),
    }),
    blank: BLANK,
    equations: flag(false, 'Writes the equation of each interval under its diagram.'),
    fill: choice(['hatch', 'tint', 'none'], 'How the diagrams are filled. hatch uses vertical lines.'),
    theme: choice(
      ['print', 'color', 'dark', 'auto'],
      'The colours. print uses only black and grey. With auto, an SVG follows the page that shows it.',
      { color: ['colour'] },
    ),
    background: BACKGROUND,
    colors: COLORS,
    style: STYLE,
    scale: SCALE,
    columns: { kind: 'count', description: 'The number of columns of panels.', default: 1, max: 2 },
    width: {
      kind: 'size',
      description: 'The width of the figure.',
      noun: 'the width',
      unit: 'mm',
      default: 150 * POINTS_PER_MM,
    },
    fontSize: {
      kind: 'size',
      description: 'The size of the text.',
      noun: 'the font size',
      unit: 'pt',
      default: 10,
      range: LIMITS.fontSize,
    },
    digits: {
      kind: 'count',
      description: 'The number of significant digits. Digits before the decimal mark are always kept.',
      default: 4,
      max: LIMITS.significantDigits,
    },
    decimal: choice(['.', ','], 'The decimal mark.', { '.': ['point'], ',': ['comma'] }),
    origin: choice(['left', 'right'], 'The end from which x is measured in equations and position labels.'),
    text: choice(['paths', 'text'], 'How text is stored. paths looks the same everywhere, and text can be edited.'),
    font: file('A font file to use before the bundled fonts. The path is relative to the file that names it.'),
    ...CONSTRUCTION_OPTIONS,
    ...INFLUENCE_OPTIONS,
  },
  { aliases: { colours: 'colors', styles: 'style', scales: 'scale' } },
);

/** The letter that the solver gives a point. Where that point lies is known only once the beam is solved. */
export type PointLetter = string;

/** The `figure` block, with the config, `--set` and the defaults merged in. Sizes are in points. */
export type FigureOptions<Q = GivenPosition, Position = Q | PointLetter> = ValuesOf<
  typeof FIGURE.options,
  readonly PanelChoice<Q>[],
  Position
>;

export type ConventionName = FigureOptions['convention'];

export const DEFAULT_FIGURE = defaultOf(FIGURE) as FigureOptions<never>;

/** The same options with each position converted, as `mapBeam` does for the beam. */
export function mapFigure<A, B>(figure: FigureOptions<A>, convert: (at: A, path: KeyPath) => B): FigureOptions<B> {
  return {
    ...figure,
    panels: mapPanels(figure.panels, convert),
    ...mapAnnotations<A | PointLetter, B | PointLetter>(figure, (at, path) =>
      typeof at === 'string' ? at : convert(at, path),
    ),
  };
}

type Annotations<Position> = Pick<FigureOptions<never, Position>, 'marks' | 'notes' | 'dimensions'>;

/** The options that point at places on the beam, with each position converted. */
export function mapAnnotations<A, B>(
  { marks, notes, dimensions }: Annotations<A>,
  convert: (at: A, path: KeyPath) => B,
): Annotations<B> {
  return {
    marks: marks.map((at, index) => convert(at, ['figure', 'marks', index])),
    notes: notes.map((note, index) => ({ ...note, at: convert(note.at, ['figure', 'notes', index, 'at']) })),
    dimensions:
      typeof dimensions === 'string'
        ? dimensions
        : dimensions.map(({ from, to, label }, index) => ({
            from: convert(from, ['figure', 'dimensions', index, 'from']),
            to: convert(to, ['figure', 'dimensions', index, 'to']),
            label,
          })),
  };
}

/** Spread over the options, this takes away all that belongs to the author's own beam and page. It is for derived figures. */
export const UNANNOTATED: Pick<
  FigureOptions<never, never>,
  'marks' | 'notes' | 'dimensions' | 'areas' | 'captions' | 'columns' | 'scale'
> = {
  marks: [],
  notes: [],
  dimensions: 'chain',
  areas: false,
  captions: false,
  columns: 1,
  scale: DEFAULT_FIGURE.scale,
};

export function isBlank({ blank }: Pick<FigureOptions, 'blank'>, panel: AnyPanelName): boolean {
  return typeof blank === 'object' ? blank.includes(panel) : blank === true || blank === panel;
}
