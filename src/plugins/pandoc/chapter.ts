import { lazy } from '../../math/lazy.js';
import type { SourcePosition } from '../../model/diagnostics.js';
import { valueTex } from '../../quotes/markup.js';
import { type Attribute, attributesInInfo } from '../attributes.js';
import type { Fence } from '../fence.js';
import { Page } from '../page.js';
import { quoteIn } from '../quotes.js';
import type { HostOptions } from '../sources.js';
import { type Attr, math, type PandocNode, replaced, textIn } from './ast.js';
import { shownBlocks, type Target } from './figures.js';
import { Locator } from './locate.js';
import { HOST_KEYS, runsTooLate } from './quarto.js';

/** A value is `{beam} NAME` as code, or NAME as code or as a span with the class `beam`. Nothing for any other node. */
export function quoteOf({ t, c }: PandocNode): { text: string; written: string } | undefined {
  if (t !== 'Code' && t !== 'Span') return undefined;
  const [[, classes], inside] = c as [Attr, unknown];
  const written = t === 'Code' ? (inside as string) : textIn(inside);
  const text = classes.includes('beam') ? written : t === 'Code' ? quoteIn(written) : undefined;
  return text === undefined ? undefined : { text, written };
}

/** The part of a document that came from one page. */
export class Chapter {
  readonly page: Page;
  readonly locator: Locator;
  /** How often each fence has been seen, to tell its copies apart. */
  private readonly seen = new Map<string, number>();
  private level = 1;

  constructor(
    name: string,
    options: HostOptions,
    private readonly target: Target,
  ) {
    this.page = new Page(name, options, HOST_KEYS);
    this.locator = new Locator(name);
  }

  withFigures<T>(content: T): T {
    return replaced(content, ({ t, c }) => {
      if (t === 'Header') this.level = (c as [number])[0];
      if (t === 'Para' || t === 'Plain') return this.misreadFence(c as PandocNode[]);
      const fence = t === 'CodeBlock' && this.fenceOf(...(c as [Attr, string]));
      return fence ? this.drawn(fence) : undefined;
    });
  }

  /** Solves the beams, for the values that another page shows, and draws nothing. */
  readFences(blocks: readonly PandocNode[]): void {
    const hidden: Attribute = { key: 'include', value: 'false', line: 0 };
    replaced(blocks, ({ t, c }) => {
      const fence = t === 'CodeBlock' && this.fenceOf(...(c as [Attr, string]));
      if (fence) this.page.show({ ...fence, attributes: [...fence.attributes, hidden] }, () => []);
      return undefined;
    });
  }

  withValues<T>(content: T): T {
    return replaced(content, (inline) => {
      const quote = quoteOf(inline);
      if (!quote) return undefined;
      const { text, written } = quote;
      const value = this.page.quote(text, () => this.locator.text(`\`${written}\``, `[${written}]`, written, text));
      return value && [math(valueTex(value))];
    });
  }

  private fenceOf([id, classes, pairs]: Attr, body: string): Fence | undefined {
    // Quarto passes on the whole of {beam} as a class.
    const language = classes.find((name) => attributesInInfo(name));
    if (language === undefined) return undefined;
    const written = [['label', id], ...classes.map((name) => ['class', name]), ...pairs];
    const attributes: Attribute[] = [
      ...attributesInInfo(language)!,
      ...written
        .filter(([key, value]) => (key !== 'label' || value !== '') && (key !== 'class' || value !== language))
        .map(([key, value]) => ({ key: key!, value, line: 0 })),
    ];
    const marks = [id, ...pairs.flat()].filter((mark) => /^[\w%=./ -]+$/.test(mark));
    const key = JSON.stringify([body, marks]);
    const rank = this.seen.get(key) ?? 0;
    this.seen.set(key, rank + 1);
    const start = lazy(() => this.locator.fence(body, marks, rank));
    return { attributes, body, start };
  }

  private drawn(fence: Fence): PandocNode[] | undefined {
    return this.page.show(fence, (shown) => {
      if (this.target.isQuarto && shown.scene && shown.options.label?.startsWith('fig-') && runsTooLate()) {
        const hint = 'list the filter as {path: node_modules/.bin/beamfig-pandoc, type: json, at: pre-ast}';
        this.refuse(fence.start(), 'Quarto runs the filter too late to number this figure', hint);
      }
      return shownBlocks(shown, this.page.name, this.level, this.target);
    });
  }

  /** Pandoc reads a fence whose first line it does not understand as a paragraph, and the beam would be printed as text. */
  private misreadFence(inlines: readonly PandocNode[]): PandocNode[] | undefined {
    const [first, second] = inlines;
    const text = first?.t === 'Code' && !second ? textIn(first) : first?.t === 'Str' ? textIn(inlines) : '';
    const pattern =
      first?.t === 'Code'
        ? /^(beam [\w.-]+=\S*|beam \S+\.yaml|beam solution|beam \{\S*|\{\.?beam[ ,]\S*|\{beam\}(?= #\|| \w+:))/
        : /^```(\{?\.?beam\b\S*)/;
    const opening = pattern.exec(text)?.[1];
    if (opening === undefined) return undefined;
    const place = this.locator.text(`\`\`\`${opening}`, `\`\`\` ${opening}`, opening);
    if (first?.t === 'Code' && !place.sourceLine?.includes('```')) return undefined;
    this.refuse(
      place,
      'Pandoc does not read this as a fence',
      'write ```beam alone, or ```{.beam file="a.yaml" caption="…"}',
    );
    return [];
  }

  private refuse(place: SourcePosition, message: string, hint: string): void {
    this.page.diagnostics.push({ ...place, severity: 'error', message, hint });
  }
}
