import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { statOf } from '../../files/paths.js';
import { lazy } from '../../math/lazy.js';
import type { SourcePosition } from '../../model/diagnostics.js';

/** The search for a page goes no further than this. */
const SEARCH = { depth: 4, files: 2_000 };

export interface Source {
  readonly file: string;
  readonly lines: readonly string[];
}

/** Pandoc tells a filter neither its input files nor any line numbers. So this looks for the text in the likely files. */
export class Locator {
  /** The page, and the files on Pandoc's command line. */
  readonly named: () => Source[];
  readonly nearby: () => Source[] = lazy(() => {
    const options = { deep: SEARCH.depth, ignore: ['**/node_modules/**'], followSymbolicLinks: false };
    return read(globSync('**/*.{md,markdown,qmd,Rmd}', options).sort().slice(0, SEARCH.files));
  });

  constructor(page: string) {
    this.named = lazy(() => read([page, ...pandocArguments()]));
  }

  /** The backticks of a fence whose first line has all the `marks`. `rank` counts the earlier fences that are alike. */
  fence(body: string, marks: readonly string[], rank: number): SourcePosition {
    const wanted = body === '' ? [] : body.split('\n').map(bare);
    return this.find(rank, (lines, row) => {
      const line = lines[row]!;
      const column = line.search(/(```|~~~).*beam/);
      if (column < 0 || !marks.every((mark) => line.includes(mark))) return -1;
      const isSame = wanted.every((text, index) => bare(lines[row + 1 + index] ?? '') === text);
      return isSame && /^(```|~~~|$)/.test(bare(lines[row + 1 + wanted.length] ?? '')) ? column : -1;
    });
  }

  /** A text within a line. Failing that, its start, because the rest may be on the next line. */
  text(...choices: readonly string[]): SourcePosition {
    const places = choices.map((text) => this.find(0, (lines, row) => lines[row]!.indexOf(text)));
    return places.find(({ sourceLine }) => sourceLine !== undefined) ?? places[0]!;
  }

  private find(rank: number, columnIn: (lines: readonly string[], row: number) => number): SourcePosition {
    for (const sources of [this.named, this.nearby]) {
      const places = sources().flatMap(({ file, lines }) =>
        lines.flatMap((sourceLine, row) => {
          const column = columnIn(lines, row) + 1;
          return column > 0 ? [{ file, line: row + 1, column, sourceLine }] : [];
        }),
      );
      if (places.length > 0) return places[rank] ?? places[0]!;
    }
    return { file: '<input>', line: 1, column: 1 };
  }
}

/** Without what a list, a quotation or a tab stop may have changed. */
export function bare(text: string): string {
  return text.replace(/^[\s>]+|\s+/g, '');
}

function read(paths: readonly string[]): Source[] {
  return [...new Set(paths.map((path) => relative('.', path)))].flatMap((file) => {
    try {
      return statOf(file)?.isFile() ? [{ file, lines: readFileSync(file, 'utf8').split(/\r?\n/) }] : [];
    } catch {
      return [];
    }
  });
}

/** Only Linux shows them so simply. Quarto's are temporary files, with other line numbers than the author's. */
function pandocArguments(): string[] {
  try {
    const all = process.env.QUARTO_DOCUMENT_FILE
      ? []
      : readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0');
    return all.filter((one, index) => index > 0 && one !== '' && !/^(-o|--output)$/.test(all[index - 1]!));
  } catch {
    return [];
  }
}
