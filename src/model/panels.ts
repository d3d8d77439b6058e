import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import type { Side } from './beam.js';
import type { KeyPath } from './diagnostics.js';
import type { BodyPanel } from './frame-options.js';
import type { Bound } from './influence.js';

// Each panel is declared here and nowhere else. Run `npm run schema` after changing one.

/** The panels of a file that has `influence` or `moving`. */
export const MOVING_PANELS = ['influence', 'shear-envelope', 'moment-envelope'] as const;

/** The panels that explain the figure's signs and symbols, and do not show its beam. */
export const SKETCH_PANELS = ['signs', 'element', 'supports'] as const;

/** The panels that are written by name alone. */
export const PANEL_NAMES = [
  'beam',
  'free-body',
  'load',
  'shear',
  'moment',
  'axial',
  'slope',
  'deflection',
  'superposition',
  'funicular',
  ...SKETCH_PANELS,
  ...MOVING_PANELS,
] as const;

/** The panels that are written with a position, such as `{section: 2.5}`, and what editors say about each. */
export const PANELS_AT_A_POSITION = {
  section:
    'Cuts the beam at this distance from its left end, and shows N, V and M on both faces. Write x for the general cut of each interval.',
  stress: 'Draws the cross-section, with the stresses at this distance from the left end.',
} as const;

export type PanelName = (typeof PANEL_NAMES)[number];

export type PositionedPanelName = keyof typeof PANELS_AT_A_POSITION;

/** A position as a number, and as the formula that the author wrote. */
export interface GivenPosition {
  readonly value: Rational;
  formula(): Formula;
}
/** The diagrams that a superposition can add up. */
export const SUPERPOSED = ['moment', 'shear', 'axial', 'slope', 'deflection'] as const;

export interface Superposition {
  readonly name: 'superposition';
  readonly of: readonly (typeof SUPERPOSED)[number][];
  /** Whether the sum is drawn as the difference between one part and the other, inverted. */
  readonly isInverted: boolean;
  readonly hasBeams: boolean;
}

/** `{section: x}`: the free body to one side of a section that may lie anywhere in its interval. */
export interface GeneralCuts {
  readonly name: 'section';
  /** The part to keep. The default is the one in which the interval's coordinate starts. */
  readonly side?: Side;
  /** Counted from 1 at `figure.origin`. Without it, every interval is drawn. */
  readonly interval?: number;
  readonly hasEquations: boolean;
}

/** The free body between two characteristic points, by their indices. Only worked solutions ask for it. */
export interface BeamPart {
  readonly name: 'free-body';
  readonly between: readonly [number, number];
}

/** One influence line. The `influence` panel stands for one of these for each line of the file. */
export interface LinePanel {
  readonly name: 'influence';
  /** Its place in `Beam.influence`. */
  readonly line: number;
  /** Draws the moving loads over the line, where they give this extreme. Only worked solutions ask for it. */
  readonly placedFor?: Bound;
}

export type PanelChoice<Q = GivenPosition> =
  | PanelName
  | { readonly name: PositionedPanelName; readonly at: Q }
  | Superposition
  | GeneralCuts
  | BeamPart
  | BodyPanel<Q>
  | LinePanel;

/** The panels whose diagrams a choice draws. */
export function diagramsOf<Q>(choice: PanelChoice<Q>): readonly PanelName[] {
  return typeof choice === 'string' ? [choice] : choice.name === 'superposition' ? choice.of : [];
}

/** The same panels with each position converted. */
export function mapPanels<A, B>(
  panels: readonly PanelChoice<A>[],
  convert: (at: A, path: KeyPath) => B,
): PanelChoice<B>[] {
  return panels.map((panel, index) =>
    typeof panel === 'object' && 'at' in panel
      ? { ...panel, at: convert(panel.at, ['figure', 'panels', index]) }
      : panel,
  );
}
