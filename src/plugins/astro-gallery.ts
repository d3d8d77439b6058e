import { writeFileSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger, HookParameters } from 'astro';
import { causeOf } from '../files/file-error.js';
import { expandPath } from '../files/find/inputs.js';
import { configPaths } from '../files/load/config.js';
import { CONFIG_NAMES, isBeamFileName } from '../files/names.js';
import { packageFile } from '../files/package-file.js';
import { makeGallery } from '../gallery/make-gallery.js';
import { digestOfContent, readManifest } from '../gallery/publish/manifest.js';
import { normaliseBase, PAGES } from '../gallery/routes.js';
import { BeamError, type Diagnostic, diagnosticLine } from '../model/diagnostics.js';
import type { Integration } from './astro-integration.js';
import type { RouteSettings } from './astro-route.js';
import { buildError } from './page-text.js';

export interface AstroGalleryOptions {
  /** Folders, files or patterns, from the root of the site. The default is `beams`. */
  readonly beams?: string | readonly string[];
  /** Where the gallery is in the site. The default is `/gallery`, and `/` makes it the whole site. */
  readonly prefix?: string;
  /** The text of a link from each page of the gallery to the front page of the site. */
  readonly home?: string;
  /** Settings for every beam, as `--set` takes them: `figure.theme=color`. */
  readonly set?: readonly string[];
}

type DevServer = HookParameters<'astro:server:setup'>['server'];

/** Adds the gallery to an Astro site. A wrong beam fails the build, and `astro dev` follows the beam files. */
export function gallery({ beams = 'beams', prefix = '/gallery', home, set }: AstroGalleryOptions = {}): Integration {
  const mount = normaliseBase(prefix);
  if (!mount) throw new Error(`The prefix of a gallery must be a path such as /gallery, but it is "${prefix}".`);
  const name = `gallery-${digestOfContent(mount).slice(0, 8)}`;
  let config: AstroConfig;
  let isDev: boolean;
  let entrypoint: URL;
  /** The folders of the beams, and the fonts that they name. */
  let sources: readonly string[] = [];
  const folder = (): string => fileURLToPath(new URL(`beamfig/${name}`, config.cacheDir));

  /** The route is a module of the site, so Astro asks for its paths again whenever it is written. */
  function writeRoute(failure?: string): void {
    const route = packageFile('dist', 'astro-route.js');
    const settings: RouteSettings = { folder: folder(), isDev, failure };
    const lines = [
      `// ${new Date().toISOString()}`,
      `import { galleryRoute } from ${JSON.stringify(route)};`,
      `export const { getStaticPaths, GET } = galleryRoute(${JSON.stringify(settings)});`,
    ];
    writeFileSync(entrypoint, lines.join('\n'));
  }

  async function build(logger: AstroIntegrationLogger): Promise<void> {
    const paths = [beams].flat().map((path) => relative('.', resolve(fileURLToPath(config.root), path)) || '.');
    const expansions = await Promise.all(paths.map(expandPath));
    sources = expansions.map(({ root }) => root);
    const empty = expansions.find(({ inputs }) => inputs.length === 0);
    if (empty) throw new Error(`The gallery has no beam files (.yaml, .yml or .json) in ${empty.argument}.`);
    const diagnostics: Diagnostic[] = [];
    const collect = (more: readonly Diagnostic[]): void => void diagnostics.push(...more);
    const site = normaliseBase(config.base)!;
    const { broken, drawn, fonts } = await makeGallery(expansions, {
      output: folder(),
      base: site + mount!.slice(1),
      home: home ? { title: home, address: site } : undefined,
      set,
      onWarnings: collect,
      onBeam: collect,
    }).catch((error: unknown) => Promise.reject(error instanceof BeamError ? buildError(error.diagnostics) : error));
    sources = [...sources, ...fonts];
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
    for (const line of new Set(warnings.map(diagnosticLine))) logger.warn(line);
    if (broken > 0) throw buildError(diagnostics.filter(({ severity }) => severity === 'error'));
    logger.info(`The gallery at ${site}${mount!.slice(1)} is ready. Beams drawn: ${drawn}.`);
  }

  function isSource(path: string): boolean {
    const isInput = isBeamFileName(basename(path)) || CONFIG_NAMES.includes(basename(path));
    const isInside = (source: string): boolean =>
      path.startsWith(join(source, sep)) && !path.slice(source.length).includes(`${sep}.`);
    return sources.some((one) => path === one || (isInput && isInside(one)) || configPaths(one).includes(path));
  }

  /** Builds at once and after each change. A request waits for the build that is under way. */
  function follow(server: DevServer, logger: AstroIntegrationLogger): void {
    let building = Promise.resolve();
    let isQueued = false;
    const rebuild = async (): Promise<void> => {
      isQueued = false;
      const failure = await build(logger).then(() => undefined, causeOf);
      if (failure) logger.error(failure);
      writeRoute(failure);
      // Waiting requests go on before the watcher could notice this itself.
      server.watcher.emit('change', fileURLToPath(entrypoint));
      server.ws.send({ type: 'full-reload' });
      server.watcher.add([...sources]);
    };
    const queue = (): void => {
      if (!isQueued) building = building.then(rebuild);
      isQueued = true;
    };
    queue();
    server.watcher.on('all', (_event, path) => isSource(resolve(path)) && queue());
    server.middlewares.use((request, _response, next) => {
      const [, path = '', query] = /^([^?]*)(.*)/s.exec(request.url ?? '') ?? [];
      if (!`${path}/`.startsWith(mount!)) return next();
      building
        .then(() => routeOf(path.slice(mount!.length)))
        .then((route) => {
          if (route) request.url = mount + route + query;
          next();
        }, next);
    });
  }

  /** A host sends a folder's index, and sends a file without a slash at its end. The dev server does neither by itself. */
  async function routeOf(path: string): Promise<string | undefined> {
    const file = /(^|\/)$/.test(path) ? path + PAGES.index : path;
    if (!(await readManifest(folder())).has(decodeURIComponent(file))) return undefined;
    return config.trailingSlash === 'always' ? `${file}/` : file;
  }

  const hooks: AstroIntegration['hooks'] = {
    'astro:config:setup': (setup) => {
      config = setup.config;
      isDev = setup.command === 'dev';
      entrypoint = new URL(`${name}-${setup.command}.js`, setup.createCodegenDir());
      writeRoute();
      setup.injectRoute({ pattern: `${decodeURI(mount)}[...path]`, entrypoint, prerender: true });
    },
    'astro:config:done': (done) => {
      config = done.config;
    },
    'astro:build:start': ({ logger }) => build(logger),
    'astro:server:setup': ({ server, logger }) => {
      if (isDev) follow(server, logger);
    },
  };
  return { name: 'beamfig-gallery', hooks };
}
