import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import { isHinge, restraintsOf, runOf } from '../../model/frame/layout.js';
import { type Block, equations, paragraph, type Step } from '../document.js';
import { type Expression, equation, minus, number, plus, sum, symbol, times } from '../expression.js';
import { supportKind } from '../supports.js';
import { dataBlocks } from './data.js';
import type { FrameWorking } from './frame-working.js';
import { jointSentences } from './joints.js';

/** The frame, its members, and its degree of indeterminacy. */
export function frameStructureStep(working: FrameWorking): Step {
  const say = messages().frame;
  const { kind, solved } = working;
  const supports = solved.solution.frame.supports.map((one) => ({
    kind: supportKind(one),
    at: [working.node(one.node)],
  }));
  return {
    title: say.title(kind),
    blocks: [
      working.figure('frame', say.caption(kind), { panels: ['beam'], reactions: false }),
      paragraph(say.supports(kind, supports), ...jointSentences(working)),
      ...dataBlocks(working),
      ...degreeBlocks(working),
      ...slopeBlocks(working),
    ],
  };
}

function degreeBlocks({ frame, kind, solved }: FrameWorking): Block[] {
  const say = messages().frame;
  const { indeterminacy } = solved.solution;
  const counts = { m: frame.members.length, j: frame.nodes.length };
  const turning = frame.supports.filter((one) => restraintsOf(one).includes('rotation') && isHinge(frame, one.node));
  const r = frame.supports.flatMap(restraintsOf).length - turning.length;
  const multiple = (factor: number, value: number): Expression => times(number(factor), number(value));
  const c = 3 * counts.m + r - 3 * counts.j - indeterminacy;
  const [words, terms] =
    kind === 'truss'
      ? [say.trussCount(counts.m, r, counts.j), [plus(number(counts.m)), plus(number(r)), minus(multiple(2, counts.j))]]
      : [
          say.frameCount(counts.m, r, counts.j, c),
          [
            plus(multiple(3, counts.m)),
            plus(number(r)),
            minus(multiple(3, counts.j)),
            ...(c > 0 ? [minus(number(c))] : []),
          ],
        ];
  return [
    paragraph(words, say.difference),
    equations([{ equations: [equation(sum(terms), number(indeterminacy))] }]),
    paragraph(say.verdict(kind, indeterminacy)),
  ];
}

/** The sums of a frame with sloping members use their sines and cosines. */
function slopeBlocks(working: FrameWorking): Block[] {
  const say = messages().frame;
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
    paragraph(say.slopes(symbol('φ'), symbol('x'))),
    { kind: 'table', header: [[say.member], ...lengths, ratio('cos'), ratio('sin')], rows, align: 'lrrrrr' },
  ];
}
