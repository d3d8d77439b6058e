import type { Page } from 'playwright-core';
import { expect, it, describe as suite } from 'vitest';
import { lacksChromium } from '../support/chromium.js';
import { browserSite, DESKTOP, eventually, expectUsable, PHONE, rows, unfold } from './browser-site.js';

const describe = suite.skipIf(lacksChromium());
const site = browserSite('course');

const values = (page: Page) => rows(page, '.moving');
const slider = (page: Page) => page.locator('.moving').getByRole('slider');

async function open(name: string, device = DESKTOP) {
  const page = await site.open(`beams/moving/${name}.html`, device);
  await page.locator('.overlay .axis').first().waitFor({ state: 'attached' });
  await page.locator('.moving summary').evaluate((summary) => summary.scrollIntoView());
  return page;
}

/** The place on the screen of a fraction of the beam's length. */
const pointAt = (page: Page, fraction: number) =>
  page
    .locator('.overlay .axis')
    .first()
    .evaluate((axis: SVGPolylineElement, share) => {
      const { x, y, width } = axis.getBBox();
      const point = new DOMPoint(x + share * width, y).matrixTransform(axis.getScreenCTM()!);
      return { x: point.x, y: point.y };
    }, fraction);

async function drag(page: Page, from: number, to: number) {
  const [start, end] = [await pointAt(page, from), await pointAt(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

/** How far, in pixels, any diagram reaches out of its envelope. */
const overshoot = (page: Page) =>
  page.locator('.overlay .diagram').evaluateAll((diagrams: SVGPolylineElement[]) =>
    Math.max(
      ...diagrams.flatMap((diagram) => {
        const band = diagram.previousElementSibling as SVGPolylineElement;
        return [...diagram.points].slice(1, -1).map(({ x, y }) => {
          const heights = [...band.points].filter((point) => Math.abs(point.x - x) < 6).map((point) => point.y);
          return Math.max(0, Math.min(...heights) - y, y - Math.max(...heights));
        });
      }),
    ),
  );

describe('a unit load on a simple span of 12 m', () => {
  it('has a table of the peaks of its lines, and no read-out of an unloaded beam', async () => {
    const page = await open('unit');
    expect(await rows(page, 'main > .columns')).toEqual([
      'max RA = 1 load at x = 0',
      'max VB = 0.6667 load at x = 4 m',
      'min VB = −0.3333 load at x = 4 m',
      'max MB = 2.667 m load at x = 4 m',
    ]);
  });

  it('follows the pointer, with its ordinates and diagrams', async () => {
    const page = await open('unit');
    await drag(page, 0.1, 0.75);
    expect(await values(page)).toEqual([
      'x = 9 m the load',
      'RA = 0.25',
      'RC = 0.75',
      'VB = 0.25',
      'MB = 1 m',
      'Mmax = 2.25 m at x = 9 m',
      'Vmax = 0.25 at x = 0',
      'Vmin = −0.75 at x = 9 m',
    ]);
    expect(await page.locator('.overlay .line ~ .value').allTextContents()).toEqual(['0.25', '0.25', '1']);
  });

  it('takes the signs and the sides of the convention', async () => {
    const page = await open('unit');
    const sagsDown = () =>
      page.locator('[data-plot=M] .diagram').evaluate(({ points }: SVGPolylineElement) => points[80]!.y > points[0]!.y);
    await drag(page, 0.1, 0.75);
    expect(await sagsDown()).toBe(true);
    await page.getByLabel('Right-hand').check();
    expect(await sagsDown()).toBe(false);
    expect(await values(page)).toEqual(expect.arrayContaining(['VB = −0.25', 'Vmax = 0.75 at x = 9 m']));
    await page.getByLabel('Go to the worst').selectOption('Greatest V at B');
    expect(await values(page)).toEqual(expect.arrayContaining(['x = 4 m the load', 'VB = 0.3333']));
  });

  it('follows a finger', async () => {
    const page = await open('unit', PHONE);
    const [start, end] = [await pointAt(page, 0.5), await pointAt(page, 1 / 3)];
    const screen = await page.context().newCDPSession(page);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [start] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ ...end, x: end.x + 5 }] });
    await eventually(() => values(page)).toContain('MB = 2.667 m');
  });
});

// Axles of 30 and 60 kN, 3 m apart, and a dead load that gives reactions of 12 kN.
describe('a truck', () => {
  it('follows the keys in both headings, stays inside the envelope, and speaks', async () => {
    const page = await open('truck');
    // The heavy axle over the right support, and the light one before it: 60 + 30 × 9/12 + 12.
    await page.getByLabel('Go to the worst').selectOption('Least V anywhere');
    expect(await values(page)).toEqual(
      expect.arrayContaining(['x = 9 m front axle, heading left', 'Vmin = −94.5 kN at x = 12 m']),
    );
    await page.getByRole('button', { name: 'Turn the vehicle round' }).click();
    await slider(page).press('Home');
    await slider(page).press('PageUp');
    for (let step = 0; step < 30; step++) {
      await page.keyboard.press('ArrowRight');
      if (step % 5 === 0) expect(await overshoot(page)).toBeLessThan(1);
    }
    // Axles at 3 and 6 m: R = 12 + 60 × 9/12 + 30 × 6/12, and M = 72 × 6 − 60 × 3 − 36 at midspan.
    expect(await slider(page).getAttribute('aria-valuetext')).toMatch(
      /^x = 6\sm front axle, heading right; RA = 72\skN; RB = 42\skN; Mmax = 216\skN·m/,
    );
  });

  it('is held where it is grabbed', async () => {
    const page = await open('truck');
    await page.getByLabel('Go to the worst').selectOption('Least V anywhere');
    await drag(page, 11 / 12, 5 / 12);
    expect((await values(page))[0]).toBe('x = 3 m front axle, heading left');
  });

  it.each([{ ...PHONE, colorScheme: 'dark' as const }, DESKTOP])(
    'is usable at $viewport.width pixels',
    async (device) => {
      const page = await open('truck', device);
      await unfold(page);
      await expectUsable(page);
    },
  );
});

describe('other moving loads', () => {
  it('a patch starts at midspan, where M = W(L/4 − c/8)', async () => {
    const page = await open('patch');
    expect(await values(page)).toEqual(
      expect.arrayContaining(['x = 4 m front end, heading left', 'Mmax = 100 kN·m at x = 6 m']),
    );
    expect(await rows(page, 'main > .columns')).toEqual(
      expect.arrayContaining(['Mmax = 100 kN·m at x = 6 m', 'max RA = 33.33 kN']),
    );
  });

  it('a load between two walls gives −Pab²/L² and 2Pa²b²/L³', async () => {
    const page = await open('wall');
    await drag(page, 0.6, 0.2);
    expect(await values(page)).toEqual(
      expect.arrayContaining(['Mmax = 51.2 kN·m at x = 2 m', 'Mmin = −128 kN·m at x = 0']),
    );
    expect(await overshoot(page)).toBeLessThan(1);
  });

  it('a lane load on two spans covers one for 3wL²/32 at midspan, and both for −wL²/8', async () => {
    const page = await open('lane');
    await drag(page, 0.4, 0.75);
    expect(await values(page)).toEqual(
      expect.arrayContaining(['x = 12 m the section', 'RA = −5 kN', 'M = 60 kN·m at the section']),
    );
    await page.getByLabel('Place the lane load').selectOption('Least M at the section');
    await slider(page).press('PageDown');
    expect(await values(page)).toEqual(expect.arrayContaining(['RB = 100 kN', 'M = −80 kN·m at the section']));
    expect(await overshoot(page)).toBeLessThan(1);
  });
});
