import { joined, type Phrase, type Text } from './text.js';

/** The forms that a language has for a count. English has `one` and `other`; Russian adds `few` and `many`. */
type Forms<T> = Partial<Record<Intl.LDMLPluralRule, T>> & { readonly other: T };

export interface Grammar {
  /** The form for a number, or for the length of a list. */
  plural<T>(count: number | readonly unknown[], forms: Forms<T>): T;
  /** A, B and C, or with `disjunction` A, B or C. */
  list(items: readonly Phrase[], type?: Intl.ListFormatType): Text;
  /** The same for a sentence that has no mathematics. */
  plainList(items: readonly string[], type?: Intl.ListFormatType): string;
}

export function grammarOf(locale: string): Grammar {
  const listFormat = (type?: Intl.ListFormatType): Intl.ListFormat => new Intl.ListFormat(locale, { type });
  return {
    plural: (count, forms) =>
      forms[new Intl.PluralRules(locale).select(typeof count === 'number' ? count : count.length)] ?? forms.other,
    list: (items, type) =>
      joined(
        listFormat(type)
          .formatToParts(items.map((_, index) => `${index}`))
          .map(({ type, value }) => (type === 'element' ? items[Number(value)]! : value)),
      ),
    plainList: (items, type) => listFormat(type).format(items),
  };
}
