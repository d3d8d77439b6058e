import { messages } from '../../messages/index.js';
import type { Phrase } from '../../messages/text.js';
import { wholeBeamCoordinate } from '../../model/coordinates.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Step } from '../document.js';
import { derivative, equation, plus, sum, symbol, withSign } from '../expression.js';
import { conditionBlocks } from './conditions.js';
import { doubleIntegration } from './double-integration.js';
import { ElasticCurve } from './elastic-curve.js';
import { greatestDeflectionBlocks } from './greatest.js';
import { macaulay } from './macaulay.js';
import { displacementTable } from './values.js';

/** Nobody integrates more stretches than this by hand, so they are worked only if a method is asked for. */
const MOST_STRETCHES = 12;

const WAYS = { 'double-integration': doubleIntegration, macaulay };

export function deflectionStep(working: BeamWorking, method?: keyof typeof WAYS): Step {
  const say = messages().deflection;
  const { solution } = working;
  if (!solution.hasDeflection) return withoutWorking(say.unsupported);
  if (solution.keyPoints('deflection').isZero) return withoutWorking(say.straight);

  const curve = new ElasticCurve(working);
  const isTooLong = !method && curve.stretches.length > MOST_STRETCHES;
  const results = [displacementTable(curve), ...greatestDeflectionBlocks(curve, !isTooLong && method !== 'macaulay')];
  const figure = working.figure('deflection', say.caption, { panels: ['beam', 'deflection'], reactions: false });
  if (isTooLong) {
    const note = say.onlyResults(curve.stretches.length);
    return { title: say.title, blocks: [paragraph(...law(curve), note), ...results, figure] };
  }
  const way = method ?? 'double-integration';
  const integration = WAYS[way](curve);
  const blocks: Block[] = [
    paragraph(...law(curve)),
    ...integration.blocks,
    ...conditionBlocks(curve, integration),
    { kind: 'heading', text: [say.curveHeading] },
    paragraph(say.curve),
    equations(integration.curve),
    paragraph(say.values),
    ...results,
    figure,
  ];
  return { title: say.titleBy[way], blocks };
}

export function withoutWorking(reason: string): Step {
  return { title: messages().deflection.title, blocks: [paragraph(reason)] };
}

function law(curve: ElasticCurve): Phrase[] {
  const say = messages().deflection;
  const { working, stretches } = curve;
  const y = symbol('y');
  const slope = equation(symbol('θ'), sum([withSign(working.direction, plus(derivative(y, 1)))]));
  const isHeated = stretches.some(({ thermal }) => !thermal.isZero);
  const origin = working.point(wholeBeamCoordinate(working.options, working.solution).start);
  return [
    working.options.coordinates === 'shared' ? '' : say.origin(working.x, origin),
    say.signs(y, slope),
    ...(working.solution.beam.needsNoEI ? [isHeated ? say.onlyHeated : say.onlyMoved] : bendingLaw(curve, isHeated)),
  ];
}

function bendingLaw({ working, stiffness, stretches }: ElasticCurve, isHeated: boolean): Phrase[] {
  const say = messages().deflection;
  const [curvature, M] = [derivative(symbol('y'), 2), working.fieldSymbol('M')];
  const isPartlyRigid = stretches.some(({ ratio }) => ratio.isZero);
  return [
    stiffness.isUniform
      ? say.law(equation(stiffness.times(curvature), M))
      : say.steppedLaw(curvature, M, isPartlyRigid),
    isHeated ? say.heated : '',
    // The first step has said so for an indeterminate beam.
    working.solution.redundants.bending > 0 ? '' : messages().data.noShearDeformation,
    stiffness.isUniform || stiffness.isRigid ? '' : say.scaled(stiffness.name),
    working.solution.beam.stiffness.length === 0 ? say.noStiffness(stiffness.name) : stiffness.definition,
  ];
}
