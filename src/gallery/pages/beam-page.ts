import { setImmediate } from 'node:timers/promises';
import type { SolvedBeam } from '../../model/beam-file.js';
import { CONVENTIONS } from '../../model/conventions.js';
import { withPositions } from '../../model/diagnostics.js';
import type { ConventionName } from '../../model/figure-options.js';
import { hasInfluence } from '../../model/influence.js';
import type { Scene } from '../../model/scene.js';
import type { Solved } from '../../model/structure.js';
import { isFrame, withFigure } from '../../model/structure.js';
import { FORMATS } from '../../output/formats.js';
import { writeBareBeam } from '../pictures/bare-beam.js';
import { downloadOf } from '../pictures/downloads.js';
import { type PictureTools, writeFigure } from '../pictures/write-pictures.js';
import { downloadPath } from '../routes.js';
import { encodeFragment } from '../share-link.js';
import type { BeamPageData, ConventionView } from '../site-data.js';
import { CONVENTION_LIST } from './conventions-page.js';
import { hasFixedDiagrams } from './effects.js';
import { movingViewOf } from './moving-view.js';
import { readoutOf } from './readout-data.js';
import { tablesOf } from './tables.js';
import { workedSolution } from './worked-solution.js';

export interface BeamSubject extends PictureTools {
  readonly solved: Solved;
  readonly slug: string;
  /** The beam file as it would stand alone, under some further settings. */
  source(settings: readonly string[]): string;
}

/** The figure in one convention. */
interface Version {
  readonly convention: ConventionName;
  /** The same, unless it is the file's own. */
  readonly other?: ConventionName;
  readonly scene: Scene;
}

/** Writes a beam's figures and downloads in every convention, and returns what its page is built from. */
export async function beamPageData(subject: BeamSubject): Promise<BeamPageData> {
  const { solved, draw } = subject;
  const versions = CONVENTION_LIST.map((convention): Version => {
    const other = convention === solved.file.figure.convention ? undefined : convention;
    return { convention, other, scene: draw(withFigure(solved, { convention })) };
  });
  const downloads = Promise.all(versions.map((version) => writeDownloads(subject, version)));
  // By the next turn the PNGs have been started. They are then drawn in the background while the page is made.
  const [page] = await Promise.all([setImmediate().then(() => pageOf(subject, versions)), downloads]);
  return page;
}

function pageOf(subject: BeamSubject, versions: readonly Version[]): BeamPageData {
  const { solved } = subject;
  const tables = tablesOf(solved);
  const views = versions.map((version) => ({ ...viewOf(subject, version), tables: tables(version.convention) }));
  return {
    convention: solved.file.figure.convention,
    views,
    solution: workedSolution(solved, subject),
    source: subject.source([]),
    ...(isFrame(solved)
      ? { indeterminacy: solved.solution.indeterminacy }
      : withPositions(solved.file, () => partsOfBeam(solved, subject))),
    // Last, when every picture has added its shapes.
    definitions: subject.inline.definitions(),
  };
}

function partsOfBeam(
  solved: SolvedBeam,
  tools: PictureTools,
): Pick<BeamPageData, 'indeterminacy' | 'readout' | 'moving'> {
  const bare = hasInfluence(solved.file.beam) ? writeBareBeam(solved, tools) : undefined;
  const { bending, axial } = solved.solution.redundants;
  return {
    indeterminacy: bending + axial,
    readout: hasFixedDiagrams(solved) ? readoutOf(solved) : undefined,
    moving: bare && { figure: bare.figure, data: movingViewOf(solved, bare.faces) },
  };
}

function viewOf(subject: BeamSubject, { convention, other, scene }: Version): Omit<ConventionView, 'tables'> {
  const { draw, slug } = subject;
  const solved = withFigure(subject.solved, { convention });
  const answer = withFigure(solved, { blank: false });
  const { blank } = solved.file.figure;
  const given = writeFigure(solved, scene, subject, downloadPath(slug, 'svg', other));
  return {
    convention,
    ...CONVENTIONS[convention],
    figure: blank ? writeFigure(answer, draw(answer), subject) : given,
    exercise: blank ? given : undefined,
    downloads: FORMATS.map((format) => ({ format, path: downloadPath(slug, format, other) })),
    playgroundFragment: encodeFragment(subject.source(other ? [`figure.convention=${other}`] : [])),
  };
}

async function writeDownloads({ solved, slug, write }: BeamSubject, { scene, other }: Version): Promise<void> {
  await Promise.all(
    FORMATS.map(async (format) =>
      write(downloadPath(slug, format, other), await downloadOf(solved.file, scene, format)),
    ),
  );
}
