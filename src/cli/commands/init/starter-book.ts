/** A starter file's text, given the path of the schema folder from its own folder. */
type Template = (schemas: string) => string;

const config: Template = (schemas) => `# yaml-language-server: $schema=${schemas}/config.schema.json
# Defaults for every beam in this folder and below it. A beam file's own settings come first.
units: {length: m, force: kN}
figure:
  convention: tension-side # or sagging-up, right-hand
  theme: print # or color, dark
  width: 150 mm
  fontSize: 10 pt
gallery:
  title: Solved beams
`;

const simple: Template = (schemas) => `# yaml-language-server: $schema=${schemas}/beam.schema.json
title: Simply supported beam with a point load
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 2, value: 12}
`;

const overhang: Template = (schemas) => `# yaml-language-server: $schema=${schemas}/beam.schema.json
title: Overhanging beam under a uniform load
tags: [overhang]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: uniform, value: 30 kN/m}
# The answers that the text prints. validate and check fail if the beam no longer gives them.
expect:
  - {what: Fy, at: 0, value: 63}
  - {what: M, at: max, value: 66.15}
  - {what: contraflexure, value: 4.2}
`;

const cantilever: Template = (schemas) => `# yaml-language-server: $schema=${schemas}/beam.schema.json
title: Cantilever under a uniform load, in symbols
let: {L: 4, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: uniform, value: w}
figure:
  values: symbolic
  panels: [beam, shear, moment]
`;

const ignored: Template = () => `node_modules/
figures/
report/
site/
`;

const workflow: Template =
  () => `# Checks every figure against its golden image, and publishes the gallery from the default branch.
# For publishing, set Settings > Pages > Source to "GitHub Actions" once.
name: Figures

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npx --no -- beamfig check beams --golden golden --report report
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: figure-report
          path: report

  publish:
    needs: check
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v5
      - run: npx --no -- beamfig gallery beams -o site --base "$BASE_PATH/"
        env:
          BASE_PATH: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v4
`;

export const STARTER_BOOK: Readonly<Record<string, Template>> = {
  'beamfig.config.yaml': config,
  'beams/simple.yaml': simple,
  'beams/overhang.yaml': overhang,
  'beams/cantilever.yaml': cantilever,
  '.github/workflows/figures.yml': workflow,
  '.gitignore': ignored,
};
