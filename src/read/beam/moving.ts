import { signOf } from '../../math/rational.js';
import type { MovingLoads } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import { isSymbolic } from '../contents.js';
import type { FieldReader } from '../field-reader.js';
import { aliases, hintFor } from '../format/hints.js';
import type { ListShape } from '../format/shape.js';
import { type EitherShape, type MapShape, quantity, word } from '../format/shape.js';
import { FORCE, INTENSITY, LENGTH } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import type { MapNode, Node } from '../tree.js';
import { child, keyOf, textOf } from '../tree.js';

function axlesBySpacing(moving: Node | undefined): number | undefined {
  const spacing = child(moving, 'spacing');
  return spacing?.kind === 'list' ? spacing.items.length + 1 : undefined;
}

function oneOrMore(
  description: string,
  each: string,
  noun: string,
  example: string,
  lengthIn?: ListShape['lengthIn'],
): EitherShape {
  const item = quantity(each);
  return {
    kind: 'either',
    description,
    scalar: item,
    collection: {
      kind: 'list',
      description,
      item,
      size: { max: LIMITS.axles, noun },
      example,
      lengthIn,
      needsSeveral: true,
    },
  };
}

export const MOVING: MapShape = {
  kind: 'map',
  noun: 'moving',
  description: "Loads that move along the beam. The file's own loads stay where they are, and are added.",
  example: '{axles: [35, 145], spacing: [4.3]}',
  needsAKey: true,
  aliases: aliases({ axles: 'axle loads wheels', spacing: 'spacings', heading: 'direction' }),
  hints: hintFor(
    ['udl', 'uniform', 'value'],
    'write lane for a uniform load of any length, or patch for one of fixed length',
  ),
  keys: {
    axles: oneOrMore(
      'The axle loads, with the front one first.',
      'The load of an axle.',
      'axles',
      '[35, 145, 145]',
      axlesBySpacing,
    ),
    spacing: oneOrMore(
      'The distance from each axle to the next. One value stands for all.',
      'A distance.',
      'distances',
      '[4.3, 4.3]',
    ),
    lane: quantity('A uniform load that is placed wherever it is adverse.'),
    patch: {
      kind: 'map',
      noun: 'a patch',
      description: 'A uniform load of fixed length that travels, behind the axles if there are any.',
      example: '{value: 10, length: 4}',
      required: ['value', 'length'],
      keys: {
        value: quantity('Its intensity.'),
        length: quantity('Its length.'),
        gap: quantity('How far it is behind the last axle. The default is 0.'),
      },
    },
    heading: word(
      ['both', 'right', 'left'],
      'The way that the vehicle travels. With right, the front axle is the rightmost. The default is both.',
    ),
  },
};

export function readMoving(root: MapNode, reader: FieldReader): MovingLoads<Quantity> | undefined {
  const { report } = reader;
  const node = child(root, 'moving');
  if (node?.kind !== 'map') return undefined;
  const [axleNodes, spacingNodes, patchNode] = [
    listOf(child(node, 'axles')),
    listOf(child(node, 'spacing')),
    child(node, 'patch'),
  ];
  if (axleNodes.length === 0 && !patchNode && !child(node, 'lane')) {
    return report.error(
      keyOf(root, 'moving'),
      'moving needs "axles", "lane" or "patch"',
      `for example, ${MOVING.example}`,
    );
  }

  const gaps = Math.max(0, axleNodes.length - 1);
  const isCommon = child(node, 'spacing')?.kind === 'scalar' && gaps > 0;
  const isSound = [...axleNodes, ...spacingNodes].every(({ kind }) => kind !== 'broken');
  if (isSound && !isCommon && spacingNodes.length !== gaps) {
    const message = `${axleNodes.length} ${axleNodes.length === 1 ? 'axle needs' : 'axles need'} ${gaps} ${gaps === 1 ? 'distance' : 'distances'} under spacing, but it has ${spacingNodes.length}`;
    report.error(
      keyOf(node, child(node, 'spacing') ? 'spacing' : 'axles'),
      message,
      'give the distance from each axle to the next',
    );
  }
  if (axleNodes.length === 0 && child(patchNode, 'gap')) {
    report.error(keyOf(patchNode!, 'gap'), 'a gap is measured from the last axle, and there are no axles', 'remove it');
  }

  const axles = axleNodes.flatMap((item) => reader.positive(item, FORCE, 'an axle load') ?? []);
  const spacing = spacingNodes.flatMap((item) => reader.positive(item, LENGTH, 'a spacing') ?? []);
  const lane = reader.positive(child(node, 'lane'), INTENSITY, 'the lane load');
  const value = reader.positive(child(patchNode, 'value'), INTENSITY, 'the patch');
  const length = reader.positive(child(patchNode, 'length'), LENGTH, 'the length of the patch');
  const gap = reader.quantity(child(patchNode, 'gap'), LENGTH, 'the gap');
  if (gap && signOf(gap.value) < 0)
    report.error(child(patchNode, 'gap')!, 'a gap cannot be negative', 'the patch travels behind the last axle');
  if (isSymbolic(root)) {
    const hint = 'remove values: symbolic, or keep only the influence lines, which do work in symbols';
    report.error(
      keyOf(root, 'moving'),
      'moving loads have no formulas, because the worst position depends on the numbers',
      hint,
    );
  }
  return {
    axles,
    spacing: isCommon ? axles.slice(1).flatMap(() => spacing) : spacing,
    ...(lane && { lane }),
    ...(value && length && { patch: { value, length, ...(gap && { gap }) } }),
    heading: (textOf(child(node, 'heading')) ?? 'both') as MovingLoads['heading'],
  };
}

function listOf(node: Node | undefined): readonly Node[] {
  return !node ? [] : node.kind === 'list' ? node.items : [node];
}
