import { dirname, extname, join, parse } from 'node:path';
import type { ExplainFormat } from '../../../explain/explain-structure.js';
import { explainStructure } from '../../../explain/explain-structure.js';
import { methodsNamed } from '../../../explain/methods.js';
import type { WorkOptions } from '../../../explain/work-out.js';
import type { Illustrator } from '../../../explain/write/figures.js';
import { drawStructure } from '../../../figure/draw-structure.js';
import { bundledFont } from '../../../files/bundled-font.js';
import { UsageError } from '../../../files/file-error.js';
import type { Input } from '../../../files/find/inputs.js';
import { loadFont } from '../../../files/load/font.js';
import { Loader } from '../../../files/load/loader.js';
import { statOf } from '../../../files/paths.js';
import { assertNoClashes } from '../../../files/write/clashes.js';
import { writeAtomically } from '../../../files/write/write-file.js';
import type { Scene } from '../../../model/scene.js';
import type { Solved } from '../../../model/structure.js';
import { sceneToSvg } from '../../../output/svg.js';
import { printDiagnostics } from '../../diagnostics.js';
import { findInputs, forEachInput, overridesOf } from '../../inputs.js';
import { printNote, writeResult } from '../../terminal.js';

interface ExplainOptions extends WorkOptions {
  readonly format?: ExplainFormat;
  readonly output?: string;
  readonly figures: boolean;
  readonly set?: string[];
}

const FORMAT_OF: Readonly<Record<string, ExplainFormat>> = { '.tex': 'tex', '.html': 'html', '.htm': 'html' };

export async function run(path: string, options: ExplainOptions): Promise<void> {
  const { deflection } = methodsNamed([options.method ?? []].flat());
  if (deflection && !options.deflection) throw new UsageError(`--method ${deflection} cannot go with --no-deflection`);
  const inputs = await findInputs([path]);
  if (inputs.length > 1) throw new UsageError(`explain takes one beam file, but ${path} holds ${inputs.length}`);
  const output = options.output === '-' ? undefined : options.output;
  if (output !== undefined && (/[\\/]$/.test(output) || statOf(output)?.isDirectory())) {
    throw new UsageError(`${output} is a folder: give -o the name of a file`);
  }
  await forEachInput('Explaining', inputs, (input) => explainInput(input, { ...options, output }));
}

async function explainInput(input: Input, { output, ...options }: ExplainOptions): Promise<void> {
  const solved = new Loader(overridesOf(options)).solve(input);
  printDiagnostics(solved.file.warnings);
  const format = options.format ?? FORMAT_OF[extname(output ?? '').toLowerCase()] ?? 'md';
  // On a terminal, embedded figures would scroll the working out of sight.
  const wouldFlood = options.figures && output === undefined && process.stdout.isTTY === true;

  const beside = new Map<string, Scene>();
  const store = (scene: Scene, name: string): string => {
    const file = `${safeStem(output!)}-${name}.${format === 'tex' ? 'pdf' : 'svg'}`;
    beside.set(join(dirname(output!), file), scene);
    return file;
  };
  const hasFolder = output !== undefined && statOf(output)?.isFile() !== false;
  const illustrator =
    options.figures && !wouldFlood ? { ...(await illustratorFor(solved)), ...(hasFolder && { store }) } : undefined;
  const document = explainStructure(solved, { ...options, format, illustrator });

  if (output === undefined) writeResult(document);
  else await writeFiles(input, output, document, beside);
  if (wouldFlood) printNote('The figures are left out on a terminal. Add -o FILE to get them.');
}

async function illustratorFor({ file }: Solved): Promise<Illustrator> {
  const font = await loadFont(file);
  return { draw: (beam) => drawStructure(beam, { font }), toSvg: sceneToSvg };
}

/** LaTeX cannot name a file that has one of its special characters in it. */
function safeStem(output: string): string {
  return parse(output).name.replace(/[^\p{L}\p{N}_.-]/gu, '-');
}

/** The document goes last, so that it never names a figure that is missing. */
async function writeFiles(
  input: Input,
  output: string,
  document: string,
  figures: ReadonlyMap<string, Scene>,
): Promise<void> {
  assertNoClashes(
    [output, ...figures.keys()].map((path) => ({ path, from: input.name })),
    [input],
  );
  for (const [path, scene] of figures) {
    const content = path.endsWith('.pdf')
      ? await (await import('../../../output/pdf.js')).sceneToPdf(scene, bundledFont)
      : (await import('../../../output/svg.js')).sceneToSvg(scene);
    writeAtomically(path, content);
  }
  writeAtomically(output, document);
}
