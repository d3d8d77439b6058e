import type { Section, SectionShape, SectionSize } from '../../model/section.js';
import type { FieldReader } from '../field-reader.js';
import { aliases, hintFor } from '../format/hints.js';
import { type MapShape, quantity, word } from '../format/shape.js';
import { LENGTH } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import { child, entriesOf, keyOf, type MapNode, textOf } from '../tree.js';
import { listed, quote } from '../wording.js';
import { SHAPES } from './section-shapes.js';

const PROPERTIES = ['I', 'top', 'bottom'];
const NO_CATALOGUE = 'give the properties from its table: {I: …, top: …, bottom: …, A: …}';

export const SECTION: MapShape = {
  kind: 'map',
  noun: 'the section',
  description: 'The cross-section: a shape with its sizes, or the properties I, top, bottom and A.',
  example: '{shape: rectangle, b: 100 mm, h: 200 mm}',
  needsAKey: true,
  keys: {
    shape: {
      ...word(
        Object.entries(SHAPES).map(([name, { synonyms }]) => `${name} ${synonyms}`),
        'The shape. A T has its flange on top.',
      ),
      hints: {
        square: 'write rectangle',
        hollow: 'write tube or box',
        ...hintFor(['channel', 'angle', 'c', 'u', 'l', 'w'], NO_CATALOGUE),
      },
    },
    b: quantity('The width.'),
    h: quantity('The whole depth.'),
    d: quantity('The outer diameter.'),
    t: quantity('The thickness of the wall.'),
    tf: quantity('The thickness of a flange.'),
    tw: quantity('The thickness of the web.'),
    I: quantity('The second moment of area about the centroid.'),
    top: quantity('The distance from the centroid to the top face.'),
    bottom: quantity('The distance from the centroid to the bottom face.'),
    A: quantity('The area. It is needed for axial force and for self-weight.'),
  },
  aliases: aliases({ shape: 'type', b: 'width bf', h: 'height depth', d: 'diameter', t: 'thickness', A: 'area' }),
  hints: {
    ...hintFor(['r', 'radius'], 'give the diameter as d'),
    ...hintFor(['s', 'z', 'w', 'c', 'name'], NO_CATALOGUE),
    e: 'E belongs at the top of the file',
  },
};

export function readSection(root: MapNode, reader: FieldReader): Section<Quantity> | undefined {
  const node = child(root, 'section');
  if (node?.kind !== 'map' || child(node, 'shape')?.kind === 'broken') return undefined;
  const shape = textOf(child(node, 'shape')) as SectionShape | undefined;
  if (!hasItsKeys(node, shape, reader)) return undefined;
  const section = reader.scope.attempt(node, () =>
    shape ? readShape(node, shape, reader) : readProperties(node, reader),
  );
  if (!section) return undefined;
  return { ...section, isRounded: [section.I, section.top, section.bottom, section.A].some((one) => one?.isRounded) };
}

function hasItsKeys(node: MapNode, shape: SectionShape | undefined, { report }: FieldReader): boolean {
  const needed: readonly string[] = shape ? SHAPES[shape].sizes : PROPERTIES;
  const noun = shape ? `a section of shape ${shape}` : 'a section with no shape';
  const hint = shape
    ? `give ${listed(needed, 'and')}`
    : 'add a shape, such as shape: rectangle, or give I, top and bottom';
  const extra = [...entriesOf(node).keys()].filter(
    (key) => key in SECTION.keys && ![...needed, shape ? 'shape' : 'A'].includes(key),
  );
  const missing = needed.filter((key) => !child(node, key));
  if (extra.length > 0) report.error(keyOf(node, extra[0]!), `${noun} takes no ${quote(extra[0]!)}`, hint);
  else if (missing.length > 0)
    report.error(
      node,
      `${noun} needs ${listed(
        missing.map((key) => quote(key)),
        'and',
      )}`,
      hint,
    );
  return extra.length + missing.length === 0;
}

function readShape(node: MapNode, shape: SectionShape, reader: FieldReader): Section<Quantity> | undefined {
  const kind = SHAPES[shape];
  const entries = kind.sizes.map((key) => [key, reader.positive(child(node, key), LENGTH, `the size ${key}`)] as const);
  if (entries.some(([, size]) => !size)) return undefined;
  const sizes = Object.fromEntries(entries) as Record<SectionSize, Quantity>;
  const broken = kind.limits.find(([count, part, whole]) => sizes[part].value.mul(count).gte(sizes[whole].value));
  if (!broken) return { shape, sizes, ...kind.properties(sizes) };
  const [count, part, whole] = broken;
  const message = `${part} is ${reader.distance(sizes[part].value)}, but it must be less than ${count > 1 ? 'half of ' : ''}${whole}, which is ${reader.distance(sizes[whole].value)}`;
  return reader.report.error(child(node, part)!, message, 'check both sizes and their units');
}

function readProperties(node: MapNode, reader: FieldReader): Section<Quantity> | undefined {
  const I = reader.positive(child(node, 'I'), [0, 4, 0], 'I');
  const A = reader.positive(child(node, 'A'), [0, 2, 0], 'A');
  const [top, bottom] = ['top', 'bottom'].map((key) =>
    reader.positive(child(node, key), LENGTH, `the distance ${key}`),
  );
  return I && top && bottom && { sizes: {}, layers: [], I, top, bottom, ...(A && { A }) };
}
