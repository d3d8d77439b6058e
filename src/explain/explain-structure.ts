import type { Solved } from '../model/structure.js';
import { type WorkOptions, workOut } from './work-out.js';
import type { Illustrator } from './write/figures.js';
import { toHtmlFragment, toHtmlPage } from './write/html.js';
import { toLatex } from './write/latex.js';
import { toMarkdown } from './write/markdown.js';

export type ExplainFormat = 'md' | 'tex' | 'html';

interface CommonOptions extends WorkOptions {
  /** Without it there are no figures. */
  readonly illustrator?: Illustrator;
}

export const WRITERS = { md: toMarkdown, tex: toLatex, html: toHtmlPage } as const;

/** The worked solution as a whole document. Throws a `BeamError`. */
export function explainStructure(
  solved: Solved,
  options: CommonOptions & { readonly format?: ExplainFormat } = {},
): string {
  const { format = 'md' } = options;
  if (!Object.hasOwn(WRITERS, format)) throw new RangeError(`There is no format ${format}. Use md, tex or html.`);
  return WRITERS[format](workOut(solved, options), options.illustrator);
}

/**
 * The steps of the worked solution as HTML with MathML, under headings of `headingLevel`, for a page that has the
 * rules of `SOLUTION_CSS`. Throws a `BeamError`.
 */
export function explainAsFragment(solved: Solved, options: CommonOptions & { readonly headingLevel: number }): string {
  return toHtmlFragment(workOut(solved, options), options.headingLevel, options.illustrator);
}
