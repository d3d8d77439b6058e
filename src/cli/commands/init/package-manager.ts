import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface PackageManager {
  readonly lockFiles: readonly string[];
  /** Whether a CI job gets it from Corepack, because it does not come with Node. */
  readonly needsCorepack: boolean;
  /** Installs exactly what the lock file lists. */
  readonly install: string;
  /** Runs the installed beamfig in the current folder, and never downloads a package of that name. */
  readonly beamfig: string;
}

const MANAGERS = {
  pnpm: {
    lockFiles: ['pnpm-lock.yaml'],
    needsCorepack: true,
    install: 'pnpm install --frozen-lockfile',
    beamfig: 'pnpm exec beamfig',
  },
  // Yarn 1 knows only this flag. Later versions call it --immutable, and still accept the old name.
  yarn: {
    lockFiles: ['yarn.lock'],
    needsCorepack: true,
    install: 'yarn install --frozen-lockfile',
    beamfig: 'yarn exec -- beamfig',
  },
  npm: {
    lockFiles: ['package-lock.json', 'npm-shrinkwrap.json'],
    needsCorepack: false,
    install: 'npm ci',
    beamfig: 'npx --no -- beamfig',
  },
} as const satisfies Record<string, PackageManager>;

/**
 * The book's package manager, and the folder in which it installs. `folders` lead from the book up to the root of its
 * repository. A workspace keeps its lock file above the book.
 */
export function findPackageManager(folders: readonly string[]): { manager: PackageManager; folder: string } {
  for (const folder of folders) {
    const manager = named(declaredIn(folder)) ?? lockedIn(folder);
    if (manager) return { manager, folder };
  }
  const folder = folders.find((each) => existsSync(join(each, 'package.json'))) ?? folders[0]!;
  // Nothing is installed yet, so the best guess is the one that started this command.
  return { manager: named(process.env.npm_config_user_agent) ?? MANAGERS.npm, folder };
}

/** From text such as `pnpm@10.4.0` or `yarn/1.22.22 npm/? node/v24.0.0`. */
function named(text: string | undefined): PackageManager | undefined {
  return Object.entries(MANAGERS).find(([name]) => name === text?.split(/[@/]/)[0])?.[1];
}

function declaredIn(folder: string): string | undefined {
  try {
    return String(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).packageManager);
  } catch {
    return undefined;
  }
}

function lockedIn(folder: string): PackageManager | undefined {
  return Object.values(MANAGERS).find(({ lockFiles }) => lockFiles.some((name) => existsSync(join(folder, name))));
}
