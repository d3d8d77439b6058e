import { METHODS, type Method } from '../../../src/explain/methods.js';
import { messages } from '../../../src/messages/index.js';
import { element, find } from '../dom.js';
import type { DrawRequest } from './draw.js';
import type { ExplainRequest, ExplainResult } from './explain.js';
import { WorkQueue } from './work-queue.js';

const fold = find<HTMLDetailsElement>('.playground-solution');
const steps = find('.playground-solution .solution');
const choices = Object.entries(METHODS).map(([task, [usual, ...others]]): HTMLElement => {
  // The default is not asked for by name, as it would then be an error on a beam that does not need it.
  const choice = element('select', new Option(usual, ''), ...others.map((name) => new Option(name)));
  find('.methods').append(
    element('label', `${messages().playground.methodFor[task as keyof typeof METHODS]} `, choice),
  );
  return choice;
}) as HTMLSelectElement[];
let queue: WorkQueue<ExplainRequest, ExplainResult> | undefined;
let beam: DrawRequest | undefined;

/** Keeps the worked solution up to date. It has a worker of its own, and costs nothing while it is folded. */
export function showSolution(request: DrawRequest): void {
  beam = request;
  refresh();
}

function refresh(): void {
  if (!fold.open || !beam) return;
  if (!steps.hasChildNodes()) showState(messages().playground.working);
  steps.ariaBusy = 'true';
  queue ??= new WorkQueue({ failure: (problem): ExplainResult => ({ problem }), onResult: show });
  queue.ask({ ...beam, method: choices.flatMap(({ value }) => (value ? (value as Method) : [])) });
}

function show(result: ExplainResult): void {
  for (const image of steps.querySelectorAll('img')) URL.revokeObjectURL(image.src);
  steps.ariaBusy = 'false';
  showState('problem' in result ? messages().playground.noSolution(result.problem) : '');
  steps.innerHTML = 'problem' in result ? '' : result.html;
  if ('problem' in result) return;
  steps.querySelectorAll<HTMLElement>('.figure-box').forEach((box, index) => {
    const { svg, alt, ems, isDark } = result.pictures[index]!;
    const src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    box.style.setProperty('--ems', `${ems}`);
    box.append(Object.assign(new Image(), { src, alt, className: isDark ? '' : 'ink' }));
  });
}

function showState(text: string): void {
  find('.solution-state').textContent = text;
}

fold.addEventListener('toggle', refresh);
for (const choice of choices) choice.addEventListener('change', refresh);
