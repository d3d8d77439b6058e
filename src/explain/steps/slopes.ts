import { messages } from '../../messages/index.js';
import { rollsOnSlope } from '../../model/restraints.js';
import { answerRow, type Balance, balanceRow, balanceTerms } from '../beam-equilibrium.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { type Expression, equation, juxtapose, minus, sum, withSign } from '../expression.js';
import { type Force, senseRemark, type UnknownForce } from '../forces.js';
import { isConstant } from '../formulas.js';
import type { Part } from '../parts.js';

// The reactions of rollers on inclined surfaces.

export function isOnSlope({ solution }: BeamWorking, { at }: Force): boolean {
  return solution.beam.supports.some((support) => support.at.equals(at) && rollsOnSlope(support));
}

/** The horizontal reactions of the rollers, once their vertical ones are known. */
export function slopeBlocks(working: BeamWorking, reactions: readonly UnknownForce[]): Block[] {
  const rows = ties(working, reactions).map(
    ({ reaction, tie }): Row => ({
      equations: [equation(reaction.symbol, tie, working.write.measure(reaction.value, 'force'))],
      remark: senseRemark(working, reaction),
    }),
  );
  return [paragraph(messages().inclinedRollers.tied), equations(rows)];
}

/** With no pin or wall, the horizontal balance is needed for the vertical reactions too. */
export function wedgedBlocks(
  working: BeamWorking,
  parts: readonly Part[],
  loads: readonly Force[],
  reactions: readonly UnknownForce[],
): Block[] {
  const say = messages().inclinedRollers;
  const row = (balance: Balance, forces: readonly Force[], unknowns: readonly UnknownForce[]): Row =>
    balanceRow(working, balance, sum(balanceTerms(working, balance, forces, unknowns)));
  const horizontal = reactions.filter(({ component }) => component === 'Fx');
  const unknowns = new Map([...parts.flatMap((part) => part.unknowns), ...horizontal].map((one) => [one.symbol, one]));
  return [
    paragraph(say.tiedAndBalanced),
    equations([
      ...ties(working, reactions).map(({ reaction, tie }) => ({ equations: [equation(reaction.symbol, tie)] })),
      row('Fx', [...loads, ...horizontal], horizontal),
    ]),
    ...parts.flatMap((part) => [
      paragraph(parts.length > 1 ? say.part(working.nameOf(part)) : say.wholeBeam),
      equations(
        (['Fy', { pivot: part.unknowns[0]!.at }] as const).map((balance) => row(balance, part.forces, part.unknowns)),
      ),
    ]),
    paragraph(say.solvedTogether),
    equations([...unknowns.values()].map((one) => answerRow(working, one))),
  ];
}

function ties(working: BeamWorking, reactions: readonly UnknownForce[]): { reaction: UnknownForce; tie: Expression }[] {
  return reactions
    .filter((one) => one.component === 'Fx' && isOnSlope(working, one))
    .map((reaction) => {
      const index = working.solution.beam.supports.findIndex(({ at }) => at.equals(reaction.at));
      const incline = working.results.beam.supports[index]!.incline!;
      const { sign, size } = working.write.signed(incline, 'given');
      const tangent: Expression = { kind: 'trig', name: 'tan', angle: size, isInDegrees: isConstant(incline) };
      return {
        reaction,
        tie: sum([withSign(sign, minus(juxtapose(working.reactionSymbol('Fy', reaction.at), tangent)))]),
      };
    });
}
