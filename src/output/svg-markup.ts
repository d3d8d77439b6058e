const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const SPECIAL = /[&<>"]/;

/**
 * The text of an element from `buildSvg`, alike in every DOM. svgdom's `outerHTML` gives the same, but searches the
 * path data four times and copies it at every level, which takes as long as building the figure.
 */
export function markupOf(element: Element): string {
  let markup = `<${element.nodeName}`;
  // Path data is made of numbers and letters alone.
  for (const { name, value } of element.attributes) markup += ` ${name}="${name === 'd' ? value : escaped(value)}"`;
  markup += '>';
  for (const child of element.childNodes) {
    markup += child.nodeType === child.TEXT_NODE ? escaped(child.textContent ?? '') : markupOf(child as Element);
  }
  return `${markup}</${element.nodeName}>`;
}

function escaped(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character]!) : text;
}
