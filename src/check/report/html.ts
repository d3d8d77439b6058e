import type { Box } from '../../geometry/plane.js';
import { diagnosticLine } from '../../model/diagnostics.js';
import type { Picture } from '../image.js';
import { countsText, errorsOf, type FigureResult, outcomeText, type Pictures } from '../result.js';
import type { ValueChange } from '../value-changes.js';
import { escaped } from './escape.js';
import { SCRIPT, STYLE } from './style.js';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

const VIEWS = { side: 'Side by side', swipe: 'Swipe', difference: 'Difference' } as const;

const CAPTIONS = {
  expected: 'Expected',
  actual: 'Actual',
  difference: 'Difference: <span class="removed">red is now lighter</span>, <span class="added">blue darker</span>',
} as const;

const TITLE = '<title>beamfig check: ';

type Size = Pick<Picture, 'width' | 'height'>;

export function isReport(html: Buffer): boolean {
  return html.includes(TITLE);
}

/** One page that needs no other file and no network. */
export function reportHtml(results: readonly FigureResult[]): string {
  const findings = results.filter(({ status }) => status !== 'passed');
  const passes = results.filter(({ status }) => status === 'passed');
  const entries = findings.map((result, index) => `<li>${badge(result)} ${link(result, index)}</li>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
${TITLE}${countsText(results)}</title>
<style>${STYLE}</style>
</head>
<body>
<header><p class="quiet">beamfig check</p><h1>${countsText(results)}</h1></header>
${entries.length > 1 ? `<nav aria-label="Figures that did not pass"><ul>${entries.join('')}</ul></nav>` : ''}
<main>
${findings.map(section).join('\n')}
${passes.length > 0 ? passList(passes) : ''}
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function badge(result: FigureResult): string {
  return `<span class="status ${result.status}">${outcomeText(result)}</span>`;
}

function link({ file }: FigureResult, index: number): string {
  return `<a href="#figure-${index + 1}">${escaped(file)}</a>`;
}

function section(result: FigureResult, index: number): string {
  const errors = errorsOf(result).map((error) => escaped(diagnosticLine(error)));
  return [
    `<section id="figure-${index + 1}">`,
    `<h2>${badge(result)} ${escaped(result.file)}</h2>`,
    result.notes.length > 0 ? `<p>${result.notes.map(escaped).join(' · ')}</p>` : '',
    errors.length > 0 ? `<pre>${errors.join('\n')}</pre>` : '',
    result.changes?.length ? changeTable(result.changes) : '',
    result.pictures ? gallery(result.pictures, index) : '',
    result.picturesLeftOut ? '<p class="quiet">The report is full. Check fewer files to see these pictures.</p>' : '',
    '</section>',
  ].join('');
}

function changeTable(changes: readonly ValueChange[]): string {
  const rows = changes.map(
    ({ what, before, after }) =>
      `<tr><th scope="row">${escaped(what)}</th><td>${escaped(before)}</td><td>${escaped(after)}</td></tr>`,
  );
  const head = '<thead><tr><th>Value</th><th>Expected</th><th>Actual</th></tr></thead>';
  return `<table>${head}<tbody>${rows.join('')}</tbody></table>`;
}

/** Every picture lies on a sheet of one size, so that they share a scale even where the figure has grown. */
function gallery(pictures: Pictures, index: number): string {
  const kinds = (['expected', 'actual', 'difference'] as const).filter((kind) => pictures[kind]);
  const largest = (side: keyof Size): number => Math.max(...kinds.map((kind) => pictures[kind]![side]));
  const sheet = { width: largest('width'), height: largest('height') };
  const figures = kinds.map((kind) => {
    const frames = kind === 'difference' ? (pictures.regions ?? []).map((region) => frame(region, sheet)) : [];
    const content = image(pictures[kind]!, `The ${kind} image`, sheet) + frames.join('');
    const paper = `<div class="sheet" style="aspect-ratio:${sheet.width}/${sheet.height}">${content}</div>`;
    return `<figure class="${kind}"><figcaption>${CAPTIONS[kind]}</figcaption>${paper}</figure>`;
  });
  if (!pictures.difference) return `<div class="pictures">${figures.join('')}</div>`;
  const slider = '<input class="slider" type="range" step="0.5" aria-label="Swipe between expected and actual">';
  return `${viewChoice(index)}<div class="pictures">${slider}${figures.join('')}</div>`;
}

function viewChoice(index: number): string {
  const options = Object.entries(VIEWS).map(
    ([view, name]) =>
      `<label><input type="radio" name="view-${index}" value="${view}"${view === 'side' ? ' checked' : ''}> ${name}</label>`,
  );
  return `<fieldset class="views" aria-label="View">${options.join('')}</fieldset>`;
}

function image({ png, width, height }: Picture, description: string, sheet: Size): string {
  const size = `width="${width}" height="${height}" style="width:${percent(width, sheet.width)}"`;
  return `<img alt="${description}" ${size} src="data:image/png;base64,${Buffer.from(png).toString('base64')}">`;
}

function frame({ left, top, right, bottom }: Box, { width, height }: Size): string {
  const place = `left:${percent(left, width)};top:${percent(top, height)}`;
  return `<i style="${place};width:${percent(right - left, width)};height:${percent(bottom - top, height)}"></i>`;
}

function percent(part: number, whole: number): string {
  return `${Number(((100 * part) / whole).toFixed(3))}%`;
}

function passList(passes: readonly FigureResult[]): string {
  const items = passes.map(({ file, notes }) => `<li>${[file, ...notes].map(escaped).join(' · ')}</li>`);
  return `<details class="passes"><summary>${passes.length} passed</summary><ul>${items.join('')}</ul></details>`;
}
