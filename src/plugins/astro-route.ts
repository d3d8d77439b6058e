import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { APIRoute, GetStaticPaths } from 'astro';
import { readManifest } from '../gallery/publish/manifest.js';
import { contentTypeOf } from '../gallery/routes.js';

export interface RouteSettings {
  /** Where the gallery is built. */
  readonly folder: string;
  readonly isDev: boolean;
  /** Why the dev server could not build it. Astro shows this in place of the pages, which are out of date. */
  readonly failure?: string;
}

/** Astro adds this to its own pages, so that they reload. */
const DEV_SCRIPT = '<script type="module" src="/@vite/client"></script>';

/**
 * The route that gives Astro every address of the gallery. It is an endpoint, because Astro would move a
 * page to suit the site's `build.format`, and a gallery's addresses never change.
 */
export function galleryRoute({ folder, isDev, failure }: RouteSettings): {
  getStaticPaths: GetStaticPaths;
  GET: APIRoute;
} {
  return {
    async getStaticPaths() {
      if (failure) throw Object.assign(new Error(failure), { stack: '' });
      const paths = [...(await readManifest(folder)).keys()].filter((path) => !path.startsWith('.'));
      return paths.map((path) => ({ params: { path }, props: { path } }));
    },
    async GET({ props: { path } }) {
      const content = await readFile(join(folder, path));
      const body = isDev && path.endsWith('.html') ? `${content}`.replace('</head>', `${DEV_SCRIPT}</head>`) : content;
      return new Response(body, { headers: { 'content-type': contentTypeOf(path) } });
    },
  };
}
