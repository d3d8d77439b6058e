import { validateBeam, validateFrame } from '../generated/validators.js';
import type { StructureFile } from '../model/structure.js';
import { beamFileOf } from './beam/beam-file.js';
import { BEAM_FORMAT } from './beam/beam-format.js';
import { applySetting, overlay, parseSettings } from './format/overrides.js';
import type { MapShape } from './format/shape.js';
import { mainKey } from './format/shape.js';
import { validate } from './format/validate.js';
import { frameFileOf } from './frame/frame-file.js';
import { FRAME_FORMAT } from './frame/frame-format.js';
import type { NamedSource } from './load-document.js';
import { loadDocument } from './load-document.js';
import { isGallerySetting, loadConfig } from './read-config.js';
import { Report } from './report.js';
import type { MapNode, Node } from './tree.js';
import { entriesOf } from './tree.js';

export interface ReadOptions {
  /** What diagnostics call the file. */
  readonly name?: string;
  /** A `beamfig.config.yaml`, whose `figure` and `units` the file overrides. */
  readonly config?: NamedSource;
  /** Settings such as `figure.convention=sagging-up`, which override both. */
  readonly set?: readonly string[];
}

/** Reads a beam or a frame, in YAML or JSON. Throws a `BeamError` with everything that is wrong with it. */
export function readStructure(source: string | Uint8Array, options: ReadOptions = {}): StructureFile {
  const { name = 'beam.yaml' } = options;
  const report = new Report();
  const root = loadLayers(() => loadDocument({ name, source }, formatOf, report), options, report);
  const isFrame = formatOf(root) === FRAME_FORMAT;
  validate(root, formatOf(root), isFrame ? validateFrame : validateBeam, report);
  return (isFrame ? frameFileOf : beamFileOf)(name, root, report);
}

/** A file with `nodes` is a frame. */
export function formatOf(root: Node | undefined): MapShape {
  return [...entriesOf(root).keys()].some((key) => mainKey(FRAME_FORMAT, key) === 'nodes') ? FRAME_FORMAT : BEAM_FORMAT;
}

/** The config, the file over it, and the settings over both, as one tree. `load` reads the file itself. */
export function loadLayers(load: () => MapNode, { config, set = [] }: ReadOptions, report: Report): MapNode {
  const settings = parseSettings(set, report);
  const defaults = config || settings.some(isGallerySetting) ? loadConfig(config, settings, report) : undefined;
  let root = load();
  for (const key of ['units', 'figure']) {
    const inherited = defaults?.entries.get(key);
    if (!inherited) continue;
    const own = root.entries.get(key);
    const entry = own ? { ...own, value: overlay(inherited.value, own.value) } : inherited;
    root = { ...root, entries: new Map(root.entries).set(key, entry) };
  }
  for (const setting of settings) {
    if (!isGallerySetting(setting)) root = applySetting(root, formatOf(root), setting, report);
  }
  return root;
}
