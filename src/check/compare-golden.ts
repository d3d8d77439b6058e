import type { Scene } from '../model/scene.js';
import { rasteriseScene } from '../output/png.js';
import { findPngResolution, readPngChunks, resolutionChunk, writePngChunks } from '../output/png-chunks.js';
import { countDifferences, drawDifference, isSameSize } from './compare.js';
import { decodeImage, encodeImage, type Image, pictureOf } from './image.js';
import { findRecord, type GoldenRecord, recordChunk, replaceRecord } from './record.js';
import { recordChanges } from './record-changes.js';
import { fittingDpi, GOLDEN_DPI, usableDpi } from './resolution.js';
import type { Pictures } from './result.js';
import type { ValueChange } from './value-changes.js';

/** How many pixels may differ: a number of them, or a share of the image. */
export interface Tolerance {
  readonly amount: number;
  readonly unit: 'pixels' | 'percent';
}

export interface JudgeOptions {
  /** Without it, each golden keeps its own. */
  readonly dpi?: number;
  readonly tolerance?: Tolerance;
}

export interface Verdict {
  readonly status: 'passed' | 'changed' | 'new';
  readonly notes: readonly string[];
  readonly changes: readonly ValueChange[];
  readonly isDrawingOnly?: boolean;
  /** Set where the golden has a record, and no value in it has changed, whatever the pixels do. */
  readonly keepsValues?: boolean;
  pictures(): Pictures;
  /** What the golden should become; nothing where it is right as it is. */
  replacement(): Uint8Array | undefined;
}

/** Draws a figure and holds it against the bytes of its golden, if it has one. Throws a `Refusal` if it is too large. */
export function judgeFigure(
  scene: Scene,
  record: GoldenRecord,
  golden: Uint8Array | undefined,
  options: JudgeOptions = {},
): Verdict {
  const chunks = (golden && readPngChunks(golden)) ?? [];
  const expected = golden && decodeImage(golden);
  const stored = findRecord(chunks);
  const recordedDpi = usableDpi(findPngResolution(chunks), scene);
  const keptDpi = options.dpi ?? recordedDpi ?? GOLDEN_DPI;
  const dpi = options.dpi ?? (stored && recordedDpi) ?? (expected && fittingDpi(expected, scene)) ?? keptDpi;
  const actual = draw(scene, dpi);
  // A resolution that was only inferred serves to compare, but a shrunken golden must not weaken its successor.
  const replacement = (): Uint8Array =>
    encodeImage(dpi === keptDpi ? actual : draw(scene, keptDpi), [resolutionChunk(keptDpi), recordChunk(record)]);
  const pictures = (): Pictures => picturesOf(expected, actual);

  if (!golden) return { status: 'new', notes: ['no golden yet'], changes: [], pictures, replacement };
  if (!expected) return { status: 'changed', notes: [damageNote(golden)], changes: [], pictures, replacement };

  const finding = compareFigures(expected, actual, stored, record, options.tolerance);
  if (finding.status === 'changed') return { ...finding, pictures, replacement };
  const isOutdated = stored && !recordChunk(stored).data.equals(recordChunk(record).data);
  const refreshed = (): Uint8Array | undefined =>
    isOutdated ? writePngChunks(replaceRecord(chunks, record)) : undefined;
  return { ...finding, changes: [], pictures, replacement: refreshed };
}

function compareFigures(
  expected: Image,
  actual: Image,
  before: GoldenRecord | undefined,
  after: GoldenRecord,
  tolerance: Tolerance | undefined,
): Pick<Verdict, 'status' | 'notes' | 'changes' | 'isDrawingOnly' | 'keepsValues'> {
  const changes = before ? recordChanges(before, after) : [];
  const keepsValues = before?.values !== undefined && changes.length === 0;
  const count = isSameSize(expected, actual) ? countDifferences(expected, actual) : Infinity;
  if (count === 0) return { status: 'passed', notes: [], changes, keepsValues };
  const note = count === Infinity ? `size ${sizeText(expected)} → ${sizeText(actual)} pixels` : pixelsNote(count);
  // Tolerance is for noise in the drawing. It never excuses another answer.
  if (changes.length > 0) return { status: 'changed', notes: [note], changes };
  if (count <= allowed(actual, tolerance))
    return { status: 'passed', notes: [`${note}, within the tolerance`], changes, keepsValues };
  return { status: 'changed', notes: [...valuesNotes(before), note], changes, isDrawingOnly: keepsValues, keepsValues };
}

function valuesNotes(record: GoldenRecord | undefined): string[] {
  if (!record?.values) return ['the golden holds no values to compare'];
  const caveat = record.printed ? [] : ['the golden is from an earlier release, and holds only the main results'];
  return ['drawing only; values unchanged', ...caveat];
}

function draw(scene: Scene, dpi: number): Image {
  const raster = rasteriseScene(scene, dpi);
  return { width: raster.width, height: raster.height, pixels: raster.pixels() };
}

function picturesOf(expected: Image | undefined, actual: Image): Pictures {
  const difference = expected && drawDifference(expected, actual);
  return {
    expected: expected && pictureOf(expected),
    actual: pictureOf(actual),
    difference: difference && pictureOf(difference.image),
    regions: difference?.regions,
  };
}

function allowed({ width, height }: Image, tolerance: Tolerance | undefined): number {
  if (!tolerance) return 0;
  return tolerance.unit === 'percent' ? (width * height * tolerance.amount) / 100 : tolerance.amount;
}

/** Why a golden cannot be read, as far as its first bytes show it. */
function damageNote(golden: Uint8Array): string {
  const start = Buffer.from(golden.subarray(0, 64)).toString('latin1');
  if (start.startsWith('version https://git-lfs')) {
    return 'the golden is a Git LFS pointer; fetch the image with git lfs pull';
  }
  // A PNG starts with one line ending of each kind, so that a conversion of either can be detected.
  const lineEndings = /^\x89PNG(\r*\n).(\r*\n)/.exec(start);
  if (!lineEndings || (lineEndings[1] === '\r\n' && lineEndings[2] === '\n')) return 'the golden is damaged';
  return 'the golden is damaged: Git has converted its line endings as if it were text; add the line "*.png binary" at the end of .gitattributes, then run check with --update and commit both';
}

function pixelsNote(count: number): string {
  return count === 1 ? '1 pixel differs' : `${count} pixels differ`;
}

function sizeText({ width, height }: Image): string {
  return `${width} × ${height}`;
}
