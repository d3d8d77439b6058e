import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import { isPerEI } from '../../model/beam.js';
import type { Probe } from '../../model/beam-file.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { intervalAt } from '../../model/value-at.js';
import { probeFormula } from '../../solve/formulas/solve-formulas.js';
import { answerRow } from '../beam-equilibrium.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row, type Step } from '../document.js';
import { call, type Expression, equation, sum, symbol } from '../expression.js';
import { reactionsOf } from '../forces.js';
import type { OpenProblem } from '../formula-beams.js';
import { signedFormula } from '../formulas.js';
import { loadsOf } from '../loads/index.js';
import type { Redundant } from '../primary-beam.js';
import type { LineLoad } from '../resultants.js';
import { SectionSums } from '../section-sums.js';
import { UNIT_OF } from '../working.js';
import { freeBodyFigure } from './reactions.js';
import { byVirtualWork, displacementSymbol } from './unit-load.js';

/** The sentence that sets the problem, if there is an unknown. Without `open`, the balance of the loads has fixed it. */
export function unknownTask(known: BeamWorking, open?: OpenProblem): Block[] {
  const say = messages().unknown;
  const { found } = known.solved;
  if (!found) return [];
  const unknown = symbol(found.symbol);
  if (!open) {
    const value = equation(unknown, known.write.formula(known.results.found?.value ?? Formula.of(found.value)));
    return [paragraph(say.fixedByBalance(unknown, value))];
  }
  const condition = equation(subjectOf(open.working, open.condition.probe).name, targetOf(open));
  return [paragraph(say.task(unknown, condition))];
}

function targetOf({ working, condition: { probe }, target }: OpenProblem): Expression {
  const value = signedFormula(subjectOf(working, probe).sign, target);
  const isScaled = isPerEI(working.solution.beam) && ['slope', 'deflection'].includes(probe.what);
  // In numbers, a file without a stiffness gives EI times the slope or the deflection.
  if (isScaled && !working.isSymbolic)
    return working.write.formula(value.div(Formula.symbol(UNIFORM_STIFFNESS)), 'given');
  if (probe.what === 'slope') return working.write.formula(value, 'given');
  return working.write.measure(value, probe.what === 'deflection' ? 'length' : UNIT_OF[probe.what], 'given');
}

/** Comes after the reactions have been found in terms of the unknown. `known` is the beam with its value put in. */
export function unknownStep(
  open: OpenProblem,
  lineLoads: readonly LineLoad[],
  redundants: readonly Redundant[],
  known: BeamWorking,
): Step {
  const say = messages().unknown;
  const { working, condition, value } = open;
  const { name, sign } = subjectOf(working, condition.probe);
  const written = (formula: Formula): Expression => working.write.formula(signedFormula(sign, formula));
  const reading = written(probeFormula(working.solution, working.results, probeOf(open)));
  const unknown = symbol(condition.symbol);
  const rows: Row[] = [
    { equations: [equation(name, reading, targetOf(open))] },
    { equations: [equation(unknown, answer(open, value))] },
  ];
  const reactions = reactionsOf(known).filter((reaction) => reaction.component !== 'Fx' || !reaction.value.isZero);
  return {
    title: say.title,
    blocks: [
      ...derivation(working, condition.probe, lineLoads, redundants),
      equations(rows),
      ...(reactions.length > 0
        ? [paragraph(say.reactions(unknown)), equations(reactions.map((reaction) => answerRow(known, reaction)))]
        : []),
      freeBodyFigure(known),
    ],
  };
}

/** In a numeric solution, the place of the condition is a number even if the file gives it by a name. */
function probeOf({ working, condition: { probe } }: OpenProblem): Probe {
  return probe.kind === 'ordinate' ? { ...probe, position: () => working.position(probe.at) } : probe;
}

function subjectOf(working: BeamWorking, probe: Probe): { name: Expression; sign: number } {
  if (probe.kind === 'reaction') return { name: working.reactionSymbol(probe.what, probe.at), sign: 1 };
  const { what, at, side = 'left' } = probe;
  if (what === 'slope' || what === 'deflection') {
    return { name: displacementSymbol(working, { what, at, side }), sign: 1 };
  }
  return { name: working.valueSymbol(what, at, side), sign: working.signOf(what) };
}

function derivation(
  working: BeamWorking,
  probe: Probe,
  lineLoads: readonly LineLoad[],
  redundants: readonly Redundant[],
): Block[] {
  const say = messages().unknown;
  if (probe.kind === 'reaction') return [paragraph(say.onReaction)];
  const { what, at, side = 'left' } = probe;
  if (what === 'slope' || what === 'deflection') {
    return [...byVirtualWork(working, { what, at, side }, lineLoads, redundants), paragraph(say.condition)];
  }
  const interval = intervalAt(working.solution, at, side);
  const portion = working.solution.intervals[interval]!;
  const sums = new SectionSums(working, lineLoads);
  const body = sums.freeBody(interval);
  const summed = equation(call(working.fieldSymbol(what), working.x), sum(sums.terms(what, body)));
  return [
    paragraph(say.atSection(working.range(portion), body.side)),
    equations([{ equations: [summed] }]),
    paragraph(say.condition),
  ];
}

/** The unknown gets a unit only if some load equals it. */
function answer({ working, condition }: OpenProblem, value: Formula): Expression {
  const unknown = Formula.symbol(condition.symbol);
  const size = loadsOf(working)
    .flatMap(({ sizes }) => sizes)
    .find((one) => [1, -1].some((sign) => signedFormula(sign, one.value).equals(unknown)));
  return size ? working.write.measure(value, size.unit) : working.write.formula(value);
}
