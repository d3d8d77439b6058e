/**
 * The names of the methods for each task. The first is the default. They stand apart from `METHOD_TABLE`, so that
 * listing them loads none of their steps.
 */
export const METHODS = {
  redundants: ['force', 'three-moment'],
  deflection: ['double-integration', 'macaulay'],
} as const;

type Task = keyof typeof METHODS;
export type MethodFor<T extends Task> = (typeof METHODS)[T][number];
export type Method = MethodFor<Task>;

/** The method that was asked for, for each step that one was asked for. */
export type Methods = { readonly [T in Task]?: MethodFor<T> };

export const METHOD_NAMES: readonly Method[] = Object.values(METHODS).flat();

/** Throws a `RangeError` for a name that is no method, and for two methods that do the same step. */
export function methodsNamed(names: readonly string[]): Methods {
  const unknown = names.find((name) => !METHOD_NAMES.some((known) => known === name));
  if (unknown !== undefined) throw new RangeError(`There is no method ${unknown}. Use ${METHOD_NAMES.join(', ')}.`);
  return Object.fromEntries(
    Object.entries(METHODS).map(([task, ways]) => {
      const asked = ways.filter((way) => names.includes(way));
      if (asked.length > 1) throw new RangeError(`Both ${asked.join(' and ')} find the ${task}. Choose one.`);
      return [task, asked[0]];
    }),
  );
}
