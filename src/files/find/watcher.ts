import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { CONFIG_NAMES, isBeamFileName } from '../names.js';
import { realPath, statOf } from '../paths.js';
import type { Expansion } from './inputs.js';

/** Long enough for an editor to finish saving. */
const SETTLE_MS = 40;

/** A folder that is gone, or closed to us, holds no beams. The watch on its parent sees it come back. */
const HARMLESS: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'];

/**
 * Watches the beams of some paths, those to come included, and every place where a config could apply to them.
 * It watches folders, since a watch on a file is lost when an editor replaces the file, and it sets all watches anew
 * after each change, so it has no picture of the disk that could go stale.
 */
export class BeamWatcher {
  private readonly expansions: readonly Expansion[];
  private readonly onError: (error: unknown) => void;
  private readonly watchers: Map<string, FSWatcher> = new Map();
  private readonly treeFolders: Set<string> = new Set();
  private readonly wanted: Set<string> = new Set();
  private hasChanged: boolean = false;
  private wake: (() => void) | undefined;

  constructor(expansions: readonly Expansion[], onError: (error: unknown) => void) {
    this.expansions = expansions;
    this.onError = onError;
    this.restart();
  }

  /** Resolves once something has changed and settled. Files from `watchFile` must then be given again. */
  async nextChange(): Promise<void> {
    if (!this.hasChanged) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    while (this.hasChanged) {
      this.hasChanged = false;
      await setTimeout(SETTLE_MS);
    }
    this.restart();
  }

  /** Also watches an absolute path, which need not exist yet, and what it links to. */
  watchFile(path: string): void {
    this.watchAncestry(path);
    this.watchAncestry(realPath(path));
  }

  private restart(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    for (const collection of [this.watchers, this.treeFolders, this.wanted]) collection.clear();
    for (const { kind, root, inputs } of this.expansions) {
      this.watchFile(kind === 'file' ? inputs[0]!.path : root);
      if (kind !== 'file') this.watchTree(root, new Set());
    }
  }

  private watchAncestry(path: string): void {
    const folder = dirname(path);
    if (folder === path || this.wanted.has(path)) return;
    this.wanted.add(path);
    this.watchAncestry(folder);
    this.watchFolder(folder);
  }

  /** A folder is watched before it is listed, so nothing can slip in between. */
  private watchTree(folder: string, seen: Set<string>): void {
    if (seen.has(realPath(folder))) return;
    seen.add(realPath(folder));
    this.treeFolders.add(folder);
    this.watchFolder(folder);
    for (const entry of this.attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (entry.isFile() || isPassedOver(entry.name)) continue;
      if (statOf(path)?.isDirectory()) this.watchTree(path, seen);
      else this.watchFile(path);
    }
  }

  private watchFolder(folder: string): void {
    if (this.watchers.has(folder)) return;
    const watcher = this.attempt(() =>
      watch(folder, (_, name) => {
        if (name === null || this.matters(join(folder, name))) this.noteChange();
      }),
    );
    if (watcher)
      this.watchers.set(
        folder,
        watcher.on('error', () => this.noteChange()),
      );
  }

  private matters(path: string): boolean {
    const name = basename(path);
    if (this.wanted.has(path) || this.treeFolders.has(path) || CONFIG_NAMES.includes(name)) return true;
    if (!this.treeFolders.has(dirname(path)) || isPassedOver(name)) return false;
    return isBeamFileName(name) || statOf(path)?.isDirectory() === true;
  }

  private noteChange(): void {
    this.hasChanged = true;
    this.wake?.();
  }

  private attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!HARMLESS.includes((error as NodeJS.ErrnoException).code)) this.onError(error);
      return undefined;
    }
  }
}

/** As in the search for beams. */
function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
