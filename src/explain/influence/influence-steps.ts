import { messages } from '../../messages/index.js';
import type { Effect } from '../../model/beam.js';
import { isLoaded } from '../../model/influence.js';
import type { BeamWorking } from '../beam-working.js';
import type { Block, Step } from '../document.js';
import { paragraph } from '../document.js';
import { isByStatics, Line } from './line.js';
import { lineEquations, ordinateTable } from './line-blocks.js';
import { LoadSum } from './load-sum.js';
import { absoluteStep, sectionsStep } from './moving-steps.js';
import { unitReactionBlocks } from './unit-reactions.js';
/** The steps for `influence` and `moving`. */
export function influenceSteps(working: BeamWorking): Step[] {
  const { influence = [], moving } = working.solution.beam;
  const needsReactions =
    isByStatics(working) && (moving || influence.some(({ what }) => what !== 'slope' && what !== 'deflection'));
  const blocks = [
    ...(needsReactions ? unitReactionBlocks(working) : []),
    ...influence.flatMap((effect, index) => lineBlocks(working, effect, index)),
  ];
  return [
    ...(blocks.length > 0 ? [{ title: messages().influence.title, blocks: [introduction(working), ...blocks] }] : []),
    ...(moving ? [sectionsStep(working), absoluteStep(working)] : []),
  ];
}

function introduction(working: BeamWorking): Block {
  const say = messages().influence;
  const [shear, moment] = [working.fieldSymbol('V'), working.fieldSymbol('M')];
  return paragraph(
    (isLoaded(working.solution.beam) ? say.unitLoadAlone : say.unitLoad)(working.x),
    say.meaning(working.x),
    say.signs(moment, shear, working.signOf('V') > 0 ? 'upward' : 'downward'),
  );
}

function lineBlocks(working: BeamWorking, effect: Effect, index: number): Block[] {
  const say = messages().influence;
  const line = new Line(working, effect);
  const panels = ['beam', { name: 'influence', line: index }] as const;
  return [
    { kind: 'heading', text: say.lineHeading(line.symbol()) },
    ...lineEquations(working, line),
    ordinateTable(working, line),
    working.figure(`influence-${index + 1}`, say.lineFigure, {
      panels,
      reactions: false,
      areas: working.options.areas,
    }),
    ...(working.solution.beam.moving || working.isSymbolic ? [] : new LoadSum(working, line).ofOwnLoads()),
  ];
}
