import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Side } from '../../model/beam.js';
import { MEMBER_FIELDS } from '../../model/frame/frame-file.js';
import { endsAt } from '../../model/frame/layout.js';
import { reachesOf } from '../../model/value-at.js';
import { type Block, equations, paragraph, type Step } from '../document.js';
import { answerOf } from '../equilibrium.js';
import type { Expression } from '../expression.js';
import { signedFormula } from '../formulas.js';
import { UNIT_OF } from '../working.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';
import { atNode, checksOf } from './plane-forces.js';
import { wholeCheck } from './statics.js';

/** A frame with more joints than this is checked only as a whole. */
const MOST_CHECKED_JOINTS = 30;

/** What the solver found for an indeterminate frame, and the check that it balances the loads. */
export function statedReactionsStep(working: FrameWorking, whole: FreeBody): Step {
  const say = messages().frameForces.statics;
  return {
    title: say.title,
    blocks: [
      paragraph(say.indeterminate(working.kind)),
      equations(whole.forces.flatMap(({ unknown }) => (unknown ? [answerOf(working, unknown)] : []))),
      ...wholeCheck(working, whole),
    ],
  };
}

/** Each joint is in equilibrium under what its members, its loads and its support put on it. */
export function jointsStep(working: FrameWorking, whole: FreeBody): Step[] {
  const say = messages().frameForces.joints;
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
    return rows.length > 0 ? [paragraph(say.at(working.node(node))), equations(rows)] : [];
  });
  const figure = working.kind === 'truss' ? [] : [working.figure('free-body', say.caption, { panels: ['free-body'] })];
  return [{ title: say.title, blocks: [...figure, paragraph(say.opening), ...blocks] }];
}

export function frameResultsStep(working: FrameWorking): Step {
  const say = messages().frameForces.results;
  const isTruss = working.kind === 'truss';
  const diagrams = isTruss
    ? working.figure('forces', say.barsCaption, { panels: ['axial'] })
    : working.figure('diagrams', say.diagramsCaption, {
        panels: ['beam', 'axial', 'shear', 'moment'],
      });
  return {
    title: say.title,
    blocks: [isTruss ? barTable(working) : memberTable(working), diagrams, ...assumptionBlocks(working)],
  };
}

function barTable(working: FrameWorking): Block {
  const say = messages().frameForces.results;
  const rows = working.frame.members.map((_, index): Text[] => {
    const { N } = working.endForces(index, 'from');
    const state = N.isZero ? say.noForce : [say.compression, say.either, say.tension][working.sense(N) + 1]!;
    return [[working.member(index)], [working.cell(N, 'force')], [state]];
  });
  return {
    kind: 'table',
    header: [[say.bar], working.heading(working.fieldSymbol('N'), 'force'), [say.state]],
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
  return {
    kind: 'table',
    header: [[messages().frame.member], working.heading(working.s, 'length'), ...header],
    rows,
    align: 'lrrrr',
  };
}

function assumptionBlocks(working: FrameWorking): Block[] {
  const assumptions = working.algebra.assumptions();
  return assumptions.length === 0
    ? []
    : [paragraph(messages().frameForces.results.assumptions(working.condition(assumptions)))];
}
