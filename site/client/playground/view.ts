import { messages } from '../../../src/messages/index.js';
import type { Diagnostic } from '../../../src/model/diagnostics.js';
import { element, find } from '../dom.js';
import { svgBlob } from './downloads.js';
import type { Drawing } from './draw.js';

/** The editor marks them all, but a longer list than this helps nobody. */
const LISTED = 20;

let latest: HTMLImageElement | undefined;

/** Shown as an image, in which nothing can run, and swapped in only when decoded, so that it does not flicker. */
export async function showFigure({ preview, fontSize, isDark }: Drawing): Promise<void> {
  const image = Object.assign(new Image(), {
    src: URL.createObjectURL(svgBlob({ ...preview, text: 'paths', followsPage: false })),
    alt: preview.description,
    className: isDark ? '' : 'ink',
  });
  latest = image;
  await image.decode();
  const box = find('.preview .figure-box');
  const dropped = image === latest ? box.querySelector('img') : image;
  if (dropped) URL.revokeObjectURL(dropped.src);
  if (dropped === image) return;
  box.style.setProperty('--ems', `${preview.width / fontSize}`);
  box.replaceChildren(image);
}

export function showProblems(diagnostics: readonly Diagnostic[], goTo: (diagnostic: Diagnostic) => void): void {
  const say = messages().playground;
  const items = diagnostics.slice(0, LISTED).map((diagnostic): HTMLElement => {
    const { line, message, hint, severity } = diagnostic;
    const place = Object.assign(element('button', say.line(line)), { onclick: () => goTo(diagnostic) });
    const item = element('li', place, `: ${severity === 'warning' ? say.warning(message) : message}`);
    if (hint) item.append(' ', element('small', hint));
    return Object.assign(item, { className: severity });
  });
  if (diagnostics.length > LISTED) items.push(element('li', say.moreProblems(diagnostics.length - LISTED)));
  find('.problems').replaceChildren(...items);
}

export function showState(text: string): void {
  find('.state').textContent = text;
}

/** An empty text takes the notice away. */
export function showNotice(text: string): void {
  Object.assign(find('.notice'), { textContent: text, hidden: text === '' });
}
