import type { Command } from 'commander';
import { addExamples, findInputs, PATHS_HELP, setOption } from '../arguments.js';
import { printDiagnostics } from '../diagnostics.js';
import { forEachInput } from '../each-input.js';
import { EXIT, raiseExitCode } from '../exit.js';
import { counted, printResult } from '../terminal.js';

export function configure(command: Command): void {
  command
    .description('Read, solve and lay out beams, and hold them to the answers in their `expect` blocks.')
    .argument('<path...>', PATHS_HELP)
    .addOption(setOption())
    .action(validate);
  addExamples(command, [['validate beams', 'exit with 1 if an answer is missed, and with 2 if a file is wrong']]);
}

async function validate(paths: string[], options: { set?: string[] }): Promise<void> {
  const inputs = await findInputs(paths);
  const { Loader } = await import('../../files/loader.js');
  const { checkExpectations } = await import('../../solve/expectations.js');
  const { drawWithFont } = await import('../../files/draw.js');
  const loader = new Loader(options.set);
  let missed = 0;
  const broken = await forEachInput('Validating', inputs, async (input) => {
    const solved = loader.solve(input);
    const misses = checkExpectations(solved);
    printDiagnostics([...solved.file.warnings, ...misses]);
    // Some faults, such as a character that the fonts lack, come to light only in the figure.
    await drawWithFont(solved);
    if (misses.length > 0) missed++;
  });
  if (missed > 0) raiseExitCode(EXIT.differs);
  const tallies = [`${inputs.length - missed - broken} valid`];
  if (missed > 0) tallies.push(`${missed} with a missed answer`);
  if (broken > 0) tallies.push(`${broken} broken`);
  printResult(`${counted(inputs.length, 'beam')}: ${tallies.join(', ')}`);
}
