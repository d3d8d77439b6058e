import type { Catalogue } from './catalogue.js';
import { typstString, valueTex, valueTypst } from './markup.js';
/** The results of each beam or frame, under the name by which a document calls it. */
export type Book = ReadonlyMap<string, Catalogue>;

const NOTICE = 'Written by beamfig solve. Change the beam files, and not this file.';

/** It needs no package, and a document may read several such files. */
const TEX_COMMAND = String.raw`\ifdefined\beamresult\else
\DeclareRobustCommand*{\beamresult}[2]{%
  \ifcsname beamfig:\detokenize{#1:#2}\endcsname
    \ensuremath{\csname beamfig:\detokenize{#1:#2}\endcsname}%
  \else
    \PackageError{beamfig}{\detokenize{#1} has no result \detokenize{#2}}{The file of results lists all the names.}%
    \textbf{??}%
  \fi}
\newcommand*{\beamfigdefine}[3]{\expandafter\gdef\csname beamfig:\detokenize{#1:#2}\endcsname{#3}}
\fi`;

const TYPST_FUNCTION = `#let beamresult(beam, name) = {
  assert(beam in results, message: "beamfig: there are no results for " + beam + ", but only for " + results.keys().join(", "))
  assert(name in results.at(beam), message: "beamfig: " + beam + " has no result " + name)
  box(results.at(beam).at(name))
}`;

/** Defines `\beamresult{BEAM}{NAME}`. Throws a `BeamError`. */
export function resultsAsTex(book: Book): string {
  const lines = [...book].flatMap(([beam, results]) =>
    results.names().map((name) => {
      const tex = valueTex(results.get(name)!).replaceAll('\\text{', '\\mbox{');
      return `\\beamfigdefine{${beam}}{${name}}{${tex}}%`;
    }),
  );
  return `${[`% ${NOTICE}`, TEX_COMMAND, ...lines].join('\n')}\n`;
}

/** Defines `beamresult(BEAM, NAME)`. Throws a `BeamError`. */
export function resultsAsTypst(book: Book): string {
  const lines = [...book].flatMap(([beam, results]) => [
    `  ${typstString(beam)}: (`,
    ...results.names().map((name) => `    ${typstString(name)}: $${valueTypst(results.get(name)!)}$,`),
    '  ),',
  ]);
  return `${[`// ${NOTICE}`, '#let results = (', ...lines, ')', TYPST_FUNCTION].join('\n')}\n`;
}
