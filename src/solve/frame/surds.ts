import { within } from '../../algebra/budget.js';
import { Formula } from '../../algebra/formula.js';
import { sineOf } from '../../algebra/functions.js';
import { isSurd, withNumbers } from '../../algebra/surds.js';
import { ONE } from '../../math/rational.js';
import { Refusal } from '../../model/diagnostics.js';
import { type Frame, mapFrame, quantitiesInFrame } from '../../model/frame/frame.js';
import type { FrameFile, WholeFrameFormulas } from '../../model/frame/frame-file.js';
import { LIMITS } from '../../model/limits.js';
import type { MemberSolution } from '../../model/solution.js';
import { solveFrameFormulas } from './formulas.js';

/** Of the limit on algebra. Surds that take more than this are too long to print, and decimals can stand in for them. */
const ALGEBRA_SHARE = 0.1;

/**
 * Solves a frame that needed rounded numbers again, with its square roots kept as roots. Nothing where it has any other
 * irrational number, or where that is too much work.
 */
export function solveInSurds(file: FrameFile, solutions: readonly MemberSolution[]): WholeFrameFormulas | undefined {
  try {
    const frame = within(
      ALGEBRA_SHARE * LIMITS.algebraSteps,
      () => withoutSymbols(file),
      () => undefined,
    );
    if (!frame || !hasOnlySurds(frame)) return undefined;
    const plain: FrameFile = {
      ...file,
      symbolValues: new Map(),
      definitions: () => new Map(),
      symbolicFrame: () => frame,
    };
    return solveFrameFormulas(plain, solutions, ALGEBRA_SHARE);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** An EI that the file leaves open counts as 1, as it does in numbers. */
function withoutSymbols(file: FrameFile): Frame<Formula> {
  const rounded = (name: string): Formula => Formula.approximately(file.symbolValues.get(name) ?? ONE);
  const numberFor = (name: string): Formula => {
    const irrational = file.irrationalSymbols().get(name);
    return irrational ? withNumbers(irrational, rounded) : Formula.of(file.symbolValues.get(name) ?? ONE);
  };
  return mapFrame(file.symbolicFrame(), (quantity) => withNumbers(quantity, numberFor));
}

function hasOnlySurds(frame: Frame<Formula>): boolean {
  const loads = frame.loads.map(({ load }) => load);
  const angles = [
    ...loads.flatMap((load) => (load.type === 'point' ? load.angle : [])),
    ...frame.supports.flatMap(({ incline }) => incline ?? []),
  ];
  return (
    loads.every(({ type }) => type !== 'function') && [...quantitiesInFrame(frame), ...angles.map(sineOf)].every(isSurd)
  );
}
