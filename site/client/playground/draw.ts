import { drawStructure } from '../../../src/figure/draw-structure.js';
import { drawForPhone } from '../../../src/gallery/pictures/screen.js';
import { BeamError, type Diagnostic } from '../../../src/model/diagnostics.js';
import type { FileBasics } from '../../../src/model/file-basics.js';
import type { Mark, Scene } from '../../../src/model/scene.js';
import { readStructure } from '../../../src/read/read-file.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { solveStructure } from '../../../src/solve/solve-structure.js';
import type { Face } from '../../../src/typeset/types.js';

export interface DrawRequest {
  readonly source: string;
  readonly isPhone: boolean;
}

export interface Drawing {
  /** As the file has it, for downloads. */
  readonly scene: Scene;
  /** The same, or narrower for a phone. */
  readonly preview: Scene;
  readonly fontSize: number;
  readonly isDark: boolean;
}

export interface DrawResult {
  /** Absent where the file has an error. */
  readonly drawing?: Drawing;
  readonly diagnostics: readonly Diagnostic[];
}

/** The same stages as `beamfig render`, and so the same limits. */
export function draw({ source, isPhone }: DrawRequest): DrawResult {
  try {
    const solved = solveStructure(readStructure(source, { name: 'beam' }));
    const { file } = solved;
    const scene = portable(drawStructure(solved));
    const narrow = isPhone ? drawForPhone(solved, drawStructure) : undefined;
    const preview = narrow ? portable(narrow) : scene;
    return {
      drawing: { scene, preview, fontSize: file.figure.fontSize, isDark: file.figure.theme === 'dark' },
      diagnostics: [...file.warnings, ...fontWarning(file), ...checkExpectations(solved)],
    };
  } catch (error) {
    if (error instanceof BeamError) return { diagnostics: error.diagnostics };
    const message = `beamfig failed on this file, which is a bug in beamfig: ${String(error)}`;
    return { diagnostics: [{ file: 'beam', line: 1, column: 1, severity: 'error', message }] };
  }
}

function fontWarning(file: FileBasics): Diagnostic[] {
  const message = 'the playground cannot open font files, so the figure is set in STIX Two';
  return file.figure.font ? [{ ...file.locate(['figure', 'font']), severity: 'warning', message }] : [];
}

/** Functions cannot leave a worker. Glyphs are placed by now, so the writers need only a face's names. */
function portable(scene: Scene): Scene {
  const strip = (mark: Mark): Mark => {
    if (mark.kind === 'path') return mark;
    const runs = mark.content.runs.map((run) => ({
      ...run,
      face: { id: run.face.id, family: run.face.family } as Face,
    }));
    return { ...mark, content: { ...mark.content, runs } };
  };
  return { ...scene, panels: scene.panels.map((panel) => ({ ...panel, marks: panel.marks.map(strip) })) };
}
