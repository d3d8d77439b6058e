import { formulasAt } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { acuteAngle } from '../../math/arithmetic.js';
import { rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { PointLoad } from '../../model/beam.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { equation, juxtapose, plus, type Signed, sum, symbol, times, withSign } from '../expression.js';
import { componentsOf, givenForces, senseRemark } from '../forces.js';
import { isConstant, signedFormula } from '../formulas.js';
import type { LoadKind } from './kind.js';

export const point: LoadKind<'point'> = (working, inNumbers, load) => {
  const say = messages().loads;
  const components = componentsOf(working, load);
  const isInclined = !inNumbers.angle.mod(90).equals(0) || !isConstant(load.angle);
  const blocks = (index: string): Block[] => {
    const at = working.point(inNumbers.at);
    const inclined = paragraph(say.components(at));
    const moved = paragraph(say.offBracket(at));
    return [
      ...(isInclined ? [inclined, equations(resolve(working, load, index))] : []),
      ...(components.Mz.isZero ? [] : [moved, equations([bracketCouple(working, load, index)])]),
    ];
  };
  return {
    forces: givenForces(working, inNumbers, components),
    intensities: [],
    features: [{ at: inNumbers.at, words: load.arm ? say.features.bracket : say.features.force }],
    sizes: [{ value: load.value, unit: 'force' }],
    conversion: (isInclined || load.arm) && !load.value.isZero ? { isInclined, blocks } : undefined,
  };
};

function resolve(working: BeamWorking, load: PointLoad<Formula>, index: string): Row[] {
  const { write } = working;
  const acute = acuteAngle(load.angle, formulasAt(working.solved.file.symbolValues));
  const angle = { angle: write.formula(acute, 'given'), isInDegrees: isConstant(acute) };
  const sense = working.sense(load.value) || 1;
  const size = signedFormula(sense, load.value);
  const parts = componentsOf(working, { ...load, value: Formula.of(rational(sense)) });
  const magnitudes = componentsOf(working, { ...load, value: size, angle: acute });
  return (['Fx', 'Fy'] as const).map((component) => {
    const name = symbol(working.freeLetter('F', 'P', 'Z'), `${index}${component === 'Fx' ? 'x' : 'y'}`);
    const product = juxtapose(write.formula(size, 'given'), {
      kind: 'trig',
      name: component === 'Fx' ? 'cos' : 'sin',
      ...angle,
    });
    const value = component === 'Fx' ? magnitudes.Fx : magnitudes.Fy.neg();
    return {
      equations: [equation(name, product, write.measure(value, 'force', 'given'))],
      remark: senseRemark(working, { component, value: parts[component] }),
    };
  });
}

function bracketCouple(working: BeamWorking, load: PointLoad<Formula>, index: string): Row {
  const { write } = working;
  const { Fx, Fy, Mz } = componentsOf(working, load);
  const moment = (force: Formula, arm: Formula, sign: number): Signed[] => {
    if (force.isZero || arm.isZero) return [];
    const [a, b] = [write.signed(force, 'given'), write.signed(arm, 'given')];
    return [withSign(sign * a.sign * b.sign, plus(times(a.size, b.size)))];
  };
  const name = symbol(working.freeLetter('K', 'Z'), index || undefined);
  const terms = [...moment(Fy, load.arm!.x, 1), ...moment(Fx, load.arm!.y, -1)];
  return {
    equations: [equation(name, sum(terms), write.measure(Mz, 'moment', 'given'))],
    remark: senseRemark(working, { component: 'Mz', value: Mz }),
  };
}
