import { wholeBeamCoordinate } from '../../model/coordinates.js';
import { Refusal } from '../../model/diagnostics.js';
import { NO_SHEAR_DEFORMATION } from '../assumptions.js';
import { type Block, equations, paragraph, type Step, type Text, text } from '../document.js';
import { derivative, equation, plus, sum, symbol, withSign } from '../expression.js';
import type { Methods } from '../methods.js';
import type { Working } from '../working.js';
import { conditionBlocks } from './conditions.js';
import { doubleIntegration } from './double-integration.js';
import { ElasticCurve } from './elastic-curve.js';
import { greatestDeflectionBlocks } from './greatest.js';
import { checkMacaulay, macaulay } from './macaulay.js';
import { displacementTable } from './values.js';

/** Nobody integrates more stretches than this by hand, so they are worked only if a method is asked for. */
const MOST_STRETCHES = 12;

const WAYS = {
  'double-integration': { title: 'Deflection, by double integration', integrate: doubleIntegration },
  macaulay: { title: "Deflection, by Macaulay's method", integrate: macaulay },
} as const;

/** Throws a `Refusal` if the `method` does not apply. */
export function deflectionStep(working: Working, method: Methods['deflection']): Step {
  const { solution } = working;
  if (method === 'macaulay') checkMacaulay(solution.beam);
  if (!solution.hasDeflection) {
    const reason = 'no supports fix the position of this beam';
    if (method)
      throw new Refusal(`the method ${method} does not apply, because ${reason}`, ['supports'], 'leave the method out');
    return withoutWorking(`The deflection cannot be found, because ${reason}.`);
  }
  if (solution.keyPoints('deflection').isZero)
    return withoutWorking('Nothing bends or moves the beam, so it stays straight.');

  const curve = new ElasticCurve(working);
  const isTooLong = !method && curve.stretches.length > MOST_STRETCHES;
  const results = [displacementTable(curve), ...greatestDeflectionBlocks(curve, !isTooLong && method !== 'macaulay')];
  const figure = working.figure('deflection', 'The elastic curve, exaggerated.', {
    panels: ['beam', 'deflection'],
    reactions: false,
  });
  if (isTooLong) {
    const note = `This beam has ${curve.stretches.length} different equations of bending, so only the results of integrating them are given.`;
    return { title: 'Deflection', blocks: [paragraph(...law(curve), note), ...results, figure] };
  }
  const { title, integrate } = WAYS[method ?? 'double-integration'];
  const integration = integrate(curve);
  const blocks: Block[] = [
    paragraph(...law(curve)),
    ...integration.blocks,
    ...conditionBlocks(curve, integration),
    { kind: 'heading', text: ['The elastic curve'] },
    paragraph('With the constants put in, the deflection is given by'),
    equations(integration.curve),
    paragraph('The slope and the deflection at each point follow from it:'),
    ...results,
    figure,
  ];
  return { title, blocks };
}

export function withoutWorking(reason: string): Step {
  return { title: 'Deflection', blocks: [paragraph(reason)] };
}

function law(curve: ElasticCurve): (Text | string)[] {
  const { working, stretches } = curve;
  const y = symbol('y');
  const slope = equation(symbol('θ'), sum([withSign(working.direction, plus(derivative(y, 1)))]));
  const isHeated = stretches.some(({ thermal }) => !thermal.isZero);
  const origin = working.point(wholeBeamCoordinate(working.options, working.solution).start);
  return [
    working.options.coordinates === 'shared'
      ? ''
      : text`In this step, ${working.x} is measured from ${origin} along the whole beam.`,
    text`The deflection ${y} is positive upward, and the slope ${slope} is positive counter-clockwise.`,
    ...(working.solution.beam.needsNoEI ? [isHeated ? ONLY_HEATED : ONLY_MOVED] : bendingLaw(curve, isHeated)),
  ];
}

const ONLY_MOVED = 'No force bends the beam, so its stiffness plays no part, and it stays straight.';
const ONLY_HEATED =
  'No force bends the beam, so its stiffness plays no part. The curvature from the change of temperature is the only one.';

function bendingLaw({ working, stiffness, stretches }: ElasticCurve, isHeated: boolean): (Text | string)[] {
  const [curvature, M] = [derivative(symbol('y'), 2), working.fieldSymbol('M')];
  return [
    stiffness.isUniform
      ? text`A bending moment curves the beam according to ${equation(stiffness.times(curvature), M)}.`
      : text`A bending moment gives a curvature ${curvature} of ${M} divided by the bending stiffness at that place${stretches.some(({ ratio }) => ratio.isZero) ? ', and none where the beam is rigid' : ''}.`,
    isHeated ? 'The curvature from the change of temperature is added to that.' : '',
    // The first step has said so for an indeterminate beam.
    working.solution.redundants.bending > 0 ? '' : NO_SHEAR_DEFORMATION,
    stiffness.isUniform || stiffness.isRigid ? '' : text`All equations are multiplied by ${stiffness.name}.`,
    working.solution.beam.stiffness.length === 0
      ? text`The stiffness ${stiffness.name} is not given, so it is taken as uniform and stays in the results.`
      : stiffness.definition,
  ];
}
