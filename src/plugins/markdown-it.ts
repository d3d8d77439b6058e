import { relative } from 'node:path';
import { statOf } from '../files/paths.js';
import type { SourcePosition } from '../model/diagnostics.js';
import { diagnosticLine } from '../model/diagnostics.js';
import { attributesInInfo } from './attributes.js';
import { figureTag, solutionHtml, svgOf, valueHtml } from './html.js';
import { Page, type Shown } from './page.js';
import { buildError, placeInPage } from './page-text.js';
import { quoteIn } from './quotes.js';

export interface MarkdownItBeamfigOptions {
  /** Settings for every figure, as `--set` takes them: `figure.theme=color`. */
  readonly set?: readonly string[];
  /** Is given each warning as one line. By default it becomes a warning of the process. */
  readonly warn?: (text: string) => void;
}

// The parts of markdown-it that we use are written out, so that this fits whichever version a site has.
interface Token {
  type: string;
  tag: string;
  info: string;
  content: string;
  map: [number, number] | null;
  children: Token[] | null;
}

/** Where the hosts put the path of the page: VitePress, Eleventy and Slidev in turn. */
interface Environment {
  readonly realPath?: string;
  readonly path?: string;
  readonly page?: { readonly inputPath?: string };
  readonly id?: string;
  /** VitePress renders the page again when one of these files changes. */
  readonly includes?: string[];
}

interface State {
  readonly src: string;
  readonly env: Environment | undefined;
  readonly md: MarkdownIt;
  tokens: Token[];
  readonly Token: new (type: string, tag: string, nesting: 0) => Token;
}

interface MarkdownIt {
  readonly core: { readonly ruler: { after(other: string, name: string, rule: (state: State) => void): void } };
  readonly inline: { parse(text: string, md: MarkdownIt, env: unknown, tokens: Token[]): void };
  readonly renderer: { readonly rules: Record<string, (tokens: Token[], index: number) => string> };
}

/**
 * Turns each ```beam fence into an inline SVG figure, and each `{beam} NAME` into the value that it names.
 * A wrong beam or a missed `expect` throws a `BeamError`, with positions in the Markdown file.
 */
export default function markdownItBeamfig(markdownIt: object, options: MarkdownItBeamfigOptions = {}): void {
  const md = markdownIt as MarkdownIt;
  const { set, warn = (text: string): void => process.emitWarning(text, 'beamfig') } = options;
  // VitePress and Slidev hand the page to Vue, which would run what stands between double braces.
  md.renderer.rules.beamfig = (tokens, index) => tokens[index]!.content.replace(/\{(?=\{)/g, '&#123;');
  md.core.ruler.after('inline', 'beamfig', (state) => {
    const page = new Page(pageName(state.env), { set, onDependency: (path) => watchInVitePress(state.env, path) });
    replaceFences(state, page);
    replaceQuotes(state, page);
    for (const one of page.diagnostics) if (one.severity === 'warning') warn(diagnosticLine(one));
    const errors = page.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw buildError(errors);
  });
}

/** Vite refuses to watch a file that is not there. Under other hosts, `includes` may be the author's own data. */
function watchInVitePress({ realPath, includes }: Environment = {}, path: string): void {
  if (realPath && includes && !includes.includes(path) && statOf(path)?.isFile()) includes.push(path);
}

function pageName({ realPath, path, page, id }: Environment = {}): string {
  const name = [realPath, path, page?.inputPath, id].find((one) => typeof one === 'string' && /\.\w+$/.test(one));
  return relative('.', name ?? 'markdown');
}

function replaceFences(state: State, page: Page): void {
  let level = 1;
  let solutions = 0;
  state.tokens = state.tokens.flatMap((token) => {
    if (token.type === 'heading_open') level = Number(token.tag.slice(1));
    const attributes = token.type === 'fence' && attributesInInfo(token.info);
    if (!attributes) return token;
    const made = (type: string, content: string, rest: Partial<Token> = {}): Token =>
      Object.assign(new state.Token(type, '', 0), { content, map: token.map, ...rest });
    const figure = (shown: Shown): Token[] => {
      const { caption } = shown.options;
      const start = figureTag(shown) + svgOf(shown.scene!, shown).outerHTML;
      if (caption === undefined) return [made('beamfig', `${start}</figure>\n`)];
      const children: Token[] = [];
      state.md.inline.parse(caption, state.md, state.env, children);
      const words = made('inline', caption, { children });
      return [made('beamfig', `${start}<figcaption>`), words, made('beamfig', '</figcaption></figure>\n')];
    };
    const fence = { attributes, body: token.content, start: () => placeOf(state, page, token.map, /```|~~~/) };
    const parts = page.show(fence, (shown) => [
      ...(shown.source === undefined ? [] : [Object.assign(token, { info: 'yaml', content: `${shown.source}\n` })]),
      ...(shown.scene ? figure(shown) : []),
      ...(shown.solution ? [made('beamfig', `${solutionHtml(shown, level + 1, solutions++ === 0)}\n`)] : []),
    ]);
    return parts ?? token;
  });
}

function replaceQuotes(state: State, page: Page): void {
  // The cell of a table has no lines of its own.
  let lines: Token['map'] = null;
  for (const { map, children } of state.tokens) {
    lines = map ?? lines;
    for (const token of children ?? []) {
      const text = token.type === 'code_inline' ? quoteIn(token.content) : undefined;
      const value = text && page.quote(text, () => placeOf(state, page, lines, `\`${token.content}\``));
      if (value) Object.assign(token, { type: 'beamfig', content: valueHtml(value) });
    }
  }
}

/** Tokens know only their lines, so this looks for a mark in them. */
function placeOf({ src }: State, page: Page, map: Token['map'], mark: string | RegExp): SourcePosition {
  const [first, end] = map ?? [0, 1];
  const columns = src
    .split('\n')
    .slice(first, end)
    .map((line) => (typeof mark === 'string' ? line.indexOf(mark) : line.search(mark)));
  const row = Math.max(
    0,
    columns.findIndex((column) => column >= 0),
  );
  return placeInPage(page.name, src, first + row + 1, Math.max(0, columns[row] ?? 0) + 1);
}
