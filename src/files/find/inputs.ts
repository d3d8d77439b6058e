import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { BEAM_EXTENSION, isBeamFileName } from '../names.js';
import { statOf } from '../paths.js';
import { readStream } from '../read-file.js';

/** One beam file to work on. Plain data, so it can be sent to a worker. */
export interface Input {
  /** Its path as the user would write it, for messages. */
  readonly name: string;
  /** Absolute. Standard input counts as a file in the working folder. */
  readonly path: string;
  /** Its path below the folder given, with `/` and without the extension. Outputs mirror this. */
  readonly stem: string;
  /** Set for standard input. */
  readonly source?: Uint8Array;
}

/** What one PATH of the command line stands for. A path that does not exist is a file, which then fails to read. */
export interface Expansion {
  readonly argument: string;
  readonly kind: 'file' | 'folder' | 'glob' | 'stdin';
  /** The absolute folder from which the stems start. */
  readonly root: string;
  /** For a folder or a glob, what it matches below `root`. */
  readonly pattern?: string;
  readonly inputs: readonly Input[];
}

const GLOB_SYNTAX = /[*?[{]|[!+@]\(/;

export async function expandPath(argument: string): Promise<Expansion> {
  if (argument === '-') {
    const input = { name: '<stdin>', path: resolve('<stdin>'), stem: 'stdin', source: await readStream(process.stdin) };
    return { argument, kind: 'stdin', root: resolve(), inputs: [input] };
  }
  if (statOf(argument)?.isDirectory()) return search(argument, 'folder', argument, '**/*');
  const parts = argument.split(sep).join('/').split('/');
  // A folder that exists is taken by its name, even if the name looks like a pattern: `Notes [2027]/*.yaml`.
  const fixed = parts.findIndex(
    (part, index) => GLOB_SYNTAX.test(part) && !statOf(parts.slice(0, index + 1).join('/')),
  );
  if (fixed >= 0) {
    const folder = fixed === 0 ? '.' : `${parts.slice(0, fixed).join('/')}/`;
    return search(argument, 'glob', folder, parts.slice(fixed).join('/'));
  }
  const path = resolve(argument);
  const input = { name: argument, path, stem: basename(path).replace(BEAM_EXTENSION, '') };
  return { argument, kind: 'file', root: dirname(path), inputs: [input] };
}

/** The inputs of several paths, in order, each file once. */
export function inputsOf(expansions: readonly Expansion[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const input of expansions.flatMap((expansion) => expansion.inputs)) {
    if (!inputs.has(input.path)) inputs.set(input.path, input);
  }
  return [...inputs.values()];
}

/** Hidden files and node_modules are left out. The order does not depend on the locale. */
async function search(argument: string, kind: 'folder' | 'glob', folder: string, pattern: string): Promise<Expansion> {
  const { glob } = await import('tinyglobby');
  const root = resolve(folder);
  const found = await glob(pattern, { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false });
  const inputs = found
    .filter((file) => isBeamFileName(basename(file)))
    .sort()
    .map((file) => {
      const path = resolve(root, file);
      const stem = relative(root, path).split(sep).join('/').replace(BEAM_EXTENSION, '');
      return { name: join(folder, file), path, stem };
    });
  return { argument, kind, root, pattern, inputs };
}
