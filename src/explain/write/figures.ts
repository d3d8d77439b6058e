import type { Scene } from '../../model/scene.js';
import type { Solved } from '../../model/structure.js';

/** How a worked solution gets its figures. The caller supplies it, as drawing needs fonts and a DOM. */
export interface Illustrator {
  /** `name` is unique in the document. */
  draw(solved: Solved, name?: string): Scene;
  toSvg(scene: Scene): string;
  /**
   * Stores a figure beside the document and returns its file name: SVG for Markdown, PDF for LaTeX. Without it, and in
   * HTML always, figures are embedded.
   */
  store?(scene: Scene, name: string): string;
}
