import { lazy } from '../math/lazy.js';
import { withPositions } from '../model/diagnostics.js';
import type { FileBasics } from '../model/file-basics.js';
import { listed, nearest } from '../read/wording.js';
import { plainText, type RichText } from '../typeset/rich-text.js';

/** Writes one result. It gives nothing where the result has no one value, or no short formula. */
export type Wording = () => RichText | undefined;

/** The results of a beam or a frame under names such as `Fy.A`. Each is worked out when it is asked for. */
export class Catalogue {
  private readonly entries = new Map<string, Wording>();

  constructor(private readonly file: FileBasics) {}

  /** A name that could mean two things, as where two points differ only in punctuation, means neither. */
  add(parts: readonly string[], wording: Wording): void {
    const name = parts.map(plainName).join('.');
    this.entries.set(name, this.entries.has(name) ? () => undefined : lazy(wording));
  }

  /** Throws a `BeamError`. */
  get(name: string): RichText | undefined {
    return withPositions(this.file, () => this.entries.get(name.normalize())?.());
  }

  /** Every name that has a value, or those that begin with `start`. Throws a `BeamError`. */
  names(start: string = ''): string[] {
    return [...this.entries.keys()].filter((name) => name.startsWith(start) && this.get(name));
  }

  /** What to write in place of a name that has no value. */
  hintFor(name: string): string {
    const some = (names: readonly string[]): string =>
      listed(names.length > 8 ? [...names.slice(0, 8), 'others'] : names, 'or');
    const longer = this.names(`${name}.`).filter((one) => !one.endsWith('.size'));
    if (longer.length > 0) return `write ${some(longer)}`;
    if (this.entries.has(name)) {
      return name.startsWith('let.')
        ? 'its unit is known only where the name alone is a length, a position, a load or a stiffness'
        : 'it has no short formula, or the name has two meanings';
    }
    const near = nearest(name, this.entries.keys());
    const kind = `${(near ?? name).split('.')[0]}.`;
    const alike = this.names(kind).filter((one) => !/\.(size|at)$/.test(one));
    if (alike.length > 0) return `write ${some(alike)}`;
    const kinds = [...new Set([...this.entries.keys()].map((one) => one.split('.')[0]!))];
    return `a name is like M.max or Fy.A, and begins with ${listed(kinds, 'or')}`;
  }
}

/** An author's name for a point or a file, without the characters that mean something in TeX or end a name. */
export function plainName(name: string): string {
  return name.normalize().replace(/[^\p{L}\p{N}_'-]+/gu, '-');
}

/** The value that several wordings agree on, such as the two sides of a point where nothing jumps. */
export function agreed(first: Wording, second: Wording): Wording {
  return () => {
    const [one, other] = [first(), second()];
    return one && other && plainText(one) === plainText(other) ? one : undefined;
  };
}
