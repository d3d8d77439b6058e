import { formulasAt } from '../../algebra/arithmetic.js';
import { NUMBERS } from '../../math/arithmetic.js';
import { lazy } from '../../math/lazy.js';
import { fractionText, ONE } from '../../math/rational.js';
import type { InfluenceLine, SolvedBeam } from '../../model/beam-file.js';
import { Refusal } from '../../model/diagnostics.js';
import { effectText } from '../../model/influence.js';
import { quantitiesIn } from '../../model/map-beam.js';
import type { CharacteristicPoint } from '../../model/solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { Reasoner } from '../formulas/conditions.js';
import { Formulas } from '../formulas/formulas.js';
import { checkSize, withinLimit } from '../formulas/refusals.js';
import { caseOf } from '../formulas/same-case.js';
import { withUniformStiffness } from '../formulas/solve-formulas.js';
import { exactnessOfResults, solutionOf } from '../solution.js';
import { InfluenceLines } from './lines.js';
import { MovingExtremes } from './moving-loads.js';

type Influence = Pick<SolvedBeam, 'influenceLine' | 'moving'>;

/** The influence lines and the moving loads of a solved beam. Nothing is worked out until it is asked for. */
export function influenceOn(solved: () => SolvedBeam): Influence {
  const numbers = lazy(() => {
    const { beam, hasDeflection } = solved().solution;
    if (hasDeflection) return new InfluenceLines(beam, NUMBERS);
    const message = 'this beam has no influence lines: only the balance of its loads keeps it in place';
    throw new Refusal(message, [beam.influence ? 'influence' : 'moving'], 'add supports that hold it');
  });
  const values = lazy(() => new Map([[UNIFORM_STIFFNESS, ONE], ...solved().file.symbolValues]));
  const formulas = lazy(() => new InfluenceLines(withUniformStiffness(solved().formulas().beam), formulasAt(values())));
  const known = new Map<string, InfluenceLine>();

  const find: Influence['influenceLine'] = (effect, formula) => {
    const main = solved();
    const { beam, response } = numbers().of(effect);
    const found = solutionOf(beam, response, {
      hasDeflection: true,
      isExact: exactnessOfResults(beam),
      noise: undefined,
    });
    const named = (point: CharacteristicPoint): CharacteristicPoint =>
      main.solution.points.find(({ at }) => at.equals(point.at)) ?? point;
    const solution = { ...found, points: found.points.map(named) };
    const inSymbols = lazy(() =>
      withinLimit(beam, () => {
        const part = formulas().of({ ...effect, at: formula?.() ?? main.formulas().position(effect.at) });
        checkSize(beam, part.response.intervals);
        const rest = { supports: part.beam.supports, quantities: quantitiesIn(part.beam) };
        const reasoner = lazy(() => new Reasoner(caseOf([part], rest, values())));
        return new Formulas(part.beam, main.formulas().writer, solution, part.response, values(), reasoner);
      }),
    );
    const file = { ...main.file, beam, expectations: [], symbolicBeam: () => inSymbols().beam };
    return {
      effect,
      curve: { ...main, file, solution, formulas: inSymbols, found: undefined, condition: undefined, perUnit: 'force' },
    };
  };

  const influenceLine: Influence['influenceLine'] = (effect, formula) => {
    const key = effectText(effect, fractionText(effect.at));
    if (!known.has(key)) known.set(key, find(effect, formula));
    return known.get(key)!;
  };
  return { influenceLine, moving: lazy(() => new MovingExtremes(solved(), numbers())) };
}
