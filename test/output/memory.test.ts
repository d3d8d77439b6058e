import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ROOT, SIMPLE_BEAM } from '../support/cli.js';

it('makes 300 PNGs in a plain loop within 500 MB', () => {
  const script = `
    import { draw, rasterise, read } from 'beamfig';
    const figure = draw(read(${JSON.stringify(SIMPLE_BEAM)}));
    for (let count = 0; count < 300; count++) rasterise(figure);
    process.stdout.write(String(process.resourceUsage().maxRSS));`;
  const kilobytes = Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: ROOT }));
  expect(kilobytes).toBeGreaterThan(0);
  expect(kilobytes).toBeLessThan(500_000);
});
