import type { Amount } from '../figure/notation.js';
import type { Real } from '../math/real.js';
import type { Bound, Placement } from '../model/influence.js';
import { withFigure } from '../model/structure.js';
import { Namer } from './namer.js';
/** The ordinates of each influence line, and the extremes under the moving loads. */
export function nameInfluenceResults(namer: Namer): void {
  const { catalogue, solved } = namer;
  const { beam, points } = solved.solution;
  const inNumbers = (value: Real): Amount => ({ value, formula: () => undefined });
  for (const effect of beam.influence ?? []) {
    const { what, at, side } = effect;
    const section = [what, points.find((point) => point.at.equals(at))!.name, ...(side ? [side] : [])];
    const { units } = namer.notation;
    const measure = { ...namer.measureOf(what), unit: namer.perEI(what, units.effect(what)) };
    const line = new Namer(catalogue, withFigure(solved.influenceLine(effect).curve, solved.file.figure));
    const { points: own } = line.solved.solution;
    const places = points.filter((point) => own.some((one) => one.at.equals(point.at)));
    const unit = namer.perEI(what, units.ordinate(what));
    line.field(['influence', ...section], 'deflection', places, { ...measure, unit });
    if (!beam.moving) continue;
    const worst = (bound: Bound): Placement => solved.moving().extremesOf(effect)[bound];
    namer.extremes(['moving', ...section], (bound) => ({ value: inNumbers(worst(bound).value) }), measure);
  }
  for (const field of beam.moving ? (['V', 'M'] as const) : []) {
    const absolute = (bound: Bound): { at: Amount; value: Amount } => {
      const { at, value } = solved.moving().absolute(field, bound);
      return { at: inNumbers(at), value: inNumbers(value) };
    };
    namer.extremes(['moving', field], absolute, namer.measureOf(field));
  }
}
