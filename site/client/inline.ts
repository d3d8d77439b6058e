import type { Inline } from '../../src/gallery/inline.js';
import { decimalText } from '../../src/math/decimal.js';
import { element } from './dom.js';

export function nodes(inline: Inline): (Node | string)[] {
  return inline.map(({ text, italic, script }) => {
    const content = italic ? element('i', text) : text;
    return script ? element(script, content) : content;
  });
}

/** For a screen reader. */
export function plain(inline: Inline): string {
  return inline.map(({ text, script }) => (script === 'sup' ? `^${text}` : text)).join('');
}

/** The size of a number as the figure would write it. Shedding the noise first makes an exact half round as it does there. */
export function sizeText(value: number, { digits, decimal }: { digits: number; decimal: string }): string {
  return decimalText(Number(Math.abs(value).toPrecision(12)), digits).replace('.', decimal);
}
