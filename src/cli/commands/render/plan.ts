import { dirname, extname, join, posix } from 'node:path';
import { UsageError } from '../../../files/file-error.js';
import type { Input } from '../../../files/find/inputs.js';
import { statOf } from '../../../files/paths.js';
import type { Output } from '../../../files/write/clashes.js';
import { type Format, isFormat } from '../../../output/formats.js';
import { loadResvg } from '../../../output/resvg.js';
import { STDOUT } from '../../terminal.js';

export interface RenderOptions {
  readonly output?: string;
  readonly format?: readonly Format[];
  readonly dpi: number;
  readonly set?: readonly string[];
  readonly watch?: boolean;
}

interface FigureFile extends Output {
  readonly format: Format;
}

/** One beam and the files to make of it. */
export interface RenderTask extends Pick<RenderOptions, 'dpi' | 'set'> {
  readonly input: Input;
  readonly outputs: readonly FigureFile[];
}

/** Names that surely mean a file, so that `-o beam.eps` does not make a folder. */
const OTHER_FILE_TYPES = /^(jpe?g|gif|webp|tiff?|bmp|e?ps|[ew]mf|tex|html?|ya?ml|json)$/;

/** Decides which files to write for each beam. Throws if the options cannot work. */
export function planRender(inputs: readonly Input[], options: RenderOptions): RenderTask[] {
  const { output, dpi, set } = options;
  const isOneFile = namesOneFile(output);
  const place = (input: Input): FigureFile[] => {
    if (isOneFile) return [oneFile(input, output, options)];
    // Without `-o`, a figure goes beside its beam, and that of standard input to standard output.
    return output === undefined && input.source ? [oneFile(input, STDOUT, options)] : filesInFolder(input, options);
  };
  if (inputs.length > 1 && isOneFile) {
    throw new UsageError(`${nameOf(output)} can take one figure, not ${inputs.length}: give -o a folder`);
  }
  const tasks = inputs.map((input) => ({ input, outputs: place(input), dpi, set }));
  // If resvg is missing, say so once and not for every figure.
  if (tasks[0]?.outputs.some(({ format }) => format === 'png')) loadResvg();
  return tasks;
}

function namesOneFile(output: string | undefined): output is string {
  if (output === undefined) return false;
  if (output === STDOUT) return true;
  const stats = statOf(output);
  if (stats) return !stats.isDirectory();
  return !/[/\\]$/.test(output) && (isFormat(typeOf(output)) || OTHER_FILE_TYPES.test(typeOf(output)));
}

function typeOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

function nameOf(path: string): string {
  return path === STDOUT ? 'standard output' : path;
}

function filesInFolder(input: Input, { output, format: formats = ['svg'] }: RenderOptions): FigureFile[] {
  const base = output === undefined ? join(dirname(input.name), posix.basename(input.stem)) : join(output, input.stem);
  return formats.map((format) => ({ path: `${base}.${format}`, from: input.name, format }));
}

function oneFile(input: Input, path: string, { format: formats = [] }: RenderOptions): FigureFile {
  if (formats.length > 1) throw new UsageError(`${nameOf(path)} can take one format: give -o a folder`);
  const format = formatFor(path, formats[0]);
  if (path === STDOUT && format !== 'svg' && process.stdout.isTTY) {
    throw new UsageError(`a terminal cannot show a ${format.toUpperCase()}: redirect the output, or give -o a file`);
  }
  return { path, from: input.name, format };
}

function formatFor(path: string, asked: Format | undefined): Format {
  const type = typeOf(path);
  if (isFormat(type)) {
    if (asked && asked !== type) throw new UsageError(`--format ${asked} does not match the name ${path}`);
    return type;
  }
  const isStream = path === STDOUT || statOf(path)?.isFile() === false;
  if (!isStream) throw new UsageError(`-o takes a folder, or a file that ends in .svg, .png or .pdf, not ${path}`);
  return asked ?? 'svg';
}
