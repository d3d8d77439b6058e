import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { CONFIG_NAMES } from '../names.js';
import { foldersUpFrom } from '../paths.js';
import { readSource } from '../read-file.js';

export interface ConfigFile {
  /** Its path from the working folder. */
  readonly name: string;
  readonly source: Uint8Array;
}

export type ConfigCache = Map<string, ConfigFile | undefined>;

/** The nearest config at or above an absolute folder. Throws a `BeamError` where it cannot be read. */
export function findConfig(folder: string, cache: ConfigCache = new Map()): ConfigFile | undefined {
  if (cache.has(folder)) return cache.get(folder);
  const parent = dirname(folder);
  const config = configIn(folder) ?? (parent === folder ? undefined : findConfig(parent, cache));
  cache.set(folder, config);
  return config;
}

/** Every path at which `findConfig` may look for the config of an absolute folder. */
export function configPaths(folder: string): string[] {
  return foldersUpFrom(folder).flatMap((each) => CONFIG_NAMES.map((name) => join(each, name)));
}

function configIn(folder: string): ConfigFile | undefined {
  const path = CONFIG_NAMES.map((name) => join(folder, name)).find(existsSync);
  if (path === undefined) return undefined;
  const name = relative('.', path);
  return { name, source: readSource(path, name) };
}
