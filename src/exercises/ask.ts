import { Formula } from '../algebra/formula.js';
import { isZero, type Rational, toNumber, ZERO } from '../math/rational.js';
import { type Messages, messages } from '../messages/index.js';
import type { Side } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import type { Frame } from '../model/frame/frame.js';
import type { FrameSubject, SolvedFrame } from '../model/frame/frame-file.js';
import { BOUNDS, type Bound, otherBound } from '../model/influence.js';
import type { Measured } from '../model/measured.js';
import { holds } from '../model/reaction-names.js';
import { isFrame, type Solved } from '../model/structure.js';
import { type AnySubject, findingFor } from '../results/finding.js';
import { ResultList } from '../results/list.js';
import { isMovement, isStress, type Question } from './questions.js';
import type { Wording } from './wording.js';

type About = Parameters<Messages['questions']['topic']>[0];

const COMPONENTS = ['Fy', 'Fx', 'Mz'] as const;

/**
 * What `expect` is about, or else what is usually asked of such a structure. The unknown of `find` comes first. Throws a
 * `Refusal` where a question has no answer.
 */
export function questionsOf(solved: Solved, wording: Wording): Question[] {
  const asker = new Asker(solved, wording);
  const given = solved.file.expectations.map(({ subject }) => asker.ask(subject));
  const asked = given.length > 0 ? given : isFrame(solved) ? asker.usualOfFrame(solved) : asker.usualOfBeam(solved);
  return [...(isFrame(solved) ? [] : asker.unknown(solved)), ...asked];
}

class Asker {
  private readonly list: ResultList;

  constructor(
    private readonly solved: Solved,
    private readonly wording: Wording,
  ) {
    this.list = new ResultList(solved);
  }

  ask(subject: AnySubject): Question {
    const about = this.about(subject);
    const results = this.results(subject);
    if (results.length === 0)
      throw new Refusal(`there is no ${messages().questions.nouns[about.what]} to ask for`, ['expect']);
    return this.question(about, results);
  }

  unknown({ found, condition }: SolvedBeam): Question[] {
    if (!found || !condition) return [];
    const target = this.question(this.about(condition.probe), [toNumber(condition.assume(found.value).target)]);
    const { text, factor } = this.wording.unit(condition.unit);
    const words = messages().questions.unknown(found.symbol, {
      ...target,
      value: this.wording.number(target.answers[0]!),
    });
    return [{ what: target.what, ...words, unit: text, answers: [toNumber(found.value) * factor || 0] }];
  }

  usualOfBeam({ solution: { beam, reactions } }: SolvedBeam): Question[] {
    const fields = ['V', 'M'] as const;
    const lines = (beam.influence ?? []).flatMap((line) => {
      const effect = { ...line, at: { value: line.at, formula: () => Formula.of(line.at) } };
      return BOUNDS.map((bound) =>
        this.ask(beam.moving ? { kind: 'moving', effect, bound } : { kind: 'influence', effect, load: bound }),
      );
    });
    if (beam.moving) {
      const worst = fields.map((what) =>
        this.greatest({ what, isMoving: true }, (bound) => [{ kind: 'absolute', what, bound }]),
      );
      return [...lines, ...worst];
    }
    if (lines.length > 0 && beam.loads.length === 0) return lines;

    const isPushed = reactions.some(({ Fx }) => !isZero(Fx));
    return [
      ...reactions.flatMap(({ at, support }) =>
        COMPONENTS.filter((what) => holds(support, what) && (what !== 'Fx' || isPushed)).map((what) =>
          this.ask({ kind: 'reaction', what, at }),
        ),
      ),
      ...fields.map((what) => this.greatest({ what, whole: 'beam' }, (at) => [{ kind: 'extreme', what, at }])),
      ...lines,
    ];
  }

