import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const SOURCE = new URL('../../src/', import.meta.url);
const files = (readdirSync(SOURCE, { recursive: true }) as string[])
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'));
const read = (file: string) => readFileSync(new URL(file, SOURCE), 'utf8');

/** The strings of the writers are markup, and those of the search and the table of methods are for the author. */
const FOR_READERS = /^(explain\/(?!write\/|method-table\.ts)|exercises\/(?!search\.ts))/;

/** A capitalised word, or a word beside a space. A lone word in lower case is taken for the name of a choice. */
const WORDS = /^[A-Z][a-z]{2,}\b|\b[a-z]{2,}[,.:]? | [a-z]{2,}\b/;
const MARKUP = /<\w|\w="/;

/** Errors and their hints stay English. */
function isForAuthor(node: ts.Node): boolean {
  if (ts.isCallOrNewExpression(node)) return /(Refusal|Error|refuse)$/.test(node.expression.getText());
  return (
    (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) &&
    ['message', 'hint'].includes(node.name.getText())
  );
}

function englishIn(source: string): string[] {
  const within = (node: ts.Node): string[] => {
    if (isForAuthor(node) || ts.isTypeNode(node)) return [];
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
      return WORDS.test(node.text) && !MARKUP.test(node.text) ? [node.text] : [];
    return node.getChildren().flatMap(within);
  };
  return within(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
}

describe('the words that a reader sees', () => {
  it('are told from choices, markup and errors', () => {
    const source = `
      f('Reactions', text\`\${a} and \${b}\`, 'free end');
      f('counter-clockwise', 'Fy', '<p class="lead">', new Refusal('the beam is unstable'));`;
    expect(englishIn(source)).toEqual(['Reactions', ' and ', 'free end']);
  });

  it('are not in the code of worked solutions and exercises', () => {
    const found = files
      .filter((file) => FOR_READERS.test(file))
      .flatMap((file) => englishIn(read(file)).map((words) => `${file}: ${words}`));
    expect(found).toEqual([]);
  });

  it('are reached only through messages()', () => {
    expect(files.filter((file) => !file.startsWith('messages/') && read(file).includes('messages/en/'))).toEqual([]);
  });
});
