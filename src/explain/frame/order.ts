import { type Balance, shareIn, type UnknownValue } from '../equilibrium.js';
import type { FreeBody } from './bodies.js';
import type { FrameWorking } from './frame-working.js';

/** One equation of equilibrium, with the share that each unknown has in it. */
export interface BodyEquation {
  readonly body: FreeBody;
  readonly balance: Balance;
  readonly shares: ReadonlyMap<UnknownValue, number>;
}

/** Equations that are solved together, and what they give. Mostly there is one of each. */
export interface Stage {
  readonly equations: readonly BodyEquation[];
  readonly found: readonly UnknownValue[];
}

/** Shares that differ by less than this are the same share, rounded in two ways. */
const SLACK = 1e-9;

/**
 * The order in which someone would find the unknowns by hand. They finish the first body as soon as they can, stay with one
 * body while it gives anything, take an equation with one unknown before two with two, and solve more together only when nothing else is left.
 */
export function solvingOrder(working: FrameWorking, bodies: readonly FreeBody[]): Stage[] {
  const open = new Set(bodies.flatMap(({ forces }) => forces.flatMap(({ unknown }) => unknown ?? [])));
  const byBody = bodies.map((body) => balancesOf(working, body).map((balance) => equationOf(working, body, balance)));
  const openIn = ({ shares }: BodyEquation): UnknownValue[] => [...shares.keys()].filter((one) => open.has(one));

  const single = (equations: readonly BodyEquation[]): Stage | undefined => {
    const equation = equations.find((one) => openIn(one).length === 1);
    return equation && { equations: [equation], found: openIn(equation) };
  };
  const pair = (equations: readonly BodyEquation[]): Stage | undefined => {
    const candidates = equations.filter((one) => openIn(one).length === 2);
    for (const found of candidates.map(openIn)) {
      const chosen = independent(
        candidates.filter((one) => openIn(one).every((unknown) => found.includes(unknown))),
        found,
      );
      if (chosen.length === 2) return { equations: chosen, found };
    }
    return undefined;
  };
  const canFinish = (equations: readonly BodyEquation[]): boolean => {
    const left = [...new Set(equations.flatMap(openIn))];
    return left.length > 0 && left.length <= 3 && independent(equations, left).length === left.length;
  };

  const stages: Stage[] = [];
  while (open.size > 0) {
    const current = byBody[bodies.indexOf(stages.at(-1)?.equations[0]?.body as FreeBody)] ?? [];
    const ready = [byBody[0]!, current, ...byBody].find(canFinish) ?? [];
    const all = byBody.flat();
    const stage = single(ready) ??
      pair(ready) ??
      single(current) ??
      single(all) ??
      pair(all) ?? { equations: independent(all, [...open]), found: [...open] };
    stages.push(stage);
    for (const unknown of stage.found) open.delete(unknown);
  }
  return stages;
}

/** Moments about a node that has an unknown force are the most likely to leave only one unknown. */
function balancesOf({ frame }: FrameWorking, { kind, nodes, forces }: FreeBody): Balance[] {
  if (kind === 'joint') return ['Fx', 'Fy'];
  const count = (node: number): number =>
    forces.filter(({ site, unknown }) => unknown && 'node' in site && site.node === node).length;
  const [first, ...others] = nodes.toSorted((a, b) => count(b) - count(a)).map((node) => frame.nodes[node]!);
  return [first!, 'Fx', 'Fy', ...others];
}

function equationOf(working: FrameWorking, body: FreeBody, balance: Balance): BodyEquation {
  const all = new Map<UnknownValue, number>();
  for (const force of body.forces) {
    if (force.unknown) all.set(force.unknown, (all.get(force.unknown) ?? 0) + working.sample(shareIn(balance, force)));
  }
  const largest = Math.max(...[...all.values()].map(Math.abs));
  return { body, balance, shares: new Map([...all].filter(([, share]) => Math.abs(share) > SLACK * largest)) };
}

/** The equations that say something about the unknowns which those before them do not. */
function independent(equations: readonly BodyEquation[], unknowns: readonly UnknownValue[]): BodyEquation[] {
  const basis: number[][] = [];
  return equations.filter(({ shares }) => {
    const row = unknowns.map((one) => shares.get(one) ?? 0);
    const rest = basis.reduce((vector, unit) => {
      const along = unit.reduce((total, value, index) => total + value * vector[index]!, 0);
      return vector.map((value, index) => value - along * unit[index]!);
    }, row);
    const size = Math.hypot(...rest);
    return size > SLACK * Math.hypot(...row) && basis.push(rest.map((value) => value / size)) > 0;
  });
}
