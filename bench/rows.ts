import { decimalText } from '../src/math/decimal.js';
import { isElementary, OVERHANG, SEED, variedBeams } from './beams.js';
import { measureGallery } from './gallery.js';
import { bareNode, baseline, beamfig, beamfigWithMemory, book, loadedSources, probe } from './programs.js';
import { mean, median } from './statistics.js';

export interface Line {
  readonly work: string;
  readonly measured: string;
  readonly against?: string;
}

const COLD_RUNS = 5;
const ROUNDS = 3;
/** The sizes of the books that are drawn and checked. */
const SMALL_BOOK = 100;
const BOOK = 400;
const DRAWING_CODE = /^src\/figure\/|^src\/output\/(svg|png|pdf)|glyphs|svgdom|svgdotjs|resvg|pdfkit|pixelmatch/;

const time = (milliseconds: number): string =>
  milliseconds < 1000 ? `${decimalText(milliseconds, 3)} ms` : `${decimalText(milliseconds / 1000, 3)} s`;
const kilobytes = (bytes: number): string => `${Math.round(bytes / 1e3)} kB`;
const ratio = (a: number, b: number): string => decimalText(a / b, 2);
const repeated = <T>(count: number, measure: (run: number) => T): T[] =>
  Array.from({ length: count }, (_, run) => measure(run));

const variedBook = (count: number): string => book(`beams-${count}`, variedBeams(count, SEED));
const oneBeam = (): string => `${book('one', [OVERHANG])}/0.yaml`;

const baselineFigure = (): number => mean(baseline(variedBeams(16, SEED).filter(isElementary), 2).times);

const booksWithGoldens = new Set<number>();

function checkUnchanged(count: number): { milliseconds: number; megabytes: number } {
  const args = ['check', variedBook(count), '--golden', `golden-${count}`];
  if (!booksWithGoldens.has(count)) beamfig(...args, '--update');
  booksWithGoldens.add(count);
  return beamfigWithMemory(...args);
}

/** Takes turns with the baseline, since the speed of a shared machine drifts, and gives the median round. */
async function speedLine(work: string, measure: (round: number) => number | Promise<number>): Promise<Line> {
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
  };
}

async function stages(): Promise<Line[]> {
  const times = Object.entries(await probe('stages'));
  return times.map(([stage, milliseconds]) => ({ work: `stage: ${stage}`, measured: time(milliseconds) }));
}

async function warm(): Promise<Line[]> {
  return [await speedLine('YAML to SVG, warm, one thread', () => probe('warm'))];
}

async function batch(): Promise<Line[]> {
  const render = (path: string, round: number): number => beamfig('render', path, '-o', `figures-${round}`);
  const each = (round: number): number => (render(variedBook(BOOK), round) - render(oneBeam(), round)) / (BOOK - 1);
  return [await speedLine(`\`render\` of ${BOOK} files, start-up aside`, each)];
}

function cold(): Line[] {
  // In turns, so that a slow spell of the machine falls on all.
  const runs = repeated(COLD_RUNS, (run) => ({
    ours: beamfig('render', oneBeam(), '-o', `cold-${run}`),
    node: bareNode(),
    theirs: baseline([OVERHANG], 0).milliseconds,
  }));
  const medianOf = (key: keyof (typeof runs)[number]): number => median(runs.map((run) => run[key]));
  const [ours, theirs] = [medianOf('ours'), medianOf('theirs')];
  const work = '`render` of one file, from cold';
  const against = `matplotlib ${time(theirs)}: ${ratio(ours, theirs)} of it`;
  return [
    { work, measured: time(ours), against },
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
  };
}

async function check(): Promise<Line[]> {
  const { milliseconds } = checkUnchanged(BOOK);
  const bare = (await probe('bareResvg', SMALL_BOOK)) * (BOOK / SMALL_BOOK);
  const against = `bare resvg ${time(bare)}: ${ratio(milliseconds, bare)} of it`;
  const work = `\`check\` of ${BOOK} unchanged figures`;
  return [{ work, measured: time(milliseconds), against }];
}

function memory(): Line[] {
  const renderPng = (count: number): number =>
    beamfigWithMemory('render', variedBook(count), '--format', 'png', '-o', `png-${count}`).megabytes;
  return [
    memoryLine('check', (count) => checkUnchanged(count).megabytes),
    memoryLine('render --format png', renderPng),
  ];
}

function memoryLine(command: string, peakFor: (count: number) => number): Line {
  return {
    work: `peak memory of \`${command}\`, ${BOOK} files`,
    measured: `${Math.round(peakFor(BOOK))} MB`,
    against: `${Math.round(peakFor(SMALL_BOOK))} MB for ${SMALL_BOOK} files`,
  };
}

async function formulas(): Promise<Line[]> {
  const { handbook, threeSpans } = await probe('formulas');
  const ofHandbook = (work: string, times: readonly number[]): Line => ({
    work: `${work} of a handbook beam in symbols`,
    measured: time(median(times)),
    against: `the slowest of ${times.length}: ${time(Math.max(...times))}`,
  });
  return [
    ofHandbook(
      'all results',
      handbook.map(({ results }) => results),
    ),
    ofHandbook(
      'SVG',
      handbook.map(({ figure }) => figure),
    ),
    { work: 'all results of three unequal spans with three loads', measured: time(threeSpans.results) },
    { work: 'SVG of the same', measured: time(threeSpans.figure) },
  ];
}

async function scaling(): Promise<Line[]> {
  const lines: Line[] = [];
  for (const spans of [3, 9]) {
    const [small = 0, large = 0] = await probe('scaling', spans, 10 * spans);
    lines.push({
      work: `YAML to SVG, ${10 * spans} spans and ${30 * spans} loads`,
      measured: time(large),
      against: `${time(small)} for a tenth of them: ${ratio(large, small)} times`,
    });
  }
  return lines;
}

async function frames(): Promise<Line[]> {
  const { beam, portal, buildingResults, buildingFigure } = await probe('frames');
  return [
    {
      work: 'YAML to SVG, a portal frame',
      measured: time(portal),
      against: `a beam ${time(beam)}: ${ratio(portal, beam)} times`,
    },
    { work: 'all results of a frame of 10 storeys and 5 bays', measured: time(buildingResults) },
    { work: 'SVG of the same', measured: time(buildingFigure) },
  ];
}

async function moving(): Promise<Line[]> {
  const { results, figure } = await probe('moving');
  return [
    { work: 'extremes of five spans under five axles and a lane load', measured: time(results) },
    { work: 'SVG of the same, with both envelopes', measured: time(figure) },
  ];
}

async function gallery(): Promise<Line[]> {
  const { first, again, bytes, firstLoads } = await measureGallery();
  const pages = firstLoads.length;
  return [
    { work: `\`gallery\` of ${pages} structures, first build`, measured: time(first) },
    { work: 'the same after one file has changed', measured: time(again) },
    { work: 'size of that site', measured: `${kilobytes(bytes / pages)} a structure` },
    {
      work: "first visit to a structure's page",
      measured: kilobytes(median(firstLoads)),
      against: `the largest: ${kilobytes(Math.max(...firstLoads))}`,
    },
  ];
}

export const ROWS: Readonly<Record<string, () => Line[] | Promise<Line[]>>> = {
  stages,
  warm,
  batch,
  cold,
  check,
  memory,
  scaling,
  formulas,
  frames,
  moving,
  gallery,
};
