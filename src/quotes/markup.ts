import { oneLine } from '../explain/write/one-line.js';
import { nameTex } from '../explain/write/tex-names.js';
import type { Fraction, Radical, RichText, Span } from '../typeset/rich-text.js';

// A value as TeX and as Typst, each for use inside mathematics.

/** What `nameTex` would set as text, for want of a rule for names. */
const TEX_SIGNS: Readonly<Record<string, string>> = { '×': '\\times ', '°': '^\\circ ', µ: '\\mu ', '\u2009': '\\,' };

export function valueTex(value: RichText): string {
  return runsOf(value)
    .map((part) => {
      if ('over' in part) return `\\frac{${valueTex(part.over)}}{${valueTex(part.under)}}`;
      if ('radicand' in part) return `\\sqrt{${valueTex(part.radicand)}}`;
      return nameTex('', undefined, part)
        .tex.replace(/\\text\{([×°µ\u2009])\}/g, (_, sign) => TEX_SIGNS[sign]!)
        .replace(/\\ (\+|-|\\times )\\ /g, '$1')
        .replace(/(?<=\d),(?=\d)/g, '{,}');
    })
    .join('')
    .replace(/^-/, '{-}');
}

export function valueTypst(value: RichText): string {
  const atoms: string[] = [];
  for (const part of value) {
    if ('over' in part) atoms.push(`frac(${valueTypst(part.over)}, ${valueTypst(part.under)})`);
    else if ('radicand' in part) atoms.push(`sqrt(${valueTypst(part.radicand)})`);
    else {
      const atom = `${part.italic ? 'italic' : 'upright'}(${typstString(part.text)})`;
      atoms.push(part.script ? `attach(${atoms.pop() ?? '""'}, ${part.script === 'sub' ? 'b' : 't'}: ${atom})` : atom);
    }
  }
  return atoms.join('');
}

export function typstString(text: string): string {
  return `"${oneLine(text).replace(/["\\]/g, '\\$&')}"`;
}

/** Neighbouring spans go together, because a script belongs to the span before it. */
function runsOf(value: RichText): (Span[] | Fraction | Radical)[] {
  const runs: (Span[] | Fraction | Radical)[] = [];
  for (const part of value) {
    const last = runs.at(-1);
    if (!('text' in part)) runs.push(part);
    else if (Array.isArray(last) && (part.script || !last.at(-1)!.script)) last.push(part);
    else runs.push([part]);
  }
  return runs;
}
