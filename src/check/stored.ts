// How numbers are kept in a golden, and tests for what is read back, which any program may have edited.

const STORED_DIGITS = 10;

/** Wider than the last stored digit, so that rounding alone is never a change. */
const RELATIVE_NOISE = 2e-9;

export function stored(value: number): number {
  return Number(value.toPrecision(STORED_DIGITS));
}

export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= RELATIVE_NOISE * Math.max(Math.abs(a), Math.abs(b));
}

export type Test = (value: unknown) => boolean;

export function listOf(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

export function shape(tests: Readonly<Record<string, Test>>): Test {
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(tests).every(([key, test]) => test(Reflect.get(value, key)));
}

export function recordOf(test: Test): Test {
  return (value) => shape({})(value) && Object.values(value as object).every(test);
}

export function isText(value: unknown): boolean {
  return typeof value === 'string';
}
