import { ZERO } from '../../math/rational.js';
import { isHinge, restraintsOf, runOf } from '../../model/frame/layout.js';
import { type Block, equations, listed, paragraph, plural, type Step, type Text, text } from '../document.js';
import { type Expression, equation, minus, number, plus, sum, symbol, times } from '../expression.js';
import { supportName } from '../supports.js';
import { dataBlocks } from './data.js';
import type { FrameWorking } from './frame-working.js';
import { jointSentences } from './joints.js';

/** The frame, its members, and its degree of indeterminacy. */
export function frameStructureStep(working: FrameWorking): Step {
  const { frame, noun } = working;
  const supports = frame.supports.map(({ node }, index) => {
    const support = working.solved.solution.frame.supports[index]!;
    const name = supportName({ ...support, at: ZERO });
    return text`${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name} at ${working.node(node)}`;
  });
  return {
    title: `The ${noun}`,
    blocks: [
      working.figure('frame', `The ${noun} and its loads`, { panels: ['beam'], reactions: false }),
      paragraph(text`The ${noun} has ${listed(supports)}.`, ...jointSentences(working)),
      ...dataBlocks(working),
      ...degreeBlocks(working),
      ...slopeBlocks(working),
    ],
  };
}

function degreeBlocks({ frame, noun, solved }: FrameWorking): Block[] {
  const { indeterminacy } = solved.solution;
  const counts = { m: frame.members.length, j: frame.nodes.length };
  const turning = frame.supports.filter((one) => restraintsOf(one).includes('rotation') && isHinge(frame, one.node));
  const r = frame.supports.flatMap(restraintsOf).length - turning.length;
  const count = (value: number, one: string): string => `${value} ${plural(value, one)}`;
  const multiple = (factor: number, value: number): Expression => times(number(factor), number(value));
  const c = 3 * counts.m + r - 3 * counts.j - indeterminacy;
  const [words, terms] =
    noun === 'truss'
      ? [
          `The unknowns are the forces in ${count(counts.m, 'bar')}, and ${count(r, 'reaction')}. Each of the ${counts.j} joints gives two equations.`,
          [plus(number(counts.m)), plus(number(r)), minus(multiple(2, counts.j))],
        ]
      : [
          `There ${plural(counts.m, 'is', 'are')} ${count(counts.m, 'member')} with three unknown forces each, and ${count(r, 'reaction')}. Each of the ${counts.j} nodes gives three equations${c > 0 ? `, and the pinned ends give ${c} more` : ''}.`,
          [
            plus(multiple(3, counts.m)),
            plus(number(r)),
            minus(multiple(3, counts.j)),
            ...(c > 0 ? [minus(number(c))] : []),
          ],
        ];
  const verdict =
    indeterminacy === 0
      ? `No part of it can move freely, so the ${noun} is stable and statically determinate.`
      : `No part of it can move freely, so the ${noun} is stable, and statically indeterminate to degree ${indeterminacy}.`;
  return [
    paragraph(words, 'The unknowns less the equations are:'),
    equations([{ equations: [equation(sum(terms), number(indeterminacy))] }]),
    paragraph(verdict),
  ];
}

/** The sums of a frame with sloping members use their sines and cosines. */
function slopeBlocks(working: FrameWorking): Block[] {
  const { frame, write } = working;
  const rows = frame.members.flatMap((member, index) => {
    const { dx, dy } = runOf(frame, member);
    const { cos, sin } = working.slopeOf(index);
    const cells = [dx, dy, member.length, cos, sin].map((value) => [write.formula(value, 'exact')]);
    return dx.isZero || dy.isZero ? [] : [[[working.member(index)], ...cells]];
  });
  if (rows.length === 0) return [];
  const ratio = (name: 'cos' | 'sin'): Text => [{ kind: 'trig', name, angle: symbol('φ'), isInDegrees: false }];
  const lengths = ['Δx', 'Δy', 'ℓ'].map((name) => working.heading(symbol(name), 'length'));
  return [
    paragraph(
      text`The sloping members have these lengths and directions. The angle ${symbol('φ')} is counter-clockwise from the ${symbol('x')} axis.`,
    ),
    { kind: 'table', header: [['Member'], ...lengths, ratio('cos'), ratio('sin')], rows, align: 'lrrrrr' },
  ];
}
