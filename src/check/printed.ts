import type { Formula } from '../algebra/formula.js';
import type { Writer } from '../algebra/writer.js';
import { formulaText } from '../algebra/written.js';
import { decimalText } from '../math/decimal.js';
import { toNumber } from '../math/rational.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import type { SolvedMember } from '../model/member.js';
import type { Scene } from '../model/scene.js';
import type { ReactionComponent } from '../model/solution.js';
import { isFrame, type Solved } from '../model/structure.js';
import type { PrintedValue } from '../typeset/rich-text.js';
import { dataOf, digestOf, viewOf } from './inputs.js';
import { isText, listOf, recordOf, shape, stored } from './stored.js';

/** A value in a panel. A formula's `value` is a digest. */
export interface PanelValue extends PrintedValue {
  /** All that its label says, where that is more than the value. */
  readonly label?: string;
}

/** What a golden remembers of the values in its figure. This is a stored format: only add to it. */
export interface Printed {
  /** Every number and formula in the figure, by the name of its panel. */
  readonly panels: Readonly<Record<string, readonly PanelValue[]>>;
  /** Some of them again, under names that tell more than a label does. */
  readonly named: Readonly<Record<string, PrintedValue>>;
  /** What the values follow from. */
  readonly data: Readonly<Record<string, string>>;
  /** A digest of the options that say how they are shown. */
  readonly view: string;
}

type Named = [name: string, value: PrintedValue];

/** The values are read from the labels of the finished figure, so a panel needs no code of its own to be checked. */
export function printedBy(solved: Solved, scene: Scene): Printed {
  const panels: Record<string, PanelValue[]> = {};
  for (const { name, marks } of scene.panels) {
    const values = marks.flatMap((mark) =>
      mark.kind === 'label' ? mark.content.values.map((value) => panelValue(value, mark.content.text)) : [],
    );
    const key = name === 'beam' && isFrame(solved) ? 'frame' : name;
    panels[key] = [...(panels[key] ?? []), ...values];
  }
  const named = isFrame(solved) ? namedInFrame(solved) : namedInBeam(solved);
  return { panels, named: Object.fromEntries(named), data: dataOf(solved), view: viewOf(solved.file.figure) };
}

function panelValue({ text, value, isResult }: PrintedValue, label: string): PanelValue {
  return {
    text,
    value: typeof value === 'number' ? stored(value) : digestOf(value),
    ...(isResult && { isResult }),
    ...(label !== text && { label }),
  };
}

function namedInBeam(solved: SolvedBeam): Named[] {
  const { file, solution, found } = solved;
  if (file.figure.values === 'symbolic') {
    const formulas = solved.formulas();
    return solution.reactions.flatMap(({ name }, index) =>
      reactionFormulas(name, formulas.writer, (component) => formulas.reaction(index, component)),
    );
  }
  return [
    ...(found ? [number(found.symbol, toNumber(found.value))] : []),
    ...sags(solved, (at) => `deflection at x = ${at}`),
  ];
}

function namedInFrame(solved: SolvedFrame): Named[] {
  const { frame } = solved.solution;
  if (solved.file.figure.values === 'symbolic') {
    const { reactions, writer } = solved.formulas();
    return frame.supports.flatMap(({ node }, index) =>
      reactionFormulas(frame.nodes[node]!.name, writer, (component) => reactions[index]![component]),
    );
  }
  return solved.members.flatMap((member, index) =>
    sags(member, (at) => `deflection at s = ${at} on ${frame.members[index]!.name}`),
  );
}

function reactionFormulas(support: string, writer: Writer, formulaOf: (of: ReactionComponent) => Formula): Named[] {
  return (['Fy', 'Fx', 'Mz'] as const).map((component) => {
    const formula = formulaOf(component);
    return [
      `${component} at ${support}`,
      { text: formulaText(writer.formula(formula), 6), value: digestOf(formula.key) },
    ];
  });
}

/** The turning points of the deflected shape, where the figure draws it. */
function sags({ file, solution }: SolvedMember, nameAt: (place: string) => string): Named[] {
  if (!solution.hasDeflection || !file.figure.panels.includes('deflection')) return [];
  const { turningPoints } = solution.keyPoints('deflection');
  return turningPoints.map(({ at, value }) => number(nameAt(decimalText(at.approx, 4)), value.approx));
}

function number(name: string, value: number): Named {
  return [name, { text: decimalText(value, 4), value: stored(value) }];
}

/** Whether data read from a golden has the shape above. */
export function isPrinted(data: unknown): data is Printed {
  const value = shape({
    text: isText,
    value: (one) => isText(one) || Number.isFinite(one),
    label: (one) => one === undefined || isText(one),
  });
  return shape({ panels: recordOf(listOf(value)), named: recordOf(value), data: recordOf(isText), view: isText })(data);
}
