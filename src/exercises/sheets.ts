import { type Block, paragraph, type WorkedSolution } from '../explain/document.js';
import { type Expression, minus, number, plus, sum } from '../explain/expression.js';
import { decimalText } from '../math/decimal.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { ExerciseSet } from './choose-variants.js';
import type { Exercise } from './exercise.js';
import type { Question } from './questions.js';
import { digitsFor } from './tolerance.js';

export function titleOfSet({ model: { file } }: ExerciseSet): string {
  return file.title ?? messages().exercises.title;
}

/** (a) to (z), and then (aa). */
export function partMark(index: number): string {
  return `(${String.fromCharCode(97 + (index % 26)).repeat(Math.floor(index / 26) + 1)})`;
}

export function questionText(question: Question): string {
  return messages().exercises.find(question);
}

/** What the students get. It has neither the file's description nor the seed. */
export function sheetOf(set: ExerciseSet): WorkedSolution {
  const say = messages().exercises;
  return documentOf(set, titleOfSet(set), undefined, ({ blank, statement, questions }, name) => [
    ...(statement.length > 0 ? [paragraph(...statement)] : []),
    ...questions.map((question, index) => paragraph(partMark(index), questionText(question))),
    { kind: 'figure', name: `exercise-${name}`, caption: say.figure(name), solved: blank },
  ]);
}

export function keyOf(set: ExerciseSet, tolerance: number): WorkedSolution {
  const say = messages().exercises;
  const percent = decimalText(100 * tolerance, 6).replace('.', set.model.file.figure.decimal);
  const description = say.keyDescription(set.seed, percent);
  const digits = digitsFor(set.model, tolerance);
  return documentOf(set, say.keyTitle(titleOfSet(set)), description, ({ solved, variant, questions }, name) => [
    paragraph(variant),
    {
      kind: 'table',
      header: [[say.columns.part], [say.columns.answer], [say.columns.quantity]],
      align: 'lrl',
      rows: questions.map((question, index): Text[] => [
        [partMark(index)],
        say.anyOf(question.answers.map((answer) => measure(answer, question.unit, digits))),
        [say.quantity(question)],
      ]),
    },
    { kind: 'figure', name: `answer-${name}`, caption: say.keyFigure(name), solved },
  ]);
}

function documentOf(
  { model, exercises }: ExerciseSet,
  title: string,
  description: string | undefined,
  blocksOf: (exercise: Exercise, number: number) => Block[],
): WorkedSolution {
  const steps = exercises.map((exercise, index) => ({
    title: messages().figure.kinds[exercise.solved.solution.kind],
    blocks: blocksOf(exercise, index + 1),
  }));
  return { title, description, decimal: model.file.figure.decimal, steps, isPaged: true };
}

function measure(value: number, unit: string, digits: number): Expression {
  const size = number(decimalText(Math.abs(value), digits));
  const signed = sum([value < 0 ? minus(size) : plus(size)]);
  return unit ? { kind: 'measure', value: signed, unit } : signed;
}
