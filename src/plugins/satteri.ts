import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MarkdownHost, MarkdownNode, MarkdownParser } from './mdast.js';

// Sätteri is the Markdown processor of Astro 7. Its tree is mdast too, but a plugin may not change a node itself.

interface Context {
  readonly source: string;
  readonly fileURL: URL | undefined;
  /** One object for each page. */
  readonly data: object;
  parent(node: MarkdownNode): MarkdownNode | undefined;
  replaceNode(node: MarkdownNode, other: MarkdownNode): void;
}

/** A plugin that calls `draw` once for each page that has any code. `root` is that of the site. */
export function satteriPlugin(
  root: URL,
  features: object | undefined,
  draw: (tree: MarkdownNode, host: MarkdownHost) => void,
): object {
  const parser = siteParser(root, features);
  const drawn = new WeakSet<object>();
  function visit(node: MarkdownNode, context: Context): void {
    if (drawn.has(context.data)) return;
    drawn.add(context.data);
    const top = (one: MarkdownNode): MarkdownNode => (one.type === 'root' ? one : top(context.parent(one)!));
    const file = { cwd: '.', path: context.fileURL && fileURLToPath(context.fileURL), value: context.source };
    draw(top(node), { file, parser, replace: (old, other) => context.replaceNode(old, withoutRoots(other)) });
  }
  return { options: { position: true }, code: visit, inlineCode: visit };
}

/** Sätteri takes no root inside a page. A node's `data` names its element, so any other block does as well. */
function withoutRoots(node: MarkdownNode): MarkdownNode {
  const children = node.children?.map(withoutRoots);
  return { ...node, type: node.type === 'root' ? 'blockquote' : node.type, ...(children && { children }) };
}

/** The site's own copy, so that a caption has the syntax of its page. */
function siteParser(root: URL, features: object | undefined): MarkdownParser {
  const path = ['astro/package.json', '@astrojs/markdown-satteri', 'satteri'].reduce(
    (from, name) => createRequire(from).resolve(name),
    fileURLToPath(root),
  );
  const { markdownToMdast } = createRequire(path)(path);
  const options = { features: { gfm: true, smartPunctuation: true, ...features } };
  return { parse: (text) => JSON.parse(JSON.stringify(markdownToMdast(text, options))) };
}
