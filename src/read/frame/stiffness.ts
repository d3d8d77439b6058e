import type { Frame, Stiffnesses } from '../../model/frame/frame.js';
import { excessOf, isBar } from '../../model/frame/layout.js';
import type { FieldReader } from '../field-reader.js';
import { causeOfMovement, isOnlyMoved } from '../movement.js';
import { checkMultipleOfEI, hasPlaceholderEI, isMultipleOfEI, OPEN_EI } from '../multiples-of-ei.js';
import { type Dimension, FORCE, forceTimesLength, STRESS } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import { multiply } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import { isRigid } from '../stiffness.js';
import type { MapNode, Node } from '../tree.js';
import { child, keyOf } from '../tree.js';
import type { WrittenMember } from './chains.js';

const DIMENSIONS = {
  EI: forceTimesLength(2),
  EA: FORCE,
  E: STRESS,
  I: [0, 4, 0],
  A: [0, 2, 0],
} as const satisfies Record<string, Dimension>;

type Key = keyof typeof DIMENSIONS;

const KEYS = Object.keys(DIMENSIONS) as Key[];

/** `broken` is a value whose fault has been reported. */
type Value = Quantity | 'rigid' | 'broken';

type Given = Partial<Record<Key, Value>>;

export interface MemberStiffnesses
  extends Pick<Frame<Quantity>, 'members' | 'references' | 'hasStiffness' | 'needsNoEI'> {
  /** The names that a member or an answer may use although `let` does not define them, as in `EI: 2*EI`. */
  readonly impliedNames: ReadonlyMap<string, Quantity>;
}

/** `frame` has everything but the stiffnesses. */
export function readMemberStiffnesses(
  root: MapNode,
  frame: Frame<Quantity>,
  written: readonly WrittenMember[],
  reader: FieldReader,
): MemberStiffnesses {
  const { scope, report } = reader;
  const defaults = readGiven(root, reader);
  const movesFreely = isOnlyMoved(root) && excessOf(frame) <= 0;
  const cause = movesFreely ? undefined : causeOfMovement(root);
  const isOpen = !cause && restsOnPlaceholder(root, written, reader);
  const isUniform = !defaults.EI && !defaults.I && !defaults.E && !written.some(({ item }) => child(item, 'E'));
  const impliedNames = new Map<string, Quantity>();
  for (const key of KEYS) {
    const value = defaults[key] ?? (isUniform && !cause && (key === 'EI' || key === 'I') ? OPEN_EI : undefined);
    if (typeof value !== 'object' || scope.has(key)) continue;
    impliedNames.set(key, value);
    scope.imply(key, value);
  }

  const isMultiple = (item: Node): boolean => {
    const expression = scope.evaluate(child(item, 'EI') ?? child(item, 'I'))?.expression;
    return !!expression && scope.namesIn(expression).some(({ name }) => impliedNames.get(name) === OPEN_EI);
  };
  const members = written.map(({ item }, index) => {
    const given = readGiven(item, reader);
    const isRelative = typeof (given.EI ?? given.I) === 'object' && isMultiple(item);
    if (isRelative) checkMultipleOfEI(child(item, 'EI') ?? child(item, 'I'), reader);
    const EI = isRelative ? (given.EI ?? given.I) : product('I', given, defaults, item, reader);
    return {
      item,
      given,
      EI,
      EA: product('A', given, defaults, item, reader),
      isSized: !isRelative && EI !== undefined && !(isOpen && EI !== 'rigid'),
      bends: !isBar(frame, index),
    };
  });
  checkModulus(root, members, report);

  const unsized = members.findIndex(({ isSized, bends }) => bends && !isSized);
  if (unsized >= 0) {
    const isMixed = members.some(({ EI, isSized, bends }) => bends && isSized && typeof EI === 'object');
    if (isMixed) {
      const hint =
        'give EI at the top of the file for all the others, or write each stiffness as a multiple, such as 2*EI';
      report.error(
        members[unsized]!.item,
        `the member ${written[unsized]!.name} has no size of EI, though other members have`,
        hint,
      );
    } else if (cause) {
      report.error(cause.place, `${cause.noun} needs the frame's stiffness EI`, 'add EI, or E and I');
    } else if (!movesFreely) checkStretching(frame, members, report);
  }

  return {
    hasStiffness: unsized < 0 || movesFreely,
    ...(unsized >= 0 && movesFreely && { needsNoEI: true }),
    impliedNames,
    ...(unsized < 0 && { references: referencesOf(written, reader) }),
    members: members.map(({ given, EI, EA, bends, isSized }, index) => ({
      ...frame.members[index]!,
      // A bar stays straight, so it needs no EI.
      EI: EI === undefined && bends ? OPEN_EI : quantityIn(EI),
      EA: quantityIn(EA),
      given: {
        ...(isSized && quantityIn(EI) && termsOf('I', given, defaults)),
        ...(quantityIn(EA) && termsOf('A', given, defaults)),
      },
    })),
  };
}

