// V8's code cache for one script. Node's own `module.enableCompileCache` came only in version 22.
import { createRequire } from 'node:module';

// Importing a module of Node's also loads all that it would otherwise load on demand.
const load = createRequire(import.meta.url);
const fs: typeof import('node:fs') = load('node:fs');
const { join }: typeof import('node:path') = load('node:path');
const { Script }: typeof import('node:vm') = load('node:vm');

/**
 * Runs a script that scripts/build/render.ts made, and keeps its compiled code for the next run. Does nothing, and
 * returns false, where there is no place to keep it.
 */
export function runWithCodeCache(url: URL, digest: string): boolean {
  const path = cacheFile();
  if (path === undefined) return false;
  const cachedData = readCache(path, digest);
  const script = new Script(fs.readFileSync(url, 'latin1'), { filename: url.href, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // A run that fails has compiled too little to be worth keeping.
    process.on('exit', (code) => code === 0 && writeCache(path, digest, script.createCachedData()));
  }
  script.runInThisContext()(load, (name: string) => import(name), url.href);
  return true;
}

/** The cache is code, so it belongs in the user's own folder and never in a shared one. */
function cacheFile(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  if (NODE_DISABLE_COMPILE_CACHE || !caches) return undefined;
  try {
    const folder = join(caches, 'beamfig');
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
    if (process.getuid && fs.statSync(folder).uid !== process.getuid()) return undefined;
    return join(folder, `render-node${Number.parseInt(process.versions.node, 10)}-${process.arch}.bin`);
  } catch {
    return undefined;
  }
}

/** V8 refuses the code of another V8, but of the source it checks only the length. So the file ends with a digest. */
function readCache(path: string, digest: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(path);
    return bytes.subarray(-digest.length).toString() === digest ? bytes.subarray(0, -digest.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, digest: string, code: Buffer): void {
  const draft = `${path}.${process.pid}`;
  try {
    fs.writeFileSync(draft, Buffer.concat([code, Buffer.from(digest)]), { flush: true });
    fs.renameSync(draft, path);
  } catch {
    // The next run compiles again.
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}
