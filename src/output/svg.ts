import { create, Dom, withWindow } from '@svgdotjs/svg.js';
import { createSVGWindow } from 'svgdom';
import { rounded } from '../geometry/coordinates.js';
import { lazy } from '../math/lazy.js';
import { TRANSPARENT } from '../model/color.js';
import { POINTS_PER_MM } from '../model/figure-options.js';
import type { LabelMark, PathMark, Scene } from '../model/scene.js';
import type { Mark } from '../placement/marks.js';
import { plainText } from '../typeset/plain-text.js';
import type { GlyphRun } from '../typeset/types.js';
import { paintedMarks, stencilsOf } from './cut-outs.js';
import type { PixelSize } from './pixel-size.js';
import { Clips } from './svg-clips.js';
import type { Paint } from './svg-paint.js';
import { AUTO_CLASS, AUTO_STYLE, fixedPaint, pagePaint, paintAttributes } from './svg-paint.js';
import { glyphsData, pathData, placedGlyphs, rulesData } from './svg-path.js';
import { SharedShapes } from './svg-shapes.js';

// svg.js builds and writes the SVG on svgdom, in Node and in browsers alike, so the bytes are the same everywhere.
// Use only `attr()` here: the positioning helpers of svg.js measure through the DOM, which is thirty times slower.
// Pass every number through `rounded` and all text through `plainText`: these libraries silently write NaN as 0, and
// they keep control characters, which XML forbids.

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

type Painter = (color: string) => Paint;
type Attributes = Record<string, string | number>;

const svgdomWindow: () => Window = lazy(createSVGWindow);

/** A standalone SVG at its printed size, or at a size in `pixels` for a rasteriser. */
export function sceneToSvg(scene: Scene, pixels?: PixelSize): string {
  return withWindow(svgdomWindow(), () => {
    const root = buildSvg(scene, pixels);
    if (scene.followsPage) add(root, 'style').words(AUTO_STYLE);
    // `root.svg()` would first visit every element for data of its own, of which there is none.
    return `${root.node.outerHTML}\n`;
  });
}

/** The same figure as an svgdom element, to stand inline in a page. It has no `<style>`, which Vue refuses. */
export function sceneToSvgElement(scene: Scene): Element {
  return withWindow(svgdomWindow(), () => buildSvg(scene).node);
}

/** The figures of one web page, which share their shapes. They hold no text of the user's. */
export class PageSvg {
  private readonly shapes = new SharedShapes(withWindow(svgdomWindow(), () => created('defs')));

  /** `paper` stands in for a transparent background. */
  constructor(private readonly paper: string) {}

  /** What goes inside the `<svg>` of one figure. */
  content(scene: Scene): string {
    const paint: Painter = (color) => fixedPaint(color === TRANSPARENT ? this.paper : color);
    return withWindow(svgdomWindow(), () => {
      const root = created('svg');
      add(root, 'rect', { width: '100%', height: '100%', fill: paint(scene.background).color });
      for (const marks of [scene.guides, ...scene.panels.map((panel) => panel.marks)]) {
        const group = created('g');
        for (const mark of marks) useMark(group, mark, paint, this.shapes);
        this.shapes.use(root, group.node.innerHTML, (definitions) => {
          definitions.node.appendChild(group.node);
          return group;
        });
      }
      return root.node.innerHTML;
    });
  }

  /** All that the figures so far refer to. */
  definitions(): string {
    return this.shapes.definitions.node.outerHTML;
  }
}

export function viewBoxOf({ width, height }: Scene): string {
  return `0 0 ${rounded(width)} ${rounded(height)}`;
}

/** One figure of a web page, as a file for an `<img>`. */
export function sceneToPageSvg(scene: Scene, paper: string): string {
  const svg = new PageSvg(paper);
  const content = svg.content(scene);
  return `<svg xmlns="${SVG_NAMESPACE}" viewBox="${viewBoxOf(scene)}">${svg.definitions()}${content}</svg>\n`;
}

function buildSvg(scene: Scene, pixels?: PixelSize): Dom {
  const root = created('svg');
  const [width, height] = [rounded(scene.width), rounded(scene.height)];
  root.attr({
    width: pixels?.width ?? millimetres(scene.width),
    height: pixels?.height ?? millimetres(scene.height),
    viewBox: viewBoxOf(scene),
    ...(pixels && { preserveAspectRatio: 'xMinYMin' }),
    role: 'img',
    ...(scene.followsPage && { class: AUTO_CLASS }),
  });
  root.attr('xmlns', SVG_NAMESPACE, 'http://www.w3.org/2000/xmlns/');
  add(root, 'title').words(plainText(scene.title));
  add(root, 'desc').words(plainText(scene.description));
  const paint = scene.followsPage ? pagePaint : fixedPaint;
  // A raster image reaches a little beyond the page, and must be opaque there too.
  // Its edges are out of sight, and resvg fills it sooner if it need not smooth them.
  const background: Attributes = pixels
    ? { width: 3 * width, height: 3 * height, 'shape-rendering': 'crispEdges' }
    : { width, height };
  if (paint(scene.background).opacity > 0)
    add(root, 'rect', { class: 'background', ...background, fill: scene.background });

  const stencils = stencilsOf(scene, (fill) => paint(fill).opacity < 1);
  const clips = new Clips(root, stencils.size > 0 ? identityOf(scene) : '');
  const addLabel = scene.text === 'text' ? addLabelText : addLabelOutline;
  const addMarks = (parent: Dom, marks: readonly Mark[]): void => {
    for (const mark of marks) {
      if (mark.kind === 'path') addPath(clips.within(parent, stencils.get(mark)), mark, paint);
      else addLabel(parent, mark, paint);
    }
  };
  addMarks(root, scene.guides);
  for (const panel of scene.panels) addMarks(add(root, 'g', { 'data-panel': panel.name }), panel.marks);
  return root;
}

