import { toNumber } from '../../math/rational.js';
import { POINTS_PER_MM } from '../../model/figure-options.js';
import type { Scale, ScaleOption } from '../../model/option-kinds.js';
import { sizeIn } from '../../model/units.js';
import { FieldReader } from '../field-reader.js';
import { ANGLE, LENGTH } from '../quantity/dimension.js';
import type { Report } from '../report.js';
import { shifted } from '../text/source.js';
import type { Node, ScalarNode } from '../tree.js';
import { quote } from '../wording.js';
import { pageReader } from './page-reader.js';

const RATIO = /^(\d+(?:\.\d+)?) ?: ?(\d+(?:\.\d+)?)$/;
/** A number in a unit that a ruler has. */
const ON_A_RULER = /^[\d./ ]+(mm|cm|in|pt)$/;

/** `20 mm = 100 N` in either order, `1:50`, or a size alone. A config has no `beam`, so the amount waits for one. */
export function readScale(
  option: ScaleOption,
  node: Node,
  key: string,
  report: Report,
  beam?: FieldReader,
): Scale | undefined {
  if (node.kind !== 'scalar') return undefined;
  const [, drawn, real] = RATIO.exec(node.text)?.map(Number) ?? [];
  const isLength = option.powers.join() === '0,1';
  if (isLength && drawn && real) return { points: drawn * POINTS_PER_MM, amount: real / 1000 };
  const sides = [...node.text.matchAll(/[^=\s][^=]*/g)].map(
    (side): ScalarNode => ({ kind: 'scalar', text: side[0].trim(), ...shifted(node, side.index) }),
  );
  if (node.text.includes(':') || sides.length > 2 || sides.length !== node.text.split('=').length) {
    return report.error(
      node,
      `${quote(node.text)} is not a scale for ${key}`,
      `write ${option.example}, or a size such as 30 mm`,
    );
  }
  const [paper, amount] = sides.toSorted((a, b) => Number(ON_A_RULER.test(b.text)) - Number(ON_A_RULER.test(a.text)));
  const size = pageReader('mm', report).positive(paper, LENGTH, 'the size on paper');
  if (!size) return undefined;
  const points = toNumber(size.value) * POINTS_PER_MM;
  return amount && beam ? { points, amount: inBaseUnits(amount, option, key, beam) } : { points };
}

/** It has a reader of its own, lest the units of a scale count among those that the beam is written in. */
function inBaseUnits(
  node: Node,
  { powers }: ScaleOption,
  key: string,
  { scope, report }: FieldReader,
): number | undefined {
  const reader = new FieldReader(scope, report);
  const isAngle = powers.join() === '0,0' && reader.hasDimension(node, ANGLE);
  const amount = reader.positive(node, isAngle ? ANGLE : [...powers, 0], `the scale of ${key}`);
  return amount && toNumber(amount.value) * (isAngle ? Math.PI / 180 : toNumber(sizeIn(scope.units, powers)));
}
