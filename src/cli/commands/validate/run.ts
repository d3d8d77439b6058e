import { drawWithFont } from '../../../files/load/draw.js';
import { Loader } from '../../../files/load/loader.js';
import { checkExpectations } from '../../../results/expectations.js';
import { printDiagnostics } from '../../diagnostics.js';
import { EXIT, raiseExitCode } from '../../exit.js';
import { findInputs, forEachInput } from '../../inputs.js';
import { counted, printResult } from '../../terminal.js';

export async function run(paths: string[], options: { set?: string[] }): Promise<void> {
  const inputs = await findInputs(paths);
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
