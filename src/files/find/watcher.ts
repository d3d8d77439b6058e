import { type FSWatcher, readdirSync, readlinkSync, watch } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { CONFIG_NAMES, isBeamFileName } from '../names.js';
import { realPath, statOf } from '../paths.js';
import type { Expansion } from './inputs.js';

/** Long enough for an editor to finish saving. */
const SETTLE_MS = 40;

/**
 * Errors which mean that there is nothing to watch: the path is gone, cannot be read, or is not a link (EINVAL).
 * If that changes, the watch on the parent folder notices.
 */
const HARMLESS: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP', 'EINVAL'];

/**
 * Watches the beam files under some paths, including files that do not exist yet, and every config that could apply.
 *
 * It watches folders, because a watch on a file is lost when an editor replaces the file. After each change it sets
 * up all watches again, so it keeps no record of the disk that could become out of date.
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
      await new Promise<void>((wake) => {
        this.wake = wake;
      });
    }
    while (this.hasChanged) {
      this.hasChanged = false;
      await setTimeout(SETTLE_MS);
    }
    this.restart();
  }

  /** Also watches an absolute path, which need not exist yet, with the folders above it and any link on the way. */
  watchFile(path: string): void {
    const folder = dirname(path);
    if (folder === path || this.wanted.has(path)) return;
    this.wanted.add(path);
    this.watchFile(folder);
    this.watchFolder(folder);
    const target = this.attempt(() => readlinkSync(path));
    if (target !== undefined) this.watchFile(resolve(realPath(folder), target));
  }

  private restart(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    for (const collection of [this.watchers, this.treeFolders, this.wanted]) collection.clear();
    for (const { kind, root, inputs } of this.expansions) {
      this.watchFile(kind === 'file' ? inputs[0]!.path : root);
      if (kind !== 'file') this.watchTree(root, new Set());
    }
  }

  /** A folder is watched before it is listed, so a file that is added in between is not missed. */
  private watchTree(folder: string, seen: Set<string>): void {
    if (seen.has(realPath(folder))) return;
    seen.add(realPath(folder));
    this.treeFolders.add(folder);
    this.watchFolder(folder);
    for (const entry of this.attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (entry.isFile() || isSkipped(entry.name)) continue;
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
    if (!watcher) return;
    watcher.on('error', () => this.noteChange());
    this.watchers.set(folder, watcher);
    for (const name of CONFIG_NAMES) this.watchFile(join(folder, name));
  }

  private matters(path: string): boolean {
    const name = basename(path);
    if (this.wanted.has(path) || this.treeFolders.has(path)) return true;
    if (!this.treeFolders.has(dirname(path)) || isSkipped(name)) return false;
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

/** The search for beams skips the same names. */
function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
