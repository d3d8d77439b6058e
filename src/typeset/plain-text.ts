// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const NOT_TEXT = /[\u0000-\u001f\u007f-\u009f\ufffe\uffff\ud800-\udfff]/gu;

/** One line that XML and PDF can hold: breaks and tabs become spaces, other control characters U+FFFD. */
export function plainText(text: string): string {
  return text.replace(NOT_TEXT, (character) => ('\t\n\r'.includes(character) ? ' ' : '\ufffd'));
}
