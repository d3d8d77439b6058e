import { within } from '../algebra/budget.js';
import { messages } from '../messages/index.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { Refusal, withPositions } from '../model/diagnostics.js';
import type { FigureOptions } from '../model/figure-options.js';
import { hasInfluence, isLoaded } from '../model/influence.js';
import { LIMITS } from '../model/limits.js';
import { releasesOf } from '../model/restraints.js';
import { frameInShownUnits, inShownUnits } from '../model/shown-units.js';
import type { Solved } from '../model/structure.js';
import { isFrame, withFigure } from '../model/structure.js';
import { extentOf, withinLimit } from '../solve/formulas/refusals.js';
import type { BeamWorking } from './beam-working.js';
import { withoutWorking } from './deflection/step.js';
import type { Step, WorkedSolution } from './document.js';
import { workingsOf } from './formula-beams.js';
import { frameSteps } from './frame/frame-steps.js';
import { influenceSteps } from './influence/influence-steps.js';
import { lineLoadsOf } from './loads/index.js';
import { checkMethods, METHOD_TABLE } from './method-table.js';
import type { Method, Methods } from './methods.js';
import { METHODS, methodsNamed } from './methods.js';
import { answeredReactions } from './reaction-symbols.js';
import { intervalsStep, pointsStep } from './steps/intervals.js';
import { loadsStep } from './steps/loads.js';
import { principalValuesStep } from './steps/principal-values.js';
import { reactionsStep } from './steps/reactions.js';
import { sectionStep } from './steps/section.js';
import { stressStep } from './steps/stresses.js';
import { structureStep } from './steps/structure.js';
import { unknownStep, unknownTask } from './steps/unknown.js';
import { contraflexureStep, extremaStep } from './steps/zeros.js';

function noFormulasForMovingLoads(): Refusal {
  const message = 'moving loads have no formulas, because the worst position depends on the numbers';
  return new Refusal(message, ['moving'], 'explain this file in numbers');
}

/** The force method solves the beam again for each redundant, and integrates every pair of them. */
const ALGEBRA_SHARE = 10;

export interface WorkOptions {
  /** Work in the names of `let`, even where `figure.values` is not `symbolic`. */
  readonly symbolic?: boolean;
  /** At most one for each step. A method that does not apply to the beam is an error. */
  readonly method?: Method | readonly Method[];
  /** False leaves the deflection out, as for a course in statics. */
  readonly deflection?: boolean;
}

/** The steps of a hand solution, in symbols if asked or if the figure is. Throws a `BeamError`. */
export function workOut(
  solved: Solved,
  { symbolic, method = [], deflection = true }: WorkOptions = {},
): WorkedSolution {
  const methods = methodsNamed([method].flat());
  if (methods.deflection && !deflection)
    throw new RangeError(`${methods.deflection} finds the deflection, which is left out.`);
  const { file } = solved;
  // The file of an exercise hides its results, but its worked solution must show them.
  const values = symbolic ? 'symbolic' : file.figure.values === 'none' ? 'decimal' : file.figure.values;
  // Its equations hold only if the unit of a moment is that of a force times that of a length.
  const units = { ...file.figure.units, moment: undefined, load: undefined };
  const figure: FigureOptions = {
    ...file.figure,
    values,
    units,
    blank: false,
    reactions: answeredReactions(file.figure),
  };
  withPositions(file, () => {
    checkMethods(solved, methods);
    if (symbolic && !isFrame(solved) && solved.file.beam.moving) throw noFormulasForMovingLoads();
  });
  const work = (): Step[] =>
    isFrame(solved)
      ? frameSteps(frameInShownUnits(withFigure(solved, figure)))
      : stepsOf(inShownUnits(withFigure(solved, figure)), methods, deflection);
  const extent = isFrame(solved) ? extentOf(solved.file.frame) : solved.file.beam;
  const steps = withPositions(file, () => (values === 'symbolic' ? withinLimit(extent, work, ALGEBRA_SHARE) : work()));
  return {
    title: file.title ?? messages().working.title,
    description: file.description,
    decimal: figure.decimal,
    steps,
  };
}

function stepsOf(solved: SolvedBeam, methods: Methods, hasDeflection: boolean): Step[] {
  const { working, open } = workingsOf(solved);
  const { beam } = solved.solution;
  if (hasInfluence(beam) && !isLoaded(beam)) return [structureStep(working), ...influenceSteps(working)];
  const way = METHOD_TABLE.redundants[methods.redundants ?? METHODS.redundants[0]];
  const redundants = solved.solution.redundants.bending > 0 ? way.unknowns(solved.solution) : [];
  const released = redundants.filter(({ kind }) => kind === 'M').map(({ at }) => at);
  const cuts = [...releasesOf(solved.solution.beam).map(({ at }) => at), ...released].sort((a, b) => a.compare(b));
  // Until it is found, the unknown of `find` is carried as a symbol.
  const early = open?.working ?? working;
  const lineLoads = lineLoadsOf(early, cuts);
  const structure = structureStep(early);

  return [
    { ...structure, blocks: [...structure.blocks, ...unknownTask(working, open)] },
    ...sectionStep(early),
    ...loadsStep(early, lineLoads),
    ...(redundants.length > 0 ? way.steps(early, redundants) : []),
    reactionsStep(early, lineLoads, cuts, redundants),
    ...(open ? [unknownStep(open, lineLoads, redundants, working)] : []),
    pointsStep(working),
    intervalsStep(working, open ? lineLoadsOf(working, cuts) : lineLoads),
    extremaStep(working),
    contraflexureStep(working),
    principalValuesStep(working),
    ...stressStep(working),
    ...(hasDeflection ? deflectionWithinLimit(working, methods) : []),
    ...(hasInfluence(beam) ? influenceSteps(working) : []),
  ];
}

/** The formulas of the deflection are the largest. If they pass the limit, the other steps still stand. */
function deflectionWithinLimit(working: BeamWorking, { deflection }: Methods): Step[] {
  const way = METHOD_TABLE.deflection[deflection ?? METHODS.deflection[0]];
  const work = (): Step[] => way.steps(working, deflection !== undefined);
  if (!working.isSymbolic) return work();
  return within(ALGEBRA_SHARE * LIMITS.algebraSteps, work, () => [
    withoutWorking(messages().working.deflectionTooLarge),
  ]);
}
