import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lacksChromium, launchChromium } from '../support/chromium.js';
import { ROOT, SIMPLE_BEAM, spawnBeamfig } from '../support/cli.js';

/** As text, because vitest would rewrite the `import`. */
const SCRIPT = `(async () => {
  const { read, solve, draw, explain, toPdf, readFont } = await import('/browser/index.js');
  const beam = read(${JSON.stringify(SIMPLE_BEAM)});
  const figure = draw(beam);
  const font = await readFont(new Uint8Array(await (await fetch('/fonts/math.ttf')).arrayBuffer()));
  return {
    reactions: solve(beam).reactions.map(({ Fy }) => Fy),
    svg: figure.svg,
    solution: explain(beam, { format: 'html' }),
    pdf: (await toPdf(figure)).join(),
    family: font.family,
  };
})()`;

describe.skipIf(lacksChromium())('beamfig/browser', () => {
  it('runs in Chromium with no bundler, and gives the bytes that the command gives', async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    // Every request is answered from dist/, so nothing goes to a network.
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(pathname === '/' ? { contentType: 'text/html' } : { path: join(ROOT, 'dist', pathname) });
    });
    await page.goto('http://beamfig.test/');
    const command = (format: string) => spawnBeamfig(['render', '-', '--format', format], { input: SIMPLE_BEAM }).bytes;
    expect(await page.evaluate(SCRIPT)).toEqual({
      reactions: [8, 4],
      svg: command('svg').toString(),
      solution: spawnBeamfig(['explain', '-', '--format', 'html'], { input: SIMPLE_BEAM }).bytes.toString(),
      pdf: command('pdf').join(),
      family: 'STIX Two Math',
    });
  });
});
