// The addresses of a gallery, from its root. People bookmark them, so they never change. Pages are named in
// full, which needs nothing of a host and also works from a disk.

export const PAGES = {
  index: 'index.html',
  playground: 'playground.html',
  conventions: 'conventions.html',
  formulas: 'formulas.html',
  manual: 'manual/index.html',
} as const;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.pdf': 'application/pdf',
  '.woff2': 'font/woff2',
  '.txt': 'text/plain; charset=utf-8',
};

/** Characters that hosts, URL parsers or file systems read in a way of their own, and the escape itself. */
const UNSAFE_CHARACTER = /[\p{Cc}"#$%&*+,:;<=>?@[\\\]^`{|}~]/u;
/** A dot that would hide a file, or make a name pass for one of another beam's files; a space that gets trimmed. */
const UNSAFE_PLACE = /^[. ]|[. ]$|\.(?=(?:html|svg|png|pdf)$)/;
const UNSAFE = new RegExp(`${UNSAFE_CHARACTER.source}|${UNSAFE_PLACE.source}`, 'giu');

/**
 * A beam's name in every address, from its folders and its file name without the extension. It depends on nothing
 * else, and different paths give different names, so adding a beam never moves another.
 */
export function beamSlug(segments: readonly string[]): string {
  return segments.map((segment) => segment.normalize('NFC').replace(UNSAFE, escapeCharacter)).join('/');
}

function escapeCharacter(character: string): string {
  return `~${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

export function beamPage(slug: string): string {
  return `beams/${slug}.html`;
}

/** A download. The figure as the file has it lies beside the page, and those in other conventions in their folders. */
export function downloadPath(slug: string, format: string, otherConvention?: string): string {
  return otherConvention ? `figures/${otherConvention}/${slug}.${format}` : `beams/${slug}.${format}`;
}

/** A picture drawn for the pages alone. It is named by its content, so equal ones are stored and fetched once. */
export function picturePath(digest: string): string {
  return `pictures/${digest.slice(0, 20)}.svg`;
}

export function contentTypeOf(path: string): string {
  return CONTENT_TYPES[path.slice(path.lastIndexOf('.'))] ?? 'application/octet-stream';
}

/** `book`, `/book` and `/book/` all give `/book/`. Nothing for text that is not a path, such as a whole URL. */
export function normaliseBase(text: string): string | undefined {
  const segments = text.split('/').filter((segment) => segment !== '');
  if (/^\/\/|[:?#\\\p{Cc}]/u.test(text) || segments.some((segment) => /^(\.|%2e){1,2}$/i.test(segment)))
    return undefined;
  const encoded = segments.map((segment) => encodeURIComponent(segment).replace(/%25(?=[0-9a-f]{2})/gi, '%'));
  return ['', ...encoded, ''].join('/');
}
