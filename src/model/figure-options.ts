import type { Rational } from '../math/rational.js';

export type ConventionName = 'tension-side' | 'sagging-up' | 'right-hand';

export type PanelName =
  'beam' | 'free-body' | 'load' | 'shear' | 'moment' | 'axial' | 'slope' | 'deflection' | 'superposition' | 'funicular';

export type PanelChoice = PanelName | { readonly section: Rational };

/** The `figure` block, with the config, `--set` and the defaults merged in. */
export interface FigureOptions {
  readonly convention: ConventionName;
  readonly panels: readonly PanelChoice[];
  readonly symbols: { readonly shear: string; readonly moment: string; readonly axial: string };
  readonly reactions: boolean;
  readonly values: 'decimal' | 'fraction' | 'symbolic' | 'none';
  readonly blank: boolean;
  readonly fill: 'hatch' | 'tint' | 'none';
  readonly theme: 'print' | 'color' | 'dark';
  /** In points. */
  readonly width: number;
  /** In points. */
  readonly fontSize: number;
  readonly digits: number;
  readonly decimal: '.' | ',';
  readonly origin: 'left' | 'right';
  readonly text: 'paths' | 'text';
  /** A font file to use before the bundled ones: its path as written, and the beam or config file that wrote it. */
  readonly font?: { readonly path: string; readonly relativeTo?: string };
}

export const POINTS_PER_MM: number = 72 / 25.4;

export const DEFAULT_FIGURE: FigureOptions = {
  convention: 'tension-side',
  panels: ['beam', 'shear', 'moment', 'axial'],
  symbols: { shear: 'V', moment: 'M', axial: 'N' },
  reactions: true,
  values: 'decimal',
  blank: false,
  fill: 'hatch',
  theme: 'print',
  width: 150 * POINTS_PER_MM,
  fontSize: 10,
  digits: 4,
  decimal: '.',
  origin: 'left',
  text: 'paths',
};
