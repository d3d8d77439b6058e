import { basename, dirname, join } from 'node:path';
import { chooseVariants, type ExerciseSet } from '../../../exercises/choose-variants.js';
import type { Draw } from '../../../exercises/exercise.js';
import { type BankOptions, toMoodleXml } from '../../../exercises/moodle.js';
import { keyOf, sheetOf } from '../../../exercises/sheets.js';
import { WRITERS } from '../../../explain/explain-structure.js';
import { drawStructure } from '../../../figure/draw-structure.js';
import { UsageError } from '../../../files/file-error.js';
import type { Input } from '../../../files/find/inputs.js';
import { loadFont } from '../../../files/load/font.js';
import { Loader } from '../../../files/load/loader.js';
import { statOf } from '../../../files/paths.js';
import { assertNoClashes } from '../../../files/write/clashes.js';
import { writeAtomically } from '../../../files/write/write-file.js';
import { withPositions } from '../../../model/diagnostics.js';
import type { Scene } from '../../../model/scene.js';
import { sceneToPng } from '../../../output/png.js';
import { sceneToSvg } from '../../../output/svg.js';
import { printDiagnostics } from '../../diagnostics.js';
import { findInputs, forEachInput } from '../../inputs.js';
import { counted, printable, printNote } from '../../terminal.js';
import type { ExerciseFormat } from './formats.js';

interface ExercisesOptions {
  readonly count: number;
  readonly seed: number;
  readonly format?: readonly ExerciseFormat[];
  /** In per cent. */
  readonly tolerance: number;
  readonly output?: string;
  readonly set?: string[];
}

/** Twice the resolution of a usual screen. */
const MOODLE_DPI = 192;

export async function run(path: string, options: ExercisesOptions): Promise<void> {
  const { output } = options;
  if (output !== undefined && (output === '-' || statOf(output)?.isFile() || /\.(html?|tex|md|xml)$/i.test(output))) {
    throw new UsageError(`exercises writes several files, so give -o a folder, and not ${output}`);
  }
  const inputs = await findInputs([path]);
  if (inputs.length > 1) throw new UsageError(`exercises takes one file, but ${path} holds ${inputs.length}`);
  await forEachInput('Writing', inputs, (input) => writeSet(input, options));
}

async function writeSet(input: Input, options: ExercisesOptions): Promise<void> {
  const loader = new Loader(options.set);
  // Every variant comes from the same text, even if the file is saved meanwhile.
  const source = { ...input, source: loader.source(input) };
  const file = loader.read(source);
  printDiagnostics(file.warnings);
  const font = await loadFont(file);
  const draw: Draw = (solved) => drawStructure(solved, { font });
  const set = chooseVariants({
    count: options.count,
    seed: BigInt(options.seed),
    tolerance: options.tolerance / 100,
    solve: (more) => loader.solve(source, more),
    draw,
  });
  printDiagnostics(set.warnings);

  const stem = basename(input.stem);
  const { documents, figures } = withPositions(file, () => filesOf(set, stem, draw, options));
  const folder = options.output ?? (input.source ? '.' : dirname(input.name));
  // The documents go last, so that none names a figure that is missing.
  const files = [...figures, ...documents].map(([name, content]) => ({
    path: join(folder, name),
    from: input.name,
    content,
  }));
  assertNoClashes(files, [input]);
  for (const { path, content } of files) writeAtomically(path, content);
  const names = [...documents.keys()].map((name) => join(folder, name));
  printNote(printable(`Wrote ${counted(set.exercises.length, 'exercise')} to ${names.join(', ')}`));
}

/** The contents of each file, by its name. */
function filesOf(
  set: ExerciseSet,
  stem: string,
  draw: Draw,
  { format = [], tolerance: percent }: ExercisesOptions,
): Record<'documents' | 'figures', Map<string, string>> {
  const tolerance = percent / 100;
  const [documents, figures] = [new Map<string, string>(), new Map<string, string>()];
  const store = (scene: Scene, name: string): string => {
    figures.set(`${stem}-${name}.svg`, sceneToSvg(scene));
    return `${stem}-${name}.svg`;
  };
  const asked = format.filter((one) => one !== 'moodle');
  for (const extension of asked.length > 0 ? asked : (['html'] as const)) {
    const illustrator = { draw, toSvg: sceneToSvg, ...(extension === 'md' && { store }) };
    documents.set(`${stem}-sheet.${extension}`, WRITERS[extension](sheetOf(set), illustrator));
    documents.set(`${stem}-key.${extension}`, WRITERS[extension](keyOf(set, tolerance), illustrator));
  }
  if (format.includes('moodle')) {
    const picture: BankOptions['picture'] = (solved) => {
      const scene = draw(solved);
      return { scene, png: sceneToPng(scene, MOODLE_DPI) };
    };
    documents.set(`${stem}-moodle.xml`, toMoodleXml(set, { tolerance, name: set.model.file.title ?? stem, picture }));
  }
  return { documents, figures };
}
