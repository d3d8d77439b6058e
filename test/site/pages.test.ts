import type { Page } from 'playwright-core';
import { expect, it, describe as suite } from 'vitest';
import { lacksChromium } from '../support/chromium.js';
import { listFiles } from '../support/cli.js';
import { MARKUP } from './book.js';
import { browserSite, DESKTOP, eventually, expectUsable, PHONE, textOf, unfold } from './browser-site.js';

const describe = suite.skipIf(lacksChromium());
const site = browserSite('based');

const shown = (page: Page) =>
  page
    .locator('.card:visible .caption')
    .evaluateAll((captions) => captions.map((one) => one.firstChild!.textContent!.trim()));

describe('the index', () => {
  it('has the title of the config, and groups beams by folder in natural order', async () => {
    const page = await site.open('');
    expect(await page.title()).toBe('Statics <b>&</b> strength');
    expect(await page.locator('.chapter h2').allInnerTexts()).toEqual([
      'Beams',
      '<i>odd&',
      'Chapter 2',
      'Chapter 10',
      'Imperial',
    ]);
    expect(await shown(page)).toHaveLength(8);
    expect(await page.locator('.card img[loading=lazy]').count()).toBe(5);
  });

  it.each([
    ['chapter FIRST ten', ['First of chapter ten']],
    ['poutre a porte', ['Poutre à porte-à-faux']],
    ['four point loads', ['Overhang with mixed loads']],
    ['exam', ['Overhang with mixed loads', 'An exercise']],
    ['couple', [`Title ${MARKUP}`]],
    ['(.*', []],
  ])('searches for %s', async (words, titles) => {
    const page = await site.open('');
    await page.getByLabel('Search').fill(words);
    expect(await shown(page)).toEqual(titles);
    expect(await page.getByRole('status').innerText()).toContain(
      titles.length ? `${titles.length} of 8 examples.` : 'No example matches.',
    );
  });

  it('filters by kind, load and tag, and keeps it all in the address', async () => {
    const page = await site.open('');
    await page.getByLabel('Load', { exact: true }).selectOption('Uniform load');
    expect(await shown(page)).toEqual(['Overhang with mixed loads', 'First of chapter ten']);
    await page.getByLabel('Load', { exact: true }).selectOption('Point load');
    await page.getByLabel('Tag').selectOption('exam');
    expect(await shown(page)).toEqual(['Overhang with mixed loads', 'An exercise']);
    await page.getByLabel('Kind').selectOption('Simply supported');
    await page.getByLabel('Search').fill('an ex');
    await eventually(() => new URL(page.url()).search).toBe('?load=point&tag=exam&kind=simple&q=an+ex');

    const bookmarked = await site.open(page.url());
    expect(await shown(bookmarked)).toEqual(['An exercise']);
    expect(await bookmarked.locator('.chapter:visible').count()).toBe(1);
    await bookmarked.locator('.card:visible a').click();
    await bookmarked.waitForURL(/\/beams\/.*\.html/);
    await bookmarked.goBack();
    await eventually(() => shown(bookmarked)).toEqual(['An exercise']);
    await bookmarked.getByRole('button', { name: 'Show all' }).click();
    expect(await shown(bookmarked)).toHaveLength(8);
    await eventually(() => new URL(bookmarked.url()).search).toBe('');
  });

  it('finds cases of the formula table and sections of the manual', async () => {
    const page = await site.open('');
    expect(await page.locator('.references:visible').count()).toBe(0);
    await page.getByLabel('Topic').selectOption('Formulas');
    expect([await shown(page), await page.locator('.references li:visible').count()]).toEqual([
      ['First of chapter ten'],
      41,
    ]);
    await page.locator('.references li:visible a').last().click();
    expect(await textOf(page.locator(':target h3'))).toMatch(/^35\. /);
    await page.goto(`${site.root()}?q=gallery+addresses`);
    await page.getByRole('link', { name: 'Addresses' }).click();
    expect(await textOf(page.locator(':target + .table'))).toContain('beams/simple/point.html');
  });

  it('matches nothing for a tag that no beam has', async () => {
    expect(await shown(await site.open(`?${new URLSearchParams({ tag: MARKUP })}`))).toEqual([]);
  });
});

describe('the page on sign conventions', () => {
  it.each([
    ['tension-side', 'up', 'V = dM/dx', 'below'],
    ['sagging-up', 'up', 'V = dM/dx', 'above'],
    ['right-hand', 'down', 'V = −dM/dx', 'above'],
  ])('draws the positive senses of %s', async (convention, shearOnLeft, law, side) => {
    const section = (await site.open('conventions.html')).locator(`#${convention}`);
    // Where each arrow's head lies against the middle of its shaft.
    const sense = async (action: string, axis: 'x' | 'y') => {
      const centre = async (part: string) => {
        const box = (await section.locator(`[data-action=${action}] .${part}`).boundingBox())!;
        return axis === 'x' ? box.x + box.width / 2 : box.y + box.height / 2;
      };
      return { x: ['left', 'right'], y: ['up', 'down'] }[axis][
        Number((await centre('head')) > (await centre('shaft')))
      ];
    };
    expect([await sense('N-left', 'x'), await sense('N-right', 'x')]).toEqual(['left', 'right']);
    expect([await sense('M-left', 'y'), await sense('M-right', 'y')]).toEqual(['up', 'up']);
    expect(await sense('V-left', 'y')).toBe(shearOnLeft);
    expect(await sense('V-right', 'y')).not.toBe(shearOnLeft);
    expect(await textOf(section)).toContain(`${law}. A sagging moment is drawn ${side} the axis`);
  });
});

