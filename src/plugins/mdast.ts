import { relative, resolve } from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import type { Diagnostic, SourcePosition } from '../model/diagnostics.js';
import type { HastElement } from '../output/hast.js';
import { toHast } from '../output/hast.js';
import { attributesInInfo } from './attributes.js';
import { figureTag, solutionHtml, svgOf, valueHtml } from './html.js';
import { Page, type Shown } from './page.js';
import { placeInPage } from './page-text.js';
import { quoteIn } from './quotes.js';
import type { HostOptions } from './sources.js';

// The parts of mdast and vfile that we use are written out, so that the published types need no other package.
export interface MarkdownNode {
  type: string;
  lang?: string | null | undefined;
  meta?: string | null | undefined;
  depth?: number;
  value?: unknown;
  data?: object | undefined;
  children?: MarkdownNode[];
  position?: { start: { line: number; column: number } } | undefined;
}

export interface MarkdownFile {
  readonly cwd: string;
  readonly path?: string;
  readonly value?: unknown;
  readonly data?: object;
  message(reason: string, options: { place?: { line: number; column: number }; source: string }): unknown;
}

/** A unified processor, which reads the captions with the page's own syntax. */
export interface MarkdownParser {
  parse(text: string): MarkdownNode;
}

/** The `this` of a plugin is its processor, unless the plugin was called by hand. */
export function parserOf(processor: unknown): MarkdownParser | undefined {
  return (processor as { parser?: unknown } | undefined)?.parser ? (processor as MarkdownParser) : undefined;
}

/** What diagnostics call the page. */
export function pageName(file: MarkdownHost['file']): string {
  return relative('.', resolve(file.cwd, file.path ?? 'markdown'));
}

/** The page, and how its host reads and changes Markdown. */
export interface MarkdownHost {
  readonly file: Omit<MarkdownFile, 'message'>;
  readonly parser: MarkdownParser | undefined;
  /** By default the node itself is changed. */
  readonly replace?: (node: MarkdownNode, other: MarkdownNode) => void;
}

/** Replaces each `beam` fence and each quoted value. Returns the errors and warnings, with their positions in the page. */
export function drawFences(tree: MarkdownNode, host: MarkdownHost, options: HostOptions): Diagnostic[] {
  const { file, parser, replace = overwrite } = host;
  const page = new Page(pageName(file), options);
  const startOf =
    ({ position }: MarkdownNode) =>
    (): SourcePosition =>
      placeInPage(page.name, String(file.value), position?.start.line ?? 0, position?.start.column ?? 1);
  let level = 1;
  let solutions = 0;
  const drawn = new Map<MarkdownNode, MarkdownNode>();
  for (const node of nodesOf(tree)) {
    if (node.type === 'heading') level = node.depth!;
    const attributes = node.type === 'code' && attributesInInfo(`${node.lang ?? ''} ${node.meta ?? ''}`);
    if (!attributes) continue;
    const parts = page.show({ attributes, body: String(node.value), start: startOf(node) }, (shown) => [
      ...(shown.source === undefined ? [] : [{ type: 'code', lang: 'yaml', value: shown.source }]),
      ...(shown.scene ? [figureNode(shown, captionOf(shown, node, parser))] : []),
      ...(shown.solution ? [htmlNode(solutionHtml(shown, level + 1, solutions++ === 0))] : []),
    ]);
    if (parts) drawn.set(node, parts.length === 1 ? parts[0]! : group('div', {}, parts));
  }
  const fillIn = (node: MarkdownNode, put: typeof replace): void => {
    const text = node.type === 'inlineCode' ? quoteIn(String(node.value)) : undefined;
    const value = text && page.quote(text, startOf(node));
    if (value) put(node, htmlNode(valueHtml(value)));
  };
  for (const node of nodesOf(tree)) {
    fillIn(node, replace);
    const figure = drawn.get(node);
    if (!figure) continue;
    for (const inCaption of nodesOf(figure)) fillIn(inCaption, overwrite);
    replace(node, figure);
  }
  return page.diagnostics;
}

function nodesOf(node: MarkdownNode): MarkdownNode[] {
  return [node, ...(node.children ?? []).flatMap(nodesOf)];
}

function overwrite(node: MarkdownNode, other: MarkdownNode): void {
  for (const key of ['lang', 'meta', 'value'] as const) delete node[key];
  Object.assign(node, other);
}

function captionOf(
  { options: { caption } }: Shown,
  { position }: MarkdownNode,
  parser: MarkdownParser | undefined,
): MarkdownNode[] | undefined {
  if (caption === undefined) return undefined;
  const [first, second] = parser?.parse(caption).children ?? [];
  if (first?.type !== 'paragraph' || second) return [{ type: 'text', value: caption }];
  for (const node of nodesOf(first)) node.position = position;
  return first.children;
}

/**
 * A node holds its HTML in two forms. Pipelines that make HTML use the elements, which need no raw HTML and so also
 * work in MDX. Pipelines that write Markdown use the text.
 */
function twoForms(html: string, { tagName, properties, children }: HastElement): MarkdownNode {
  const data = { hName: tagName, hProperties: properties, hChildren: children };
  return { type: 'paragraph', children: [{ type: 'html', value: html }], data };
}

function htmlNode(html: string): MarkdownNode {
  return twoForms(html, fromHtml(html, { fragment: true }).children[0] as HastElement);
}

/** An element in HTML. In Markdown, its children simply follow one another. */
function group(hName: string, hProperties: object, children: MarkdownNode[]): MarkdownNode {
  return { type: 'root', children, data: { hName, hProperties } };
}

function figureNode(shown: Shown, caption: MarkdownNode[] | undefined): MarkdownNode {
  const svg = svgOf(shown.scene!, shown);
  const html = `${figureTag(shown)}${svg.outerHTML}</figure>`;
  const { label, classes } = shown.options;
  const properties = { className: ['beamfig', ...classes], ...(label && { id: label }) };
  if (!caption) return twoForms(html, { type: 'element', tagName: 'figure', properties, children: [toHast(svg)] });
  const words = { type: 'paragraph', children: caption, data: { hName: 'figcaption' } };
  return group('figure', properties, [twoForms(html, toHast(svg)), words]);
}
