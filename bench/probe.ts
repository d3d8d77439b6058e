// Timings taken inside one process. It is bundled as the product is, run afresh for each measure, and prints JSON.

import { setImmediate } from 'node:timers/promises';
import { Resvg } from '@resvg/resvg-js';
import { countDifferences } from '../src/check/compare.js';
import { decodeImage, encodeImage } from '../src/check/image.js';
import { GOLDEN_DPI } from '../src/check/resolution.js';
import { FORCES } from '../src/check/values.js';
import { drawFigure } from '../src/figure/draw-figure.js';
import { drawStructure } from '../src/figure/draw-structure.js';
import { CASES } from '../src/gallery/formula-table/cases.js';
import type { Scene } from '../src/model/scene.js';
import { rasteriseScene } from '../src/output/png.js';
import { sceneToSvg } from '../src/output/svg.js';
import { readBeam } from '../src/read/read-beam.js';
import { readStructure } from '../src/read/read-file.js';
import { resultsOf } from '../src/results/json.js';
import { solveBeam } from '../src/solve/solve-beam.js';
import { solveStructure } from '../src/solve/solve-structure.js';
import { beamYaml, continuousBeam, SEED, variedBeams } from './beams.js';
import { mean, median } from './statistics.js';
import { bridge, building, portal } from './structures.js';

const WARM_UP = 500;
const TIMED = 300;
const RASTERISED = 50;
const SCALING_RUNS = 3;

const draw = (yaml: string): Scene => drawStructure(solveStructure(readStructure(yaml)));
const results = (yaml: string): unknown => resultsOf(solveStructure(readStructure(yaml)), {});

/** Runs some work and adds its milliseconds to a list. */
function timed<T>(times: number[], work: () => T): T {
  const start = performance.now();
  const result = work();
  times.push(performance.now() - start);
  return result;
}

/** On other beams than are timed, so that nothing but compiled code and glyphs carries over. */
function warmUp(): void {
  for (const beam of variedBeams(WARM_UP, SEED + 1)) sceneToSvg(draw(beamYaml(beam)));
}

function wholeTime(sources: readonly string[]): number[] {
  const times: number[] = [];
  for (const yaml of sources) timed(times, () => sceneToSvg(draw(yaml)));
  return times;
}

async function stages(): Promise<Record<string, number>> {
  warmUp();
  const times = { read: [], solve: [], layout: [], SVG: [], raster: [], compare: [] };
  const scenes: Scene[] = [];
  for (const yaml of variedBeams(TIMED, SEED).map(beamYaml)) {
    const file = timed(times.read, () => readBeam(yaml));
    const solved = timed(times.solve, () => {
      const result = solveBeam(file);
      // Extremes and zeros are found on first use, which would otherwise count as layout.
      for (const field of FORCES) result.solution.keyPoints(field);
      return result;
    });
    const scene = timed(times.layout, () => drawFigure(solved));
    timed(times.SVG, () => sceneToSvg(scene));
    if (scenes.length < RASTERISED) scenes.push(scene);
  }
  for (const scene of scenes) {
    const image = timed(times.raster, () => {
      const raster = rasteriseScene(scene, GOLDEN_DPI);
      return { width: raster.width, height: raster.height, pixels: raster.pixels() };
    });
    const golden = encodeImage(image);
    timed(times.compare, () => countDifferences(decodeImage(golden)!, image));
    await setImmediate();
  }
  return Object.fromEntries(Object.entries(times).map(([stage, list]) => [stage, mean(list)]));
}

function warm(): number {
  warmUp();
  return mean(wholeTime(variedBeams(TIMED, SEED).map(beamYaml)));
}

/** Only resvg is on the clock: not the making of its SVG, nor the freeing of its memory. */
async function bareResvg(count: number): Promise<number> {
  const times: number[] = [];
  for (const beam of variedBeams(count, SEED)) {
    const scene = draw(beamYaml(beam));
    const svg = sceneToSvg(scene);
    const fitTo = { mode: 'width', value: Math.round((scene.width * GOLDEN_DPI) / 72) } as const;
    timed(times, () => new Resvg(svg, { font: { loadSystemFonts: false }, fitTo }).render().asPng().length);
    await setImmediate();
  }
  return mean(times) * count;
}

function scaling(...spanCounts: number[]): number[] {
  warmUp();
  const sources = (spans: number, seed: number): string[] =>
    Array.from({ length: SCALING_RUNS }, (_, run) => beamYaml(continuousBeam(spans, seed + run)));
  wholeTime(sources(30, SEED + SCALING_RUNS));
  return spanCounts.map((spans) => median(wholeTime(sources(spans, SEED))));
}

const THREE_SPANS = `
length: L1 + L2 + L3
supports: [{type: pin, at: 0}, {type: roller, at: L1}, {type: roller, at: L1 + L2}, {type: roller, at: L1 + L2 + L3}]
loads:
  - {type: uniform, to: L1, value: w1}
  - {type: point, at: L1 + L2/2, value: P}
  - {type: uniform, from: L1 + L2, value: w2}`;

interface FormulaTimes {
  readonly results: number;
  readonly figure: number;
}

/** From the text to all of `solve --symbolic --json`, and to the SVG. Each is the median of three runs. */
function formulas(): { handbook: FormulaTimes[]; threeSpans: FormulaTimes } {
  const measure = (source: string): FormulaTimes => {
    const yaml = `${source}\nfigure: {values: symbolic}`;
    const times = { results: [], figure: [] };
    for (let run = 0; run < 3; run++) {
      timed(times.results, () => resultsOf(solveBeam(readBeam(yaml)), { symbolic: true }));
      timed(times.figure, () => sceneToSvg(draw(yaml)));
    }
    return { results: median(times.results), figure: median(times.figure) };
  };
  const sources = Object.values(CASES).flatMap((cases) => cases.map(([, , source]) => source));
  sources.forEach(measure);
  return { handbook: sources.map(measure), threeSpans: measure(THREE_SPANS) };
}

const numbered = (from: number, count: number): number[] => Array.from({ length: count }, (_, index) => from + index);

function resultsTime(sources: readonly string[]): number {
  const times: number[] = [];
  for (const yaml of sources) timed(times, () => results(yaml));
  return median(times);
}

/** The portals and the beams take turns, so that a slow spell of the machine falls on both. */
function frames(): Record<'beam' | 'portal' | 'buildingResults' | 'buildingFigure', number> {
  warmUp();
  wholeTime(numbered(0, 200).map(portal));
  const beams = variedBeams(100, SEED).map(beamYaml);
  const pairs = beams.map((beam, index) => wholeTime([beam, portal(200 + index)]));
  const tall = Array<string>(SCALING_RUNS).fill(building(10, 5));
  return {
    beam: mean(pairs.map(([beam]) => beam!)),
    portal: mean(pairs.map(([, frame]) => frame!)),
    buildingResults: resultsTime(tall),
    buildingFigure: median(wholeTime(tall)),
  };
}

function moving(): { results: number; figure: number } {
  wholeTime(numbered(0, 10).map(bridge));
  const bridges = numbered(10, 9).map(bridge);
  return { results: resultsTime(bridges), figure: median(wholeTime(bridges)) };
}

const PROBES = { stages, warm, bareResvg, scaling, formulas, frames, moving };

export type Probes = typeof PROBES;

const [name, ...numbers] = process.argv.slice(2);
const probe: (...values: number[]) => unknown = PROBES[name as keyof Probes];
console.log(JSON.stringify(await probe(...numbers.map(Number))));
