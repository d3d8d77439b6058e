const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const SPECIAL = /[&<>"]/;

/**
 * The text of an element from `buildSvg`, with a line end, alike in every DOM. svgdom's `outerHTML` gives the same, but
 * searches the path data four times and copies it at every level, which takes as long as building the figure. It comes
 * in pieces, with path data apart from the rest, so that one Greek letter does not double the size of it all in memory.
 */
export function markupOf(root: Element): string[] {
  const pieces: string[] = [];
  pieces.push(`${write(root, '', pieces)}\n`);
  return pieces;
}

/** Goes on from the text that is `pending`, and gives what is pending afterwards. */
function write(element: Element, pending: string, pieces: string[]): string {
  let text = `${pending}<${element.nodeName}`;
  for (const { name, value } of element.attributes) {
    if (name === 'd') {
      // Path data is made of numbers and letters alone.
      pieces.push(`${text} d="`, value);
      text = '"';
    } else text += ` ${name}="${escaped(value)}"`;
  }
  text += '>';
  for (const child of element.childNodes) {
    if (child.nodeType === child.TEXT_NODE) text += escaped(child.textContent ?? '');
    else text = write(child as Element, text, pieces);
  }
  return `${text}</${element.nodeName}>`;
}

function escaped(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character]!) : text;
}
