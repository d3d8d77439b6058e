import type { WrittenFunction } from '../algebra/written.js';
import type { Span } from './rich-text.js';

/** Mathematics as a tree, so that every format writes the same thing. */
export type Expression =
  /** Never negative, and with `.` as its decimal mark. */
  | { readonly kind: 'number'; readonly text: string }
  /** Both parts are plain text with `_` and `^` for scripts, and may be the author's. `spans` is `name` already set. */
  | { readonly kind: 'symbol'; readonly name: string; readonly subscript?: string; readonly spans?: readonly Span[] }
  | { readonly kind: 'sum'; readonly terms: readonly Signed[] }
  /** A `tight` product has no multiplication signs, except before digits. */
  | { readonly kind: 'product'; readonly factors: readonly Expression[]; readonly tight: boolean }
  | { readonly kind: 'quotient'; readonly top: Expression; readonly bottom: Expression }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: number }
  | { readonly kind: 'root'; readonly radicand: Expression }
  | { readonly kind: 'trig'; readonly name: WrittenFunction; readonly angle: Expression; readonly isInDegrees: boolean }
  /** A function's value; with `limit`, as x comes down (`+`) or up (`-`) to the argument. */
  | { readonly kind: 'call'; readonly callee: Expression; readonly argument: Expression; readonly limit?: '+' | '-' }
  /** y′ or y″ */
  | { readonly kind: 'derivative'; readonly of: Expression; readonly order: number }
  /** Macaulay's ⟨x − a⟩ⁿ, which is zero where `base` is negative. */
  | { readonly kind: 'singularity'; readonly base: Expression; readonly exponent: number }
  | Integral
  /** ΣM_A, for the `summand` M_A. */
  | { readonly kind: 'total'; readonly summand: Expression }
  /** A–B */
  | { readonly kind: 'portion'; readonly from: Expression; readonly to: Expression }
  | { readonly kind: 'measure'; readonly value: Expression; readonly unit: string }
  | {
      readonly kind: 'relation';
      readonly sign: '=' | '≈' | '≤' | '≥' | '<' | '>';
      readonly sides: readonly Expression[];
    };

export interface Integral {
  readonly kind: 'integral';
  readonly from: Expression;
  readonly to: Expression;
  readonly integrand: Expression;
  readonly variable: Expression;
}

export interface Signed {
  readonly sign: 1 | -1;
  readonly size: Expression;
}
