import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration, AstroIntegrationLogger, HookParameters } from 'astro';
import { type Diagnostic, diagnosticLine } from '../model/diagnostics.js';
import type { Integration } from './astro-integration.js';
import { saveStoreInTurn } from './astro-store.js';
import { Dependencies } from './dependencies.js';
import { drawFences, type MarkdownFile, type MarkdownHost, type MarkdownNode, parserOf } from './mdast.js';
import { buildError } from './page-text.js';
import { satteriPlugin } from './satteri.js';

export { type AstroGalleryOptions, gallery } from './astro-gallery.js';

export interface AstroBeamfigOptions {
  /** Settings for every figure, as `--set` takes them: `figure.theme=color`. */
  readonly set?: readonly string[];
}

/** What reads the Markdown of a site, in versions of Astro after 5. Each kind has only its own list of plugins. */
interface Processor {
  readonly name: string;
  readonly options: { readonly remarkPlugins: unknown[]; readonly mdastPlugins: unknown[]; readonly features?: object };
}

/**
 * Draws the ```beam fences of an Astro site. A wrong beam or a missed `expect` fails the build, and figures are drawn
 * again when a beam file, a config or a font changes.
 */
export default function beamfig({ set }: AstroBeamfigOptions = {}): Integration {
  let dependencies: Dependencies;
  let watcher: HookParameters<'astro:server:setup'>['server']['watcher'] | undefined;
  // Astro only logs what is thrown while it loads a content collection, so a build keeps those errors for later.
  let heldErrors: Diagnostic[] | undefined;
  // Astro keeps the rendered entries of collections until its config changes. A plugin's options are part of that config.
  const pluginOptions = { set, revision: '' };

  function onDependency(path: string): void {
    dependencies.add(path);
    if (existsSync(path)) watcher?.add(path);
  }

  function drawPage(tree: MarkdownNode, host: MarkdownHost, logger: AstroIntegrationLogger): void {
    // This bundle names its chunks by their hashes, so it changes with every new build of beamfig.
    dependencies.add(fileURLToPath(import.meta.url));
    const diagnostics = drawFences(tree, host, { set, onDependency });
    for (const warning of diagnostics.filter(({ severity }) => severity === 'warning'))
      logger.warn(diagnosticLine(warning));
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return;
    // Astro also keeps an entry that failed, and the next build would pass without looking at it.
    dependencies.markFailed();
    if (!heldErrors) throw buildError(errors);
    heldErrors.push(...errors);
  }

  function remarkEntry(
    logger: AstroIntegrationLogger,
  ): [plugin: () => (tree: MarkdownNode, file: MarkdownFile) => void, options: object] {
    function plugin(this: unknown): (tree: MarkdownNode, file: MarkdownFile) => void {
      return (tree, file) => drawPage(tree, { file, parser: parserOf(this) }, logger);
    }
    return [plugin, pluginOptions];
  }

  const hooks: AstroIntegration['hooks'] = {
    'astro:config:setup': async ({ command, config, logger, updateConfig }) => {
      await saveStoreInTurn(config.root);
      // Astro has one store of content for the dev server, and another for all other commands.
      const list = new URL(command === 'dev' ? 'beamfig-dev.json' : 'beamfig.json', config.cacheDir);
      dependencies = new Dependencies(fileURLToPath(list));
      pluginOptions.revision = dependencies.revision;
      heldErrors = command === 'build' ? [] : undefined;
      if (!('processor' in config.markdown)) updateConfig({ markdown: { remarkPlugins: [remarkEntry(logger)] } });
    },

    // By now, no other integration can choose another processor.
    'astro:config:done': ({ config, logger }) => {
      const { processor } = config.markdown as { processor?: Processor };
      if (!processor) return;
      const { name, options } = processor;
      if (name === 'unified') options.remarkPlugins.push(remarkEntry(logger));
      else if (name === 'satteri') {
        const plugin = satteriPlugin(config.root, options.features, (tree, host) => drawPage(tree, host, logger));
        options.mdastPlugins.push({ name: 'beamfig', pluginOptions, ...plugin });
      } else {
        throw new Error(`beamfig cannot draw with the Markdown processor "${name}". Use satteri() or unified().`);
      }
    },

    'astro:build:start': () => {
      const errors = heldErrors ?? [];
      heldErrors = undefined;
      if (errors.length > 0) throw buildError(errors);
    },

    'astro:server:setup': ({ server, refreshContent }) => {
      watcher = server.watcher.add(dependencies.paths().filter((path) => existsSync(path)));
      watcher.on('all', async (_event, path) => {
        if (!dependencies.paths().includes(resolve(path)) || !dependencies.renewIfChanged()) return;
        pluginOptions.revision = dependencies.revision;
        await refreshContent?.({});
        server.moduleGraph.invalidateAll();
        server.ws.send({ type: 'full-reload' });
      });
    },
  };
  return { name: 'beamfig', hooks };
}
