import { decimalText } from '../math/decimal.js';
import type { RecordedValues } from './record.js';
import { isSame } from './stored.js';
import { DISPLACEMENTS, FORCES, type NamedValues, type PrincipalValues } from './values.js';

/** One line of "what changed": `M max`, `72.5`, `74.1`. */
export interface ValueChange {
  readonly what: string;
  readonly before: string;
  readonly after: string;
}

const SHOWN_DIGITS = 4;

export function valueChanges(before: RecordedValues, after: RecordedValues): ValueChange[] {
  const units = ({ units }: RecordedValues): string => `${units.force} and ${units.length}`;
  const ofUnits = units(before) === units(after) ? [] : [{ what: 'units', before: units(before), after: units(after) }];
  if ('named' in before && 'named' in after) return [...ofUnits, ...namedChanges(before.named, after.named)];
  if (!('named' in before) && !('named' in after)) return beamChanges(before, after, ofUnits);
  const kind = (values: RecordedValues): string => ('named' in values ? 'frame' : 'beam');
  return [{ what: 'structure', before: kind(before), after: kind(after) }];
}

/** The value by which each node, member, support, influence line or vehicle is known. */
const KNOWN_BY = /^((x at|Fy at|N in|M max on|influence max of) .*(?<! at s)|moving M max)$/;

/** A part that comes or goes is a change too, and is named once. */
function namedChanges(before: NamedValues['named'], after: NamedValues['named']): ValueChange[] {
  const names = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  return names.flatMap((what) => {
    const [was, is] = [before, after].map((values) => (Object.hasOwn(values, what) ? [values[what]!] : []));
    return was!.length === is!.length || KNOWN_BY.test(what) ? change(what, was!, is!) : [];
  });
}

/** The most telling changes come first. Values along the beam are listed only when nothing else has changed. */
function beamChanges(before: PrincipalValues, after: PrincipalValues, ofUnits: readonly ValueChange[]): ValueChange[] {
  const principal = [
    ...ofUnits,
    ...change('length', [before.length], [after.length]),
    ...namedChanges(before.influence ?? {}, after.influence ?? {}),
    ...extremeChanges(before, after, 'value'),
    ...stressChanges(before, after),
    ...reactionChanges(before, after),
    ...extremeChanges(before, after, 'at'),
    ...change('zero shear at x', before.zeroShear, after.zeroShear),
    ...change('contraflexure at x', before.contraflexure, after.contraflexure),
  ];
  return principal.length > 0 ? principal : ordinateChanges(before, after);
}

export function valueChangeText({ what, before, after }: ValueChange): string {
  return `${what} ${before} → ${after}`;
}

function extremeChanges(before: PrincipalValues, after: PrincipalValues, part: 'value' | 'at'): ValueChange[] {
  return [...FORCES.toReversed(), ...DISPLACEMENTS].flatMap((field) => {
    const [was, is] = [before.extremes[field], after.extremes[field]];
    if (!was || !is) return [];
    return (['max', 'min'] as const).flatMap((end) =>
      change(`${field} ${end}${part === 'at' ? ' at x' : ''}`, [was[end][part]], [is[end][part]]),
    );
  });
}

function stressChanges(before: PrincipalValues, after: PrincipalValues): ValueChange[] {
  return (['tension', 'compression', 'shear'] as const).flatMap((kind) => {
    const [was, is] = [before.stresses?.[kind], after.stresses?.[kind]];
    return was === undefined || is === undefined ? [] : change(`${kind} stress`, [was], [is]);
  });
}

/** Supports are paired from the left, not by name: one more load can change every letter. */
function reactionChanges(before: PrincipalValues, after: PrincipalValues): ValueChange[] {
  const places = ({ reactions }: PrincipalValues): number[] => reactions.map(({ at }) => at);
  const moved = change('supports at x', places(before), places(after));
  if (before.reactions.length !== after.reactions.length) return moved;
  const forces = after.reactions.flatMap((reaction, index) =>
    (['Fy', 'Fx', 'Mz'] as const).flatMap((component) =>
      change(`${component} at ${reaction.name}`, [before.reactions[index]![component]], [reaction[component]]),
    ),
  );
  return [...moved, ...forces];
}

function ordinateChanges(before: PrincipalValues, after: PrincipalValues): ValueChange[] {
  const earlier = ordinates(before);
  return [...ordinates(after)].flatMap(([what, value]) => change(what, [earlier.get(what) ?? value], [value]));
}

function ordinates({ intervals }: PrincipalValues): Map<string, number> {
  return new Map(
    FORCES.toReversed().flatMap((field) =>
      intervals.flatMap((interval): [string, number][] => [
        [`${field}(${interval.from}+)`, interval[field][0]],
        [`${field}(${interval.to}-)`, interval[field][1]],
      ]),
    ),
  );
}

/** Writes both sides with as few digits as tell them apart. */
function change(what: string, before: readonly number[], after: readonly number[]): ValueChange[] {
  if (before.length === after.length && before.every((value, index) => isSame(value, after[index]!))) return [];
  const text = (values: readonly number[], digits: number): string =>
    values.map((value) => decimalText(value, digits)).join(', ') || 'none';
  let digits = SHOWN_DIGITS;
  while (text(before, digits) === text(after, digits)) digits++;
  return [{ what, before: text(before, digits), after: text(after, digits) }];
}
