import type { Dom } from '@svgdotjs/svg.js';

/**
 * The `<defs>` of the figures in one page, where each glyph, label, line and panel is stored once. A download has none,
 * so that any number of figures can share a document.
 */
export class SharedShapes {
  private readonly ids = new Map<string, string>();

  constructor(readonly definitions: Dom) {}

  /** Adds a `<use>` to `parent`. Only the first use of a `key` defines the shape. */
  use(parent: Dom, key: string, define: (definitions: Dom) => Dom): Dom {
    if (!this.ids.has(key)) {
      const shape = define(this.definitions);
      const id = `_${this.ids.size.toString(36)}`;
      shape.attr({ id });
      this.ids.set(key, id);
    }
    return parent.element('use').attr('href', `#${this.ids.get(key)}`);
  }
}