  /** The reactions, and then each bar's force in a truss or the greatest moment in a frame. */
  usualOfFrame({ solution: { frame, kind } }: SolvedFrame): Question[] {
    const reactions = frame.supports.flatMap((one, support) =>
      COMPONENTS.filter((what) => holds({ ...one, at: ZERO }, what)).map((what) =>
        this.ask({ kind: 'reaction', what, support }),
      ),
    );
    const along = (what: 'N' | 'M', at: Bound): FrameSubject[] =>
      frame.members.map((_, member) => ({
        kind: 'member',
        member,
        along: { kind: 'extreme', what, at },
        isConstant: what === 'N',
      }));
    if (kind === 'truss') return [...reactions, ...along('N', 'max').map((subject) => this.ask(subject))];
    return [...reactions, this.greatest({ what: 'M', whole: 'frame' }, (bound) => along('M', bound))];
  }

  private greatest(about: About, subjects: (bound: Bound) => AnySubject[]): Question {
    const results = BOUNDS.flatMap(subjects).flatMap((subject) => this.results(subject));
    return this.question({ ...about, bound: 'size' }, [Math.max(...results.map(Math.abs))]);
  }

  /** In the solver's signs and the file's units, without what rounding has left of a zero. */
  private results(subject: AnySubject): number[] {
    const { results, rounding } = findingFor(this.list, subject);
    const load = subject.kind === 'influence' ? this.wording.unitLoad().size : 1;
    return results
      .map((result) => result.number().approx)
      .map((value) => (Math.abs(value) <= rounding ? 0 : value * load));
  }

  /** Puts the results in the readers' units and signs. No convention comes into a size. */
  private question(about: About, results: readonly number[]): Question {
    const say = messages().questions;
    const { what } = about;
    const isSize = about.bound === 'size' || isStress(what);
    const { text, factor } = this.wording.unitOf(what);
    return {
      what,
      topic: say.topic(about),
      subject: say.subject(about, isMovement(what) && !this.list.hasStiffness),
      sign: isSize
        ? say.withoutSign
        : say.sign(about, this.wording.signOf('V') > 0 ? 'clockwise' : 'counter-clockwise'),
      unit: text,
      answers: [...new Set(results.map((value) => value * factor * (isSize ? 1 : this.wording.signOf(what)) || 0))],
    };
  }

  private about(subject: AnySubject): About {
    const { solved, wording } = this;
    if (isFrame(solved)) return this.aboutFrame(solved.file.frame, subject as FrameSubject);
    if ('effect' in subject) {
      const { what, at, side } = subject.effect;
      const section = { what, point: wording.place(at.value), side };
      if (subject.kind === 'moving') return { ...section, bound: this.shown(what, subject.bound), isMoving: true };
      const { load } = subject;
      const size = wording.unitLoad().text;
      return typeof load === 'string'
        ? { ...section, bound: this.shown(what, load), unitLoad: { size } }
        : { ...section, unitLoad: { size, at: wording.place(load.value) } };
    }
    const own = subject as Exclude<typeof subject, FrameSubject>;
    const { what } = own;
    if (own.kind === 'zero') return { what };
    if (own.kind === 'absolute') return { what, bound: this.shown(what, own.bound), isMoving: true };
    if (own.kind === 'extreme') return { what, bound: this.shown(what, own.at), whole: 'beam' };
    const place: { at: Rational; side?: Side } | undefined = own.kind === 'stress' ? own.place : own;
    return place ? { what, point: wording.place(place.at), side: place.side } : { what, whole: 'beam' };
  }

  private aboutFrame({ nodes, members, supports }: Frame, subject: FrameSubject): About {
    if (subject.kind !== 'member') {
      const node = subject.kind === 'reaction' ? supports[subject.support]!.node : subject.node;
      return { what: subject.what, point: nodes[node]!.name };
    }
    const { along, isConstant } = subject;
    const { what } = along;
    const { from, to, length } = members[subject.member]!;
    const member = { start: nodes[from]!.name, end: nodes[to]!.name };
    if (along.kind === 'extreme' && !isConstant) return { what, member, bound: this.shown(what, along.at) };
    if (along.kind !== 'ordinate') return { what, member };
    const between = { distance: this.wording.distance(along.at), from: member.start };
    const point = isZero(along.at) ? member.start : along.at.equals(length) ? member.end : between;
    return { what, member, point, side: along.side };
  }

  /** The name of an extreme goes by its value as the convention shows it. */
  private shown(what: Measured, bound: Bound): Bound {
    return this.wording.signOf(what) > 0 ? bound : otherBound(bound);
  }
}
