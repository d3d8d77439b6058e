/** Astro's own type is not named here, so that this one fits whichever version of Astro a site has. */
export interface Integration {
  readonly name: string;
  readonly hooks: Record<never, never>;
}
