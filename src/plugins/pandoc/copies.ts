import { join, relative, resolve } from 'node:path';
import { UsageError } from '../../files/file-error.js';
import { lazy } from '../../math/lazy.js';
import { type Attr, type PandocNode, textIn } from './ast.js';
import { type Chapter, quoteOf } from './chapter.js';
import { headTexts, type SitePage, settingsOf, sitePages } from './site-pages.js';

const SIDEBAR_LINK = /^quarto-int-sidebar:(\/.*?\.html)/;

/** Quarto appends the texts of a page's sidebar, links and listings in blocks of these names. */
export function holdsCopies({ t, c }: PandocNode): boolean {
  return t === 'Div' && /^quarto-(navigation-envelope|listing-pipeline)$/.test((c as [Attr])[0][0]);
}

/** The titles and descriptions of other pages, as a page of a Quarto site shows them. Each quotes its own page's beams. */
export class Copies {
  /** The other pages that have been read. */
  readonly chapters: Map<SitePage, Chapter> = new Map<SitePage, Chapter>();
  private readonly pages = lazy(() => sitePages(this.project));
  /** The addresses in the sidebar, from its top. Quarto gives none for a section. */
  private sidebar: (string | undefined)[] = [];
  /** The address that the text at hand seems to link to. */
  private link: string | undefined;

  /** `set` holds the settings of the `own` page, and `open` gives another with its settings. */
  constructor(
    private readonly project: string,
    private readonly own: Chapter,
    private readonly set: readonly string[],
    private readonly open: (name: string, set: readonly string[]) => Chapter,
  ) {}

  /** Throws a `UsageError`. */
  withValues(block: PandocNode): PandocNode {
    const ids = [...JSON.stringify(block).matchAll(/"render-id","([^"]*)"/g)].map(([, id]) => decoded(id!));
    this.sidebar = ids.filter((id) => id.startsWith('quarto-int-sidebar:')).map((id) => SIDEBAR_LINK.exec(id)?.[1]);
    return this.visit(block);
  }

  private visit<T>(value: T): T {
    if (!Array.isArray(value)) {
      const { t, c } = (value ?? {}) as Partial<PandocNode>;
      if (t === undefined || c === undefined) return value;
      this.follow({ t, c });
      return { t, c: this.visit(c) } as T;
    }
    return value.flatMap((item) => {
      const quote = item?.t && quoteOf(item);
      return quote ? this.ownerOf(quote.text, textIn(value)).withValues([item]) : [this.visit(item)];
    }) as T;
  }

  private follow({ t, c }: PandocNode): void {
    if (t === 'RawBlock' || t === 'RawInline') {
      const html = (c as string[])[1]!;
      this.link = /href="(\/[^"]*)"/.exec(html)?.[1] ?? (html.includes('data-index') ? undefined : this.link);
    }
    if (t !== 'Span' && t !== 'Div') return;
    const pairs = new Map((c as [Attr])[0][2]);
    if (!pairs.has('render-id') && !pairs.has('data-index')) return;
    this.link = this.linkOf(decoded(pairs.get('render-id') ?? ''));
  }

  private linkOf(id: string): string | undefined {
    const { name } = this.own.page;
    // A site that has no title shows that of the page.
    if (/^quarto-(breadcrumbs|int-(sidebar|navbar)-title)/.test(id)) return `/${relative(this.project, name)}`;
    const here = this.sidebar.findIndex((link) => this.leadsTo(link, name));
    if (id === 'quarto-int-next' && here >= 0) return this.sidebar[here + 1];
    return id === 'quarto-int-prev' ? this.sidebar[here - 1] : SIDEBAR_LINK.exec(id)?.[1];
  }

  private leadsTo(link: string | undefined, path: string): boolean {
    const stem = (file: string): string => resolve(file).replace(/\.\w+$/, '');
    return link !== undefined && stem(join(this.project, link)) === stem(path);
  }

  /** `context` is the run of text in which the `quote` stands. */
  private ownerOf(quote: string, context: string): Chapter {
    const isSource = (text: string): boolean => text.includes(quote) && context.includes(text);
    const name = quote.split(/\s/).at(-1)!;
    const sources = this.pages().filter((page) => page.head.includes(name) && headTexts(page).some(isSource));
    // Such a text comes from the project's own settings, as a footer does.
    if (sources.length === 0 && this.link === undefined) return this.own;
    const linked = (sources.length > 0 ? sources : this.pages()).find(({ path }) => this.leadsTo(this.link, path));
    const page = sources.length === 1 ? sources[0] : linked;
    if (page) return page.path === resolve(this.own.page.name) ? this.own : this.chapterOf(page, context);
    throw this.refusal(context, 'which page it comes from');
  }

  private chapterOf(page: SitePage, context: string): Chapter {
    const known = this.chapters.get(page);
    if (known) return known;
    // A profile or the command line gives settings that are in no file of the page.
    if (settingsOf(resolve(this.own.page.name), this.project).join('\n') !== this.set.join('\n')) {
      throw this.refusal(context, "that page's settings");
    }
    const chapter = this.open(relative('.', page.path), settingsOf(page.path, this.project));
    chapter.readFences(page.document().blocks);
    this.chapters.set(page, chapter);
    return chapter;
  }

  private refusal(context: string, unknown: string): UsageError {
    const text = context.trim();
    return new UsageError(
      `Quarto copies "${text}" from another page, and beamfig cannot tell ${unknown}: move the quoted value into the body of that page`,
    );
  }
}

function decoded(base64: string): string {
  return Buffer.from(base64, 'base64').toString();
}
