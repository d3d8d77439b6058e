// `npm run bench [-- ROW…]` prints the table of docs/performance.md.
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { matplotlibVersion } from './programs.js';
import { type Line, ROWS } from './rows.js';

function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function lineRow({ work, measured, against = '' }: Line): string {
  return tableRow([work, measured, against]);
}

function hardware(): string {
  const computer = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${computer}; ${type()} ${machine()}; Node ${process.versions.node}; matplotlib ${matplotlibVersion()}.`;
}

async function bench(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new Error(`There is no row ${unknown}. The rows are ${Object.keys(ROWS).join(', ')}.`);
  const headings = ['work', 'measured', 'against'];
  console.log(`${hardware()}\n\n${tableRow(headings)}\n${tableRow(headings.map(() => '---'))}`);
  for (const name of names) for (const line of await ROWS[name]!()) console.log(lineRow(line));
}

try {
  await bench(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
