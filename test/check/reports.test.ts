import { resolve } from 'node:path';
import axe from 'axe-core';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { pictureOf } from '../../src/check/image.js';
import { annotations } from '../../src/check/report/annotations.js';
import { reportHtml } from '../../src/check/report/html.js';
import { jobSummary } from '../../src/check/report/job-summary.js';
import { junitXml } from '../../src/check/report/junit.js';
import type { FigureResult } from '../../src/check/result.js';
import { lacksChromium, launchChromium } from '../support/chromium.js';
import { paint } from './images.js';

const AWKWARD = `<img src=x onerror="document.title='run'"> & ]]> 100%, a:b\n::error::x\u001b\u0000`;
const AS_SHOWN = `<img src=x onerror="document.title='run'"> & ]]> 100%, a:b ::error::x\ufffd\ufffd`;

const flat = (colour) => pictureOf(paint(300, 200, () => colour));
const error = (file, message) => ({ file, line: 3, column: 7, severity: 'error', message });

const RESULTS: FigureResult[] = [
  { status: 'passed', file: 'beams/a.yaml', golden: 'golden/a.png', notes: [] },
  {
    status: 'changed',
    file: 'beams/b.yaml',
    golden: 'golden/b.png',
    notes: ['30 pixels differ'],
    changes: [{ what: 'M max', before: '72.5', after: '74.1' }],
    pictures: { expected: flat([255, 0, 0]), actual: flat([0, 0, 255]), difference: flat([0, 255, 0]) },
  },
  {
    status: 'broken',
    file: 'beams/c.yaml',
    golden: 'golden/c.png',
    notes: [],
    isBadInput: true,
    diagnostics: [error('beams/c.yaml', 'unknown key')],
  },
  { status: 'stale', file: 'golden/d.png', golden: 'golden/d.png', notes: ['its beam is gone'] },
  { status: 'new', file: 'beams/e.yaml', golden: 'golden/e.png', notes: [], action: 'written' },
];

const AWKWARD_RESULT: FigureResult = {
  status: 'changed',
  file: AWKWARD,
  golden: AWKWARD,
  notes: [AWKWARD],
  changes: [{ what: AWKWARD, before: AWKWARD, after: AWKWARD }],
  diagnostics: [error(AWKWARD, AWKWARD)],
};

describe('annotations', () => {
  test('stand on the file, by its path in the checkout', () => {
    const folder = resolve().split(/[\\/]/).at(-1);
    expect(annotations(RESULTS, resolve('..'))).toEqual([
      `::error file=${folder}/beams/c.yaml,line=3,col=7,title=beamfig::unknown key`,
      `::error file=${folder}/beams/b.yaml,title=Figure changed::M max 72.5 → 74.1%0A30 pixels differ`,
      `::error file=${folder}/golden/d.png,title=Golden stale::its beam is gone`,
    ]);
  });

  test("keep users' text from ending a property or starting a command", () => {
    const [line] = annotations([AWKWARD_RESULT], '.');
    const [, file, message] = /^::error file=([^:,\n]*),line=3,col=7,title=beamfig::(.*)$/.exec(line);
    expect([decodeURIComponent(file), decodeURIComponent(message)]).toEqual([AS_SHOWN, AS_SHOWN]);
  });

  const redrawn = Array.from({ length: 14 }, (_, index) => ({
    status: 'changed',
    file: `${index}.yaml`,
    golden: `${index}.png`,
    notes: ['drawing only'],
    isDrawingOnly: true,
  }));
  const missed = { ...RESULTS[0], status: 'broken', file: 'z.yaml', diagnostics: [error('z.yaml', 'expected 9')] };

  test('put a missed answer before changes of drawing, and say how many do not fit', () => {
    const lines = annotations([...redrawn, RESULTS[1], missed], '.');
    expect(lines.slice(0, 2)).toEqual([expect.stringContaining('expected 9'), expect.stringContaining('M max')]);
    expect(lines.slice(10)).toEqual([expect.stringMatching(/^::notice .*6 more errors/)]);
  });

  test('come with a job summary that lists every failure, as text', () => {
    const rows = jobSummary([...redrawn, missed, AWKWARD_RESULT]).match(/<tr><td>.*/g);
    expect(rows).toHaveLength(16);
    expect(rows[0]).toContain('expected 9');
    expect(rows.join()).not.toContain('<img');
  });

  test('give a fault in a config once', () => {
    const broken = (file) => ({ ...RESULTS[2], file, diagnostics: [error('beamfig.config.yaml', 'unknown key')] });
    expect(annotations([broken('a.yaml'), broken('b.yaml')], '.')).toHaveLength(1);
  });
});

