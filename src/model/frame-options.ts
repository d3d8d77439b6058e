/** The `columns` of a frame whose author names no number. The frame's proportions then decide. */
export const AUTOMATIC_COLUMNS = 0;

/** What `{free-body: …}` can draw. */
export const PARTINGS = ['whole', 'bodies', 'members'] as const;

/** How the forces on a free body are written. */
export type ForceLabels = 'both' | 'names' | 'values';

/** A cut through some members. `nodes` are those on the side that is kept. */
export interface Cut {
  readonly of: 'cut';
  readonly members: readonly number[];
  /** Those of the members that the author named from end to start. */
  readonly backward: readonly number[];
  readonly nodes: readonly number[];
}

/** A `free-body` panel of a frame, with its settings. Only a cut through one member may say where it lies. */
export type BodyPanel<Q> = { readonly name: 'free-body'; readonly forces: ForceLabels } & (
  | { readonly of: (typeof PARTINGS)[number] }
  | { readonly of: 'joint'; readonly node: number }
  | Cut
  | (Cut & { readonly at: Q })
);