describe('the whole site, under a base path', () => {
  it('has no dead link, no page that cannot be reached and no error in the console', async () => {
    const page = await site.open('');
    const seen = new Set([`${site.root()}index.html`]);
    const texts = new Map<string, string>();
    for (const address of seen) {
      expect(address.startsWith(site.root()), address).toBe(true);
      const url = new URL(address);
      const file = url.origin + url.pathname;
      if (!texts.has(file)) {
        const response = await page.request.get(file);
        expect(response.status(), address).toBe(200);
        texts.set(file, await response.text());
      }
      if (!url.pathname.endsWith('.html')) continue;
      if (url.hash && !url.pathname.endsWith('/playground.html'))
        expect(texts.get(file), address).toContain(
          ` id="${decodeURIComponent(url.hash.slice(1)).replace(/&/g, '&#38;')}"`,
        );
      if (url.search || url.hash) continue;
      await page.goto(address);
      await unfold(page);
      const links = await page
        .locator('[href]:not(use), [src]')
        .evaluateAll((elements) =>
          elements.map((one) => new URL(one.getAttribute('href') ?? one.getAttribute('src')!, location.href).href),
        );
      for (const link of links) if (!link.startsWith('blob:')) seen.add(link);
    }
    const reached = new Set([...seen].map((address) => decodeURIComponent(new URL(address).pathname)));
    const files = listFiles(site.output()).filter((file) => /\.(html|svg|png|pdf|txt)$/.test(file));
    expect(files.filter((file) => /^(?!manual).*\.html$/.test(file))).toHaveLength(8 + 4);
    expect(files.filter((file) => !reached.has(`/my books/statics/${file}`))).toEqual([]);
  });

  it('keeps titles, descriptions, tags and symbols as text', async () => {
    const page = await site.open('');
    await page.getByRole('link', { name: 'Title </script>' }).click();
    await unfold(page);
    await page.getByRole('slider').press('End');
    expect(await textOf(page.locator('h1'))).toBe(`Title ${MARKUP}`);
    expect(await textOf(page.locator('.description'))).toBe(`Description ${MARKUP}`);
    expect(await textOf(page.locator('.readout thead'))).toContain('<img src=x>');
    expect(await page.locator('img[src=x], [onerror]').count()).toBe(0);
    await page.locator('.tag').click();
    await eventually(() => shown(page)).toEqual([`Title ${MARKUP}`]);
    expect(await page.locator('img[src=x], [onerror], b').count()).toBe(0);
  });

  it('serves its fonts with their licence', async () => {
    const page = await site.open('beams/overhang.html');
    await unfold(page);
    const loaded = () =>
      page.evaluate(() => [...document.fonts].filter((font) => font.status === 'loaded').map((font) => font.family));
    await eventually(loaded).toEqual(expect.arrayContaining(['STIX Two Text Variable', 'STIX Two Math']));
    await page.getByRole('link', { name: 'licences' }).click();
    expect(await textOf(page.locator('body'))).toMatch(/stix-two-text.*SIL OPEN FONT LICENSE/i);
  });

  describe.each([
    ['a phone, dark', { ...PHONE, colorScheme: 'dark' as const }],
    ['a desktop, light', { ...DESKTOP, colorScheme: 'light' as const }],
  ])('on %s', (_, device) => {
    it.each([
      'index.html',
      'beams/overhang.html',
      'beams/playground.html',
      'conventions.html',
      'formulas.html',
      'playground.html',
      'manual/index.html',
      'manual/figures.html',
    ])('%s fits the screen, and axe finds no violation', async (path) => {
      const page = await site.open(path, device);
      if (path === 'playground.html') {
        await page.locator('.preview img').waitFor();
        await page.getByRole('textbox').fill('# A slip.\nlength: 6\nsuports: []');
        await page.locator('.problems li').waitFor();
      }
      await unfold(page);
      if (path.startsWith('beams/')) await page.getByRole('slider').press('PageUp');
      await expectUsable(page);
    });
  });
});

describe('the formula table', () => {
  it('follows the switch of conventions, and keeps the choice in its address', async () => {
    const page = await site.open('formulas.html');
    const first = page.locator('#case-1');
    const view = async () => ({
      picture: await first.locator('img:visible').getAttribute('src'),
      shear: (await first.locator('.equation:visible').nth(1).textContent()).replace(/\s|\u2062/g, ''),
    });
    const usual = await view();
    await page.getByLabel('Sagging up').check();
    const up = await view();
    await page.getByLabel('Right-hand').check();
    const turned = await view();
    expect(new Set([usual, up, turned].map(({ picture }) => picture)).size).toBe(3);
    expect([usual.shear, up.shear, turned.shear]).toEqual(['V=w(L−2x)2', 'V=w(L−2x)2', 'V=−w(L−2x)2']);
    expect(new URL(page.url()).search).toBe('?convention=right-hand');
  });
});
