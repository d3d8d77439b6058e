export const EXIT = { ok: 0, differs: 1, badInput: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The run ends with the gravest code raised. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** For a run that is pointless once nobody reads its results. */
export function stopWhenOutputCloses(): void {
  process.stdout.on('error', () => process.exit());
}
