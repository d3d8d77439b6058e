import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.js';

export const libraryBeam = (name: string) => readFileSync(join(ROOT, 'beams', `${name}.yaml`), 'utf8');

const PUNCTUATION =
  '50% of $x$ & <script>alert(1)</script> \\input{other} #1 [a](b) *c* _d_ `e` ~f~ ^^41 | -- "q" &amp;';

/** What an author might write, with every character that means something in one of the three formats. */
export const AWKWARD = {
  title: PUNCTUATION,
  paragraphs: ['- no list', '1. nor this', '# no <b>heading</b>', '===', '[x]: y', '\\end{document}', '$$'],
  names: ['$A\\x}', '<i>&%#|'],
};

export const AWKWARD_BEAM = JSON.stringify({
  title: AWKWARD.title,
  description: AWKWARD.paragraphs.join('\n\n'),
  length: 6,
  supports: [
    { type: 'fixed', at: 0, name: AWKWARD.names[0] },
    { type: 'roller', at: 6, name: AWKWARD.names[1] },
  ],
  loads: [{ type: 'uniform', value: 10 }],
  figure: { symbols: { shear: 'Q|{^', moment: 'B.M._z`*', axial: '\\def' } },
});