describe.skipIf(lacksChromium())('in a browser', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(results, options = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const faults = [];
    page.on('request', (request) => request.url().startsWith('data:') || faults.push(request.url()));
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (fault) => faults.push(fault.message));
    await page.setContent(reportHtml(results));
    return { page, faults };
  }

  /** The colours on the screen at fractions of the way across the pictures. */
  async function colours(page, fractions) {
    const { width, height, data } = PNG.sync.read(await page.locator('.pictures').screenshot());
    const start = (fraction) => (Math.floor(height / 2) * width + Math.floor(width * fraction)) * 4;
    return fractions.map((fraction) => ['red', 'green', 'blue'][data.subarray(start(fraction)).indexOf(255)]);
  }

  async function parseXml(xml) {
    const { page } = await open([]);
    return page.evaluate((text) => {
      const parsed = new DOMParser().parseFromString(text, 'application/xml');
      return [...parsed.querySelectorAll('*')].map((node) => ({
        tag: node.tagName,
        text: node.textContent,
        ...Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
      }));
    }, xml);
  }

  test('the report shows the three images side by side, with a swipe, and loads nothing', async () => {
    const { page, faults } = await open(RESULTS);
    expect(await page.textContent('h1')).toBe('1 passed, 1 changed, 1 added, 1 stale, 1 broken');
    expect(await page.locator('tbody tr > *').allTextContents()).toEqual(['M max', '72.5', '74.1']);
    expect(await colours(page, [0.15, 0.5, 0.85])).toEqual(['red', 'blue', 'green']);

    await page.getByRole('radio', { name: 'Swipe' }).check();
    expect(await colours(page, [0.15, 0.4, 0.6, 0.85])).toEqual(['red', 'red', 'blue', 'blue']);
    await page.getByRole('slider').fill('75');
    expect(await colours(page, [0.15, 0.4, 0.6, 0.85])).toEqual(['red', 'red', 'red', 'blue']);
    await page.locator('.pictures').click({ position: { x: 220, y: 100 } });
    expect(await colours(page, [0.15, 0.4, 0.6, 0.85])).toEqual(['red', 'blue', 'blue', 'blue']);

    await page.getByRole('radio', { name: 'Difference' }).check();
    expect(await colours(page, [0.15, 0.85])).toEqual(['green', 'green']);
    expect(faults).toEqual([]);
  });

  test.each(['light', 'dark'])('the report fits a phone and is accessible, in the %s theme', async (colorScheme) => {
    const long = { ...RESULTS[3], file: 'long'.repeat(50) };
    const { page } = await open([...RESULTS, long], { colorScheme, viewport: { width: 390, height: 800 } });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id }) => id)).toEqual([]);
  });

  test("users' text stays text in the report", async () => {
    const { page, faults } = await open([AWKWARD_RESULT, { ...AWKWARD_RESULT, status: 'passed' }, RESULTS[3]]);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('tbody tr > *').allTextContents()).toEqual([AS_SHOWN, AS_SHOWN, AS_SHOWN]);
    expect(await page.textContent('h2')).toBe(`changed ${AS_SHOWN}`);
    expect(faults).toEqual([]);
  });

  test('JUnit tells differences from bad input, and passes what was accepted', async () => {
    const totals = { tests: '5', failures: '2', errors: '1' };
    expect(await parseXml(junitXml(RESULTS))).toMatchObject([
      { tag: 'testsuites', ...totals },
      { tag: 'testsuite', ...totals },
      { tag: 'testcase', name: 'beams/a.yaml' },
      { tag: 'testcase', name: 'beams/b.yaml' },
      { tag: 'failure', message: 'changed: M max 72.5 → 74.1', text: 'M max 72.5 → 74.1\n30 pixels differ' },
      { tag: 'testcase', name: 'beams/c.yaml' },
      { tag: 'error', text: 'beams/c.yaml:3:7: unknown key' },
      { tag: 'testcase', name: 'golden/d.png' },
      { tag: 'failure', type: 'stale' },
      { tag: 'testcase', name: 'beams/e.yaml' },
    ]);
  });

  test("users' text stays text in JUnit", async () => {
    const nodes = await parseXml(junitXml([AWKWARD_RESULT]));
    expect(nodes.map(({ tag }) => tag)).toEqual(['testsuites', 'testsuite', 'testcase', 'failure']);
    expect(nodes[2].name).toBe(AS_SHOWN);
    expect(nodes[3].text).toContain(`\n${AS_SHOWN}:3:7: ${AS_SHOWN}`);
  });
});
