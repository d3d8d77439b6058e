import { decodeFragment, encodeFragment, ShareLinkError } from '../../src/gallery/share-link.js';
import { messages } from '../../src/messages/index.js';
import { LIMITS } from '../../src/model/limits.js';
import { STARTER } from '../lib/examples.js';
import { copyOnClick, find, findAll, replaceAddress } from './dom.js';
import { figureBlob, save } from './playground/downloads.js';
import type { Drawing, DrawRequest, DrawResult } from './playground/draw.js';
import { Editor } from './playground/editor.js';
import { showSolution } from './playground/solution.js';
import { showFigure, showNotice, showProblems, showState } from './playground/view.js';
import { WorkQueue } from './playground/work-queue.js';

/** A pause in typing. Safari also refuses to change the address much more often than this. */
const SETTLE_MS = 320;

const root = find('.playground');
const share = find<HTMLButtonElement>('.share');
const downloads = findAll<HTMLButtonElement>('[data-format]');
const phone = matchMedia('(max-width: 36rem)');
const queue = new WorkQueue({ failure, onResult });
const editor = new Editor(find('.editor'), beamInAddress() ?? STARTER, onEdit);
let lastGood: Drawing | undefined;
let settling: ReturnType<typeof setTimeout> | undefined;
let explaining: ReturnType<typeof setTimeout> | undefined;
let slow: ReturnType<typeof setTimeout> | undefined;

function beamInAddress(): string | undefined {
  try {
    return location.hash ? decodeFragment(location.hash.slice(1), LIMITS.fileBytes) : undefined;
  } catch (error) {
    if (!(error instanceof ShareLinkError)) throw error;
    showNotice(`${error.message} ${messages().playground.notTheLinkedBeam}`);
    return undefined;
  }
}

/** A file with errors is kept too: the address is all that holds the reader's work. */
function keepInAddress(): void {
  share.disabled = new Blob([editor.text]).size > LIMITS.fileBytes;
  if (!share.disabled) replaceAddress((url) => Object.assign(url, { hash: encodeFragment(editor.text) }));
}

function redraw(): void {
  slow ??= setTimeout(() => showState(messages().playground.drawing), 700);
  queue.ask({ source: editor.text, isPhone: phone.matches });
}

function onEdit(): void {
  showNotice('');
  redraw();
  clearTimeout(settling);
  settling = setTimeout(keepInAddress, SETTLE_MS);
}

function failure(reason: string): DrawResult {
  const message = `the playground could not draw this beam: ${reason}`;
  return { diagnostics: [{ file: 'beam', line: 1, column: 1, severity: 'error', message }] };
}

function onResult({ drawing, diagnostics }: DrawResult, request: DrawRequest): void {
  clearTimeout(slow);
  slow = undefined;
  if (request.source !== editor.text) return;
  editor.mark(diagnostics);
  showProblems(diagnostics, (diagnostic) => editor.goTo(diagnostic));
  root.classList.toggle('is-stale', !drawing);
  if (!drawing) {
    const say = messages().playground;
    showState(lastGood ? `${say.hasError} ${say.lastGoodFigure}` : say.hasError);
    return;
  }
  lastGood = drawing;
  showState('');
  for (const button of downloads) button.disabled = false;
  void showFigure(drawing);
  clearTimeout(explaining);
  explaining = setTimeout(() => showSolution(request), SETTLE_MS);
}

async function download(format: string): Promise<void> {
  const scene = lastGood?.scene;
  try {
    const blob =
      format === 'yaml'
        ? new Blob([editor.text], { type: 'application/yaml' })
        : await figureBlob(scene!, format, root.dataset.exporter!);
    save(blob, scene?.title ?? '', format);
  } catch (error) {
    showState(messages().playground.noDownload(format.toUpperCase(), (error as Error).message));
  }
}

for (const button of downloads) button.addEventListener('click', () => download(button.dataset.format!));
copyOnClick(share, () => {
  keepInAddress();
  return location.href;
});
window.addEventListener('hashchange', () => {
  const source = beamInAddress();
  if (source !== undefined) editor.text = source;
});
phone.addEventListener('change', redraw);
redraw();
