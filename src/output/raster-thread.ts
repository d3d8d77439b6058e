import { createRequire } from 'node:module';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { ResvgRenderOptions } from '@resvg/resvg-js';
import type { PixelSize } from './pixel-size.js';
import { loadResvg } from './resvg.js';

/** It is given as text, so that no bundler can leave it behind. The caller would wait for ever for a missing file. */
const SCRIPT = `
const { resvg, port, isDone } = require('node:worker_threads').workerData;
port.on('message', ({ svg, options, pixels }) => {
  try {
    const { Resvg } = require(resvg);
    pixels.set(new Resvg(svg, options).render().pixels);
  } catch (error) {
    port.postMessage(error);
  }
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
});`;

/** A thread is replaced when it has drawn this many bytes of pixels. */
const BYTES_PER_THREAD = 25_000_000;

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly isDone: Int32Array;
  drawnBytes: number;
}

let thread: Thread | undefined;
let memory = new SharedArrayBuffer(0);

/**
 * Has another thread draw an SVG of `size`, and waits for its pixels, which the next call overwrites. resvg has no call
 * that frees an image, and Node does not free it while the caller is in a plain loop. But a thread that ends frees all.
 */
export function drawOnThread(svg: string, size: PixelSize, options: ResvgRenderOptions): Buffer {
  const length = 4 * size.width * size.height;
  if (memory.byteLength < length) memory = new SharedArrayBuffer(2 * length);
  const pixels = Buffer.from(memory, 0, length);

  thread ??= startThread();
  const { worker, port, isDone } = thread;
  Atomics.store(isDone, 0, 0);
  port.postMessage({ svg, options, pixels });
  while (Atomics.load(isDone, 0) === 0) Atomics.wait(isDone, 0, 0);
  const failure = receiveMessageOnPort(port);

  thread.drawnBytes += length;
  if (thread.drawnBytes > BYTES_PER_THREAD) {
    void worker.terminate();
    thread = undefined;
  }
  if (failure) throw failure.message;
  return pixels;
}

function startThread(): Thread {
  // If resvg is missing, this says how to install it.
  loadResvg();
  const resvg = createRequire(import.meta.url).resolve('@resvg/resvg-js');
  const { port1, port2 } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { resvg, port: port2, isDone };
  const worker = new Worker(SCRIPT, { eval: true, execArgv: [], workerData, transferList: [port2] });
  worker.unref();
  return { worker, port: port1, isDone, drawnBytes: 0 };
}
