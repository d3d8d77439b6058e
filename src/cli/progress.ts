import { clearStatus, showStatus } from './terminal.js';

const INTERVAL_MS = 200;

export interface Progress {
  /** One more is done. */
  tick(): void;
  finish(): void;
}

/** Shows `Rendering 120/500` on a terminal, once a run has lasted long enough to need it. */
export function startProgress(activity: string, total: number): Progress {
  let done = 0;
  let shownAt = Date.now();
  return {
    tick(): void {
      done++;
      if (done === total || Date.now() - shownAt < INTERVAL_MS) return;
      shownAt = Date.now();
      showStatus(`${activity} ${done}/${total}`);
    },
    finish: clearStatus,
  };
}
