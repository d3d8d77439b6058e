import type { Formula } from '../algebra/formula.js';
import { validateBeam } from '../generated/validators.js';
import { lazy } from '../math/lazy.js';
import { type Rational, ZERO } from '../math/rational.js';
import type { BeamFile } from '../model/beam-file.js';
import type { KeyPath } from '../model/diagnostics.js';
import { mapFigure } from '../model/figure-options.js';
import { mapBeam } from '../model/map-beam.js';
import { BEAM_FORMAT } from './beam/beam-format.js';
import { type Contents, interpret } from './beam/interpret.js';
import { applySetting, overlay, parseSettings } from './format/overrides.js';
import { validate } from './format/validate.js';
import { loadDocument, type NamedSource } from './load-document.js';
import { formulaIfAny, formulaOf, type Quantity, valueWith } from './quantity/quantity.js';
import { isGallerySetting, loadConfig } from './read-config.js';
import { Report } from './report.js';
import { positionOf } from './text/source.js';
import { child, itemsOf, type MapNode, placeOf, textOf } from './tree.js';

export interface ReadOptions {
  /** What diagnostics call the file. */
  readonly name?: string;
  /** A `beamfig.config.yaml`, whose `figure` and `units` the file overrides. */
  readonly config?: NamedSource;
  /** Settings such as `figure.convention=sagging-up`, which override both. */
  readonly set?: readonly string[];
}

type Heading = Pick<BeamFile, 'name' | 'title' | 'description' | 'tags' | 'warnings' | 'locate'>;

/** Reads a beam file, in YAML or JSON. Throws a `BeamError` with everything that is wrong with it. */
export function readBeam(source: string | Uint8Array, options: ReadOptions = {}): BeamFile {
  const { name = 'beam.yaml' } = options;
  const report = new Report();
  const root = loadLayers({ name, source }, options, report);
  validate(root, BEAM_FORMAT, validateBeam, report);
  const contents = interpret(root, report);
  const [title, description] = [textOf(child(root, 'title')), textOf(child(root, 'description'))];
  const heading: Heading = {
    name,
    ...(title && { title }),
    ...(description && { description }),
    tags: [...new Set(itemsOf(child(root, 'tags')).flatMap((tag) => textOf(tag) || []))],
    warnings: report.warnings,
    locate: (path: KeyPath) => positionOf(placeOf(root, path)),
  };
  return withUnknown(heading, contents);
}

/** The config, the file over it, and the settings over both, as one tree. */
export function loadLayers(file: NamedSource, { config, set = [] }: ReadOptions, report: Report): MapNode {
  const settings = parseSettings(set, report);
  const defaults = config || settings.some(isGallerySetting) ? loadConfig(config, settings, report) : undefined;
  let root = loadDocument(file, BEAM_FORMAT, report);
  for (const key of ['units', 'figure']) {
    const inherited = defaults?.entries.get(key);
    const own = root.entries.get(key);
    if (inherited) root.entries.set(key, own ? { ...own, value: overlay(inherited.value, own.value) } : inherited);
  }
  for (const setting of settings) {
    if (!isGallerySetting(setting)) root = applySetting(root, BEAM_FORMAT, setting, report);
  }
  return root;
}

function withUnknown(heading: Heading, contents: Contents): BeamFile {
  const { find } = contents;
  const file = beamFile(heading, contents, ZERO);
  if (!find) return file;
  const assume = (value: Rational) => ({
    file: beamFile(heading, contents, value),
    target: valueWith(find.target, value),
  });
  const symbolicTarget = (): Formula => formulaOf(find.target, ['find', 'value']);
  return { ...file, find: { symbol: find.symbol, probe: find.probe, unit: find.unit, symbolicTarget, assume } };
}

function beamFile(
  heading: Heading,
  { beam, figure, writtenUnits, expectations, find, symbols, derivedNames, undefinedNames }: Contents,
  unknown: Rational,
): BeamFile {
  return {
    ...heading,
    beam: mapBeam(beam, (quantity) => valueWith(quantity, unknown)),
    figure: mapFigure(figure, (at, path) => ({ value: at.value, formula: () => formulaOf(at, path) })),
    writtenUnits,
    expectations: expectations.map((one) => ({ ...one, value: valueWith(one.value, unknown) })),
    symbolValues: find ? new Map(symbols).set(find.symbol, unknown) : symbols,
    undefinedNames,
    definitions: lazy(() => new Map(derivedNames.flatMap(definitionOf))),
    symbolicBeam: lazy(() => mapBeam(beam, formulaOf)),
  };
}

/** A name that has no formula does no harm as long as the beam does not use it. */
function definitionOf([name, quantity]: readonly [string, Quantity]): [string, Formula][] {
  const formula = formulaIfAny(quantity);
  return formula ? [[name, formula]] : [];
}
