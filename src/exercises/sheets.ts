import { type Block, listed, paragraph, type Text, type WorkedSolution } from '../explain/document.js';
import { type Expression, minus, number, plus, sum } from '../explain/expression.js';
import { decimalText } from '../math/decimal.js';
import { KIND_NAMES } from '../model/kind-names.js';
import { isFrame } from '../model/structure.js';
import type { ExerciseSet } from './choose-variants.js';
import type { Exercise } from './exercise.js';
import type { Question } from './questions.js';
import { digitsFor } from './tolerance.js';

export function titleOfSet({ model: { file } }: ExerciseSet): string {
  return file.title ?? 'Exercises';
}

/** (a) to (z), and then (aa). */
export function partMark(index: number): string {
  return `(${String.fromCharCode(97 + (index % 26)).repeat(Math.floor(index / 26) + 1)})`;
}

/** `Find the vertical reaction at A, in kN, positive upward.` */
export function questionText({ subject, unit, sign }: Question): string {
  return `Find ${[subject, unit && `in ${unit === 'in' ? 'inches' : unit}`, sign].filter(Boolean).join(', ')}.`;
}

/** What the students get. It has neither the file's description nor the seed. */
export function sheetOf(set: ExerciseSet): WorkedSolution {
  return documentOf(set, titleOfSet(set), undefined, ({ blank, statement, questions }, name) => [
    ...(statement.length > 0 ? [paragraph(...statement)] : []),
    ...questions.map((question, index) => paragraph(partMark(index), questionText(question))),
    { kind: 'figure', name: `exercise-${name}`, caption: `Exercise ${name}`, beam: blank },
  ]);
}

export function keyOf(set: ExerciseSet, tolerance: number): WorkedSolution {
  const percent = decimalText(100 * tolerance, 6).replace('.', set.model.file.figure.decimal);
  const description = `The answers to the set with seed ${set.seed}. An answer within ${percent}% counts as right.`;
  const digits = digitsFor(set.model, tolerance);
  return documentOf(set, `${titleOfSet(set)}: answer key`, description, ({ solved, variant, questions }, name) => [
    paragraph(variant),
    {
      kind: 'table',
      header: [['Part'], ['Answer'], ['Quantity']],
      align: 'lrl',
      rows: questions.map(({ subject, sign, unit, answers }, index): Text[] => [
        [partMark(index)],
        listed(
          answers.map((answer) => measure(answer, unit, digits)),
          ' or ',
        ),
        [[subject, sign].filter(Boolean).join(', ')],
      ]),
    },
    { kind: 'figure', name: `answer-${name}`, caption: `Answer ${name}`, beam: solved },
  ]);
}

function documentOf(
  { model, exercises }: ExerciseSet,
  title: string,
  description: string | undefined,
  blocksOf: (exercise: Exercise, number: number) => Block[],
): WorkedSolution {
  const steps = exercises.map((exercise, index) => {
    const { solved } = exercise;
    const kind = isFrame(solved) ? `Plane ${solved.solution.kind}` : KIND_NAMES[solved.solution.kind];
    return { title: kind, blocks: blocksOf(exercise, index + 1) };
  });
  return { title, description, decimal: model.file.figure.decimal, steps, isPaged: true };
}

function measure(value: number, unit: string, digits: number): Expression {
  const size = number(decimalText(Math.abs(value), digits));
  const signed = sum([value < 0 ? minus(size) : plus(size)]);
  return unit ? { kind: 'measure', value: signed, unit } : signed;
}
