import { decimalText } from '../../math/decimal.js';
import { toNumber } from '../../math/rational.js';
import { BACKGROUND } from '../../model/control-options.js';
import { FIGURE, type FigureOptions, POINTS_PER_MM } from '../../model/figure-options.js';
import { LIMITS } from '../../model/limits.js';
import type { CountOption, Option, SizeOption } from '../../model/option-kinds.js';
import { defaultOf } from '../../model/options.js';
import type { FieldReader } from '../field-reader.js';
import { mapValues } from '../format/shape.js';
import { LENGTH, PURE } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import { child, entriesOf, itemsOf, type MapNode, type Node, textOf } from '../tree.js';
import { readShownUnit } from '../units.js';
import { readFigurePosition, warnOfMissingPanels } from './annotations.js';
import { withoutSharedBodies } from './body-panels.js';
import { readColor, warnOfTwoBackgrounds } from './colors.js';
import { POINTS_PER } from './figure-format.js';
import { pageReader } from './page-reader.js';
import { readPanels } from './panels.js';
import { readPhrase } from './phrases.js';
import { readScale } from './scales.js';

type Panels = FigureOptions<Quantity>['panels'];

/**
 * Reads the `figure` block of a validated file. A config has no `beam`, so its panels are left for each beam file.
 * `suit` fits the panels to the beam.
 */
export function readFigure(
  root: MapNode,
  report: Report,
  beam?: FieldReader,
  suit = (panels: Panels): Panels => panels,
): FigureOptions<Quantity> {
  const written = readOption(FIGURE, withoutSharedBodies(root), 'figure', report, beam) as FigureOptions<Quantity>;
  const figure = { ...written, panels: suit(written.panels) };
  checkWidth(figure, child(root, 'figure'), report);
  warnOfTwoBackgrounds(root, report);
  if (beam) warnOfMissingPanels(figure, root, report);
  return figure;
}

/** The value under `key`, or the default where it is missing or cannot be read. */
function readOption(option: Option, parent: Node, key: string, report: Report, beam?: FieldReader): unknown {
  const node = child(parent, key);
  if (!node || node.kind === 'empty' || node.kind === 'broken') return defaultOf(option);
  const text = textOf(node);
  switch (option.kind) {
    case 'group':
      return mapValues(option.options, (member, name) => readOption(member, node, name, report, beam));
    case 'either':
      return readOption(node.kind === 'scalar' ? option.brief : option.full, parent, key, report, beam);
    case 'list':
      return itemsOf(node).map((_, index) => readOption(option.item, node, `${index}`, report, beam));
    case 'names':
      return new Map([...entriesOf(node)].map(([name, { value }]) => [name, textOf(value) ?? '']));
    case 'position':
      return beam && readFigurePosition(node, beam);
    case 'color':
      return readColor(node, report, option === BACKGROUND);
    case 'scale':
      return readScale(option, node, key, report, beam);
    case 'choice':
    case 'text':
      return text;
    case 'phrase':
      return readPhrase(option.default, node, report);
    case 'flag':
      return text === 'true' || (text !== 'false' && text);
    case 'file':
      return text ? { path: text, ...(node.source.isFile && { relativeTo: node.source.name }) } : undefined;
    case 'size':
      return readSize(option, node, report) ?? option.default;
    case 'unit':
      return readShownUnit(option, node, key, report, beam?.scope.gravity);
    case 'count':
      return readCount(option, node, key, report) ?? option.default;
    case 'panels':
      return beam ? readPanels(parent, key, beam) : option.default;
    default:
      return option satisfies never;
  }
}

function readSize({ noun, unit, range }: SizeOption, node: Node, report: Report): number | undefined {
  const size = pageReader(unit, report).positive(node, LENGTH, noun);
  if (!size) return undefined;
  const points = toNumber(size.value) * POINTS_PER[unit];
  if (range && !isWithin(points, range)) {
    const message = `${noun} must be from ${range.min} pt to ${range.max} pt, but it is ${decimalText(points, 4)} pt`;
    report.error(node, message, `a number without a unit is in ${unit}`);
  }
  return points;
}

function readCount({ max }: CountOption, node: Node, key: string, report: Report): number | undefined {
  const written = pageReader('pt', report).quantity(node, PURE, key);
  const count = written && toNumber(written.value);
  if (count === undefined || (Number.isInteger(count) && isWithin(count, { min: 1, max }))) return count;
  return report.error(node, `${key} must be a whole number from 1 to ${max}`, 'remove it to use the default');
}

/** The smallest width depends on the font size, so the two are checked together. */
function checkWidth(
  { width, fontSize, columns }: FigureOptions<Quantity>,
  figure: Node | undefined,
  report: Report,
): void {
  const node = child(figure, 'width') ?? child(figure, 'fontSize') ?? child(figure, 'columns');
  if (node?.kind !== 'scalar' || !isWithin(fontSize, LIMITS.fontSize)) return;
  const { minFontSizes, maxMillimetres } = LIMITS.figureWidth;
  const written = `${decimalText(width / POINTS_PER_MM, 4)} mm`;
  if (width > maxMillimetres * POINTS_PER_MM) {
    const message = `a width of ${written} is beyond the limit of ${maxMillimetres} mm`;
    report.error(node, message, 'a number without a unit is in mm');
  } else if (width < columns * minFontSizes * fontSize - 1e-9) {
    const least = Math.ceil((columns * minFontSizes * fontSize) / POINTS_PER_MM);
    const message = `a width of ${written} is too narrow for ${columns > 1 ? 'two columns and ' : ''}a font size of ${decimalText(fontSize, 4)} pt`;
    report.error(node, message, `make the width at least ${least} mm, or make the font size smaller`);
  }
}

function isWithin(value: number, { min, max }: { readonly min: number; readonly max: number }): boolean {
  return value >= min && value <= max;
}
