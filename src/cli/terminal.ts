/** The path that stands for standard output. */
export const STDOUT: string = '-';

const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39] } as const;

export type Style = keyof typeof STYLES;

/** Control characters, line separators, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

let statusShown = false;

/** Users' text as one line that a terminal shows and does not obey: ESC becomes `\u001b`, as in JSON and YAML. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

/** Styles text for a stream, if that is a terminal and NO_COLOR is not set. */
export function styled(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  if (!isTerminal(stream) || process.env.NO_COLOR) return text;
  const [on, off] = STYLES[style];
  return `\u001b[${on}m${text}\u001b[${off}m`;
}

/** `1 figure`, `2 figures`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Writes to standard output exactly what it is given. */
export function writeResult(content: string | Uint8Array): void {
  clearStatus();
  process.stdout.write(content);
}

/** A line of results, on standard output. Pass users' text through `printable` first. */
export function printResult(line: string): void {
  writeResult(`${line}\n`);
}

/** A line about the run, on standard error. Pass users' text through `printable` first. */
export function printNote(line: string): void {
  clearStatus();
  process.stderr.write(`${line}\n`);
}

/** A line that whatever is printed next replaces. Only a terminal gets it. */
export function showStatus(line: string): void {
  if (!isTerminal(process.stderr)) return;
  process.stderr.write(`\r${line}\u001b[K`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\u001b[K');
  statusShown = false;
}
