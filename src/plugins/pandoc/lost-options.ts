import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { UsageError } from '../../files/file-error.js';
import { attributesInInfo } from '../attributes.js';
import type { MarkdownNode } from '../mdast.js';
import { type Attr, node, type PandocNode, replaced } from './ast.js';
import { bare, type Locator, type Source } from './locate.js';

interface WrittenFence {
  /** All that follows the backticks. */
  readonly info: string;
  readonly body: string;
}

/**
 * Pandoc's readers of CommonMark keep only the first word after the backticks. This takes the rest from the input, which
 * is the text whose fences are those of the document, in the same order. Throws a `UsageError`.
 */
export function withLostOptions(
  blocks: readonly PandocNode[],
  locator: Locator,
  keepsBraces: boolean,
): readonly PandocNode[] {
  const bodies: string[] = [];
  replaced(blocks, (block) => void (isBeamFence(block) && bodies.push(bare((block.c as [Attr, string])[1]))));
  if (bodies.length === 0) return blocks;
  const inputs = (candidates: WrittenFence[][]): WrittenFence[][] =>
    candidates.filter((fences) => JSON.stringify(fences.map(({ body }) => body)) === JSON.stringify(bodies));
  const named = inputs([locator.named().flatMap(fencesIn)]);
  const [fences, ...others] = named.length > 0 ? named : inputs(locator.nearby().map(fencesIn));
  if (!fences || others.some((other) => JSON.stringify(other) !== JSON.stringify(fences))) {
    if (keepsBraces) return blocks;
    throw new UsageError(
      "this format makes Pandoc drop a fence's options, and beamfig cannot tell which file holds them: " +
        'add +attributes to the format, as in -f gfm+attributes, and write the options in braces',
    );
  }
  let index = 0;
  return replaced(blocks, (block) => {
    if (!isBeamFence(block)) return undefined;
    const [[id, classes, pairs], body] = block.c as [Attr, string];
    const { info } = fences[index++]!;
    const isWhole = id !== '' || classes.length > 1 || pairs.length > 0;
    return isWhole ? [block] : [node('CodeBlock', [['', [info], []], body])];
  });
}

function isBeamFence({ t, c }: PandocNode): boolean {
  return t === 'CodeBlock' && (c as [Attr])[0][1].some((name) => attributesInInfo(name));
}

function fencesIn({ lines }: Source): WrittenFence[] {
  if (!lines.some((line) => /(```|~~~).*beam/.test(line))) return [];
  const within = (one: MarkdownNode): WrittenFence[] => {
    const info = `${one.lang ?? ''} ${one.meta ?? ''}`.trim();
    const isBeam = one.type === 'code' && attributesInInfo(info);
    return isBeam ? [{ info, body: bare(String(one.value)) }] : (one.children ?? []).flatMap(within);
  };
  return within(unified().use(remarkParse).use(remarkGfm).parse(lines.join('\n')));
}
