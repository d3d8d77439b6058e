import { type Rational, ZERO } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Hinge } from '../../model/beam.js';
import { isWedged, rollsOnSlope } from '../../model/restraints.js';
import { answerRow, type Balance, checkRow, solveFor } from '../beam-equilibrium.js';
import type { BeamWorking } from '../beam-working.js';
import { besidePart } from '../cuts/figures.js';
import { about, type Block, equations, paragraph, type Step } from '../document.js';
import type { Expression } from '../expression.js';
import { type Force, reactionsOf, type UnknownForce } from '../forces.js';
import { concentratedLoadsOf } from '../loads/index.js';
import { type Part, takeApart } from '../parts.js';
import type { Redundant } from '../primary-beam.js';
import type { LineLoad } from '../resultants.js';
import { horizontalBlocks } from './horizontal.js';
import { slopeBlocks, wedgedBlocks } from './slopes.js';

/** The reactions by statics, with the `redundants` already known. */
export function reactionsStep(
  working: BeamWorking,
  lineLoads: readonly LineLoad[],
  cuts: readonly Rational[],
  redundants: readonly Redundant[],
): Step {
  const say = messages().reactions;
  const loads = [...concentratedLoadsOf(working), ...lineLoads.flatMap(({ resultants }) => resultants)];
  const reactions = reactionsOf(working);
  const bending = reactions.filter(({ component }) => component !== 'Fx');
  const isKnown = ({ component, at }: UnknownForce): boolean =>
    redundants.some((one) => one.kind === component && one.at.equals(at));
  const parts = takeApart(
    working,
    cuts,
    [...bending.filter(isKnown), ...loads],
    bending.filter((one) => !isKnown(one)),
  );
  const hasSlopes = working.solution.beam.supports.some(rollsOnSlope);
  return {
    title: reactions.length === 0 ? say.titleWithoutSupports : say.title,
    blocks: [
      paragraph(say.signs),
      ...(hasSlopes ? [] : horizontalBlocks(working, loads, reactions)),
      ...(cuts.length > 0
        ? [
            paragraph(
              ...cutting(working, cuts),
              ...pastHinges(working, loads),
              isWedged(working.solution.beam) ? '' : say.order,
            ),
          ]
        : []),
      ...(isWedged(working.solution.beam)
        ? wedgedBlocks(working, parts, loads, reactions)
        : [
            ...parts.flatMap((part) => partBlocks(working, part, parts, redundants.length)),
            ...(hasSlopes ? [...slopeBlocks(working, reactions), ...horizontalBlocks(working, loads, reactions)] : []),
          ]),
      ...(isWedged(working.solution.beam) ? [] : checkBlocks(working, parts, [...bending, ...loads])),
      ...(working.unknown === undefined ? [freeBodyFigure(working)] : []),
    ],
  };
}

export function freeBodyFigure(working: BeamWorking): Block {
  const { beam, reactions } = working.solution;
  const caption = messages().reactions.caption(beam.hinges.length > 0, reactions.length > 0);
  return working.figure('free-body', caption, { panels: ['free-body'], reactions: true });
}

export function cutting(working: BeamWorking, cuts: readonly Rational[]): Text[] {
  const say = messages().reactions;
  const at = (release: Hinge['type'] | undefined): Rational[] =>
    cuts.filter((cut) => working.releaseAt(cut) === release);
  const sliding = at('shear');
  const others = cuts.filter((cut) => !sliding.includes(cut));
  const first = (field: 'V' | 'M', [place]: readonly Rational[]): Expression =>
    working.fieldSymbol(field, working.nameAt(place!));
  const onLeft = working.signOf('V') > 0 ? 'downward' : 'upward';
  return [
    ...(others.length > 0
      ? [
          say.cut(working.points(at('hinge')), working.points(at(undefined))),
          say.shearAtCuts(others.length, first('V', others), onLeft),
        ]
      : []),
    ...(sliding.length > 0 ? [say.cutAtShearHinges(working.points(sliding), first('M', sliding))] : []),
  ];
}

function pastHinges(working: BeamWorking, loads: readonly Force[]): Text[] {
  const places = working.solution.points
    .map(({ at }) => at)
    .filter((at) => loads.some((load) => load.side === 'right' && load.at.equals(at)));
  return about(working.points(places), messages().reactions.loadsPastCuts);
}

function partBlocks(working: BeamWorking, part: Part, parts: readonly Part[], redundants: number): Block[] {
  const say = messages().reactions;
  const rows = plan(part).flatMap(([wanted, balance], index, all) => {
    const open = all.slice(index).map(([unknown]) => unknown);
    return solveFor(working, wanted, balance, part.forces, open);
  });
  if (rows.length === 0) return [];
  if (parts.length > 1) {
    const blocks = [paragraph(...approach(working, part)), equations(rows)];
    return [{ kind: 'heading', text: say.part(working.nameOf(part)) }, ...besidePart(working, part, parts, blocks)];
  }
  return [paragraph(redundants > 0 ? say.withRedundants(redundants) : say.forWhole), equations(rows)];
}

/** Why this part can be solved now: what the parts before it have given, and what is left to find. */
function approach(working: BeamWorking, { forces, unknowns }: Part): Text[] {
  const say = messages().reactions;
  const given = forces.filter(
    (force): force is UnknownForce => 'isInternal' in force && !unknowns.includes(force as UnknownForce),
  );
  const values = given.map((force) => answerRow(working, force).equations[0]!);
  const wanted = unknowns.map(({ symbol }) => symbol);
  return given.length > 0 ? [say.fromNeighbours(values), say.leftToFind(wanted)] : [say.onlyToFind(wanted)];
}

/** For each unknown, an equation that does not contain the other unknown. */
export function plan({ unknowns }: Part): [UnknownForce, Balance][] {
  const [first, second] = unknowns.filter(({ component }) => component === 'Fy');
  if (first && second) {
    return [
      [second, { pivot: first.at }],
      [first, { pivot: second.at }],
    ];
  }
  const couples = unknowns.filter(({ component }) => component === 'Mz');
  const turning = couples.map((couple): [UnknownForce, Balance] => [couple, { pivot: (first ?? couple).at }]);
  return first ? [[first, 'Fy'], ...turning] : turning;
}

function checkBlocks(working: BeamWorking, parts: readonly Part[], forces: readonly Force[]): Block[] {
  if (forces.every(({ value }) => value.isZero)) return [];
  const say = messages().reactions;
  const used = parts.flatMap(plan).map(([, balance]) => balance);
  const { length } = working.solution.beam;
  const isPivot = (at: Rational): boolean =>
    used.some((balance) => typeof balance !== 'string' && balance.pivot.equals(at));
  const turning = { pivot: isPivot(length) || (used.length === 1 && forces[0]!.at.equals(length)) ? ZERO : length };
  const balances: Balance[] = used.length === 0 ? ['Fy', turning] : used.includes('Fy') ? [turning] : ['Fy'];
  const rows = balances.map((balance) => checkRow(working, balance, forces));
  return [
    ...(parts.length > 1 ? [{ kind: 'heading', text: [say.whole] } as const] : []),
    paragraph(used.length === 0 ? say.loadsBalance : say.check),
    equations(rows),
  ];
}
