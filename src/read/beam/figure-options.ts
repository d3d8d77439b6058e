import { decimalText } from '../../math/decimal.js';
import { toNumber } from '../../math/rational.js';
import {
  DEFAULT_FIGURE,
  type FigureOptions,
  type PanelChoice,
  type PanelName,
  POINTS_PER_MM,
} from '../../model/figure-options.js';
import { LIMITS } from '../../model/limits.js';
import { FieldReader } from '../field-reader.js';
import { LENGTH, PURE } from '../quantity/dimension.js';
import { Scope } from '../quantity/scope.js';
import type { Report } from '../report.js';
import { child, entriesOf, keyOf, type Node, textOf } from '../tree.js';

const WORD_KEYS = ['convention', 'values', 'fill', 'theme', 'decimal', 'origin', 'text'] as const;
const FLAG_KEYS = ['reactions', 'blank'] as const;

export function readFigure(figure: Node | undefined, reader: FieldReader): FigureOptions {
  if (figure?.kind !== 'map') return DEFAULT_FIGURE;
  const given = (key: string): boolean => figure.entries.has(key);
  const symbols = [...entriesOf(child(figure, 'symbols'))].flatMap(([key, { value }]) =>
    value.kind === 'scalar' ? [[key, value.text]] : [],
  );
  return {
    ...DEFAULT_FIGURE,
    ...Object.fromEntries(WORD_KEYS.filter(given).map((key) => [key, textOf(child(figure, key))])),
    ...Object.fromEntries(FLAG_KEYS.filter(given).map((key) => [key, textOf(child(figure, key)) === 'true'])),
    panels: readPanels(figure, reader),
    symbols: { ...DEFAULT_FIGURE.symbols, ...Object.fromEntries(symbols) },
    ...readTypography(figure, reader.report),
    ...readFont(child(figure, 'font')),
  };
}

function readPanels(figure: Node, reader: FieldReader): readonly PanelChoice[] {
  const list = child(figure, 'panels');
  if (list?.kind !== 'list') return DEFAULT_FIGURE.panels;
  if (list.items.length === 0) {
    reader.report.error(
      keyOf(figure, 'panels'),
      'a figure needs at least one panel',
      'for example, [beam, shear, moment]',
    );
  }
  return list.items.flatMap((item, index): PanelChoice[] => {
    if (item.kind !== 'scalar') {
      const at = reader.position(child(item, 'section'), 'the section');
      return at ? [{ section: at.value }] : [];
    }
    if (list.items.findIndex((other) => textOf(other) === item.text) < index) {
      reader.report.error(item, `the ${item.text} panel is listed twice`, 'remove one');
    }
    return [item.text as PanelName];
  });
}

function readFont(node: Node | undefined): Pick<FigureOptions, 'font'> {
  if (node?.kind !== 'scalar' || node.text === '') return {};
  return { font: { path: node.text, ...(node.source.isFile && { relativeTo: node.source.name }) } };
}

/** The options that are numbers. They belong to the page, so the beam's units and names play no part. */
export function readTypography(
  figure: Node | undefined,
  report: Report,
): Pick<FigureOptions, 'width' | 'fontSize' | 'digits'> {
  const [widthNode, sizeNode, digitsNode] = ['width', 'fontSize', 'digits'].map((key) => child(figure, key));
  const readerIn = (length: string): FieldReader => new FieldReader(new Scope({ length, force: 'N' }, report), report);
  const millimetres = widthNode && readerIn('mm').positive(widthNode, LENGTH, 'the width');
  const points = sizeNode && readerIn('pt').positive(sizeNode, LENGTH, 'the font size');
  const count = digitsNode && readerIn('pt').quantity(digitsNode, PURE, 'digits');
  const width = millimetres ? toNumber(millimetres.value) * POINTS_PER_MM : DEFAULT_FIGURE.width;
  const fontSize = points ? toNumber(points.value) : DEFAULT_FIGURE.fontSize;
  const digits = count ? toNumber(count.value) : DEFAULT_FIGURE.digits;

  if (!Number.isInteger(digits) || digits < 1 || digits > LIMITS.significantDigits) {
    report.error(
      digitsNode!,
      `digits must be a whole number from 1 to ${LIMITS.significantDigits}`,
      'it counts significant digits',
    );
  }
  const { min, max } = LIMITS.fontSize;
  if (fontSize < min || fontSize > max) {
    report.error(
      sizeNode!,
      `the font size must be from ${min} pt to ${max} pt, but it is ${decimalText(fontSize, 4)} pt`,
      'a bare number is in pt',
    );
  } else if (millimetres || points) {
    checkWidth(width, fontSize, millimetres ? widthNode! : sizeNode!, report);
  }
  return { width, fontSize, digits };
}

function checkWidth(width: number, fontSize: number, node: Node, report: Report): void {
  const { minFontSizes, maxMillimetres } = LIMITS.figureWidth;
  const written = `${decimalText(width / POINTS_PER_MM, 4)} mm`;
  if (width > maxMillimetres * POINTS_PER_MM) {
    report.error(node, `a width of ${written} is beyond the limit of ${maxMillimetres} mm`, 'a bare number is in mm');
  } else if (width < minFontSizes * fontSize - 1e-9) {
    const least = Math.ceil((minFontSizes * fontSize) / POINTS_PER_MM);
    const message = `a width of ${written} is too narrow for type of ${decimalText(fontSize, 4)} pt`;
    report.error(node, message, `make the width at least ${least} mm, or the font size smaller`);
  }
}
