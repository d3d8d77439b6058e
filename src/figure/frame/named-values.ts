import type { RichText } from '../../typeset/rich-text.js';
import { inline, upright } from '../../typeset/rich-text.js';
import { formulaColumns } from '../columns.js';
import type { Subplot } from '../stack.js';
import type { FrameContext } from './context.js';

/** The values of one node or member. */
export interface NamedValues {
  readonly name: RichText;
  readonly texts: readonly RichText[];
}

/** A list under a picture, of the values that have no room in it. */
export function listByName(context: FrameContext, entries: readonly NamedValues[]): Subplot[] {
  return formulaColumns(
    context,
    entries.map(({ name, texts }) => ({
      text: [...name, ...texts.flatMap((text, index) => [upright(index === 0 ? ':  ' : ';  '), ...inline(text)])],
      color: context.theme.ink,
    })),
  );
}
