const inDegrees = (ratio) => (angle) => ratio((angle * Math.PI) / 180);
const FUNCTIONS = { sqrt: Math.sqrt, sin: inDegrees(Math.sin), cos: inDegrees(Math.cos), pi: Math.PI };

/** Reads a formula or an inequality as JavaScript, which shares no code with the product. */
export function evaluate(formula: string, values: Record<string, number>) {
  const code = formula
    .replaceAll('^', '**')
    .replaceAll(' deg', '')
    .replace(/(^|[(<>=] ?)-/g, '$1-1*');
  const names = { ...FUNCTIONS, ...values };
  return new Function(...Object.keys(names), `return ${code}`)(...Object.values(names));
}
