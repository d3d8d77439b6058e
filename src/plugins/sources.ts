import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { configPaths, findConfig } from '../files/load/config.js';
import { fontPath, loadFontWith } from '../files/load/font.js';
import { statOf } from '../files/paths.js';
import { readSource } from '../files/read-file.js';
import type { FileBasics } from '../model/file-basics.js';
import type { Solved } from '../model/structure.js';
import { checkedFace } from '../output/checked-font.js';
import { readStructure } from '../read/read-file.js';
import { nearest } from '../read/wording.js';
import { solveStructure } from '../solve/solve-structure.js';
import type { Face } from '../typeset/types.js';

export interface HostOptions {
  /** Settings for every figure, as `--set` takes them. */
  readonly set?: readonly string[];
  /** Is told the path of each file that a figure depends on, before that file is read. */
  readonly onDependency?: (path: string) => void;
}

export type Refuse = (message: string, hint?: string) => void;

/** Reads the beams of one page, from its fences and from the files that it names. Each method may throw a `BeamError`. */
export class Sources {
  readonly set: readonly string[];
  /** What diagnostics call the text of a fence, until they are placed in the page. */
  readonly textName: string;
  private readonly folder: string;

  constructor(
    page: string,
    private readonly options: HostOptions,
  ) {
    this.set = options.set ?? [];
    this.folder = dirname(resolve(page));
    this.textName = join(dirname(page), '<fence>');
  }

  solveText(text: string, set: readonly string[]): Solved {
    return this.solve(text, this.textName, set);
  }

  /** A file takes its own nearest config, and so looks the same on every page. */
  solveFile(path: string, set: readonly string[] = []): Solved {
    return this.solve(this.bytesOf(path), this.nameOf(path), set);
  }

  textOf(path: string): string {
    return new TextDecoder().decode(this.bytesOf(path));
  }

  exists(path: string, refuse: Refuse): boolean {
    const absolute = resolve(this.folder, path);
    this.options.onDependency?.(absolute);
    if (statOf(absolute)?.isFile()) return true;
    const neighbours = statOf(dirname(absolute))?.isDirectory() ? readdirSync(dirname(absolute)) : [];
    const near = nearest(basename(path), neighbours);
    refuse(`there is no file ${path}`, near ? `did you mean ${near}?` : `the path starts from ${this.folder}`);
    return false;
  }

  fontOf(file: FileBasics): Face | undefined {
    const path = fontPath(file);
    if (path !== undefined) this.options.onDependency?.(path);
    return loadFontWith(checkedFace, file);
  }

  private nameOf(path: string): string {
    return relative('.', resolve(this.folder, path));
  }

  private bytesOf(path: string): Uint8Array {
    return readSource(resolve(this.folder, path), this.nameOf(path));
  }

  private solve(source: string | Uint8Array, name: string, set: readonly string[]): Solved {
    const folder = dirname(resolve(name));
    for (const path of configPaths(folder)) this.options.onDependency?.(path);
    return solveStructure(readStructure(source, { name, config: findConfig(folder), set: [...this.set, ...set] }));
  }
}
