import type { WorkedSolution } from '../explain/document.js';
import { workOut } from '../explain/work-out.js';
import type { Illustrator } from '../explain/write/figures.js';
import { drawStructure } from '../figure/draw-structure.js';
import type { Diagnostic, SourcePosition } from '../model/diagnostics.js';
import { BeamError } from '../model/diagnostics.js';
import type { FileBasics } from '../model/file-basics.js';
import type { Scene } from '../model/scene.js';
import type { Solved } from '../model/structure.js';
import { sceneToSvg } from '../output/svg.js';
import { quote } from '../read/wording.js';
import { checkExpectations } from '../results/expectations.js';
import type { RichText } from '../typeset/rich-text.js';
import { type Fence, optionsOf, placeInBody, placeInFence } from './fence.js';
import type { Complain, FenceOptions } from './fence-options.js';
import { Quotes } from './quotes.js';
import { type HostOptions, Sources } from './sources.js';

/** What takes the place of a fence. Each part is missing where it is not asked for. */
export interface Shown {
  readonly options: FenceOptions;
  readonly file: FileBasics;
  readonly source?: string;
  readonly scene?: Scene;
  readonly solution?: WorkedSolution;
  /** For the figures of the solution. */
  readonly illustrator: Illustrator;
}

/** One page of any host. Give it all its fences first, and then the values that its text quotes. */
export class Page {
  readonly diagnostics: Diagnostic[] = [];
  private readonly sources: Sources;
  private readonly quotes: Quotes;

  /** Paths start from the folder of `name`. `hostKeys` matches the options that the host reads itself. */
  constructor(
    readonly name: string,
    options: HostOptions,
    private readonly hostKeys?: RegExp,
  ) {
    this.sources = new Sources(name, options);
    this.quotes = new Quotes(this.sources, (solved) => this.checked(solved));
  }

  /** Gives nothing for a fence that is at fault. `write` puts it in the host's form, and may throw a `BeamError`. */
  show<T>(fence: Fence, write: (shown: Shown) => T): T | undefined {
    const before = this.diagnostics.length;
    const complain: Complain = (severity, line, message, hint) =>
      this.diagnostics.push({ ...placeInFence(fence, line), severity, message, hint });
    const options = optionsOf(fence, this.hostKeys, complain);
    const { label, file } = options;
    if (label && this.quotes.has(label))
      complain('error', 0, `two fences have the label ${quote(label)}`, 'give each its own');
    if (file) this.sources.exists(file.value, (message, hint) => complain('error', file.line, message, hint));
    const entry = this.quotes.add(label);
    if (this.diagnostics.slice(before).some(({ severity }) => severity === 'error')) return undefined;

    const result = this.attempt(() => {
      const set = options.set.map(({ value }) => value);
      const solved = file ? this.sources.solveFile(file.value, set) : this.sources.solveText(fence.body, set);
      entry.solved = this.checked(solved);
      return write(this.partsOf(solved, fence, options));
    });
    this.diagnostics.push(...this.diagnostics.splice(before).map((one) => this.inPage(one, fence, options)));
    return result;
  }

  /** The value that a text such as `fig-a M.max` names. Gives nothing where that is at fault. */
  quote(text: string, start: () => SourcePosition): RichText | undefined {
    return this.attempt(() =>
      this.quotes.resultOf(text, (message, hint) => {
        this.diagnostics.push({ ...start(), severity: 'error', message, hint });
      }),
    );
  }

  private partsOf(solved: Solved, { body }: Fence, options: FenceOptions): Shown {
    const { file } = solved;
    const font = this.sources.fontOf(file);
    const illustrator: Illustrator = { draw: (one) => drawStructure(one, { font }), toSvg: sceneToSvg };
    if (!options.include) return { options, file, illustrator };
    const scene = options.solution === 'only' ? undefined : illustrator.draw(solved);
    const yaml = (): string =>
      options.file ? this.sources.textOf(options.file.value) : body.replace(/^#\|.*\n?/gm, '');
    return {
      options,
      file,
      illustrator,
      source: options.echo ? yaml().trimEnd() : undefined,
      scene: scene && { ...scene, description: options.alt ?? scene.description },
      solution: options.solution ? workOut(solved, options) : undefined,
    };
  }

  private checked(solved: Solved): Solved {
    this.diagnostics.push(...solved.file.warnings, ...checkExpectations(solved));
    return solved;
  }

  private attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof BeamError)) throw error;
      this.diagnostics.push(...error.diagnostics);
      return undefined;
    }
  }

  private inPage(diagnostic: Diagnostic, fence: Fence, { set }: FenceOptions): Diagnostic {
    const setting = diagnostic.file === '--set' ? set[diagnostic.line - 1 - this.sources.set.length] : undefined;
    if (setting) return { ...diagnostic, sourceLine: undefined, ...placeInFence(fence, setting.line) };
    return diagnostic.file === this.sources.textName
      ? { ...diagnostic, ...placeInBody(fence, diagnostic) }
      : diagnostic;
  }
}
