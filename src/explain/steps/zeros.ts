import type { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Phrase, Text } from '../../messages/text.js';
import type { Ordinate } from '../../model/solution.js';
import type { BeamWorking } from '../beam-working.js';
import { Variable } from '../cuts/variable.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import { equation } from '../expression.js';
import { jumpsAcrossZero, type SignsAround, signAfter, zeroPortions } from '../sign-changes.js';
import { rootBlocks, substituted } from './roots.js';

export function extremaStep(working: BeamWorking): Step {
  const say = messages().zeros;
  const [V, M] = [working.fieldSymbol('V'), working.fieldSymbol('M')];
  const blocks = [
    ...rootBlocks(working, 'V', (zero, place) => [extremum(working, zero, place)]),
    ...constantMomentBlocks(working),
    ...jumpBlocks(working),
  ];
  const jumps = working.solution.points.some(({ at }) => working.jumpsAt('M', at));
  return {
    title: say.extremaTitle,
    blocks: [
      paragraph(say.extremaRule(M, V), caseNote(working, 'V'), blocks.length > 0 ? '' : say.noExtrema(M, V, jumps)),
      ...blocks,
    ],
  };
}

export function contraflexureStep(working: BeamWorking): Step {
  const say = messages().zeros;
  const M = working.fieldSymbol('M');
  const roots = rootBlocks(working, 'M');
  const jumps = working.inOrder(jumpsAcrossZero(working.solution, 'M')).map(({ at }) => working.point(at));
  const portions = working
    .inOrder(zeroPortions(working.solution, 'M'))
    .filter(({ before, after }) => before * after < 0)
    .map((portion) => working.nameOf(portion));
  const hasRoots = roots.length > 0;
  return {
    title: say.contraflexureTitle,
    blocks: [
      paragraph(say.contraflexureRule(M), caseNote(working, 'M'), hasRoots ? '' : say.noContraflexure),
      ...roots,
      ...(jumps.length > 0 ? [paragraph(say.reversesAt(jumps, M, hasRoots))] : []),
      ...(portions.length > 0 ? [paragraph(say.reversesAcross(portions, M, hasRoots))] : []),
    ],
  };
}

/** Which interval holds a zero may depend on the symbols, so the reader is told which case is meant. */
function caseNote(working: BeamWorking, field: 'V' | 'M'): Phrase {
  const { results, solution } = working;
  const zeros = solution.keyPoints(field).zeros.flatMap((zero) => results.zero(field, zero) ?? []);
  const provided = working.provided([results.keepsItsZeros(field), ...zeros.map((zero) => zero.conditions())]);
  return provided ? messages().zeros.holds(provided) : '';
}

function extremum(working: BeamWorking, zero: Ordinate, place: Formula): Row {
  const { V } = working.solution.intervals[zero.interval]!;
  const after = signAfter(V.shifted(working.offsetOf(zero)).derivative());
  const signs = { before: -after, after };
  const node = working.nodeAt(zero.at);
  if (node) return momentAt(working, node, signs);

  const variable = Variable.of(working, zero.interval);
  const polynomial = variable.field('M', zero.interval);
  const at = working.write.formula(variable.valueFor(place));
  const value = working.write.measure(working.valueAtZero('M', zero, place), 'moment');
  const name = variable.valueSymbol('M', at);
  const interval = working.solution.intervals[zero.interval]!;
  const steps = working.isCurved('M', interval)
    ? []
    : [substituted(working, polynomial, variable.precisionOver(polynomial, interval), at)];
  return { equations: [equation(name, ...steps, value)], remark: kindOf(signs) };
}

/** From the signs of dM/dx on either side. The moment that governs may be elsewhere, so the remark says "local". */
function kindOf({ before, after }: SignsAround): Text | undefined {
  const say = messages().zeros;
  return before * after < 0 ? [before > 0 ? say.localMaximum : say.localMinimum] : undefined;
}

function momentAt(working: BeamWorking, at: Rational, signs: SignsAround): Row {
  const jumps = working.jumpsAt('M', at);
  const sides = jumps ? working.inOrder(['left', 'right'] as const) : (['right'] as const);
  return {
    equations: sides.map((side) => working.valueEquation('M', at, side)),
    remark: jumps ? undefined : kindOf(signs),
  };
}

function constantMomentBlocks(working: BeamWorking): Block[] {
  const jumps = (at: Rational): boolean => working.jumpsAt('M', at);
  const portions = working.inOrder(zeroPortions(working.solution, 'V', jumps));
  if (portions.length === 0) return [];
  const rows = portions.map((portion): Row => {
    // In symbols, M may be constant for the sample numbers alone, so it is given at one place.
    const [at, side] = working.direction > 0 ? [portion.from, 'right' as const] : [portion.to, 'left' as const];
    return {
      label: [working.nameOf(portion)],
      equations: [working.valueEquation('M', at, side)],
      remark: jumps(portion.from) || jumps(portion.to) ? undefined : kindOf(portion),
    };
  });
  const names = portions.map((portion) => working.nameOf(portion));
  const [V, M] = [working.fieldSymbol('V'), working.fieldSymbol('M')];
  return [paragraph(messages().zeros.constantMoment(M, V, names)), equations(rows)];
}

function jumpBlocks(working: BeamWorking): Block[] {
  const jumps = working.inOrder(jumpsAcrossZero(working.solution, 'V'));
  if (jumps.length === 0) return [];
  const rows = jumps.map((jump): Row => ({ label: [working.point(jump.at)], ...momentAt(working, jump.at, jump) }));
  const names = jumps.map(({ at }) => working.point(at));
  return [paragraph(messages().zeros.shearJumps(working.fieldSymbol('V'), names)), equations(rows)];
}
