import { TRANSPARENT } from '../../model/color.js';
import { fold, own } from '../format/shape.js';
import type { Report } from '../report.js';
import type { MapNode } from '../tree.js';
import { child, type Node, textOf } from '../tree.js';
import { listed, quote } from '../wording.js';

/** The names are those of CSS. */
const NAMED_COLORS: Readonly<Record<string, string>> = {
  black: '#000000',
  white: '#ffffff',
  grey: '#808080',
  silver: '#c0c0c0',
  lightgrey: '#d3d3d3',
  red: '#ff0000',
  darkred: '#8b0000',
  crimson: '#dc143c',
  maroon: '#800000',
  brown: '#a52a2a',
  orange: '#ffa500',
  gold: '#ffd700',
  yellow: '#ffff00',
  tan: '#d2b48c',
  green: '#008000',
  darkgreen: '#006400',
  teal: '#008080',
  blue: '#0000ff',
  lightblue: '#add8e6',
  steelblue: '#4682b4',
  darkblue: '#00008b',
  navy: '#000080',
  purple: '#800080',
  magenta: '#ff00ff',
};

/** A colour as `#rrggbb`. The # may be left out, because YAML would take it for the start of a comment. */
export function readColor(node: Node, report: Report, isBackground: boolean): string | undefined {
  const written = textOf(node) ?? '';
  const text = fold(written).replace('gray', 'grey');
  if (text === TRANSPARENT || text === 'none') {
    return isBackground ? TRANSPARENT : report.error(node, 'only the background can be transparent', 'give a colour');
  }
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text)?.[1];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  const hint = `write one such as "#1d5299", or ${listed([...Object.keys(NAMED_COLORS), ...(isBackground ? [TRANSPARENT] : [])], 'or')}`;
  return own(NAMED_COLORS, text) ?? report.error(node, `${quote(written)} is not a colour`, hint);
}

/** `background` comes before `colors.background`. That is no surprise where it overrides the config, or comes from `--set`. */
export function warnOfTwoBackgrounds(root: MapNode, report: Report): void {
  const figure = child(root, 'figure');
  const [used, unused] = [child(figure, 'background'), child(child(figure, 'colors'), 'background')];
  if (used?.kind !== 'scalar' || unused?.kind !== 'scalar') return;
  if (!unused.source.isFile || (used.source.isFile && unused.source === root.source)) {
    report.warn(
      unused,
      'this changes nothing, because `figure.background` is also set',
      'set `figure.background` alone',
    );
  }
}
