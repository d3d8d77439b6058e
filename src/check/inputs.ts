import { createHash } from 'node:crypto';
import type { Formula } from '../algebra/formula.js';
import { type Rational, toNumber } from '../math/rational.js';
import type { KeyPath } from '../model/diagnostics.js';
import { DEFAULT_FIGURE, type FigureOptions, mapAnnotations } from '../model/figure-options.js';
import { mapFrame, ONLY_SHOWN } from '../model/frame/frame.js';
import { mapBeam } from '../model/map-beam.js';
import { mapPanels } from '../model/panels.js';
import { isFrame, type Solved } from '../model/structure.js';
import { stored } from './stored.js';

// What went into a figure, in two parts: the data that its values follow from, and the way in which they are shown.

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

/**
 * The numbers of the structure, its symbols if the figure is in symbols, and each place at which the author asks for
 * values. Only the entries that two figures both have are compared: one more mark shows more, and changes nothing.
 */
export function dataOf(solved: Solved): Record<string, string> {
  const { figure } = solved.file;
  const numberText = (value: Rational): string => `${stored(toNumber(value))}`;
  const data: Record<string, string> = {};
  const addPlace = (at: string | { readonly value: Rational }, path: KeyPath): void => {
    data[path.join('.')] = typeof at === 'string' ? at : numberText(at.value);
  };
  mapPanels(figure.panels, addPlace);
  mapAnnotations({ ...figure, notes: [] }, addPlace);
  if (!isFrame(solved)) for (const { name, at } of solved.file.beam.points) addPlace({ value: at }, ['points', name]);

  data.numbers = digestOfItems(numberText, (visit) =>
    isFrame(solved) ? mapFrame(solved.file.frame, visit) : mapBeam({ ...solved.file.beam, points: [] }, visit),
  );
  if (figure.values === 'symbolic') {
    data.symbols = digestOfItems<Formula>(
      ({ key }) => key,
      (visit) =>
        isFrame(solved)
          ? mapFrame(solved.formulas().frame, visit)
          : mapBeam({ ...solved.formulas().beam, points: [] }, visit),
    );
  }
  return data;
}

/** The order of the items in a list, such as that of the loads, makes no difference to it. */
function digestOfItems<Q>(
  textOf: (quantity: Q) => string,
  walk: (visit: (quantity: Q, path: KeyPath) => void) => void,
): string {
  const items = new Map<string, string>();
  walk((quantity, path) => {
    if (path[0] !== ONLY_SHOWN) items.set(path.join(), `${items.get(path.join()) ?? path[0]} ${textOf(quantity)}`);
  });
  return digestOf([...items.values()].sort().join('\n'));
}

/** Only the options that differ from their defaults count, so that a new option leaves the digest as it is. */
export function viewOf(figure: FigureOptions): string {
  // The places belong to the data, and the path of a font differs from one computer to the next.
  const panels = mapPanels(figure.panels, () => 0);
  const view = { ...figure, ...mapAnnotations(figure, () => 0), panels, font: undefined };
  return digestOf(departures(view, DEFAULT_FIGURE, 'figure').sort().join('\n'));
}

function departures(option: unknown, usual: unknown, path: string): string[] {
  if (typeof option !== 'object' || option === null) return option === usual ? [] : [`${path}=${String(option)}`];
  return Object.entries(option).flatMap(([key, own]) => departures(own, Object(usual)[key], `${path}.${key}`));
}