function quantityIn(value: Value | undefined): Quantity | undefined {
  return typeof value === 'object' ? value : undefined;
}

/** What the `product` of a member is made from. */
function termsOf(factor: 'I' | 'A', own: Given, defaults: Given): Stiffnesses<Quantity> {
  const whole = `E${factor}` as const;
  const keys: Key[] = own[whole] || !(own[factor] ?? defaults[factor]) ? [whole] : ['E', factor];
  return Object.fromEntries(keys.map((key) => [key, quantityIn(own[key] ?? defaults[key])]));
}

/** The value of each name that some member uses under the key of that name. */
function referencesOf(written: readonly WrittenMember[], { scope }: FieldReader): Stiffnesses<Quantity> {
  const uses = (item: Node, key: Key): boolean => {
    const node = child(item, key);
    const expression = node && scope.has(key) && scope.expressionOf(node);
    return !!expression && scope.namesIn(expression).some(({ name }) => name === key);
  };
  const used = KEYS.filter((key) => written.some(({ item }) => uses(item, key)));
  return Object.fromEntries(used.map((key) => [key, scope.meaningOf(key)?.quantity]));
}

function readGiven(item: Node, reader: FieldReader): Given {
  const given: Given = {};
  for (const key of KEYS) {
    const node = child(item, key);
    if (node) given[key] = isRigid(node, reader) ? 'rigid' : (reader.positive(node, DIMENSIONS[key], key) ?? 'broken');
  }
  for (const factor of ['I', 'A'] as const) {
    if (!given[factor] || !given[`E${factor}`]) continue;
    reader.report.error(
      keyOf(item, factor),
      `both E${factor} and ${factor} are given`,
      `give either E${factor}, or E and ${factor}`,
    );
  }
  return given;
}

/** EI or EA of a member: its own, or else E times the other factor, or else the default. */
function product(
  factor: 'I' | 'A',
  own: Given,
  defaults: Given,
  item: Node,
  { scope, report }: FieldReader,
): Value | undefined {
  const whole = `E${factor}` as const;
  const [E, size] = [own.E ?? defaults.E, own[factor] ?? defaults[factor]];
  if (own[whole] || !size) return own[whole] ?? defaults[whole];
  if (typeof size === 'string') return size;
  if (E) return typeof E === 'string' ? E : (scope.attempt(item, () => multiply(E, size)) ?? 'broken');
  report.error(keyOf(item, factor), `${factor} is given without E`, `add E, or give ${whole} alone`);
  return 'broken';
}

interface Stiffened {
  readonly item: Node;
  readonly EI: Value | undefined;
  readonly EA: Value | undefined;
}

function checkModulus(root: MapNode, members: readonly Stiffened[], report: Report): void {
  const items = [root, ...members.map(({ item }) => item)];
  const hasFactor = (item: Node): boolean => !!(child(item, 'I') ?? child(item, 'A'));
  for (const item of items.filter((one) => child(one, 'E'))) {
    if (item === root ? items.some(hasFactor) : hasFactor(item) || hasFactor(root)) continue;
    report.error(keyOf(item, 'E'), 'E is given without I or A', 'add one of them, or give EI or EA alone');
  }
}

/** With a size for EA and none for EI, nothing says how stretching and bending compare. */
function checkStretching(frame: Frame<Quantity>, members: readonly Stiffened[], report: Report): void {
  const stretching = members.find(({ EA }) => typeof EA === 'object');
  if (!stretching) return;
  const reason = excessOf(frame) > 0 ? 'the two share the loads' : 'stretching and bending add up in the displacements';
  report.error(stretching.item, `EA needs the frame's stiffness EI, because ${reason}`, 'add EI, or remove EA');
}

/** Whether every stiffness of the file is a multiple of an EI that `let` only holds the place of. */
function restsOnPlaceholder(root: MapNode, written: readonly WrittenMember[], reader: FieldReader): boolean {
  const items = [root, ...written.map(({ item }) => item)];
  const isOpen = (item: Node, key: Key): boolean => {
    const node = child(item, key);
    return !node || isRigid(node, reader) || (key === 'EI' && isMultipleOfEI(node, reader));
  };
  return hasPlaceholderEI(root) && items.every((item) => KEYS.every((key) => isOpen(item, key)));
}
