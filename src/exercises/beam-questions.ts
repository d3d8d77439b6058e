import { Formula } from '../algebra/formula.js';
import { isZero, type Rational, toNumber } from '../math/rational.js';
import type { Side } from '../model/beam.js';
import type { MovingSubject, SolvedBeam, Subject } from '../model/beam-file.js';
import type { Bound } from '../model/influence.js';
import { BOUNDS } from '../model/influence.js';
import { holds } from '../model/reaction-names.js';
import { findingFor } from '../solve/expectations.js';
import { type Asked, greatestSize, NOUNS, resultsOf } from './questions.js';
import type { Wording } from './wording.js';

type BeamSubject = Subject | MovingSubject;

/** What `expect` is about, or else what is usually asked of such a beam. The unknown of `find` comes first. */
export function askedOfBeam(solved: SolvedBeam, wording: Wording): Asked[] {
  const { file, found, condition } = solved;
  const ask = (subject: BeamSubject): Asked => ({
    ...phrase(subject, wording),
    results: resultsOf(findingFor(solved, subject)).map(
      (value) => value * (subject.kind === 'influence' ? wording.unitLoad().size : 1),
    ),
  });
  const asked =
    file.expectations.length > 0 ? file.expectations.map(({ subject }) => ask(subject)) : usual(solved, ask);
  if (!found || !condition) return asked;
  const target = wording.question({
    ...phrase(condition.probe, wording),
    results: [toNumber(condition.assume(found.value).target)],
  });
  const place = `that makes ${target.subject} equal to ${wording.number(target.answers[0]!)} ${target.unit} (${target.sign})`;
  const unknown = { noun: `value of ${found.symbol}`, place, results: [toNumber(found.value)], sign: 'as it is drawn' };
  return [{ what: 'Fy', powers: condition.unit, ...unknown }, ...asked];
}

function usual(solved: SolvedBeam, ask: (subject: BeamSubject) => Asked): Asked[] {
  const { beam, reactions } = solved.solution;
  const greatest = (what: 'V' | 'M', subject: (bound: Bound) => BeamSubject, place: string): Asked => ({
    what,
    noun: `greatest ${NOUNS[what]}`,
    place,
    isSize: true,
    results: greatestSize(BOUNDS.flatMap((bound) => ask(subject(bound)).results)),
  });
  const fields = ['V', 'M'] as const;
  const lines = (beam.influence ?? []).flatMap((line) => {
    const effect = { ...line, at: { value: line.at, formula: () => Formula.of(line.at) } };
    return BOUNDS.map((bound) =>
      ask(beam.moving ? { kind: 'moving', effect, bound } : { kind: 'influence', effect, load: bound }),
    );
  });
  if (beam.moving) {
    const place = 'anywhere in the beam under the moving loads';
    return [...lines, ...fields.map((what) => greatest(what, (bound) => ({ kind: 'absolute', what, bound }), place))];
  }
  if (lines.length > 0 && beam.loads.length === 0) return lines;

  const isPushed = reactions.some(({ Fx }) => !isZero(Fx));
  return [
    ...reactions.flatMap(({ at, support }) =>
      (['Fy', 'Fx', 'Mz'] as const)
        .filter((what) => holds(support, what) && (what !== 'Fx' || isPushed))
        .map((what) => ask({ kind: 'reaction', what, at })),
    ),
    ...fields.map((what) => greatest(what, (at) => ({ kind: 'extreme', what, at }), 'in the beam')),
    ...lines,
  ];
}

function phrase(subject: BeamSubject, wording: Wording): Omit<Asked, 'results'> {
  const placeOf = ({ at, side }: { readonly at: Rational; readonly side?: Side }): string =>
    `${side ? `just ${side} of` : 'at'} ${wording.point(at)}`;
  if ('effect' in subject) {
    const { what, at, side } = subject.effect;
    const section = placeOf({ at: at.value, side });
    if (subject.kind === 'moving')
      return { what, noun: wording.extreme(what, subject.bound), place: `${section} under the moving loads` };
    const noun = `ordinate of the influence line for the ${NOUNS[what]}`;
    const load = `for a downward load of ${wording.unitLoad().text}`;
    if (typeof subject.load === 'string')
      return { what, noun: wording.extreme(what, subject.load, noun), place: `${section}, ${load}` };
    return { what, noun, place: `${section}, ${load} ${placeOf({ at: subject.load.value })}` };
  }
  const { what } = subject;
  switch (subject.kind) {
    case 'absolute':
      return { what, noun: wording.extreme(what, subject.bound), place: 'anywhere in the beam under the moving loads' };
    case 'extreme':
      return { what, noun: wording.extreme(what, subject.at), place: 'in the beam' };
    case 'stress':
      return { what, noun: NOUNS[what], place: subject.place ? placeOf(subject.place) : 'in the beam', isSize: true };
    case 'zero':
      return { what, noun: `distance from the left end to a ${NOUNS[what]}` };
    default:
      return { what, noun: NOUNS[what], place: placeOf(subject) };
  }
}
