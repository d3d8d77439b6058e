export interface Span {
  readonly text: string;
  readonly italic?: boolean;
  readonly script?: 'sub' | 'sup';
}

export interface Fraction {
  readonly over: readonly Span[];
  readonly under: readonly Span[];
}

/** One line of text. */
export type RichText = readonly (Span | Fraction)[];

export function upright(text: string): Span {
  return { text, italic: false };
}

export function italic(text: string): Span {
  return { text, italic: true };
}

export const EQUALS: Span = upright(' = ');

export function hasFraction(text: RichText): boolean {
  return text.some((part) => 'over' in part);
}

/** The same with its fractions on the line, for where there is no room to stack them. */
export function inline(text: RichText): Span[] {
  if (!hasFraction(text)) return text.slice() as Span[];
  return text.flatMap((part) => ('over' in part ? [...part.over, upright('/'), ...part.under] : [part]));
}

const RAISED: Readonly<Record<string, string>> = Object.fromEntries(
  [...'0123456789−'].map((character, index) => [character, '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'.charAt(index)]),
);

/** `R_A = 5wL²/8`: what a screen reader or a search finds. */
export function plainText(text: RichText): string {
  let plain = '';
  let previous: Span['script'];
  for (const { text: characters, script } of inline(text)) {
    if (script === 'sup' && /^[\d−]+$/.test(characters)) plain += [...characters].map((c) => RAISED[c]).join('');
    else plain += (script && script !== previous ? { sub: '_', sup: '^' }[script] : '') + characters;
    previous = script;
  }
  return plain;
}
