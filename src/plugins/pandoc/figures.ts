import { oneLine } from '../../explain/write/one-line.js';
import type { Scene } from '../../model/scene.js';
import type { Shown } from '../page.js';
import { type Attr, node, type PandocNode, textIn, words } from './ast.js';
import { inlineFigure, thumbnail } from './inline-figure.js';
import { OFFICE, type Pictures } from './pictures.js';
import { readMarkdown } from './read-markdown.js';
import { solutionBlocks } from './solution.js';

/** The run of Pandoc that the filter is part of. */
export interface Target {
  readonly format: string;
  readonly isQuarto: boolean;
  /** Pandoc 3 has a block for figures. Before that, a figure was an image with a special title. */
  readonly hasFigures: boolean;
  readonly pictures: Pictures;
}

/** The blocks that take the place of a fence on `page`, under a heading of `level`. Throws a `BeamError`. */
export function shownBlocks(shown: Shown, page: string, level: number, target: Target): PandocNode[] {
  const { source, scene, solution, illustrator, file, options } = shown;
  const image = (one: Scene, alt: string, own: Attr[2] = []): Image => {
    const size = own.some(([key]) => key === 'width') ? [] : target.pictures.size(one);
    // Quarto would take the description for a caption.
    const described: Attr[2] = target.isQuarto
      ? [
          ['fig-alt', oneLine(alt)],
          ['fig-align', 'center'],
        ]
      : [];
    const pairs = [...new Map([...size, ...described, ...own])];
    const attr: Attr = ['', ['beamfig'], pairs];
    const address = target.pictures.address(file, one, page);
    // PowerPoint's writer prints the description under the picture, and takes the title as the alternative text.
    if (target.format === 'pptx') return [attr, [], [address, oneLine(alt)]];
    return [attr, target.isQuarto ? [] : words(alt), [address, '']];
  };
  const own: Attr[2] = options.scale ? [['width', options.scale], ...options.others] : options.others;
  const main = (one: Scene): PandocNode[] => {
    if (!target.pictures.isInline(one)) return figure(image(one, one.description, own), shown, target);
    const picture = [inlineFigure(one, own, target, options.classes)];
    // On white, a thumbnail shows in any theme.
    if (target.pictures.isSite)
      picture.push(thumbnail(target.pictures.address(file, { ...one, followsPage: false }, page)));
    return figureInPage(picture, shown, target);
  };
  // LibreOffice prints the alignment marks of a Word equation as errors.
  const isAligned = !OFFICE.test(target.format);
  const steps =
    solution &&
    solutionBlocks(solution, level + 1, isAligned, ({ solved, caption }) => {
      const drawn = illustrator.draw(solved);
      if (!target.pictures.isInline(drawn)) return centred(image(drawn, caption), target);
      return [node('Para', [inlineFigure({ ...drawn, description: caption }, [], target)])];
    });
  return [
    ...(source === undefined ? [] : [node('CodeBlock', [['', ['yaml'], []], source])]),
    ...(scene ? main(scene) : []),
    ...(steps ? [node('Div', [[(!scene && options.label) || '', ['beamfig-solution'], []], steps])] : []),
  ];
}

type Image = [Attr, description: PandocNode[], [address: string, title: string]];

function figure([[, ownClasses, pairs], description, link]: Image, { options }: Shown, target: Target): PandocNode[] {
  const { caption, label = '' } = options;
  const classes = [...ownClasses, ...options.classes];
  const image: Image = [['', classes, pairs], description, link];
  if (caption === undefined && label === '') return centred(image, target);
  const inlines = captionInlines(caption ?? '');
  if (!target.hasFigures) {
    const attr: Attr = [label, classes, [...pairs, ['alt', textIn(description)]]];
    return [node('Para', [node('Image', [attr, inlines, [link[0], 'fig:']])])];
  }
  const shown: Image = target.format === 'pptx' && !target.isQuarto ? [image[0], inlines, link] : image;
  const body = [node('Plain', [node('Image', shown)])];
  return [node('Figure', [[label, [], []], [null, inlines.length > 0 ? [node('Plain', inlines)] : []], body])];
}

function figureInPage(
  picture: PandocNode[],
  { options: { caption, label = '' } }: Shown,
  target: Target,
): PandocNode[] {
  const body = node('Plain', picture);
  // It is no paragraph, which a listing would take for the description of the page.
  if (caption === undefined && label === '') return [node('Div', [['', [], [['style', 'margin:1em 0']]], [body]])];
  const inlines = captionInlines(caption ?? '');
  const words = inlines.length > 0 ? [node('Plain', inlines)] : [];
  if (target.hasFigures) return [node('Figure', [[label, [], []], [null, words], [body]])];
  const tag = (html: string): PandocNode => node('RawBlock', ['html', html]);
  return [
    tag(`<figure${label && ` id="${label}"`}>`),
    body,
    tag('<figcaption>'),
    ...words,
    tag('</figcaption></figure>'),
  ];
}

function centred(image: Image, { format, isQuarto }: Target): PandocNode[] {
  const paragraph = node('Para', [node('Image', image)]);
  if (isQuarto || (format !== 'latex' && format !== 'beamer')) return [paragraph];
  return [node('RawBlock', ['latex', '\\begin{center}']), paragraph, node('RawBlock', ['latex', '\\end{center}'])];
}

/** Throws a `UsageError`. */
function captionInlines(caption: string): PandocNode[] {
  if (!/[\\*_`$[@<^~&"']|--|\.\.\./.test(caption)) return words(caption);
  // The first word keeps a caption such as "A. The beam" from becoming a list.
  const input = `Caption ${caption.replace(/\s+/g, ' ')}`;
  return (readMarkdown(input, 'a caption').blocks[0]!.c as PandocNode[]).slice(2);
}
