import { oneLine } from './one-line.js';
import { MATH_CHARACTERS } from './tex-names.js';

const SPECIALS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
};

/** Text that LaTeX prints as it is. The empty groups stop ligatures, and brackets from becoming an argument. */
export function latexText(text: string): string {
  const ascii = oneLine(text).replace(
    /[\\^~<>|"`]|([#$%&_{}])|([[\]*])|([-,'])(?=\3)/g,
    (character, simple, grouped) => {
      if (simple) return `\\${character}`;
      return grouped ? `{${character}}` : (SPECIALS[character] ?? `${character}{}`);
    },
  );
  return ascii.replace(/[^ -~]/gu, (character) => {
    const math = MATH_CHARACTERS.get(character);
    return math ? `\\ensuremath{${math.trim()}}` : character;
  });
}

/**
 * pdfLaTeX stops at a character that it has no font for. These lines give each one in `body` something to print: itself
 * if it can, or else its code.
 */
export function characterSupport(body: string): string[] {
  const characters = [...new Set(body.match(/[^\0-\x7f–]/gu))].sort();
  if (characters.length === 0 && !body.includes('\\textquotedbl')) return [];
  const fallbacks = characters.map((character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const form = `\\mbox{\\footnotesize[U+${code}]}`;
    return `  \\ifcsname u8:\\detokenize{${character}}\\endcsname\\else\\DeclareUnicodeCharacter{${code}}{${form}}\\fi`;
  });
  const latin = '  \\usepackage[T1]{fontenc}\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}';
  if (!body.includes('\\beamfigcyrillic')) return ['\\ifPDFTeX', latin, ...fallbacks, '\\fi'];
  return [
    '\\newcommand{\\beamfigcyrillic}{}',
    '\\ifPDFTeX',
    latin,
    '  \\IfFileExists{t2aenc.def}{\\usepackage[T2A,T1]{fontenc}\\renewcommand{\\beamfigcyrillic}{\\fontencoding{T2A}\\fontfamily{cmr}\\selectfont}}{}',
    ...fallbacks,
    '\\fi',
  ];
}

/** No font encoding of pdfLaTeX has both Cyrillic and all Latin letters, so each Cyrillic word switches to T2A. */
export function withCyrillicMarked(tex: string): string {
  return tex.replace(/\\includegraphics\{[^}]*\}|(\p{Script=Cyrillic}+)/gu, (fileName, word) =>
    word ? `{\\beamfigcyrillic ${word}}` : fileName,
  );
}
