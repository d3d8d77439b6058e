import { boundsOf } from '../../../geometry/paths.js';
import type { Box } from '../../../geometry/plane.js';
import { grown, overlap } from '../../../geometry/plane.js';
import { toNumber } from '../../../math/rational.js';
import type { Frame, StiffnessKey } from '../../../model/frame/frame.js';
import { STIFFNESS_UNITS } from '../../../model/frame/frame.js';
import { isBar } from '../../../model/frame/layout.js';
import type { Spot } from '../../../placement/spots.js';
import { fromName, subscripted } from '../../../typeset/markup.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { EQUALS, inline, italic, upright } from '../../../typeset/rich-text.js';
import { multipleOf } from '../../body/stiffness.js';
import { SMALL_TYPE, setText } from '../../context.js';
import type { Amount } from '../../notation.js';
import { say } from '../../words.js';
import { givenAmount } from '../context.js';
import type { PlacedMember } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { labelAlong } from './drawing.js';
import { trialOf } from './letters.js';
import { depthBeside, isClear, isPlainlyAt, wantedBoxes } from './support-room.js';
import { labelTemperatures } from './temperature.js';

/** A label that costs more than this is near an end of its member, or close to another label. */
const BY_THE_MIDDLE = 2.5;

/** One of the things that are written at a member. */
type Note = readonly [placed: PlacedMember, text: RichText];

/**
 * Each member has one label, with its own name and the stiffnesses in which it differs from the others. One that cannot
 * stand plainly by the middle part of its member goes in the legend.
 */
export function labelMembers(drawing: Drawing): void {
  const { context, members, half } = drawing;
  const { marks, boxes } = labelTemperatures(drawing);
  // Right under a change of temperature, a stiffness would read as its second line.
  const avoids = boxes.map((box) => grown(box, 6));
  const [names, stiffnesses] = [namesOf(drawing), stiffnessesOf(drawing)];
  const textAt = (placed: PlacedMember, notes: readonly Note[]): RichText =>
    notes.flatMap(([other, text]) => (other === placed ? [upright(', '), ...text] : [])).slice(1);
  const ofLoads = members.some((placed) => textAt(placed, [...marks, ...stiffnesses]).length > 0)
    ? roomOfLoads(drawing)
    : [];
  const labelled = members.flatMap((placed) => {
    const text = textAt(placed, [...names, ...marks, ...stiffnesses]);
    if (text.length === 0) return [];
    const look = { color: context.theme.ink, priority: 2 };
    const depth = depthBeside(placed, half);
    const along = labelAlong(
      [setText(context, [text], SMALL_TYPE)],
      placed.axis,
      [0, placed.length],
      [depth, -depth],
      look,
    );
    // The legend can tell a member only by its letters.
    const mustStay = !context.options.show.letters || textAt(placed, names).length > 0;
    const allows = ({ box }: Spot): boolean =>
      isClear(drawing, box) &&
      (mustStay || (isPlainlyAt(drawing, placed, box) && !ofLoads.some((room) => overlap(room, box))));
    return [{ placed, mustStay, request: { ...along, avoids, allows } }];
  });
  if (labelled.length === 0) return;
  const trial = trialOf(
    drawing,
    labelled.map(({ request }) => request),
  );
  for (const { placed, mustStay, request } of labelled) {
    const spot = trial.placed.get(request);
    const stiffness = textAt(placed, stiffnesses);
    if (mustStay || (spot && !spot.leaderEnd && spot.cost <= BY_THE_MIDDLE)) drawing.labels.push(request);
    else if (stiffness.length > 0) drawing.data.push([italic(placed.member.name), upright(': '), ...stiffness]);
  }
}

/** Close to a force, a couple or a value, a member's label would be read as a part of it. */
function roomOfLoads(drawing: Drawing): Box[] {
  const arrows = drawing.canvas.marks.flatMap((mark) =>
    mark.kind === 'path' && ['load point', 'load couple'].includes(mark.role) ? [grown(boundsOf(mark.path), 5)] : [],
  );
  return [...arrows, ...wantedBoxes(drawing).map((box) => grown(box, 3))];
}

/** A name that is made of the member's nodes can be read from their letters. A short word, such as tie, is no symbol. */
function namesOf({ context: { frame, options }, members }: Drawing): Note[] {
  return (options.show.letters ? members : []).flatMap((placed): Note[] => {
    const { name, from, to } = placed.member;
    const ends = [from, to].map((node) => frame.nodes[node]!.name);
    return name === ends.join('') || name === ends.join('-')
      ? []
      : [[placed, /^\p{Ll}{3}$/u.test(name) ? [upright(name)] : fromName(name)]];
  });
}