/** Its words and its inks, which is what two versions of one figure differ in. */
function identityOf(scene: Scene): string {
  const inks = paintedMarks(scene).map((mark) => (mark.kind === 'path' ? mark.stroke?.color : mark.content.text));
  return [scene.title, scene.followsPage, ...inks].join();
}

function created(name: string): Dom {
  return new Dom(create(name) as Element as HTMLElement);
}

function add(parent: Dom, name: string, attributes: Attributes = {}): Dom {
  return parent.element(name).attr(attributes);
}

function millimetres(points: number): string {
  return `${rounded(points / POINTS_PER_MM)}mm`;
}

function addPath(parent: Dom, mark: PathMark, paint: Painter): void {
  const member = mark.member === undefined ? undefined : { 'data-member': plainText(mark.member) };
  add(parent, 'path', {
    class: mark.role,
    ...shapeAttributes(mark, paint),
    ...member,
    ...strokeAttributes(mark, paint),
  });
}

function shapeAttributes({ path, fill }: PathMark, paint: Painter): Attributes {
  return { d: pathData(path), ...paintAttributes('fill', fill ? paint(fill) : fixedPaint(TRANSPARENT)) };
}

function strokeAttributes({ stroke }: PathMark, paint: Painter): Attributes {
  if (!stroke) return {};
  const { color, width, dash, round } = stroke;
  const attributes: Attributes = paintAttributes('stroke', paint(color));
  attributes['stroke-width'] = rounded(width);
  if (dash?.length) attributes['stroke-dasharray'] = dash.map(rounded).join(' ');
  if (round) Object.assign(attributes, { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' });
  return attributes;
}

/** ARIA allows `aria-label` only on an element that has a role. */
function labelAttributes(label: LabelMark, paint: Painter): Attributes {
  return {
    class: 'label',
    role: 'img',
    'aria-label': plainText(label.content.text),
    ...paintAttributes('fill', paint(label.color)),
  };
}

function addLabelOutline(parent: Dom, label: LabelMark, paint: Painter): void {
  add(parent, 'path', labelAttributes(label, paint)).attr('d', glyphsData(label) + rulesData(label));
}

function useMark(parent: Dom, mark: Mark, paint: Painter, shapes: SharedShapes): void {
  if (mark.kind === 'path') {
    const attributes = { ...shapeAttributes(mark, paint), ...strokeAttributes(mark, paint) };
    shapes.use(parent, JSON.stringify(attributes), (definitions) => add(definitions, 'path', attributes));
    return;
  }
  const label = { ...mark, x: 0, y: 0 };
  const key = label.color + glyphsData(label) + rulesData(label);
  const use = shapes.use(parent, key, (definitions) => addLabelGlyphs(definitions, label, paint, shapes));
  use.attr({ x: rounded(mark.x), y: rounded(mark.y) });
}

function addLabelGlyphs(parent: Dom, label: LabelMark, paint: Painter, shapes: SharedShapes): Dom {
  const group = add(parent, 'g', paintAttributes('fill', paint(label.color)));
  for (const { d, x, y } of placedGlyphs(label)) {
    shapes.use(group, d, (definitions) => add(definitions, 'path', { d })).attr({ ...(x && { x }), ...(y && { y }) });
  }
  if (label.content.rules.length > 0) add(group, 'path', { d: rulesData(label) });
  return group;
}

function addLabelText(parent: Dom, label: LabelMark, paint: Painter): void {
  const hasRules = label.content.rules.length > 0;
  const element = add(parent, hasRules ? 'g' : 'text', labelAttributes(label, paint));
  const text = hasRules ? add(element, 'text') : element;
  text.attr('xml:space', 'preserve', XML_NAMESPACE);
  if (label.turned) text.attr('transform', `rotate(${rounded(-label.turned)} ${rounded(label.x)} ${rounded(label.y)})`);
  for (const run of label.content.runs) add(text, 'tspan', runAttributes(label, run)).words(plainText(run.text));
  if (hasRules) add(element, 'path', { d: rulesData(label) });
}

function runAttributes(label: LabelMark, { face, size, y, glyphs }: GlyphRun): Attributes {
  return {
    x: rounded(label.x + (glyphs[0]?.x ?? 0)),
    y: rounded(label.y + y),
    // The fallbacks have nearly the widths of STIX Two, for readers who lack it.
    'font-family': `'${plainText(face.family).replace(/['\\]/g, '\\$&')}', 'Times New Roman', Times, serif`,
    'font-size': rounded(size),
    ...(face.id === 'italic' && { 'font-style': 'italic' }),
  };
}
