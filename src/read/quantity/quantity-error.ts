/** A fault in one quantity, which its reader turns into a diagnostic. */
export class QuantityError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
    /** Where in the quantity's text the fault is. */
    readonly index: number = 0,
  ) {
    super(message);
  }
}
