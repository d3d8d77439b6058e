import { validateConfig } from '../generated/validators.js';
import type { Diagnostic, SourcePosition } from '../model/diagnostics.js';
import type { ConventionName } from '../model/figure-options.js';
import { CONFIG_FORMAT } from './common-format.js';
import { readFigure } from './figure/figure-options.js';
import { applySetting, parseSettings, type Setting } from './format/overrides.js';
import { fold } from './format/shape.js';
import { validate } from './format/validate.js';
import { loadDocument, type NamedSource } from './load-document.js';
import { Report } from './report.js';
import { positionOf } from './text/source.js';
import type { Node } from './tree.js';
import { child, itemsOf, type MapNode, textOf } from './tree.js';

export interface CourseChapter {
  /** From the config, with `/` between its names. */
  readonly folder: string;
  readonly title?: string;
  readonly description?: string;
  readonly position: SourcePosition;
}

export interface CoursePart {
  readonly title: string;
  readonly description?: string;
  readonly chapters: readonly CourseChapter[];
}

export interface Config {
  readonly gallery: { readonly title?: string; readonly description?: string; readonly course?: readonly CoursePart[] };
  readonly convention: ConventionName;
  readonly warnings: readonly Diagnostic[];
}

/** What a config says of the book as a whole, under any `--set` of its gallery or its convention. Throws a `BeamError`. */
export function readConfig(config: NamedSource | undefined, set: readonly string[] = []): Config {
  const report = new Report();
  const root = loadConfig(config, parseSettings(set, report), report, isBookSetting);
  const { convention } = readFigure(root, report);
  report.throwIfErrors();
  const gallery = child(root, 'gallery');
  const course = child(gallery, 'course') && readCourse(child(gallery, 'course')!, report);
  report.throwIfErrors();
  return { gallery: { ...wordsOf(gallery), course }, convention, warnings: report.warnings };
}

function readCourse(course: Node, report: Report): CoursePart[] {
  const seen = new Set<string>();
  const chapterOf = (node: Node): CourseChapter => {
    const names = (textOf(child(node, 'folder') ?? node) ?? '').normalize().split(/[/\\]/);
    const folder = names.filter((name) => name !== '' && name !== '.').join('/') || '.';
    if (seen.has(folder)) report.error(node, `the course has the folder ${folder} twice`, 'remove one of them');
    seen.add(folder);
    return { ...wordsOf(node), folder, position: positionOf(node) };
  };
  return itemsOf(course).map((part) => {
    const { title = '', description } = wordsOf(part);
    return { title, description, chapters: itemsOf(child(part, 'chapters')).map(chapterOf) };
  });
}

function wordsOf(node: Node | undefined): { title?: string; description?: string } {
  return { title: textOf(child(node, 'title')), description: textOf(child(node, 'description')) };
}

export function isGallerySetting({ path }: Setting): boolean {
  return fold(path[0]!.name) === 'gallery';
}

function isBookSetting(setting: Setting): boolean {
  return isGallerySetting(setting) || setting.path.map(({ name }) => fold(name)).join('.') === 'figure.convention';
}

/** Validated on its own, so that a mistake is found even where a beam file overrides it. */
export function loadConfig(
  config: NamedSource | undefined,
  settings: readonly Setting[],
  report: Report,
  applies: (setting: Setting) => boolean = isGallerySetting,
): MapNode {
  let root = loadDocument(config ?? { name: 'config', source: '' }, () => CONFIG_FORMAT, report);
  for (const setting of settings.filter(applies)) root = applySetting(root, CONFIG_FORMAT, setting, report);
  validate(root, CONFIG_FORMAT, validateConfig, report);
  return root;
}
