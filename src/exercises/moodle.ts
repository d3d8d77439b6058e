import { decimalText } from '../math/decimal.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { Scene } from '../model/scene.js';
import type { Solved } from '../model/structure.js';
import { fromName } from '../typeset/markup.js';
// Moodle XML, as question/format/xml/format.php in Moodle's source reads it.
import { plainText } from '../typeset/plain-text.js';
import type { ExerciseSet } from './choose-variants.js';
import { type Exercise, labelsOf } from './exercise.js';
import type { Question } from './questions.js';
import { partMark, questionText } from './sheets.js';
import { allowedError, digitsFor } from './tolerance.js';

export interface BankOptions {
  /** A share of the answer. */
  readonly tolerance: number;
  /** What the categories and the questions are called. */
  readonly name: string;
  picture(solved: Solved): { readonly scene: Scene; readonly png: Uint8Array };
}

const PIXELS_PER_POINT = 96 / 72;

/** Moodle keeps 255 characters of a name. */
const LONGEST_TITLE = 150;

/**
 * One numerical question for each part of each exercise. The variants of one part share a category, so that a quiz can
 * draw one of them at random.
 */
export function toMoodleXml(set: ExerciseSet, options: BankOptions): string {
  const title = nameText(options.name);
  const digits = digitsFor(set.model, options.tolerance);
  const categories = new Map<string, string[]>();
  set.exercises.forEach((exercise, index) => {
    const picture = options.picture(exercise.bare);
    const ordinal = `${index + 1}`.padStart(3, '0');
    exercise.questions.forEach((question, part) => {
      const category = `${partMark(part)} ${nameText(question.topic)}`;
      const body = [
        element('name', text(`${title} ${ordinal} ${partMark(part)}`)),
        questionElement(exercise, question, picture),
        ...question.answers.map((answer) => answerElement(answer, options.tolerance, digits)),
      ];
      if (!categories.has(category)) categories.set(category, []);
      categories
        .get(category)!
        .push(element('question', ['', ...body, ...MARKING, ''].join('\n'), ' type="numerical"'));
    });
  });
  const questions = [...categories].flatMap(([name, members]) => [
    element('question', element('category', text(`$course$/top/${title}/${name}`)), ' type="category"'),
    ...members,
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${questions.join('\n')}\n</quiz>\n`;
}

/** One mark, for a number alone: `showunits` 3 means that units are not used. */
const MARKING = [
  element('defaultgrade', '1'),
  element('penalty', '0.3333333'),
  element('unitgradingtype', '0'),
  element('showunits', '3'),
];

function questionElement(
  { statement }: Exercise,
  question: Question,
  { scene, png }: ReturnType<BankOptions['picture']>,
): string {
  const say = messages().exercises;
  const [width, height] = [scene.width, scene.height].map((points) => Math.round(points * PIXELS_PER_POINT));
  // The picture holds data of the problem, so its alternative text has them too.
  const alt = escaped(`${scene.description} ${say.labels(labelsOf(scene))}`);
  const html = [
    `<p><img src="@@PLUGINFILE@@/figure.png" alt="${alt}" width="${width}" height="${height}" style="max-width:100%;height:auto"></p>`,
    ...(statement.length > 0 ? [`<p>${statement.map(sentenceHtml).join(' ')}</p>`] : []),
    `<p>${escaped(`${questionText(question)} ${say.onlyTheNumber}`)}</p>`,
  ].join('');
  const file = element('file', Buffer.from(png).toString('base64'), ' name="figure.png" path="/" encoding="base64"');
  return element('questiontext', text(html) + file, ' format="html"');
}

/** The only mathematics in a statement are names. Plain HTML sets them, whichever filters the site has. */
function sentenceHtml(sentence: Text): string {
  const nameHtml = (name: string): string[] =>
    fromName(name).map(({ text: letters, italic, script }) => {
      const styled = italic ? element('i', escaped(letters)) : escaped(letters);
      return script ? element(script, styled) : styled;
    });
  return sentence
    .flatMap((part) => (typeof part === 'string' ? escaped(part) : part.kind === 'symbol' ? nameHtml(part.name) : []))
    .join('');
}

/** Moodle's tolerance is an absolute one. */
function answerElement(answer: number, tolerance: number, digits: number): string {
  const error = element('tolerance', decimalText(allowedError(answer, tolerance), digits));
  return element('answer', text(decimalText(answer, digits + 2)) + error, ' fraction="100"');
}

/** Moodle strips what looks like a tag from a name, and takes a slash for the start of a subcategory. */
function nameText(name: string): string {
  const marks: Record<string, string> = { '<': '‹', '>': '›', '/': '∕' };
  return [...name.replace(/[<>/]/g, (mark) => marks[mark]!)].slice(0, LONGEST_TITLE).join('').trim();
}

function element(name: string, content: string, attributes: string = ''): string {
  return `<${name}${attributes}>${content}</${name}>`;
}

function text(content: string): string {
  return element('text', escaped(content));
}

function escaped(content: string): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return plainText(content).replace(/[&<>"]/g, (mark) => `&${names[mark]};`);
}
