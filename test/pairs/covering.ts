import { stringify } from 'yaml';
import { shuffledCombinations } from '../../src/exercises/shuffle.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { BeamError } from '../../src/model/diagnostics.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import type { Kind } from './features.js';

/** With more, one feature would too often hide another. */
const MOST_FEATURES = 5;

/** Lists are joined. Two different values for one key are a clash. */
function merged(a, b, clashes: string[]) {
  if (a === undefined || JSON.stringify(a) === JSON.stringify(b)) return b;
  if (Array.isArray(a) && Array.isArray(b))
    return [...new Map([...a, ...b].map((one) => [JSON.stringify(one), one])).values()];
  if (a.constructor !== Object || b.constructor !== Object) return void clashes.push(b);
  return { ...a, ...Object.fromEntries(Object.keys(b).map((key) => [key, merged(a[key], b[key], clashes)])) };
}

/** The file with these features, or nothing if they contradict each other or beamfig refuses them. */
export function validFile({ base, features }: Kind, names: readonly string[]): string | undefined {
  const clashes: string[] = [];
  const content = names.reduce((file, name) => merged(file, features[name], clashes), base);
  if (clashes.length > 0) return undefined;
  const yaml = `# ${names.join(' + ')}\n${stringify(content, { aliasDuplicateObjects: false })}`;
  try {
    drawStructure(solveStructure(readStructure(yaml)));
    return yaml;
  } catch (error) {
    if (error instanceof BeamError) return undefined;
    throw new Error(`beamfig failed on\n${yaml}`, { cause: error });
  }
}

/** Valid files, until every two features that can go together have been in one of them. */
export function* coveringFiles(kind: Kind, seed: bigint): Generator<string> {
  const names = Object.keys(kind.features);
  const pairs = [...shuffledCombinations([names, names], seed)].filter(([a, b]) => a < b);
  const keyOf = (...pair: string[]) => pair.sort().join();
  const open = new Set(pairs.map((pair) => keyOf(...pair)));
  for (const pair of pairs) {
    let yaml = open.delete(keyOf(...pair)) && validFile(kind, pair);
    if (!yaml) continue;
    const chosen = [...pair];
    const gain = (name: string) => chosen.filter((other) => open.has(keyOf(name, other))).length;
    const others = names.filter((name) => !pair.includes(name));
    while (chosen.length < MOST_FEATURES && others.some(gain)) {
      const name = others.sort((a, b) => gain(b) - gain(a)).shift()!;
      const larger = validFile(kind, [...chosen, name]);
      if (!larger) continue;
      for (const other of chosen) open.delete(keyOf(name, other));
      chosen.push(name);
      yaml = larger;
    }
    yield yaml;
  }
}
