export const FORMATS = ['svg', 'png', 'pdf'] as const;

export type Format = (typeof FORMATS)[number];

export function isFormat(name: string): name is Format {
  return FORMATS.includes(name as Format);
}
