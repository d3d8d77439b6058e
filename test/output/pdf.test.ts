import { inflateSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bundledFont } from '../../src/files/bundled-font.js';
import { polyline } from '../../src/geometry/paths.js';
import { cornersOf } from '../../src/geometry/plane.js';
import type { Scene } from '../../src/model/scene.js';
import { sceneToPdf } from '../../src/output/pdf.js';
import { HOSTILE, label, line, scene } from './scenes.js';

/** The file as text, and its streams unpacked, with their operators on one line. */
async function open(figure: Scene) {
  const file = Buffer.from(await sceneToPdf(figure, bundledFont)).toString('latin1');
  const streams = [...file.matchAll(/\nstream\n(.*?)\nendstream/gs)].map(([, packed]) =>
    inflateSync(Buffer.from(packed!, 'latin1')).toString('latin1').replaceAll('\n', ' '),
  );
  return { file, streams: streams.join(' ') };
}

const DASH = polyline({ x: 0, y: 0 }, { x: 9, y: 0 });

afterEach(() => void vi.useRealTimers());

describe('PDF', () => {
  it('is one page of exactly the figure, with neither image nor font', async () => {
    const { file, streams } = await open(scene([label('1', 20, 30)]));
    expect(file.match(/\/MediaBox.*/g)).toEqual(['/MediaBox [0 0 144 72]']);
    expect(file).not.toMatch(/\/Subtype \/Image|\/BaseFont/);
    // The glyph is in thousandths of its size, which is 10.
    expect(streams).toContain('0.01000 0 0 0.01000 20 30 cm 0 0 m 0 -1000 l 1000 -1000 l 1000 0 l h 300 -300 m');
  });

  it('raises a quadratic curve to the cubic of the same shape', async () => {
    const { streams } = await open(scene([line([['M', 0, 0], ['Q', 30, 60, 90, 0], ['Z'], ['Q', 3, 3, 6, 0]])]));
    expect(streams).toContain('0 0 m 20 40 50 40 90 0 c h 2 2 4 2 6 0 c S');
  });

  it('keeps a pen to its own path', async () => {
    const dotted = line(
      [
        ['M', 0, 0],
        ['L', 9, 0],
      ],
      { stroke: { color: '#000000', width: 2, dash: [0, 3], round: true } },
    );
    const { streams } = await open(
      scene([
        dotted,
        line([
          ['M', 0, 5],
          ['L', 9, 5],
        ]),
      ]),
    );
    expect(streams).toMatch(/q [^Q]* 2 w 1 J 1 j \[0 3\] 0 d 0 0 m 9 0 l S Q q [^QJ]* 1 w 0 5 m/);
  });

  it.each(['paths', 'text'] as const)('writes black, white and greys as DeviceGray, with text as %s', async (text) => {
    const bar = line(DASH, { fill: '#cccccc', stroke: { color: '#333333', width: 1 } });
    const { streams } = await open(scene([bar, label('1', 20, 30)], { text }));
    expect(streams.match(/\S+ [gG]\b/g)).toEqual(['1 g', '0.8 g', '0.2 G', '0 g']);
    expect(streams).not.toMatch(/DeviceRGB|scn/i);
  });

  it('keeps other colours as RGB', async () => {
    const { streams } = await open(scene([line(DASH, { fill: '#ff0000', stroke: { color: '#000033', width: 1 } })]));
    expect(streams).toContain('/DeviceRGB cs 1 0 0 scn /DeviceRGB CS 0 0 0.2 SCN');
  });

  it('has no line thinner than a quarter of a point', async () => {
    const lines = [0.1, 0.3].map((width) => line(DASH, { stroke: { color: '#000000', width } }));
    const fraction = label('', 20, 30);
    const rules = [0.1, 0.5].map((bottom) => cornersOf({ left: 0, top: 0, right: 5, bottom }));
    const { streams } = await open(scene([...lines, { ...fraction, content: { ...fraction.content, rules } }]));
    expect(streams.match(/\S+ w\b/g)).toEqual(['0.25 w', '0.3 w']);
    expect(streams).toContain('20 29.85 m 25 29.85 l 25 30.1 l 20 30.1 l h f 20 30 m 25 30 l 25 30.5 l');
  });

  it('turns a label about its origin', async () => {
    // The matrix takes (20, 30) to itself, and (21, 30) to (20, 29).
    expect((await open(scene([label('1', 20, 30, { turned: 90 })]))).streams).toContain('0 -1 1 0 -10 50 cm');
  });

  it('embeds the font for real text, which maps back to its characters', async () => {
    const { file, streams } = await open(scene([label('Жfi', 20, 30)], { text: 'text' }));
    expect(file).toMatch(/\/BaseFont \/[A-Z]{6}\+STIXTwoText/);
    expect(file).toContain('/FontFile2');
    expect(streams).toContain('<0416> <0066> <0069>');
  });

  it.each(['paths', 'text'] as const)('gives the same bytes on another day, with text as %s', async (text) => {
    const figure = scene([label('72', 20, 30)], { text });
    const today = await open(figure);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2040-02-03T04:05:06Z') });
    expect((await open(figure)).file).toBe(today.file);
    expect(today.file).not.toContain('CreationDate');
  });

  it('keeps a title as text', async () => {
    expect((await open(scene([], { title: 'a) /OpenAction (b\\' }))).file).toContain('(a\\) /OpenAction \\(b\\\\)');
    expect((await open(scene([], { title: HOSTILE }))).file).not.toContain('\u001b[31m');
  });

  it('refuses NaN', async () => {
    await expect(open(scene([line([['M', Number.NaN, 0]])]))).rejects.toThrow('NaN');
  });
});
