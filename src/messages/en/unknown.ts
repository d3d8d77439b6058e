import { type Phrase, type Text, text } from '../text.js';

/** A load that is to be found from a condition. */
export const unknown = {
  fixedByBalance: (load: Phrase, value: Phrase): Text =>
    text`The load ${load} is unknown, but the loads balance only for ${value}, which is used below.`,
  task: (load: Phrase, condition: Phrase): Text =>
    text`The load ${load} is unknown. Find it from the condition ${condition}.`,
  title: 'The unknown load',
  onReaction: 'The condition is on a reaction that has just been found:',
  atSection: (range: Phrase, side: 'left' | 'right'): Text =>
    text`For ${range}, the forces to the ${side} of a section give`,
  condition: 'The condition is then',
  reactions: (load: Phrase): Text => text`With this value of ${load}, the reactions are`,
};
