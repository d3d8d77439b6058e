/** A number or a formula in a text. It stays with its spans, so a finished figure can say which values it prints. */
export interface PrintedValue {
  /** As it is printed. */
  readonly text: string;
  /** The number before it was rounded, or a key that equal formulas share. */
  readonly value: number | string;
  /** Set for what was worked out, as against what was given. */
  readonly isResult?: boolean;
}

export interface Span {
  readonly text: string;
  readonly italic?: boolean;
  readonly script?: 'sub' | 'sup';
  /** The value that it is a part of. */
  readonly partOf?: PrintedValue;
}

export interface Fraction {
  readonly over: RichText;
  readonly under: RichText;
  /** The parts that need brackets if the fraction is written on one line. */
  readonly brackets?: { readonly over: boolean; readonly under: boolean };
}

export interface Radical {
  readonly radicand: RichText;
}

/** One line of text. */
export type RichText = readonly (Span | Fraction | Radical)[];

export function upright(text: string): Span {
  return { text, italic: false };
}

export function italic(text: string): Span {
  return { text, italic: true };
}

export const EQUALS: Span = upright(' = ');

/** The same text, marked as one value. */
export function asValue<Text extends RichText>(text: Text, value: PrintedValue['value'], isResult?: boolean): Text {
  const partOf = { text: plainText(text), value, isResult };
  const marked = (parts: RichText): RichText =>
    parts.map((part) => {
      if ('over' in part) return { ...part, over: marked(part.over), under: marked(part.under) };
      return 'radicand' in part ? { radicand: marked(part.radicand) } : { ...part, partOf };
    });
  return marked(text) as Text;
}

/** The values in a text, from left to right. */
export function valuesIn(text: RichText): PrintedValue[] {
  return [...new Set(spansOf(text).flatMap(({ partOf }) => partOf ?? []))];
}

export function hasFraction(text: RichText): boolean {
  return text.some((part) => 'over' in part || ('radicand' in part && hasFraction(part.radicand)));
}

export function bracketed(text: RichText, isNeeded = true): RichText {
  return isNeeded ? [upright('('), ...text, upright(')')] : text;
}

/** The same with its fractions on the line, for where there is no room to stack them. */
export function inline(text: RichText): RichText {
  if (!hasFraction(text)) return text;
  return text.flatMap((part): RichText => {
    if ('radicand' in part) return [{ radicand: inline(part.radicand) }];
    if (!('over' in part)) return [part];
    const { over, under, brackets } = part;
    return [...bracketed(inline(over), !!brackets?.over), upright('/'), ...bracketed(inline(under), !!brackets?.under)];
  });
}

/** The same as characters alone, with brackets in place of the bar of a radical sign. */
export function spansOf(text: RichText): Span[] {
  if (text.every((part) => 'text' in part)) return [...text];
  return inline(text).flatMap((part): Span[] => {
    if ('text' in part) return [part];
    const radicand = spansOf((part as Radical).radicand);
    return spansOf([upright('√'), ...bracketed(radicand, radicand.length > 1)]);
  });
}

const RAISED: Readonly<Record<string, string>> = Object.fromEntries(
  [...'0123456789−'].map((character, index) => [character, '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'.charAt(index)]),
);

/** `R_A = 5wL²/8`: what a screen reader or a search finds. */
export function plainText(text: RichText): string {
  let plain = '';
  let previous: Span['script'];
  for (const { text: characters, script } of spansOf(text)) {
    if (script === 'sup' && /^[\d−]+$/.test(characters)) plain += [...characters].map((c) => RAISED[c]).join('');
    else plain += (script && script !== previous ? { sub: '_', sup: '^' }[script] : '') + characters;
    previous = script;
  }
  return plain;
}
