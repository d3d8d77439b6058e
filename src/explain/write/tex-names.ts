import { remembered } from '../../math/lazy.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import type { Span } from '../../typeset/rich-text.js';
import { oneLine } from './one-line.js';

const NAMES =
  'α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho ' +
  'ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi ' +
  'Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ℓ ell − - ≤ le ≥ ge ≈ approx ≠ ne ≡ equiv √ surd ∞ infty → rightarrow';

/** The characters beyond ASCII that every TeX has in its mathematics. */
export const MATH_CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...[...NAMES.matchAll(/(\S) (\S+)/gu)].map(([, character, name]): [string, string] => [
    character!,
    name === '-' ? '-' : `\\${name} `,
  ]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((character, digit): [string, string] => [character, `{}_${digit}`]),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((character, digit): [string, string] => [character, `{}^${digit}`]),
  ['⁻', '{}^-'],
  ['·', '{\\cdot}'],
]);

/** Forms that LaTeX, KaTeX, MathJax and Temml all know. */
const PUNCTUATION: Readonly<Record<string, string>> = {
  '\\': '\\backslash ',
  '{': '\\lbrace ',
  '}': '\\rbrace ',
  '[': '\\lbrack ',
  ']': '\\rbrack ',
  '|': '\\vert ',
  '*': '{\\ast}',
  '~': '{\\sim}',
  '^': '\\hat{\\ }',
  '`': '\\grave{\\ }',
  "'": '{}^{\\prime}',
  '′': '{}^{\\prime}',
  '"': '{}^{\\prime\\prime}',
  '<': '{< }',
  '>': '{> }',
  ' ': '\\ ',
  $: '\\$',
  '#': '\\#',
  '%': '\\%',
  '&': '\\&',
  _: '\\_',
};

export interface Tex {
  readonly tex: string;
  /** Roughly, in ems. */
  readonly width: number;
}

/** A name with its scripts, set as the figure sets it. */
export function nameTex(name: string, subscript?: string, asSet?: readonly Span[]): Tex {
  if (!asSet) return usualNames(name)(subscript);
  return scriptedTex(
    asSet.map((span) => ({ ...span, text: oneLine(span.text) })),
    subscript,
  );
}

/** A solution writes the same few names hundreds of times. */
const usualNames = remembered((name: string) =>
  remembered((subscript: string | undefined) => scriptedTex(fromName(oneLine(name)), subscript)),
);

function scriptedTex(base: readonly Span[], subscript: string | undefined): Tex {
  // Indices such as ij are symbols, which the figure's rule would take for a word.
  const index = (text: string): Span[] => {
    if (text === 'max' || text === 'min') return [{ text, italic: false }];
    return /^[ij0,]*[ij][ij0,]*$/.test(text) ? [{ text, italic: true }] : fromName(oneLine(text));
  };
  const spans = subscript === undefined ? base : subscripted(base, index(subscript));

  let tex = '';
  let open: Span['script'];
  let scripts = 0;
  for (const span of spans) {
    if (span.script !== open) {
      if (open) tex += '}';
      // TeX allows a symbol only one script of a kind.
      if (span.script) tex = `${tex === '' || scripts++ > 0 ? `{${tex}}` : tex}${span.script === 'sub' ? '_' : '^'}{`;
    }
    tex += spanTex(span);
    open = span.script;
  }
  const width = spans.reduce((total, { text, script }) => total + text.length * (script ? 0.55 : 0.8), 0);
  return { tex: open ? `${tex}}`.replace(/([_^])\{(\w)\}$/, '$1$2') : tex, width };
}

/** Upright, as a unit is. */
export function uprightTex(text: string): string {
  return spanTex({ text });
}

function spanTex({ text, italic }: Span): string {
  const characters = [...text].map((character) => characterTex(character, italic === true)).join('');
  return !italic && /[A-Za-z]/.test(text) ? `\\mathrm{${characters}}` : characters;
}

function characterTex(character: string, italic: boolean): string {
  const known = PUNCTUATION[character] ?? MATH_CHARACTERS.get(character);
  if (known) return known;
  if (character <= '~') return character;
  // A combining mark needs something to sit on.
  return `\\text${italic ? 'it' : ''}{${/\p{M}/u.test(character) ? '\ufffd' : character}}`;
}
