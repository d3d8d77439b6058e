import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';

type Kind = 'Fy' | 'Mz' | 'M';

/** A redundant, which is called `name`. It is a reaction, or the bending moment at a point. */
type Redundant = { readonly name: Phrase } & (
  | { readonly kind: 'Fy' | 'Mz'; readonly reaction: Phrase }
  | { readonly kind: 'M'; readonly at: Phrase; readonly isJustRight: boolean }
);

const SENSES = { Fy: 'upward', Mz: 'counter-clockwise', M: 'when sagging' };

function described(one: Redundant): Text {
  return one.kind === 'M'
    ? text`the bending moment ${one.isJustRight ? 'just right of' : 'over'} ${one.at}`
    : text`the ${one.kind === 'Fy' ? 'reaction' : 'support moment'} ${one.reaction}`;
}

function reactionList(reactions: readonly Phrase[]): Phrase {
  if (reactions.length === 0) return 'no reactions';
  return text`the ${plural(reactions, { one: 'reaction', other: 'reactions' })} ${list(reactions)}`;
}

export const forceMethod = {
  title: (count: number): string =>
    plural(count, { one: 'The redundant, by the force method', other: 'The redundants, by the force method' }),
  take: (redundants: readonly Redundant[]): Text => {
    const role = plural(redundants, { one: 'as the redundant', other: 'as' });
    return text`Take ${list(redundants.map((one) => text`${described(one)} ${role} ${one.name}`))}.`;
  },
  senses: (count: number, kinds: readonly Kind[]): Text => {
    const senses = kinds.map((kind) => SENSES[kind]);
    return text`${plural(count, { one: 'It is', other: 'They are' })} positive ${list(senses, 'disjunction')}.`;
  },
  release: (count: number, hinges: readonly Phrase[]): Text => {
    const cuts = text`, with ${plural(hinges, { one: 'a hinge', other: 'hinges' })} at ${list(hinges)}`;
    return text`Releasing ${plural(count, { one: 'it', other: 'them' })} leaves a determinate primary beam${hinges.length > 0 ? cuts : ''}.`;
  },

  underLoads: (reactions: readonly Phrase[]): Text => text`Under the loads, statics gives ${reactionList(reactions)}.`,
  underLoadsUnbent: (reactions: readonly Phrase[], M: Phrase): Text =>
    text`Under the loads, statics gives ${reactionList(reactions)}, and no bending moment ${M}.`,
  underUnit: (unit: Phrase, reactions: readonly Phrase[]): Text =>
    text`Under ${unit} alone, statics gives ${reactionList(reactions)}.`,
  momentIs: (M: Phrase): Text => text`Where it is not zero, the bending moment ${M} is`,
  doesNotBend: 'The beam does not bend.',
  loadsCaption: (hasMoment: boolean): string =>
    `The primary beam under the loads${hasMoment ? ', and its bending moment' : ''}.`,
  unitCaption: (number: number, count: number): string =>
    `The primary beam under a unit value of ${count === 1 ? 'the redundant' : `redundant ${number}`}, and its bending moment.`,

  loadDisplacement: (name: Phrase, redundant: Phrase): Text =>
    text`Let ${name} be the displacement of the primary beam in the direction of ${redundant} due to the loads.`,
  unitDisplacement: (name: Phrase, unit: Phrase): Text => text`Let ${name} be the same displacement due to ${unit}.`,
  integrals: (loads: Phrase, unit: Phrase): Text => text`By virtual work, they are ${loads} and ${unit}.`,
  stiffnessCancels: (EI: Phrase): Text => text`The stiffness ${EI} is taken as uniform, and will cancel.`,
  scaled: (EI: Phrase): Text => text`Below, each displacement is multiplied by ${EI}.`,
  othersAreZero: 'The displacements that are not listed are zero.',
  settling:
    'A unit redundant causes reactions, and they do work when the supports move. Reactions are positive upward and settlements downward, so each does minus the reaction times the settlement.',
  turning: 'A support that is turned does its moment times its rotation.',
  total: 'The total is',
  followsSupports: (law: Phrase): Text =>
    text`The actual beam is continuous and follows its supports, so compatibility requires ${law}:`,
  doesNotMove: (count: number, law: Phrase): Text =>
    text`The actual beam does not move in the direction of ${plural(count, { one: 'the', other: 'any' })} redundant, so compatibility requires ${law}:`,
  hogging: '(hogging)',
  sagging: '(sagging)',
};

type Movement = 'slope' | 'deflection';

/** Displacements by the unit-load method. */
export const virtualWork = {
  sign: (what: Movement, name: Phrase): Text =>
    text`The ${what} ${name} is positive ${what === 'slope' ? 'counter-clockwise' : 'upward'}.`,
  putUnitLoad: (what: Movement, isPrimary: boolean, at: Phrase): Text =>
    text`To find it, put ${what === 'slope' ? 'a counter-clockwise couple' : 'an upward force'} of size 1 on the ${isPrimary ? 'primary beam' : 'beam'} at ${at}.`,
  causes: (reactions: readonly Phrase[], m: Phrase): Text =>
    text`It causes ${reactionList(reactions)}, and the bending moment ${m}.`,
  actualMoment: (M: Phrase, m: Phrase): Text => text`The actual moment ${M} is needed where ${m} is not zero:`,
  axialForces:
    'An inclined roller moves up or down when the beam changes its length, so the axial forces count too. Where they are not zero, they are',
  integral: (what: Movement, m: Phrase, M: Phrase): Text =>
    text`By virtual work, the ${what} is the integral of ${m} times ${M}, divided by the bending stiffness.`,
  rigid: 'A rigid stretch adds nothing.',
  springs: 'Each spring adds the product of its reactions in the two load cases, divided by its stiffness.',
  elasticHinges: 'A hinge with a spring adds the product of its two moments, divided by its stiffness.',
  stretching: 'The axial forces add the same integral as the moments, with the axial stiffness.',
  thermalCurvature: 'A change of temperature adds its curvature times the integral of the unit moment.',
  thermalStrain: 'It also adds its strain times the integral of the unit axial force.',
  movingSupports:
    'Each support that moves adds minus the work that its reaction to the unit load does in that movement.',
};
