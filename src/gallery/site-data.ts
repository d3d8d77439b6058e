import type { Convention } from '../model/conventions.js';
import type { ConventionName } from '../model/figure-options.js';
import type { FrameKind } from '../model/frame/frame-file.js';
import type { BeamKind } from '../model/solution.js';
import type { Inline } from './inline.js';
import type { MovingView } from './moving-data.js';
import type { PageFigure, Picture } from './picture-data.js';

// What the Astro pages are built from. Every path is from the site's root.

export type LoadFilter =
  | 'point'
  | 'inclined'
  | 'bracket'
  | 'moment'
  | 'uniform'
  | 'linear'
  | 'polynomial'
  | 'function'
  | 'axial'
  | 'temperature';

export type Topic =
  'beams' | 'frames' | 'trusses' | 'formulas' | 'deflection' | 'stresses' | 'influence' | 'moving' | 'exercises';

/** One term of a field: for each interval a polynomial in x − its start, to be followed by `factor`. */
export interface ReadoutTerm {
  readonly coefficients: readonly (readonly number[])[];
  /** Empty for plain numbers, and such as wL² for a beam in symbols. */
  readonly factor: Inline;
}

export interface ReadoutField {
  readonly key: 'N' | 'V' | 'M';
  readonly symbol: Inline;
  readonly unit: string;
  /** Summed, in the solver's signs. */
  readonly terms: readonly ReadoutTerm[];
}

/** What a page needs to give N, V and M anywhere. Positions are in the beam's units, from its left end. */
export interface Readout {
  /** The ends of the intervals. */
  readonly points: readonly number[];
  /** Zeros and turning points, where the cursor also rests. */
  readonly landmarks: readonly number[];
  /** A position is written as its distance from the origin, times `scale`, followed by `factor`. */
  readonly x: { readonly scale: number; readonly factor: Inline; readonly unit: string; readonly fromRight: boolean };
  readonly fields: readonly ReadoutField[];
  readonly digits: number;
  readonly decimal: string;
}

/** A line of a table: `symbol` = `value`, and where. */
export interface ResultRow {
  readonly symbol: Inline;
  readonly value: Inline;
  readonly remark: Inline;
}

export interface ResultTable {
  readonly title: string;
  readonly rows: readonly ResultRow[];
}

/** Everything on a beam's page that depends on the convention. */
export interface ConventionView extends Convention {
  readonly convention: ConventionName;
  /** The figure with its diagrams filled in. */
  readonly figure: PageFigure;
  /** The figure with empty axes, where the file asks for an exercise. */
  readonly exercise?: PageFigure;
  readonly tables: readonly ResultTable[];
  readonly downloads: readonly { readonly format: string; readonly path: string }[];
  readonly playgroundFragment: string;
}

export interface BeamPageData {
  readonly convention: ConventionName;
  readonly views: readonly ConventionView[];
  readonly indeterminacy: number;
  /** HTML written by beamfig, with users' text escaped. */
  readonly solution: string;
  /** The `<defs>` that its inline pictures share. */
  readonly definitions: string;
  /** For a beam whose loads all stand still. */
  readonly readout?: Readout;
  /** For a beam with influence lines or moving loads. */
  readonly moving?: { readonly figure: PageFigure; readonly data: MovingView };
  /** The beam file, with whatever the config gave it written in. */
  readonly source: string;
}

/** A link to a beam's page. */
export interface BeamLink {
  readonly page: string;
  readonly title: string;
}

/** A beam as the index knows it. */
export interface BeamEntry extends BeamLink {
  /** Its path below the folder of beams, without the extension. */
  readonly name: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly kind: BeamKind | FrameKind;
  readonly loads: readonly LoadFilter[];
  readonly topics: readonly Topic[];
  readonly thumbnail: Picture;
}

/** The beams of one folder. */
export interface Chapter<Beam = BeamEntry> {
  /** Counted through the whole course. A book without a course has no numbers. */
  readonly number?: number;
  readonly name: string;
  readonly description?: string;
  readonly anchor: string;
  readonly beams: readonly Beam[];
}

/** A book without a course is one part with no title. */
export interface Part<Beam = BeamEntry> {
  readonly title?: string;
  readonly description?: string;
  readonly chapters: readonly Chapter<Beam>[];
}

/** What every page knows of its site. */
export interface Book {
  readonly title: string;
  /** With a slash at each end. Without one, links are relative. */
  readonly base?: string;
  /** The front page of the site that the gallery is a part of. */
  readonly home?: { readonly title: string; readonly address: string };
}

/** Where a beam stands in its book. */
export interface BeamPlace {
  readonly chapter: Pick<Chapter, 'number' | 'name' | 'anchor'>;
  readonly previous?: BeamLink;
  readonly next?: BeamLink;
}

export interface ManualPage {
  readonly path: string;
  readonly title: string;
  readonly sections: readonly { readonly id: string; readonly title: string }[];
  /** Its links are relative. */
  readonly html: string;
}

export interface ConventionsPageData {
  readonly definitions: string;
  readonly symbols: Readonly<Record<ReadoutField['key'], Inline>>;
  readonly examples: readonly {
    readonly convention: ConventionName;
    readonly shearSign: 1 | -1;
    readonly saggingSide: 'above' | 'below';
    readonly figure: PageFigure;
  }[];
}

/** The standard cases of one kind of beam in the formula table. */
export interface FormulaGroup {
  readonly anchor: string;
  readonly title: string;
  readonly cases: readonly FormulaCase[];
}

export interface FormulaCase {
  readonly number: string;
  readonly title: string;
  readonly figures: readonly { readonly convention: ConventionName; readonly figure: PageFigure }[];
  /** Its formulas, once for each form that the conventions give them. */
  readonly forms: readonly { readonly conventions: readonly ConventionName[]; readonly html: string }[];
}

export interface SiteData {
  readonly book: Book;
  readonly description?: string;
  readonly parts: readonly Part[];
  /** That of the config, which the formula table starts in. */
  readonly convention: ConventionName;
  readonly conventions: ConventionsPageData;
  readonly formulas: readonly FormulaGroup[];
  readonly manual: readonly ManualPage[];
}

export interface BeamProps extends BeamPlace {
  readonly book: Book;
  readonly beam: BeamEntry;
  readonly page: BeamPageData;
}

/** The Astro pages of site/, which are compiled when the package is built. */
export interface SitePages {
  beamPage(props: BeamProps): Promise<string>;
  /** All the other pages, by their paths. */
  otherPages(site: SiteData): Promise<Map<string, string>>;
}
