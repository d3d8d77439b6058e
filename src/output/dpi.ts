/** What printers ask of a raster figure. */
export const DEFAULT_DPI: number = 300;
