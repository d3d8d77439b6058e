import { decimalText } from '../src/math/decimal.js';
import { isElementary, OVERHANG, SEED, variedBeams } from './beams.js';
import {
  bareNode,
  baseline,
  beamfig,
  beamfigFirstRun,
  beamfigWithMemory,
  book,
  loadedSources,
  probe,
} from './programs.js';
import { mean, median } from './statistics.js';

export interface Line {
  readonly work: string;
  readonly measured: string;
  readonly against?: string;
  readonly target?: string;
  readonly isMet?: boolean;
}

const COLD_RUNS = 9;
const ROUNDS = 5;
const MEMORY_RUNS = 3;
const DRAWING_CODE = /^src\/figure\/|^src\/output\/(svg|png|pdf)|glyphs|svgdom|svgdotjs|resvg|pdfkit|pixelmatch/;

const time = (milliseconds: number): string =>
  milliseconds < 1000 ? `${decimalText(milliseconds, 3)} ms` : `${decimalText(milliseconds / 1000, 3)} s`;
const ratio = (a: number, b: number): string => decimalText(a / b, 2);
const repeated = <T>(count: number, measure: (run: number) => T): T[] =>
  Array.from({ length: count }, (_, run) => measure(run));

const variedBook = (count: number): string => book(`beams-${count}`, variedBeams(count, SEED));
const oneBeam = (): string => `${book('one', [OVERHANG])}/0.yaml`;

const baselineFigure = (): number => mean(baseline(variedBeams(80, SEED).filter(isElementary), 5).times);

const booksWithGoldens = new Set<number>();

function checkUnchanged(count: number): { milliseconds: number; megabytes: number } {
  const args = ['check', variedBook(count), '--golden', `golden-${count}`];
  if (!booksWithGoldens.has(count)) beamfig(...args, '--update');
  booksWithGoldens.add(count);
  return beamfigWithMemory(...args);
}

/** Takes turns with the baseline, since the speed of a shared machine drifts, and gives the median round. */
async function speedLine(
  work: string,
  least: number,
  measure: (round: number) => number | Promise<number>,
): Promise<Line> {
  const rounds: { ours: number; theirs: number; speed: number }[] = [];
  let before = baselineFigure();
  for (let round = 0; round < ROUNDS; round++) {
    const ours = await measure(round);
    const after = baselineFigure();
    const theirs = mean([before, after]);
    rounds.push({ ours, theirs, speed: theirs / ours });
    before = after;
  }
  rounds.sort((a, b) => a.speed - b.speed);
  const { ours, theirs, speed } = rounds[(ROUNDS - 1) / 2]!;
  const spread = `${decimalText(rounds[0]!.speed, 2)} to ${decimalText(rounds.at(-1)!.speed, 2)}`;
  return {
    work,
    measured: `${time(ours)} a figure`,
    against: `matplotlib ${time(theirs)}: ${decimalText(speed, 2)} times as fast (${spread})`,
    target: `${least} times or more`,
    isMet: speed >= least,
  };
}

async function stages(): Promise<Line[]> {
  const times = Object.entries(await probe('stages'));
  return times.map(([stage, milliseconds]) => ({ work: `stage: ${stage}`, measured: time(milliseconds) }));
}

async function warm(): Promise<Line[]> {
  return [await speedLine('YAML to SVG, warm, one thread', 50, () => probe('warm'))];
}

async function batch(): Promise<Line[]> {
  const render = (path: string, round: number): number => beamfig('render', path, '-o', `figures-${round}`);
  // This run fills the cache of compiled code.
  render(oneBeam(), -1);
  const each = (round: number): number => (render(variedBook(500), round) - render(oneBeam(), round)) / 499;
  return [await speedLine('`render` of 500 files, start-up aside', 30, each)];
}

function cold(): Line[] {
  // In turns, so that a slow spell of the machine falls on all. The median passes over the run that fills each cache.
  const runs = repeated(COLD_RUNS, (run) => ({
    ours: beamfig('render', oneBeam(), '-o', `cold-${run}`),
    first: beamfigFirstRun('render', oneBeam(), '-o', `first-${run}`),
    node: bareNode(),
    theirs: baseline([OVERHANG], 0).milliseconds,
  }));
  const medianOf = (key: keyof (typeof runs)[number]): number => median(runs.map((run) => run[key]));
  const [ours, theirs] = [medianOf('ours'), medianOf('theirs')];
  const work = '`render` of one file, from cold';
  const against = `matplotlib ${time(theirs)}: ${ratio(ours, theirs)} of it`;
  return [
    { work, measured: time(ours), against, target: 'a third or less', isMet: ours <= theirs / 3 },
    { work: 'the same, the first time after installing', measured: time(medianOf('first')) },
    { work: 'Node itself, from cold', measured: time(medianOf('node')) },
    withoutDrawing('solve', oneBeam()),
    withoutDrawing('--help'),
  ];
}

function withoutDrawing(...args: string[]): Line {
  const drawing = loadedSources(...args).filter((source) => DRAWING_CODE.test(source));
  return {
    work: `\`${args[0]}\`, from cold`,
    measured: time(median(repeated(COLD_RUNS, () => beamfig(...args)))),
    against: `${drawing.length} drawing modules loaded`,
    target: 'none',
    isMet: drawing.length === 0,
  };
}

async function check(): Promise<Line[]> {
  const { milliseconds } = checkUnchanged(1000);
  const bare = await probe('bareResvg', 1000);
  const against = `bare resvg ${time(bare)}: ${ratio(milliseconds, bare)} of it`;
  const work = '`check` of 1,000 unchanged figures';
  return [{ work, measured: time(milliseconds), against, target: 'no longer', isMet: milliseconds <= bare }];
}

function memory(): Line[] {
  const renderPng = (count: number): number =>
    beamfigWithMemory('render', variedBook(count), '--format', 'png', '-o', `png-${count}`).megabytes;
  return [
    memoryLine('check', (count) => checkUnchanged(count).megabytes),
    memoryLine('render --format png', renderPng),
  ];
}

/** A peak moves by a tenth from run to run, with the moments at which the workers collect their garbage. */
function memoryLine(command: string, peakFor: (count: number) => number): Line {
  const hundred = repeated(MEMORY_RUNS, () => peakFor(100));
  const thousand = repeated(MEMORY_RUNS, () => peakFor(1000));
  const size = (peaks: number[]): string =>
    `${Math.round(median(peaks))} MB (${Math.round(Math.min(...peaks))} to ${Math.round(Math.max(...peaks))})`;
  return {
    work: `peak memory of \`${command}\`, 1,000 files`,
    measured: size(thousand),
    against: `${size(hundred)} for 100 files`,
    target: 'under 400 MB, and within 15%',
    isMet: Math.max(...hundred, ...thousand) < 400 && median(thousand) <= 1.15 * median(hundred),
  };
}

async function scaling(): Promise<Line[]> {
  const lines: Line[] = [];
  for (const spans of [3, 9]) {
    const [small = 0, large = 0] = await probe('scaling', spans, 10 * spans);
    lines.push({
      work: `YAML to SVG, ${10 * spans} spans and ${30 * spans} loads`,
      measured: time(large),
      against: `${time(small)} for a tenth of them: ${ratio(large, small)} times`,
      target: 'about 10 times: 15 at most',
      isMet: large <= 15 * small,
    });
  }
  return lines;
}

export const ROWS: Readonly<Record<string, () => Line[] | Promise<Line[]>>> = {
  stages,
  warm,
  batch,
  cold,
  check,
  memory,
  scaling,
};
