import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { causeOf } from '../files/file-error.js';
import { addExamples } from './arguments.js';
import { forgetPrintedDiagnostics, reportError } from './diagnostics.js';
import { EXIT, raiseExitCode } from './exit.js';
import { printable } from './terminal.js';

interface CommandEntry {
  readonly summary: string;
  /** `configure` adds the arguments, options and action. The action imports what is heavy, so that help stays quick. */
  load(): Promise<{ configure(command: Command): void }>;
}

const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  render: { summary: 'draw beams as SVG, PNG or PDF', load: () => import('./commands/render.js') },
  solve: { summary: 'print reactions, principal values and extremes', load: () => import('./commands/solve.js') },
  explain: { summary: 'write the worked solution of a beam', load: () => import('./commands/explain.js') },
  validate: {
    summary: 'find every error, and check the expected answers',
    load: () => import('./commands/validate.js'),
  },
  check: {
    summary: 'compare figures with their golden images',
    load: () => import('./commands/check.js'),
  },
  gallery: { summary: 'build a static site of solved beams', load: () => import('./commands/gallery.js') },
  init: { summary: 'start a book: beams, a config and a CI workflow', load: () => import('./commands/init.js') },
};

async function createProgram(args: readonly string[]): Promise<Command> {
  const program = new Command('beamfig')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .showHelpAfterError('Add --help for usage and examples.');
  addExamples(program, [
    ['init book', 'start a book with a few beams in it'],
    ['render beams -o figures --format svg,pdf', 'draw every beam in a folder'],
    ['solve beams/overhang.yaml', 'print the reactions and principal values'],
    ['render --help', 'show the options of one command'],
  ]);
  const wanted = args.find((arg) => Object.hasOwn(COMMANDS, arg));
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    if (name === wanted) (await load()).configure(command);
  }
  return program;
}

/**
 * A reader that has seen enough, such as `head`, is no fault. The work goes on unseen, so that `check | head` still
 * ends with its true verdict. A command that only prints calls `stopWhenOutputCloses`.
 */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  reportError(`cannot write to standard output: ${causeOf(error)}`);
  process.exit();
}

/** Runs one command line, and leaves its exit code in `process.exitCode`. */
export async function main(args: readonly string[]): Promise<void> {
  process.stdout.on('error', onOutputError);
  // The work is still worth finishing when nobody reads the messages.
  process.stderr.on('error', () => {});
  forgetPrintedDiagnostics();
  try {
    await (await createProgram(args)).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) raiseExitCode(error.exitCode === 0 ? EXIT.ok : EXIT.badInput);
    else reportError(causeOf(error));
  }
}
