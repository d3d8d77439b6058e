import { deflateSync, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { comparePng, drawDifference } from '../../src/check/compare.js';
import { decodeImage, encodeImage } from '../../src/check/image.js';
import { readPngChunks, writePngChunks } from '../../src/output/png-chunks.js';
import { paint, rawPng } from './images.js';

const [WIDTH, HEIGHT] = [37, 21];
const shade = (x, y) => (x * x * 7 + y * 31) % 256;
const grey = (x, y) => [shade(x, y), shade(x, y), shade(x, y)];
const colour = (x, y) => [shade(x, y), shade(y, x), x + y];
const GOLDEN = encodeImage(paint(WIDTH, HEIGHT, grey));

describe.each([
  ['grey', grey, 0],
  ['colour', colour, 2],
])('a %s image', (_, colourAt, colourType) => {
  const image = paint(WIDTH, HEIGHT, colourAt);

  test('is written without loss, in as few channels as it needs', () => {
    const read = PNG.sync.read(encodeImage(image));
    expect(new Uint8Array(read.data)).toEqual(image.pixels);
    expect(read.colorType).toBe(colourType);
  });

  test('is read back', () => {
    expect(decodeImage(encodeImage(image))).toEqual(image);
  });
});

describe('the same pixels in another encoding are the same', () => {
  const palette = { type: 'PLTE', data: Buffer.from(Array.from({ length: 768 }, (_, i) => 255 - Math.floor(i / 3))) };
  const filtered = (filterType) =>
    PNG.sync.write({ width: WIDTH, height: HEIGHT, data: paint(WIDTH, HEIGHT, grey).pixels }, { filterType });
  const raw = (bytesAt, encoding) => rawPng(WIDTH, HEIGHT, bytesAt, encoding);

  test.each([
    ['RGB', raw(grey, { colourType: 2 })],
    ['RGBA, each row with its best filter', filtered(-1)],
    ['RGBA, with the filter of goldens', filtered(2)],
    ['grey', raw((x, y) => [shade(x, y)], { colourType: 0 })],
    ['grey with alpha', raw((x, y) => [shade(x, y), 255], { colourType: 4 })],
    ['16-bit grey', raw((x, y) => [shade(x, y), shade(x, y)], { colourType: 0, depth: 16 })],
    ['a palette', raw((x, y) => [255 - shade(x, y)], { colourType: 3, chunks: [palette] })],
    ['interlaced', raw(grey, { colourType: 2, interlaced: true })],
  ])('%s', (_, png) => {
    expect(comparePng(png, GOLDEN)).toEqual({ outcome: 'same' });
  });
});

describe('a difference', () => {
  test.each([0, 1, 2])('of one level in channel %i of one pixel is found', (channel) => {
    for (const level of [0, 1, 127, 254]) {
      const [before, after] = [0, 1].map(() => paint(9, 9, () => [level, level, level]));
      after.pixels[40 * 4 + channel]++;
      const comparison = comparePng(encodeImage(before), encodeImage(after));
      expect(comparison).toMatchObject({ outcome: 'pixels', differingPixels: 1 });
    }
  });

  test('in transparency alone is found', () => {
    const [header, ...rest] = readPngChunks(GOLDEN);
    const keyed = writePngChunks([header, { type: 'tRNS', data: Buffer.from([0, 7]) }, ...rest]);
    expect(comparePng(keyed, GOLDEN).outcome).toBe('pixels');
  });

  test('in size is found, even with as many pixels', () => {
    const blank = (width, height) => encodeImage(paint(width, height, () => [255, 255, 255]));
    expect(comparePng(blank(4, 6), blank(6, 4))).toEqual({ outcome: 'size' });
  });

  test('is drawn with lost ink in red and new ink in blue, each in a region of its own', () => {
    const dot = (height, left, top) =>
      paint(100, height, (x, y) => (x === left && y === top ? [0, 0, 0] : [255, 255, 255]));
    const { image, regions } = drawDifference(dot(50, 99, 3), dot(70, 2, 20));
    const colourAt = (x, y) => [...image.pixels.subarray((y * 100 + x) * 4).subarray(0, 3)];
    expect([image.width, image.height]).toEqual([100, 70]);
    expect([colourAt(99, 3), colourAt(2, 20), colourAt(50, 60)]).toEqual([
      [214, 31, 38],
      [0, 98, 214],
      [255, 255, 255],
    ]);
    expect(regions).toEqual([
      { left: 96, top: 0, right: 100, bottom: 16 },
      { left: 0, top: 16, right: 16, bottom: 32 },
    ]);
  });
});

describe('damage never passes and never throws', () => {
  test('whichever byte is changed', () => {
    for (let index = 0; index < GOLDEN.length; index++) {
      const spoilt = Buffer.from(GOLDEN);
      spoilt[index] ^= 0x10;
      expect(comparePng(spoilt, GOLDEN).outcome).toBe('damaged');
    }
  });

  test('wherever the file is cut', () => {
    for (let length = 0; length < GOLDEN.length; length++) {
      expect(comparePng(GOLDEN.subarray(0, length), GOLDEN).outcome).toBe('damaged');
    }
  });

  test.each([
    ['a wrong zlib checksum', (data) => Buffer.concat([data.subarray(0, -4), Buffer.alloc(4)])],
    ['a stream that stops early', (data) => data.subarray(0, -20)],
    ['a missing row', (data) => deflateSync(inflateSync(data).subarray(0, -(WIDTH * 3 + 1)))],
    ['a row too many', (data) => deflateSync(Buffer.concat([inflateSync(data), Buffer.alloc(WIDTH * 3 + 1)]))],
    ['an unknown filter', (data) => deflateSync(inflateSync(data).fill(9, 0, 1))],
  ])('%s inside whole chunks', (_, spoil) => {
    expect(comparePng(rawPng(WIDTH, HEIGHT, grey, { colourType: 2, spoil }), GOLDEN).outcome).toBe('damaged');
  });

  test('a header that claims billions of pixels', () => {
    const chunks = readPngChunks(Buffer.from(GOLDEN));
    chunks[0].data.fill(0x7f, 0, 8);
    expect(comparePng(writePngChunks(chunks), GOLDEN).outcome).toBe('damaged');
  });
});
