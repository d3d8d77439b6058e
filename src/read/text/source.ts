import { lazy } from '../../math/lazy.js';
import type { SourcePosition } from '../../model/diagnostics.js';

/** A beam file, a config or the `--set` arguments, with `\n` for every line end. */
export interface Source {
  readonly name: string;
  readonly text: string;
  readonly isFile: boolean;
  readonly lineStarts: () => readonly number[];
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

export function sourceOf(name: string, text: string, isFile: boolean = true): Source {
  const lineStarts = lazy(() => {
    const starts = [0];
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    return starts;
  });
  return { name, text, isFile, lineStarts };
}

export function shifted({ source, offset }: Place, characters: number): Place {
  return { source, offset: offset + characters };
}

export function positionOf({ source, offset }: Place): Required<SourcePosition> {
  const starts = source.lineStarts();
  let low = 0;
  for (let high = starts.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  const sourceLine = source.text.slice(starts[low], (starts[low + 1] ?? source.text.length + 1) - 1);
  return { file: source.name, line: low + 1, column: offset - starts[low]! + 1, sourceLine };
}
