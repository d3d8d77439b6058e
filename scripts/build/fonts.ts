import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const TEXT = 'node_modules/@expo-google-fonts/stix-two-text';
const MATH = 'node_modules/@expo-google-fonts/stix-two-math';

const FACES: Readonly<Record<string, string>> = {
  regular: `${TEXT}/400Regular/STIXTwoText_400Regular.ttf`,
  italic: `${TEXT}/400Regular_Italic/STIXTwoText_400Regular_Italic.ttf`,
  math: `${MATH}/400Regular/STIXTwoMath_400Regular.ttf`,
};

/** The faces that a PDF with real text embeds. Their licence also covers the outlines in the bundles. */
export function copyFonts(): void {
  mkdirSync('dist/fonts', { recursive: true });
  for (const [id, file] of Object.entries(FACES)) copyFileSync(file, `dist/fonts/${id}.ttf`);
  const licences = new Set([TEXT, MATH].map((folder) => readFileSync(`${folder}/LICENSE_FONT`, 'utf8').trim()));
  writeFileSync('dist/fonts/OFL.txt', `${[...licences].join('\n\n\n')}\n`);
}