/** Those that the results depend on, in the terms of the file. Their sizes go in the legend. */
function stiffnessesOf(drawing: Drawing): Note[] {
  const { context, members } = drawing;
  const { frame, notation, options, solved } = context;
  const showsSway = options.panels.includes('deflection');
  if (options.values === 'none' || frame.needsNoEI || (solved.solution.indeterminacy === 0 && !showsSway)) return [];
  const bending = members.filter(({ index }) => !isBar(frame, index));
  const needsSize = showsSway || isStrained(frame) || frame.members.some(({ EA }) => EA);

  const notes: Note[] = [];
  const holders: Record<StiffnessKey, PlacedMember[]> = { E: [], I: [], EI: [], A: [], EA: [] };
  for (const [key, factor, own] of [
    ['EI', 'I', bending],
    ['EA', 'A', members],
  ] as const) {
    const varies = new Set(own.map(({ member }) => member[key]?.toFraction())).size > 1;
    const given = own.filter(({ member }) => member[key]);
    const sizeOf = ({ index }: PlacedMember): Amount<unknown> =>
      givenAmount(context, (one) => one.members[index]![key]!);
    if (varies && key === 'EI')
      notes.push(...own.filter(({ member }) => !member.EI).map((placed): Note => [placed, say(context, 'rigid')]));
    if (given.some((placed) => notation.hasSymbols(sizeOf(placed)))) {
      if (varies) notes.push(...given.map((placed): Note => [placed, inline(notation.property(sizeOf(placed))!)]));
    } else if (key === 'EI' && !frame.hasStiffness) {
      if (varies)
        notes.push(...given.map((placed): Note => [placed, multipleOf(key, toNumber(placed.member.EI!), context)]));
    } else if (varies || needsSize) {
      for (const placed of given)
        for (const term of placed.member.given?.[factor] ? (['E', factor] as const) : [key]) holders[term].push(placed);
    }
  }
  const isCommon: Record<StiffnessKey, boolean> = {
    E: true,
    I: holders.I.length === bending.length,
    EI: holders.EI.length === bending.length,
    A: holders.A.length === members.length,
    EA: holders.EA.length === members.length,
  };
  const keys = Object.keys(holders) as StiffnessKey[];
  return [...notes, ...keys.flatMap((key) => sizesOf(drawing, key, [...new Set(holders[key])], isCommon[key]))];
}

function isStrained({ loads, supports }: Frame): boolean {
  return (
    loads.some(({ load }) => load.type === 'temperature') ||
    supports.some(({ ky, kr, settlement, rotation }) => ky ?? kr ?? settlement ?? rotation)
  );
}

/** Sizes that differ are numbered, as I₁ and I₂, unless the file gives them as multiples. One that all share needs no note. */
function sizesOf(
  { context, data }: Drawing,
  key: StiffnessKey,
  holders: readonly PlacedMember[],
  isCommon: boolean,
): Note[] {
  const sizeOf = ({ index }: PlacedMember): Amount<unknown> =>
    givenAmount(context, ({ members }) => members[index]!.given?.[key] ?? members[index]![key as 'EI' | 'EA']!);
  const list = (name: RichText, size: Amount<unknown>): void => {
    data.push([...name, EQUALS, ...context.notation.property(size, STIFFNESS_UNITS[key])!]);
  };
  const isEqual = (a: PlacedMember, b: PlacedMember): boolean => sizeOf(a).value.approx === sizeOf(b).value.approx;
  const kinds = holders.filter((placed) => placed === holders.find((other) => isEqual(placed, other)));
  const reference = context.frame.references?.[key];
  if (reference && kinds.length > 1) {
    const ratioOf = (placed: PlacedMember): number => toNumber(sizeOf(placed).value.exact()!.div(reference));
    list(
      [italic(key)],
      givenAmount(context, ({ references }) => references![key]!),
    );
    return holders.map((placed) => [placed, multipleOf(key, ratioOf(placed), context)]);
  }
  const names = kinds.map((_, rank) =>
    kinds.length > 1 ? subscripted([italic(key)], [upright(`${rank + 1}`)]) : [italic(key)],
  );
  for (const [rank, placed] of kinds.entries()) list(names[rank]!, sizeOf(placed));
  if (kinds.length === 1 && isCommon) return [];
  return holders.map((placed) => [placed, names[kinds.findIndex((other) => isEqual(placed, other))]!]);
}
