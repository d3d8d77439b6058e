import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { MEMBER_FIELDS } from '../../model/frame/frame-file.js';
import { endsAt } from '../../model/frame/layout.js';
import { reachesOf } from '../../model/value-at.js';
import { UNIT_OF } from '../common-working.js';
import { type Block, equations, paragraph, type Step, type Text, text } from '../document.js';
import { answerOf } from '../equilibrium.js';
import type { Expression } from '../expression.js';
import { signedFormula } from '../formulas.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';
import { atNode, checksOf } from './plane-forces.js';
import { wholeCheck } from './statics.js';

/** A frame with more joints than this is checked only as a whole. */
const MOST_CHECKED_JOINTS = 30;

/** What the solver found for an indeterminate frame, and the check that it balances the loads. */
export function statedReactionsStep(working: FrameWorking, whole: FreeBody): Step {
  return {
    title: 'Reactions',
    blocks: [
      paragraph(
        `Statics alone cannot give the forces in this ${working.noun}. They are the forces that are in equilibrium, and under which the deformed members still fit together and fit the supports.`,
        'The results are stated here without their working. Reactions are positive to the right, upward and counter-clockwise.',
      ),
      equations(whole.forces.flatMap(({ unknown }) => (unknown ? [answerOf(working, unknown)] : []))),
      paragraph(`As a check, the whole ${working.noun} is in equilibrium:`),
      equations(wholeCheck(working, whole)),
    ],
  };
}

/** Each joint is in equilibrium under what its members, its loads and its support put on it. */
export function jointsStep(working: FrameWorking, whole: FreeBody): Step[] {
  const { frame } = working;
  if (frame.nodes.length > MOST_CHECKED_JOINTS) return [];
  const blocks = frame.nodes.flatMap((_, node): Block[] => {
    const pushes = endsAt(frame, node).flatMap(({ member, end }) =>
      Object.entries(working.pushOf(member, end)).map(([component, value]) => ({
        ...atNode(working, node),
        way: { [component]: Formula.ONE },
        value,
      })),
    );
    const forces = [...pushes, ...whole.forces.filter(({ site }) => 'node' in site && site.node === node)];
    const rows = checksOf(working, ['Fx', 'Fy', frame.nodes[node]!], forces);
    return rows.length > 0 ? [paragraph(text`At ${working.node(node)}:`), equations(rows)] : [];
  });
  const opening =
    'The members put their end forces on the joints. In each sum, the members come first, in their order, and then the loads and the reactions at that joint.';
  const figure =
    working.noun === 'truss'
      ? []
      : [working.figure('free-body', 'The members and the joints, drawn apart', { panels: ['free-body'] })];
  return [{ title: 'Check of the joints', blocks: [...figure, paragraph(opening), ...blocks] }];
}

export function frameResultsStep(working: FrameWorking): Step {
  const isTruss = working.noun === 'truss';
  const diagrams = isTruss
    ? working.figure('forces', 'The forces in the bars', { panels: ['axial'] })
    : working.figure('diagrams', 'The reactions, and the diagrams of the internal forces', {
        panels: ['beam', 'axial', 'shear', 'moment'],
      });
  return {
    title: 'Results',
    blocks: [isTruss ? barTable(working) : memberTable(working), diagrams, ...assumptionBlocks(working)],
  };
}

function barTable(working: FrameWorking): Block {
  const rows = working.frame.members.map((_, index): Text[] => {
    const { N } = working.endForces(index, 'from');
    const state = N.isZero ? 'no force' : ['compression', 'depends on the symbols', 'tension'][working.sense(N) + 1]!;
    return [[working.member(index)], [working.cell(N, 'force')], [state]];
  });
  return {
    kind: 'table',
    header: [['Bar'], working.heading(working.fieldSymbol('N'), 'force'), ['State']],
    rows,
    align: 'lrl',
  };
}

/** The internal forces at the ends of each interval, and the peaks of the moment between them. */
function memberTable(working: FrameWorking): Block {
  const rows = working.members.flatMap((results, index) => {
    const { solution } = working.solved.members[index]!;
    const row = (at: Rational, side: Side, place: Formula = results.position(at)): Expression[] => [
      working.cell(place, 'length', 'given'),
      ...MEMBER_FIELDS.map((field) =>
        working.cell(
          working.cleaned(signedFormula(working.signOf(field), results.valueAt(field, at, side, place))),
          UNIT_OF[field],
        ),
      ),
    ];
    const all = reachesOf(solution).flatMap(({ from, to, first, last }) => {
      const peaks = solution
        .keyPoints('M')
        .turningPoints.filter(({ interval }) => interval >= first && interval <= last);
      const inside = peaks.flatMap((peak) => {
        const place = results.turningPoint('M', peak)?.at;
        return place ? [row(results.sample(place), 'right', place)] : [];
      });
      return [row(from, 'right'), ...inside, row(to, 'left')];
    });
    const distinct = all.filter((cells, rank) => JSON.stringify(cells) !== JSON.stringify(all[rank - 1]));
    return distinct.map((cells): Text[] => [[working.member(index)], ...cells.map((cell) => [cell])]);
  });
  const header = MEMBER_FIELDS.map((field) => working.heading(working.fieldSymbol(field), UNIT_OF[field]));
  return { kind: 'table', header: [['Member'], working.heading(working.s, 'length'), ...header], rows, align: 'lrrrr' };
}

function assumptionBlocks(working: FrameWorking): Block[] {
  const assumptions = working.algebra.assumptions();
  return assumptions.length === 0 ? [] : [paragraph(text`These formulas hold for ${working.condition(assumptions)}.`)];
}
