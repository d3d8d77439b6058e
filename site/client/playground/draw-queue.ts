import type { DrawRequest, DrawResult } from './draw.js';

/** The bundled worker. It travels as text because a page opened from a disk may not load a worker from a file. */
declare const WORKER_SOURCE: string;

/** Starting afresh costs about this much, so work that has been overtaken may run no longer. */
const PATIENCE_MS = 400;

/** Draws off the main thread, so a heavy beam never stops the editor. Only the latest request is answered. */
export class DrawQueue {
  private readonly url: string = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  private readonly onResult: (result: DrawResult, request: DrawRequest) => void;
  private worker: Worker = this.start();
  private running: DrawRequest | undefined;
  private waiting: DrawRequest | undefined;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(onResult: (result: DrawResult, request: DrawRequest) => void) {
    this.onResult = onResult;
  }

  draw(request: DrawRequest): void {
    this.waiting = request;
    if (!this.running) this.next();
    else this.deadline ??= setTimeout(() => this.restart(), PATIENCE_MS);
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<DrawResult>) => this.finish(data);
    worker.onerror = (event) => {
      const message = `the playground could not draw this beam: ${event.message ?? 'its worker did not start'}`;
      this.finish({ diagnostics: [{ file: 'beam', line: 1, column: 1, severity: 'error', message }] });
    };
    return worker;
  }

  private finish(result: DrawResult): void {
    const request = this.running;
    const isLatest = !this.waiting;
    this.next();
    if (request && isLatest) this.onResult(result, request);
  }

  private restart(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = this.start();
    this.next();
  }

  private next(): void {
    clearTimeout(this.deadline);
    [this.running, this.waiting, this.deadline] = [this.waiting, undefined, undefined];
    if (this.running) this.worker.postMessage(this.running);
  }
}
