/** The text of a starter file. `schemas` is the path from that file's folder to the folder of schemas. */
type Template = (schemas: string) => string;

const config: Template = (schemas) => `# yaml-language-server: $schema=${schemas}/config.schema.json
# These are the defaults for every beam in this folder and its subfolders. A beam file can override them.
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
# These are the answers that your text prints. validate and check fail if the beam no longer gives them.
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

export const STARTER_BOOK: Readonly<Record<string, Template>> = {
  'beamfig.config.yaml': config,
  'beams/simple.yaml': simple,
  'beams/overhang.yaml': overhang,
  'beams/cantilever.yaml': cantilever,
};

/** The lines of `.gitignore`. Without its first slash, a line would also hide a folder like `chapters/1/figures/`. */
export const IGNORED: readonly string[] = ['node_modules/', '/figures/', '/report/', '/site/'];

export const GIT_ATTRIBUTES = `# Git must never convert line endings in images. Keep this line below any rule for *.
*.png binary
`;
