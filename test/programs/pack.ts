import { readFileSync } from 'node:fs';
import { refresh, SOURCES } from '../support/global-setup.js';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
export const TARBALL = `node_modules/${name}-${version}.tgz`;

/** `npm run test:programs` has already packed the package. Packing rebuilds dist/, so it must happen before any test starts. */
export default function setup() {
  refresh(TARBALL, SOURCES, 'npm pack --silent --pack-destination node_modules');
}
