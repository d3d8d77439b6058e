/** A point by its name, or by its distance from a named point, or else from the left end of a beam. */
export type Point = string | { readonly distance: string; readonly from?: string };
