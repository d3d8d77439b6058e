import { posix } from 'node:path';
import type { PackageManager } from './package-manager.js';

/** Folders are given from the root of the repository, with `/`. The root itself is `.`. */
export interface WorkflowOptions {
  readonly book: string;
  readonly installFolder: string;
  readonly manager: PackageManager;
  /** A repository has one Pages site, so only one of its books can publish there. */
  readonly publishes: boolean;
}

/** The GitHub Actions workflow of a book. */
export function workflow(options: WorkflowOptions): string {
  return `# Checks every figure against its golden image.
name: ${options.book === '.' ? 'Figures' : literal(`Figures in ${options.book}`)}

on: [push, pull_request]

permissions:
  contents: read
${defaults(options.book)}
jobs:
${checkJob(options)}${options.publishes ? publishJob(options) : ''}`;
}

/** Whether the text of a workflow runs its commands in this book's folder. */
export function isWorkflowOf(book: string, text: string): boolean {
  const folder = /^ {4}working-directory: (.*)/m.exec(text)?.[1] ?? '.';
  return folder === book || folder === literal(book);
}

function defaults(book: string): string {
  return book === '.' ? '' : `\ndefaults:\n  run:\n    working-directory: ${literal(book)}\n`;
}

function checkJob(options: WorkflowOptions): string {
  // The working directory does not apply to actions, and this one reads its path as a glob.
  const report = posix.join(options.book, 'report').replace(/[[*?]/g, '[$&]');
  return `  check:
    runs-on: ubuntu-latest
    steps:
${installSteps(options)}
      - run: ${options.manager.beamfig} check beams --golden golden --report report
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: figure-report
          path: ${literal(report)}
`;
}

function publishJob(options: WorkflowOptions): string {
  return `
  # Publishes the gallery from the default branch. First set Settings > Pages > Source to "GitHub Actions".
  publish:
    needs: check
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    steps:
${installSteps(options)}
      - id: pages
        uses: actions/configure-pages@v6
      - run: ${options.manager.beamfig} gallery beams -o site --base "$BASE_PATH/"
        env:
          BASE_PATH: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${literal(posix.join(options.book, 'site'))}
      - id: deploy
        uses: actions/deploy-pages@v5
`;
}

function installSteps({ book, installFolder, manager }: WorkflowOptions): string {
  return [
    '      - uses: actions/checkout@v7',
    '      - uses: actions/setup-node@v7',
    '        with:',
    '          node-version: 24',
    ...(manager.needsCorepack ? ['      - run: corepack enable'] : []),
    `      - run: ${manager.install}`,
    ...(installFolder === book ? [] : [`        working-directory: ${literal(installFolder)}`]),
  ].join('\n');
}

/** A folder's name, written so that neither YAML nor GitHub's expressions give it another meaning. */
function literal(text: string): string {
  const isPlain = /^(\.|[a-z][\w./-]*)$/i.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text.replace(/\$\{\{/g, `\${{ '$&' }}`));
}
