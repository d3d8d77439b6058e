import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { beamPage, beamSlug, downloadPath, normaliseBase } from '../../src/gallery/routes.js';

describe('the addresses of a beam', () => {
  it.each([
    [['simple', 'point'], 'beams/simple/point.html'],
    [['index'], 'beams/index.html'],
    [['Chapter 3', 'ex 3.1'], 'beams/Chapter 3/ex 3.1.html'],
    [['porte-a\u0300-faux'], 'beams/porte-à-faux.html'],
    [['no #1 at 50%?'], 'beams/no ~231 at 50~25~3f.html'],
    [['a.html', 'b.svg'], 'beams/a~2ehtml/b~2esvg.html'],
    [['.draft', 'end '], 'beams/~2edraft/end~20.html'],
    [['..', 'a~b'], 'beams/~2e~2e/a~7eb.html'],
  ])('of %j stay %s', (segments, page) => {
    expect(beamPage(beamSlug(segments))).toBe(page);
  });

  it('put downloads beside the page, and other conventions in their own folders', () => {
    expect(downloadPath('simple/point', 'pdf')).toBe('beams/simple/point.pdf');
    expect(downloadPath('simple/point', 'png', 'right-hand')).toBe('figures/right-hand/simple/point.png');
  });

  it('can be read back, so two paths never share one', () => {
    const unit = fc.constantFrom(...'a7e2 .~#%?é', 'html', '.svg');
    const segments = fc.array(fc.string({ unit, minLength: 1 }), { minLength: 1 });
    const readBack = (name: string) => name.replace(/~(..)/g, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
    fc.assert(
      fc.property(segments, (path) => {
        expect(beamSlug(path).split('/').map(readBack)).toEqual(path);
      }),
      { seed: 6 },
    );
  });
});

describe('a base path', () => {
  it.each([
    ['/', '/'],
    ['', '/'],
    ['book', '/book/'],
    ['/book', '/book/'],
    ['/a/b/', '/a/b/'],
    ['/my book/', '/my%20book/'],
    ['/my%20book/', '/my%20book/'],
    ['/100%/', '/100%25/'],
    ['/~ana/', '/~ana/'],
  ])('%j becomes %s', (text, base) => {
    expect(normaliseBase(text)).toBe(base);
  });

  it.each(['https://example.org/book/', '//example.org/', '../book', '/a/%2E%2e/', '/a?b', '/a#b', 'C:\\book'])(
    '%s is refused',
    (text) => {
      expect(normaliseBase(text)).toBeUndefined();
    },
  );
});
