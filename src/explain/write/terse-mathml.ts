const UPRIGHT = String.raw`<mrow><mi mathvariant="normal">(\p{L})</mi><mspace></mspace></mrow>`;
const TIGHT_DOT = '<mo form="prefix" stretchy="false" lspace="0em" rspace="0em">⋅</mo>';

/** Only these are set larger in display style. */
const TALL = /<m(?:frac|sqrt|root|table|under|over)|[∑∫∏]/;

const LETTER = new RegExp(UPRIGHT, 'gu');
/** A unit such as kN⋅m, of which Temml writes each letter apart. */
const UNIT = new RegExp(`<mrow>(?:${UPRIGHT}|${TIGHT_DOT}){2,}</mrow>`, 'gu');

/** The same MathML without what Temml says twice, what a browser assumes anyway, or the classes of its own style sheet. It is about a third shorter. */
export function terse(mathml: string): string {
  return mathml
    .replace(
      /^<math><mstyle scriptlevel="0" displaystyle="true">(.*)<\/mstyle><\/math>$/s,
      (_, body: string) => `<math${TALL.test(body) ? ' displaystyle="true"' : ''}>${body}</math>`,
    )
    .replace(/ class="tml-[^"]*"/g, '')
    .replace(UNIT, (unit) => `<mtext>${unit.replace(/<[^>]*>/g, '')}</mtext>`)
    .replace(LETTER, '<mtext>$1</mtext>')
    .replace(/<mpadded lspace="0"><mi>(\p{L}{2,})<\/mi><\/mpadded>/gu, '<mtext>$1</mtext>')
    .replace(/<mo fence="true" form="(?:pre|post)fix" stretchy="false">/g, '<mo stretchy="false">')
    .replaceAll('<mo form="prefix" stretchy="false">−', '<mo form="prefix">−');
}
