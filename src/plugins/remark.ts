import { dirname, relative, resolve } from 'node:path';
import { findConfig } from '../files/load/config.js';
import { drawWithFont } from '../files/load/draw.js';
import { BeamError, type Diagnostic } from '../model/diagnostics.js';
import type { Scene } from '../model/scene.js';
import { toHast } from '../output/hast.js';
import { sceneToSvgElement } from '../output/svg.js';
import { readBeam } from '../read/read-beam.js';
import { checkExpectations } from '../solve/expectations.js';
import { solveBeam } from '../solve/solve-beam.js';

export interface RemarkBeamfigOptions {
  /** Settings for every figure, as `--set` takes them: `figure.theme=color`. */
  readonly set?: readonly string[];
}

// The parts of mdast and vfile in use, spelt out so that these types depend on no other package.
interface MarkdownNode {
  type: string;
  lang?: string | null | undefined;
  value?: unknown;
  data?: object | undefined;
  children?: MarkdownNode[];
  position?: { start: { line: number; column: number } } | undefined;
}

interface MarkdownFile {
  readonly cwd: string;
  readonly path?: string;
  message(reason: string, options: { place?: { line: number; column: number }; source: string }): unknown;
}

/**
 * Turns each ```beam fence into an inline SVG figure, under the config nearest to the page.
 * A wrong beam or a missed `expect` throws a `BeamError`, with positions in the Markdown file.
 */
export default function remarkBeamfig(
  options: RemarkBeamfigOptions = {},
): (tree: MarkdownNode, file: MarkdownFile) => Promise<void> {
  return async (tree, file) => {
    const path = resolve(file.cwd, file.path ?? 'markdown');
    const name = relative('.', path);
    const errors: Diagnostic[] = [];
    for (const fence of beamFences(tree)) {
      const { scene, diagnostics } = await drawFence(String(fence.value), name, options);
      for (const diagnostic of diagnostics) {
        const placed = diagnostic.file === name ? inPage(diagnostic, fence) : diagnostic;
        if (placed.severity === 'error') errors.push(placed);
        else warn(file, placed, placed.file === name);
      }
      if (scene) replaceWithFigure(fence, scene);
    }
    if (errors.length > 0) throw new BeamError(errors);
  };
}

function beamFences(node: MarkdownNode): MarkdownNode[] {
  return node.type === 'code' && node.lang === 'beam' ? [node] : (node.children ?? []).flatMap(beamFences);
}

async function drawFence(
  source: string,
  name: string,
  { set }: RemarkBeamfigOptions,
): Promise<{ scene?: Scene; diagnostics: readonly Diagnostic[] }> {
  try {
    const solved = solveBeam(readBeam(source, { name, config: findConfig(dirname(resolve(name))), set }));
    return { scene: await drawWithFont(solved), diagnostics: [...solved.file.warnings, ...checkExpectations(solved)] };
  } catch (error) {
    if (error instanceof BeamError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

/** The text of a fence starts on the line below its backticks, and is indented as they are. */
function inPage(diagnostic: Diagnostic, fence: MarkdownNode): Diagnostic {
  const { line, column } = fence.position?.start ?? { line: 0, column: 1 };
  const sourceLine = diagnostic.sourceLine && ' '.repeat(column - 1) + diagnostic.sourceLine;
  return { ...diagnostic, line: diagnostic.line + line, column: diagnostic.column + column - 1, sourceLine };
}

function warn(file: MarkdownFile, { file: name, line, column, message }: Diagnostic, isInPage: boolean): void {
  if (isInPage) file.message(message, { place: { line, column }, source: 'beamfig' });
  else file.message(`${name}:${line}:${column}: ${message}`, { source: 'beamfig' });
}

/**
 * The figure is there twice. Pipelines that make HTML take the elements, which need no raw HTML and so also suit MDX.
 * Those that write Markdown back take the HTML.
 */
function replaceWithFigure(fence: MarkdownNode, scene: Scene): void {
  const svg = sceneToSvgElement(scene);
  svg.setAttribute('style', 'max-width:100%;height:auto');
  delete fence.lang;
  delete fence.value;
  fence.type = 'paragraph';
  fence.children = [{ type: 'html', value: `<figure class="beamfig">${svg.outerHTML}</figure>` }];
  fence.data = { hName: 'figure', hProperties: { className: ['beamfig'] }, hChildren: [toHast(svg)] };
}
