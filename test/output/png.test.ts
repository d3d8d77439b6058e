import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../src/model/diagnostics.js';
import { rasteriseScene, sceneToPng } from '../../src/output/png.js';
import { findPngText, readPngChunks } from '../../src/output/png-chunks.js';
import { label, scene } from './scenes.js';

describe('PNG', () => {
  it('records its resolution, so that it lands at true size', () => {
    const png = sceneToPng(scene([]), 254);
    expect(PNG.sync.read(png)).toMatchObject({ width: 508, height: 254 });
    // 10,000 pixels to the metre, both ways.
    expect(png.includes(Buffer.from('pHYs\0\0\x27\x10\0\0\x27\x10\x01', 'latin1'))).toBe(true);
  });

  it('draws outlines even where the SVG would have text', () => {
    const { data, width } = PNG.sync.read(sceneToPng(scene([label('1', 20, 30)], { text: 'text' }), 72));
    const red = (x: number, y: number) => data[4 * (y * width + x)];
    expect([red(19, 25), red(21, 25), red(25, 25), red(28, 25), red(31, 25)]).toEqual([255, 0, 255, 0, 255]);
  });

  it('is opaque to its edges when the page is not a whole number of pixels', () => {
    const pixels = rasteriseScene(scene([], { width: 100.6, height: 30.4, background: '#102030' }), 72).pixels();
    expect(pixels.equals(Buffer.alloc(101 * 30 * 4, Buffer.from([0x10, 0x20, 0x30, 0xff])))).toBe(true);
  });

  it('carries text, in chunks that another decoder accepts', () => {
    const png = rasteriseScene(scene([]), 72).png({ note: 'M → 72,5 kN·m' });
    expect(PNG.sync.read(png).width).toBe(144);
    expect(findPngText(readPngChunks(png)!, 'note')).toBe('M → 72,5 kN·m');
  });

  it('knows a file that is cut short or altered', () => {
    const png = sceneToPng(scene([]), 72);
    expect(readPngChunks(png.subarray(0, -1))).toBeUndefined();
    expect(readPngChunks(png.map((byte, index) => (index === 70 ? byte ^ 1 : byte)))).toBeUndefined();
  });

  it('refuses an image above the limit before it is allocated', () => {
    expect(() => sceneToPng(scene([]), 100_000)).toThrow(Refusal);
    expect(() => sceneToPng(scene([]), 100_000)).toThrow('200000 × 100000 pixels');
    expect(() => sceneToPng(scene([]), Number.NaN)).toThrow(RangeError);
  });
});
