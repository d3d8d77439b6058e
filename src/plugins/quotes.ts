import { BEAM_EXTENSION } from '../files/names.js';
import type { Solved } from '../model/structure.js';
import type { Catalogue } from '../quotes/catalogue.js';
import { namedResults } from '../quotes/named-results.js';
import { listed, nearest, quote } from '../read/wording.js';
import type { RichText } from '../typeset/rich-text.js';
import type { Refuse, Sources } from './sources.js';

/** A beam that a text can quote. It has no `solved` if it is at fault, which has then been reported. */
interface Entry {
  readonly label?: string;
  solved?: Solved;
  results?: Catalogue;
}

/** What follows `{beam}` in a piece of inline code, or nothing for any other code. */
export function quoteIn(code: string): string | undefined {
  return /^\{beam\}\s+(\S.*)$/s.exec(code.trim())?.[1];
}

/** The beams of a page, for the values that its text quotes. */
export class Quotes {
  private readonly fences: Entry[] = [];
  private readonly files = new Map<string, Entry>();

  constructor(
    private readonly sources: Sources,
    private readonly check: (solved: Solved) => Solved,
  ) {}

  has(label: string): boolean {
    return this.fences.some((fence) => fence.label === label);
  }

  add(label: string | undefined): Entry {
    this.fences.push({ label });
    return this.fences.at(-1)!;
  }

  /** `text` is a name, with a label or a file before it. Throws a `BeamError`. */
  resultOf(text: string, refuse: Refuse): RichText | undefined {
    const [, beam, name] = /^(?:(.*\S)\s+)?(\S*)$/s.exec(text.trim())!;
    const entry = beam === undefined ? this.onlyFence(name!, refuse) : this.named(beam.replace(/^[@#]/, ''), refuse);
    if (!entry?.solved) return undefined;
    entry.results ??= namedResults(entry.solved);
    const value = entry.results.get(name!);
    if (!value) refuse(`${beam ?? 'this beam'} has no result ${quote(name!)}`, entry.results.hintFor(name!));
    return value;
  }

  /** Taking the nearest of several fences would change the number silently when a fence is added. */
  private onlyFence(name: string, refuse: Refuse): Entry | undefined {
    if (this.fences.length === 1) return this.fences[0];
    const message = `this page has ${this.fences.length || 'no'} beam fences, so ${quote(name)} must say which beam it means`;
    refuse(message, `put a label or a file before it, as in {beam} ${this.labels()[0] ?? 'beam.yaml'} ${name}`);
    return undefined;
  }

  private named(beam: string, refuse: Refuse): Entry | undefined {
    const known = this.fences.find(({ label }) => label === beam) ?? this.files.get(beam);
    if (known) return known;
    if (BEAM_EXTENSION.test(beam)) {
      if (!this.sources.exists(beam, refuse)) return undefined;
      const entry: Entry = {};
      this.files.set(beam, entry);
      entry.solved = this.check(this.sources.solveFile(beam));
      return entry;
    }
    const labels = this.labels();
    const near = nearest(beam, labels);
    const others = labels.length > 0 ? `, and the labels are ${listed(labels.slice(0, 10), 'and')}` : '';
    const hint = near ? `did you mean ${near}?` : `a result is one word, such as M.max${others}`;
    refuse(`no fence on this page has the label ${quote(beam)}`, hint);
    return undefined;
  }

  private labels(): string[] {
    return this.fences.flatMap(({ label }) => label ?? []);
  }
}
