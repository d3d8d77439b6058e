import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import { restrainsRotation, restrainsY, rollsOnSlope } from '../../model/restraints.js';
import type { Reaction } from '../../model/solution.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import type { Signed } from '../expression.js';
import { type Expression, equation, minus, over, plus, sum, withSign } from '../expression.js';
import type { ElasticCurve, Integration } from './elastic-curve.js';
import { slidingBlocks } from './sliding.js';

/** One condition on the constants. */
interface Condition {
  readonly row: Row;
  /** How a spring gives its value. */
  readonly yielding?: Expression;
}

const UNITS = ['length', 'angle'] as const;

/** The conditions at the supports and the joints, and the constants that meet them. */
export function conditionBlocks(curve: ElasticCurve, integration: Integration): Block[] {
  const say = messages().deflection;
  const { working, stiffness } = curve;
  const boundary = working.inOrder(working.solution.reactions).flatMap((one) => atSupport(curve, integration, one));
  const continuity = working.inOrder(working.solution.points).flatMap(({ at }) => atJoint(curve, integration, at));
  const yielding = [...boundary, ...continuity].flatMap((one) => (one.yielding ? [{ equations: [one.yielding] }] : []));
  const spare = boundary.length + continuity.length - integration.constants.length;
  const values = integration.constants.map(({ name, value, order, precision }) =>
    equation(name, working.write.measure(value, stiffness.unitOf(order), precision)),
  );
  const listing = (words: string, rows: readonly Row[]): Block[] =>
    rows.length > 0 ? [paragraph(words), equations(rows)] : [];
  const rowsOf = (conditions: readonly Condition[]): Row[] => conditions.map(({ row }) => row);
  const { beam, redundants } = working.solution;
  const hinges = (['hinge', 'shear'] as const).filter((type) => beam.hinges.some((hinge) => hinge.type === type));
  return [
    { kind: 'heading', text: [say.constantsHeading] },
    ...listing(say.springs, yielding),
    ...slidingBlocks(curve),
    ...listing(say.boundary, rowsOf(boundary)),
    ...listing(integration.joints.length > 0 ? say.continuity(hinges) : say.elasticHinges, rowsOf(continuity)),
    paragraph(spare > 0 && spare === redundants.bending ? say.spareConditions(spare) : '', say.constants),
    equations(values.flatMap((_, index) => (index % 2 === 0 ? [{ equations: values.slice(index, index + 2) }] : []))),
  ];
}

function atSupport(curve: ElasticCurve, integration: Integration, { at, support }: Reaction): Condition[] {
  const { working } = curve;
  const { write, results, solution } = working;
  const { ky, kr, settlement, rotation } = results.beam.supports[solution.beam.supports.indexOf(support)]!;
  const index = solution.reactions.findIndex((reaction) => reaction.at.equals(at));
  const condition = (order: 0 | 1, spring?: Formula, moved: Formula = Formula.ZERO): Condition => {
    const name = curve.symbolAt(order, working.place(at));
    const value = curve.valueAt(order, at, 'left');
    const precision = spring || rollsOnSlope(support) ? 'result' : 'given';
    const written = write.measure(value, UNITS[order], precision);
    const known = value.isZero ? [] : [curve.stiffness.multiplied(write.signed(value, precision))];
    const row = {
      label: [equation(name, written)],
      equations: [equation(sum(integration.termsAt(order, at, 'left')), sum(known))],
    };
    if (!spring) return { row };
    const force = results.reaction(index, order === 0 ? 'Fy' : 'Mz');
    const terms = [...write.terms(moved, 'given'), withSign(-1, givingWay(working, force, spring))];
    return {
      row,
      yielding: equation(name, sum(terms.map((term) => withSign(order === 0 ? 1 : working.direction, term))), written),
    };
  };
  return [
    ...(restrainsY(support) ? [condition(0, ky, settlement?.neg())] : []),
    ...(restrainsRotation(support) ? [condition(1, kr, rotation)] : []),
  ];
}

function atJoint(curve: ElasticCurve, integration: Integration, at: Rational): Condition[] {
  const { working } = curve;
  const { hinges } = working.solution.beam;
  const index = hinges.findIndex((hinge) => hinge.at.equals(at));
  const spring = working.results.beam.hinges[index]?.kr;
  const freed = { hinge: 1, shear: 0, none: undefined }[hinges[index]?.type ?? 'none'];
  const isJoint = integration.joints.some((joint) => joint.equals(at));
  return ([1, 0] as const).flatMap((order): Condition[] => {
    const [before, after] = (['-', '+'] as const).map((limit) => curve.symbolAt(order, working.place(at), limit));
    if (order === freed ? !spring : !isJoint) return [];
    const [first, second] = integration.termsAround(order, at);
    if (order !== freed)
      return [{ row: { label: [equation(before!, after!)], equations: [equation(sum(first), sum(second))] } }];
    const kink = curve.valueAt(1, at, curve.sides[1]!).sub(curve.valueAt(1, at, curve.sides[0]!));
    const known = kink.isZero ? [] : [curve.stiffness.multiplied(working.write.signed(kink))];
    const turn = sum([givingWay(working, kink.mul(spring!), spring!)]);
    return [
      {
        row: {
          label: messages().deflection.hingeLabel(working.point(at)),
          equations: [equation(sum(second), sum([...first, ...known]))],
        },
        yielding: equation(sum([plus(after!), minus(before!)]), turn, working.write.measure(kink, 'angle')),
      },
    ];
  });
}

function givingWay({ write }: BeamWorking, force: Formula, stiffness: Formula): Signed {
  const { sign, size } = write.signed(force);
  return { sign, size: over(size, write.formula(stiffness, 'given')) };
}
