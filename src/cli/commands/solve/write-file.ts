import { UsageError } from '../../../files/file-error.js';
import type { Input } from '../../../files/find/inputs.js';
import { Loader } from '../../../files/load/loader.js';
import { assertNoClashes } from '../../../files/write/clashes.js';
import { writeAtomically } from '../../../files/write/write-file.js';
import { withPositions } from '../../../model/diagnostics.js';
import type { Solved } from '../../../model/structure.js';
import { type Catalogue, plainName } from '../../../quotes/catalogue.js';
import { namedResults } from '../../../quotes/named-results.js';
import { resultsAsTex, resultsAsTypst } from '../../../quotes/result-files.js';
import { resultsAsCsv } from '../../../results/csv.js';
import type { ResultOptions } from '../../../results/json-types.js';
import { printDiagnostics } from '../../diagnostics.js';
import { forEachInput, overridesOf } from '../../inputs.js';
import { STDOUT, writeResult } from '../../terminal.js';
/** The formats that make one file of all that is solved. */
export type FileFormat = 'tex' | 'typst' | 'csv';

interface FileOptions extends ResultOptions {
  readonly output?: string;
  readonly set?: string[];
}

/** Nothing is written unless every input is solved, lest a document be built with some of its numbers missing. */
export async function writeResultsFile(
  inputs: readonly Input[],
  format: FileFormat,
  options: FileOptions,
): Promise<void> {
  const { output = STDOUT } = options;
  if (output !== STDOUT) assertNoClashes([{ path: output, from: 'the results' }], inputs);
  const content = await (format === 'csv' ? table(inputs, options) : definitions(inputs, format, options));
  if (content === undefined) return;
  if (output === STDOUT) writeResult(content);
  else writeAtomically(output, content);
}

async function table(inputs: readonly Input[], options: FileOptions): Promise<string | undefined> {
  if (options.exact || options.symbolic) {
    throw new UsageError(`a CSV file holds decimals, so it cannot go with --${options.exact ? 'exact' : 'symbolic'}`);
  }
  if (inputs.length > 1) throw new UsageError(`a CSV file holds one beam or frame, but ${inputs.length} were given`);
  let content: string | undefined;
  await solveEach(inputs, overridesOf(options), (solved) => {
    content = withPositions(solved.file, () => resultsAsCsv(solved));
  });
  return content;
}

async function definitions(
  inputs: readonly Input[],
  format: 'tex' | 'typst',
  options: FileOptions,
): Promise<string | undefined> {
  const names = inputs.map(({ stem }) =>
    stem
      .split('/')
      .map((part) => part.split('.').map(plainName).join('.'))
      .join('/'),
  );
  const twin = names.findIndex((name, index) => names.indexOf(name) !== index);
  if (twin >= 0) {
    const both = `${inputs[names.indexOf(names[twin]!)]!.name} and ${inputs[twin]!.name}`;
    throw new UsageError(`${both} would both be called ${names[twin]}: rename one, or give a folder that holds both`);
  }
  const book = new Map<string, Catalogue>();
  const set = [...overridesOf(options), ...(options.exact ? ['figure.values=fraction'] : [])];
  const failures = await solveEach(inputs, set, (solved, input) => {
    const results = namedResults(solved);
    // A formula may be refused as it is worked out, and that must be reported with its file.
    results.names();
    book.set(names[inputs.indexOf(input)]!, results);
  });
  return failures > 0 ? undefined : (format === 'tex' ? resultsAsTex : resultsAsTypst)(book);
}

function solveEach(
  inputs: readonly Input[],
  set: readonly string[],
  use: (solved: Solved, input: Input) => void,
): Promise<number> {
  const loader = new Loader(set);
  return forEachInput('Solving', inputs, (input) => {
    const solved = loader.solve(input);
    printDiagnostics(solved.file.warnings);
    use(solved, input);
  });
}
