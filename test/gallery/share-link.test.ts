import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFragment, encodeFragment, ShareLinkError } from '../../src/gallery/share-link.js';
import { PINNED_FRAGMENT, PINNED_SOURCE } from './pinned-link.js';

const LIMIT = 1_000_000;

describe('a shared link', () => {
  it('of version 1 opens', () => {
    expect(decodeFragment(PINNED_FRAGMENT, LIMIT)).toBe(PINNED_SOURCE);
  });

  it('carries any text in characters that need no escaping', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 2000, size: 'max' }), (source) => {
        const fragment = encodeFragment(source);
        expect(fragment).toMatch(/^v1\.[\w-]+$/);
        expect(decodeFragment(fragment, LIMIT)).toBe(source);
      }),
      { seed: 6, numRuns: 50 },
    );
  });

  it('that was cut short is refused, never opened as a beam with loads missing', () => {
    for (let length = 0; length < PINNED_FRAGMENT.length; length++) {
      expect(() => decodeFragment(PINNED_FRAGMENT.slice(0, length), LIMIT), `${length}`).toThrow(/incomplete/);
    }
  });

  it('may unpack to the limit and no further', () => {
    expect(decodeFragment(encodeFragment('é'.repeat(LIMIT / 2)), LIMIT)).toHaveLength(LIMIT / 2);
    expect(() => decodeFragment(encodeFragment(`${'é'.repeat(LIMIT / 2)}.`), LIMIT)).toThrow(/larger than/);
  });

  it('from a later version says so', () => {
    expect(() => decodeFragment('v2.AAAA', LIMIT)).toThrow(/later version/);
  });

  it.each(['v1.<script>', 'v1._____', 'length: 4'])('such as %s is damaged', (fragment) => {
    expect(() => decodeFragment(fragment, LIMIT)).toThrow(ShareLinkError);
  });
});
