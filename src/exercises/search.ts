import { BeamError, type Diagnostic, type KeyPath } from '../model/diagnostics.js';
import { LIMITS } from '../model/limits.js';
import { isFrame, isFrameFile, type Solved } from '../model/structure.js';
import type { Variation } from '../model/variation.js';
import { count, listed, quote } from '../read/wording.js';
import { type Draw, type Exercise, exerciseOf } from './exercise.js';
import { digitsFor } from './tolerance.js';

export interface SetOptions {
  readonly count: number;
  readonly seed: bigint;
  /** How far an answer may be off, as a share of it. */
  readonly tolerance: number;
  /** Reads and solves the file again, with settings such as `let.L=5`. Throws a `BeamError`. */
  solve(set: readonly string[]): Solved;
  readonly draw: Draw;
}

/** Takes the variants that are fit to set, and keeps account of why the others are not. */
export class Search {
  /** By what makes each a problem of its own. */
  readonly exercises = new Map<string, Exercise>();
  private readonly tally = { tried: 0, unmet: 0, faulty: 0, repeated: 0 };
  private readonly unmet = new Map<string, { path: KeyPath; times: number }>();
  private firstFault: { readonly diagnostic: Diagnostic; readonly values: string } | undefined;
  /** Since the last variant that was taken. */
  private idle = { tried: 0, solved: 0 };

  constructor(
    private readonly model: Solved,
    private readonly variation: Variation,
    private readonly options: SetOptions,
  ) {}

  get isHopeless(): boolean {
    return this.idle.tried >= LIMITS.idleVariants.tried || this.idle.solved >= LIMITS.idleVariants.solved;
  }

  consider(values: readonly string[]): void {
    this.tally.tried++;
    this.idle.tried++;
    const condition = this.variation.unmetCondition(values);
    if (condition) {
      this.tally.unmet++;
      this.unmet.set(condition.text, { path: condition.path, times: (this.unmet.get(condition.text)?.times ?? 0) + 1 });
      return;
    }
    this.idle.solved++;
    const settings = this.variation.names.map(({ name }, index) => [name, values[index]!]);
    try {
      const solved = this.options.solve(settings.map(([name, value]) => `let.${name}=${JSON.stringify(value)}`));
      this.checkLikeModel(solved);
      this.take(exerciseOf(solved, this.options.draw, digitsFor(solved, this.options.tolerance)));
    } catch (error) {
      if (!(error instanceof BeamError)) throw error;
      this.tally.faulty++;
      this.firstFault ??= {
        diagnostic: error.diagnostics[0]!,
        values: settings.map((one) => one.join(' = ')).join(', '),
      };
    }
  }

  faults(): Diagnostic[] {
    if (!this.firstFault) return [];
    const { diagnostic, values } = this.firstFault;
    const others = this.tally.faulty - 1;
    const message = `the variant with ${values} is left out${others > 0 ? `, like ${count(others)} more` : ''}: ${diagnostic.message}`;
    return [{ ...diagnostic, severity: 'warning', message, hint: 'a condition under where rules such variants out' }];
  }

  failure(combinations: bigint): BeamError {
    const { tried, unmet, faulty, repeated } = this.tally;
    const [strictest] = [...this.unmet].sort(([, a], [, b]) => b.times - a.times);
    const found = this.exercises.size;
    const reasons = [
      unmet > 0 &&
        `${count(unmet)} fail ${this.unmet.size > 1 ? 'a condition, most often ' : ''}${quote(strictest![0])}`,
      faulty > 0 && `${count(faulty)} are not valid`,
      repeated > 0 && `${count(repeated)} repeat another`,
    ].filter((reason) => reason !== false);
    const isWhole = BigInt(tried) === combinations;
    const outcome = found === 0 ? 'no variant' : `only ${count(found)} of the ${count(this.options.count)} variants`;
    const searched = `${isWhole ? 'vary gives' : 'beamfig tried'} ${count(tried)} combination${tried === 1 ? '' : 's'}`;
    const message = `${outcome} can be made: ${searched}${reasons.length > 0 ? `, of which ${listed(reasons, 'and')}` : ''}`;
    const hint =
      found > 0
        ? `give more values under vary, or ask for fewer with -n ${found}`
        : 'change the values or the conditions';
    const path = strictest && unmet === tried ? strictest[1].path : ['vary'];
    return new BeamError([{ ...this.model.file.locate(path), severity: 'error', message, hint }, ...this.faults()]);
  }

  private take(exercise: Exercise): void {
    const { file, solution } = exercise.solved;
    // The reactions tell apart two loads that are functions, which JSON leaves out.
    const problem = [
      isFrameFile(file) ? file.frame : file.beam,
      solution.reactions,
      file.expectations.map(({ subject }) => subject),
    ];
    const key = JSON.stringify(problem, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
    if (this.exercises.has(key)) this.tally.repeated++;
    else {
      this.exercises.set(key, exercise);
      this.idle = { tried: 0, solved: 0 };
    }
  }

  /** A variant may be valid and still unfit: it has a warning of its own, or only the balance of its loads holds it up. */
  private checkLikeModel(solved: Solved): void {
    const { model } = this;
    const isNew = (warning: Diagnostic): boolean =>
      warning.file !== '--set' &&
      !model.file.warnings.some(({ line, column }) => line === warning.line && column === warning.column);
    const warning = solved.file.warnings.find(isNew);
    if (warning) throw new BeamError([warning]);
    if (isFrame(solved) || isFrame(model) || solved.solution.hasDeflection || !model.solution.hasDeflection) return;
    throw new BeamError([{ ...solved.file.locate(['supports']), severity: 'error', message: 'the beam is unstable' }]);
  }
}
