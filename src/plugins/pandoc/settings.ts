import { UsageError } from '../../files/file-error.js';
import { type PandocDocument, type PandocNode, textIn } from './ast.js';

/** The marks that Pandoc takes away from both ends of a text. */
const MARKS: Readonly<Record<string, string>> = {
  Emph: '*',
  Strong: '**',
  Superscript: '^',
  Subscript: '~',
  Strikeout: '~~',
};

/** The values of `KEY` under `beamfig` in the metadata, and then of `beamfig-KEY`, which `-M` can give. Throws a `UsageError`. */
export function settingOf({ meta }: PandocDocument, key: 'set' | 'folder'): string[] {
  const own = (meta.beamfig?.t === 'MetaMap' ? meta.beamfig.c : {}) as PandocDocument['meta'];
  const unknown = Object.keys(own).find((name) => name !== 'set' && name !== 'folder');
  if (unknown) throw new UsageError(`the metadata under beamfig has the key ${unknown}, but takes only set and folder`);
  return [own[key], meta[`beamfig-${key}`]]
    .flatMap((value) => (value?.t === 'MetaList' ? (value.c as PandocNode[]) : (value ?? [])))
    .map(asWritten);
}

/** Pandoc reads all metadata as Markdown. This undoes that, and refuses a text that can have been written in two ways. */
function asWritten(value: PandocNode): string {
  const text = textIn(value);
  const isFormula = text.trimStart().startsWith('let.');
  const refuse = (what: string): never => {
    throw new UsageError(
      `Pandoc has read ${what} in the setting "${text}" of the metadata, so its spelling is lost: ` +
        'put the setting between backticks, as in set: ["`let.w=2*3*4`"]',
    );
  };
  const spell = (nodes: readonly PandocNode[]): string =>
    nodes.map((one, index) => spellOne(one, nodes[index - 1], nodes[index + 1])).join('');
  const spellOne = (node: PandocNode, before?: PandocNode, after?: PandocNode): string => {
    const { t, c } = node;
    const inner = c as PandocNode[];
    // In a formula, -- is a plus, and the dash that Pandoc makes of it is a minus.
    if (t === 'Str' && isFormula && /[–—]/.test(c as string)) return refuse('a dash');
    if (/^(Str|Space|SoftBreak|Code|MetaString|MetaBool)$/.test(t)) return textIn(node);
    if (/^(MetaInlines|MetaBlocks|Para|Plain)$/.test(t)) return spell(inner);
    if (t === 'RawInline') return (c as string[])[1]!;
    if (t === 'Cite') return spell((c as PandocNode[][])[1]!);
    if (t === 'Math' || t === 'Quoted') {
      const [{ t: kind }, content] = c as [PandocNode, string | PandocNode[]];
      const mark = { InlineMath: '$', DisplayMath: '$$', SingleQuote: "'", DoubleQuote: '"' }[kind];
      return `${mark}${typeof content === 'string' ? content : spell(content)}${mark}`;
    }
    // Underscores give emphasis too, but not inside a word.
    const isInWord = /[\p{L}\p{N}]$/u.test(textIn(before)) || /^[\p{L}\p{N}]/u.test(textIn(after));
    if (MARKS[t]?.startsWith('*') && !isFormula && !isInWord) return refuse('emphasis');
    return MARKS[t] ? `${MARKS[t]}${spell(inner)}${MARKS[t]}` : refuse('Markdown');
  };
  return spellOne(value);
}
