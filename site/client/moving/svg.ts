import type { Inline } from '../../../src/gallery/inline.js';

export type Point = readonly [x: number, y: number];

export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

export function polyline(name: string, points: readonly Point[]): SVGElement {
  return shape('polyline', {
    class: name,
    points: points.flatMap((point) => point.map((value) => value.toFixed(1))).join(' '),
  });
}

export function label(name: string, [x, y]: Point, anchor: string, inline: Inline): SVGElement {
  let level = 0;
  const spans = inline.map(({ text, italic, script }) => {
    // Firefox has no `baseline-shift`.
    const dy = (script === 'sub' ? 3.5 : script ? -6 : 0) - level;
    level += dy;
    return shape('tspan', { dy, class: [italic && 'italic', script && 'script'].filter(Boolean).join(' ') }, text);
  });
  return shape('text', { class: name, x, y, 'text-anchor': anchor }, ...spans);
}
