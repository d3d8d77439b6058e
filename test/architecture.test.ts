import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';

const SERVICES = ['math', 'algebra', 'geometry', 'typeset', 'placement', 'messages'];
const CORE = [...SERVICES, 'model'];
const STAGES = [...CORE, 'read', 'solve', 'results', 'figure', 'explain', 'output'];
const TOOLS = [...STAGES, 'files', 'workers'];

/** What each folder of src/ may import besides itself. docs/architecture.md explains the layers. */
const MAY_IMPORT = {
  math: [],
  algebra: ['math'],
  geometry: [],
  typeset: ['math', 'algebra', 'geometry', 'generated'],
  placement: ['math', 'geometry', 'typeset', 'model/scene.ts'],
  messages: ['typeset/expression.ts'],
  model: SERVICES,
  read: [...CORE, 'generated'],
  solve: CORE,
  results: [...CORE, 'solve'],
  figure: [...CORE, 'results'],
  explain: [...CORE, 'solve', 'output'],
  output: CORE,
  files: STAGES,
  workers: CORE,
  library: TOOLS,
  quotes: STAGES,
  exercises: STAGES,
  plugins: [...TOOLS, 'library', 'quotes', 'gallery'],
  check: TOOLS,
  gallery: TOOLS,
  cli: [...TOOLS, 'check', 'gallery', 'quotes', 'exercises', 'plugins'],
};

const SOURCE = new URL('../src/', import.meta.url);
const files = (readdirSync(SOURCE, { recursive: true }) as string[])
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !path.startsWith('generated/'));

function importsOf(file: string): string[] {
  const text = readFileSync(new URL(file, SOURCE), 'utf8');
  return [...text.matchAll(/(?:^(?:import|export) [^;]*? from |import\()'(\.[^']+)\.js'/gm)].map(
    ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
  );
}

describe('imports', () => {
  it('run from later stages to earlier ones', () => {
    const wrong = files.flatMap((file) => {
      const folder = file.split('/')[0];
      if (folder === file) return [];
      const allowed = [folder, ...MAY_IMPORT[folder]];
      return importsOf(file)
        .filter((target) => !allowed.includes(target.split('/')[0]) && !allowed.includes(target))
        .map((target) => `${file} imports ${target}`);
    });
    expect(wrong).toEqual([]);
  });

  it('have no cycles, not even of types', () => {
    const done = new Set<string>();
    const cycles: string[] = [];
    const visit = (file: string, path: string[]) => {
      if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
      if (done.has(file) || path.includes(file) || !files.includes(file)) return;
      for (const target of importsOf(file)) visit(target, [...path, file]);
      done.add(file);
    };
    for (const file of files) visit(file, []);
    expect(cycles).toEqual([]);
  });
});
