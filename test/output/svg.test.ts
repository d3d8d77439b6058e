import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';
import { cornersOf } from '../../src/geometry/plane.js';
import { sceneToSvg, sceneToSvgElement } from '../../src/output/svg.js';
import { outlineOf } from '../../src/output/svg-outline.js';
import { REGULAR } from '../../src/typeset/bundled-faces.js';
import { HOSTILE, label, line, scene } from './scenes.js';

/** Every control point and end point of relative path data, by the rules of the SVG specification. */
function absolutePoints(x: number, y: number, data: string) {
  const points = [x, y];
  let start = [x, y];
  for (const [, letter, text] of data.matchAll(/([a-z])([^a-z]*)/g)) {
    const values = (text!.match(/-?\d*\.?\d+/g) ?? []).map(Number);
    if (letter === 'h') values.push(0);
    if (letter === 'v') values.unshift(0);
    if (letter === 't') values.unshift(x - points.at(-4)!, y - points.at(-3)!);
    points.push(...values.map((value, index) => value + (index % 2 === 0 ? x : y)));
    [x, y] = letter === 'z' ? start : points.slice(-2);
    if (letter === 'm') start = [x, y];
  }
  return points;
}

describe('SVG', () => {
  it('stands alone, at its printed size', () => {
    const svg = sceneToSvg(scene([]));
    expect(svg).toMatch(
      /^<svg width="50.8mm" height="25.4mm" viewBox="0 0 144 72" [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg">/,
    );
    expect(svg).toContain('<title>A beam</title><desc>Its results.</desc>');
    expect(svg).toContain('<g data-panel="moment">');
  });

  it('styles by attributes, and rounds to a hundredth of a point without a negative zero', () => {
    const stroke = { color: '#112233', width: 0.504, dash: [2, 1.5], round: true };
    const path = line([['M', -0.001, 0.1 + 0.2], ['C', 1 / 3, 2, 3, 4, 5, 6], ['Q', 1, 2, 3, 4], ['Z']], { stroke });
    expect(sceneToSvg(scene([path]))).toContain(
      '<path class="curve" d="M0 0.3C0.33 2 3 4 5 6Q1 2 3 4Z" fill="none" stroke="#112233" stroke-width="0.5" ' +
        'stroke-dasharray="2 1.5" stroke-linecap="round" stroke-linejoin="round">',
    );
  });

  it('paints the guides under the panels', () => {
    const svg = sceneToSvg(
      scene([], {
        guides: [
          line(
            [
              ['M', 1, 1],
              ['L', 1, 9],
            ],
            { role: 'guide' },
          ),
        ],
      }),
    );
    expect(svg).toMatch(/class="background".*class="guide".*data-panel/);
  });

  it('writes a label as one path that carries its text', () => {
    const ring = 'v-10h10v10zm3-3h4v-4h-4z';
    expect(sceneToSvg(scene([label('72', 20, 30)]))).toContain(
      `<path class="label" role="img" aria-label="72" fill="#000000" d="M20 30${ring}M32 30${ring}">`,
    );
  });

  it('turns a label, with its fraction bar, to read upward', () => {
    const turned = label('72', 20, 30, { turned: 90 });
    const content = { ...turned.content, rules: [cornersOf({ left: 0, right: 22, top: 1, bottom: 2 })] };
    const ring = 'h-10v-10h10zm-3-3v-4h-4v4z';
    expect(sceneToSvg(scene([{ ...turned, content }]))).toContain(
      `d="M20 30${ring}M20 18${ring}M21 30L21 8L22 8L22 30Z"`,
    );
  });

  it('writes real text on request, still one element of class label each', () => {
    const fraction = label('12', 50, 30, { turned: 90 });
    const content = { ...fraction.content, rules: [cornersOf({ left: 0, right: 22, top: 1, bottom: 2 })] };
    const svg = sceneToSvgElement(scene([label('72 kN', 20, 30), { ...fraction, content }], { text: 'text' }));
    const labels = [...svg.querySelectorAll('.label')];
    expect(labels.map((one) => [one.getAttribute('aria-label'), one.textContent])).toEqual([
      ['72 kN', '72 kN'],
      ['12', '12'],
    ]);
    expect(labels[0]!.outerHTML).toMatch(/xml:space="preserve"><tspan x="20" y="30" font-family="'STIX Two Text',/);
    expect(labels[1]!.outerHTML).toContain('transform="rotate(-90 50 30)"');
    expect(labels[1]!.querySelectorAll('path')).toHaveLength(1);
  });

  it.each(['paths', 'text'] as const)('keeps any text as text in well-formed XML, with text as %s', (text) => {
    const svg = sceneToSvg(scene([label(HOSTILE, 0, 20)], { title: HOSTILE, description: HOSTILE, text }));
    expect(svg).toContain('<title>&lt;/title&gt;&lt;script&gt;x&lt;/script&gt; &amp; &quot;');
    expect(svg.trimEnd()).not.toMatch(/<script|[\p{Cc}\p{Cs}\uffff]/u);
    // resvg's XML parser is strict.
    expect(new Resvg(svg, { font: { loadSystemFonts: false } }).width).toBe(192);
  });

  it.each(['paths', 'text'] as const)('is what svgdom itself would write, with text as %s', (text) => {
    const figure = scene([label(HOSTILE, 0, 20), line([['M', -12.05, 0.5]])], { title: HOSTILE, text });
    expect(sceneToSvg(figure)).toBe(`${sceneToSvgElement(figure).outerHTML}\n`);
  });

  it('keeps characters outside ASCII as they are', () => {
    const svg = sceneToSvg(scene([label('−ω', 0, 20)], { title: '梁 𝑥' }));
    expect(svg).toContain('<title>梁 𝑥</title>');
    expect(svg).toContain('aria-label="−ω"');
  });

  it.each([6, 10, 13.7])('keeps every point of a glyph in %d pt to a few hundredths of a point', (size) => {
    for (const character of '0123456789kNm·−gQß@Жω') {
      const glyph = REGULAR.glyph(character)!;
      const { x, y, rest } = outlineOf(glyph, size);
      const written = absolutePoints(x / 100, y / 100, rest);
      const points = glyph.outline.flatMap(([, ...ems]) => ems.map((em) => em * size));
      expect(written).toHaveLength(points.length);
      expect(Math.max(...points.map((value, index) => Math.abs(value - written[index]!)))).toBeLessThan(0.0251);
    }
  });

  it('gives the same bytes whatever was drawn before', () => {
    const first = sceneToSvg(scene([label('1', 5, 20)]));
    sceneToSvg(scene([label('1', 5, 20, { turned: 90 })], { text: 'text' }));
    sceneToSvg(scene([label('1', 5, 20, { turned: 90 })]));
    expect(sceneToSvg(scene([label('1', 5, 20)]))).toBe(first);
  });

  it.each([
    ['a path', scene([line([['M', Number.NaN, 0]])])],
    ['a label', scene([label('1', 0, Number.POSITIVE_INFINITY)])],
    ['a pen', scene([line([['M', 0, 0]], { stroke: { color: '#000000', width: Number.NaN } })])],
    ['the page', scene([], { height: Number.NaN })],
  ])('refuses a number that is not finite in %s', (_, wrong) => {
    expect(() => sceneToSvg(wrong)).toThrow(/NaN|Infinity/);
  });
});
