/** Powers of force, length and the degree of angle. */
export type Dimension = readonly [force: number, length: number, angle: number];

export const PURE: Dimension = [0, 0, 0];
export const LENGTH: Dimension = [0, 1, 0];
export const FORCE: Dimension = [1, 0, 0];
export const ANGLE: Dimension = [0, 0, 1];

export function forceTimesLength(power: number): Dimension {
  return [1, power, 0];
}

export const MOMENT: Dimension = forceTimesLength(1);
export const INTENSITY: Dimension = forceTimesLength(-1);
export const STRESS: Dimension = forceTimesLength(-2);

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}

/** The dimension of a · b^power. */
export function combineDimensions(a: Dimension, b: Dimension, power: number): Dimension {
  return [a[0] + b[0] * power, a[1] + b[1] * power, a[2] + b[2] * power];
}

const NOUNS: Readonly<Record<string, string>> = {
  '0,0,0': 'a pure number',
  '0,1,0': 'a length',
  '0,2,0': 'an area',
  '0,4,0': 'a second moment of area',
  '1,0,0': 'a force',
  '1,1,0': 'a moment',
  '1,2,0': 'a bending stiffness',
  '1,-1,0': 'a force per length',
  '1,-2,0': 'a stress',
  '1,-3,0': 'a density',
  '0,0,1': 'an angle in degrees',
};

export function dimensionNoun(dimension: Dimension): string {
  return NOUNS[dimension.join()] ?? `a quantity in ${unitText(dimension, { force: 'force', length: 'length' })}`;
}

/** `kN/m`, `kN*m^2`: as a beam file accepts it. */
export function unitText(dimension: Dimension, units: { readonly force: string; readonly length: string }): string {
  const names = [units.force, units.length, 'deg'];
  const factors = (sign: number): string[] =>
    dimension.flatMap((power, index) =>
      power * sign > 0 ? [`${names[index]}${power * sign > 1 ? `^${power * sign}` : ''}`] : [],
    );
  const [above, below] = [factors(1).join('*'), factors(-1)];
  return below.length > 0 ? [above || '1', ...below].join('/') : above;
}
