import { isZero, type Rational, toNumber, ZERO } from '../../math/rational.js';
import type { Beam, Stiffness } from '../../model/beam.js';
import { panelName } from '../../model/panel-names.js';
import { diagramsOf } from '../../model/panels.js';
import { FORCE, RIGIDITY, STRESS, type UnitPowers } from '../../model/units.js';
import { reachesOf } from '../../model/value-at.js';
import { decimalSpans } from '../../typeset/numbers.js';
import { EQUALS, italic, type RichText, upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { amount } from '../notation.js';
import { say } from '../words.js';
import type { Body } from './body.js';
import { labelStretch } from './properties.js';

/** One of the values that a beam's stretches have. */
interface Measure {
  readonly name: string;
  readonly powers: UnitPowers;
  steps<Q>(beam: Beam<Q>): readonly Stiffness<Q>[];
  of<Q>(step: Stiffness<Q>): Q | undefined;
}

const bending = <Q>({ stiffness }: Beam<Q>): readonly Stiffness<Q>[] => stiffness;
const EI: Measure = { name: 'EI', powers: RIGIDITY, steps: bending, of: ({ value }) => value };
const E: Measure = { name: 'E', powers: STRESS, steps: bending, of: ({ factors }) => factors?.E };
const I: Measure = { name: 'I', powers: [0, 4], steps: bending, of: ({ factors }) => factors?.I };
const EA: Measure = { name: 'EA', powers: FORCE, steps: ({ axialStiffness = [] }) => axialStiffness, of: EI.of };

/** The panels that draw the beam, from the one that shows most of it. */
const BEAM_PANELS = ['beam', 'free-body', 'section', 'superposition'] as const;

/** A figure gives the stiffness in one panel only. */
export function writesStiffness({ options }: FigureContext, panel: (typeof BEAM_PANELS)[number]): boolean {
  return BEAM_PANELS.find((name) => options.panels.map(panelName).includes(name)) === panel;
}

/** Writes the stiffness as the file gives it, if something in the figure depends on it. */
export function labelStiffness(body: Body): void {
  const { context } = body;
  const { beam } = context.solution;
  if (context.options.values === 'none') return;
  if (varies(EI, beam) || needsEI(context)) {
    const hasFactors = beam.stiffness.some(({ factors }) => factors) && !context.notation.symbolic;
    for (const measure of hasFactors ? [E, I] : [EI]) label(body, measure);
    for (const { from, to } of beam.stiffness.filter(({ value }) => !value)) {
      labelStretch(body, { symbol: [], subscript: [], value: say(context, 'rigid'), standsAlone: true }, from, to);
    }
  }
  const isHeated = beam.loads.some((load) => load.type === 'temperature' && !isZero(load.mean));
  const isShared = varies(EA, beam) && !context.solution.keyPoints('N').isZero;
  if (context.solution.redundants.axial > 0 && (isHeated || isShared)) label(body, EA);
}

/** `2 EI`. */
export function multipleOf(name: string, ratio: number, { options }: Pick<FigureContext, 'options'>): RichText {
  return [...(ratio === 1 ? [] : [...decimalSpans(ratio, options), upright('\u2009')]), italic(name)];
}

export function needsEI({ solution, options, solved }: FigureContext): boolean {
  const { supports, hinges, loads } = solution.beam;
  const what = solved.condition?.probe.what;
  if ([...options.panels.flatMap(diagramsOf), what].some((one) => one === 'slope' || one === 'deflection')) return true;
  const isStrained =
    supports.some(({ ky, kr, settlement, rotation }) =>
      [ky, kr, settlement, rotation].some((one) => one && !isZero(one)),
    ) ||
    hinges.some(({ kr }) => kr) ||
    loads.some(({ type }) => type === 'temperature');
  return isStrained && solution.redundants.bending > 0;
}

function varies({ steps, of }: Measure, beam: Beam): boolean {
  return new Set(steps(beam).map((step) => of(step)?.toFraction())).size > 1;
}

function label(body: Body, measure: Measure): void {
  const { solution, notation } = body.context;
  const steps = measure.steps(solution.beam);
  const isStepped = varies(measure, solution.beam);
  steps.slice(0, isStepped ? undefined : 1).forEach((step, index) => {
    const size = measure.of(step);
    const isMultiple = measure === EI && solution.beam.isRelative && !notation.symbolic;
    const value =
      size &&
      (isMultiple
        ? multipleOf('EI', toNumber(size), body.context)
        : notation.property(
            amount(size, ({ beam }) => measure.of(measure.steps(beam)[index]!)),
            measure.powers,
          ));
    const [from, to] = isStepped ? [step.from, step.to] : longestInterval(body);
    if (value && !isStepped && measure !== EI) {
      if (isFirstPiece(body)) body.data.push([italic(measure.name), EQUALS, ...value]);
    } else if (value)
      labelStretch(
        body,
        { symbol: [italic(measure.name)], subscript: isStepped ? [upright(`${index + 1}`)] : [], value },
        from,
        to,
      );
  });
}

/** A beam in several pieces is labelled once. A general cut has no other piece. */
function isFirstPiece({ from, generalCut }: Body): boolean {
  return isZero(from.at) || !!generalCut;
}

/** There is most room for a label there. */
function longestInterval(body: Body): [Rational, Rational] {
  if (!isFirstPiece(body)) return [ZERO, ZERO];
  const longest = reachesOf(body.context.solution)
    .filter(({ from, to }) => from.lt(body.to.at) && to.gt(body.from.at))
    .reduce((most, one) => (one.to.sub(one.from).gt(most.to.sub(most.from)) ? one : most));
  return [longest.from, longest.to];
}
