import type { Scene } from '../../model/scene.js';
import { sceneToSvgElement } from '../../output/svg.js';
import { type Attr, node, type PandocNode } from './ast.js';

/** What a reveal.js slide has left between its title and a caption. */
const SLIDE_HEIGHT = 480;

/** An SVG that stands in the page itself. `pairs` are the attributes that its image would have had. */
export function inlineFigure(
  scene: Scene,
  pairs: Attr[2],
  { format, isQuarto }: { readonly format: string; readonly isQuarto: boolean },
  classes: readonly string[] = [],
): PandocNode {
  const own = new Map(pairs);
  const svg = sceneToSvgElement(scene);
  const size = (side: string): string => own.get(side)?.replace(/^[\d.]+$/, '$&px') ?? 'auto';
  const width = own.has('width') || own.has('height') ? `width:${size('width')};` : '';
  const room = format === 'revealjs' ? `max-height:${SLIDE_HEIGHT}px;` : '';
  svg.setAttribute('style', `${width}${room}max-width:100%;height:${size('height')};${own.get('style') ?? ''}`);
  const align = own.get('fig-align') ?? (isQuarto ? 'center' : 'inherit');
  const data = pairs.filter(([key]) => key.startsWith('data-'));
  const attr: Attr = ['', ['beamfig', ...classes], [['style', `display:block;text-align:${align}`], ...data]];
  return node('Span', [attr, [node('RawInline', ['html', svg.outerHTML])]]);
}

/** A hidden image for Quarto's listings, which take the first image of a page. */
export function thumbnail(address: string): PandocNode {
  const image = node('Image', [
    [
      '',
      ['nolightbox'],
      [
        ['loading', 'lazy'],
        ['fig-alt', ''],
      ],
    ],
    [],
    [address, ''],
  ]);
  return node('Span', [['', [], [['style', 'display:none']]], [image]]);
}
