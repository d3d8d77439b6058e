import type { Phrase, Text } from '../text.js';
import { text } from '../text.js';
import { plainList, plural } from './grammar.js';

const KINDS = {
  simple: 'Simply supported',
  overhanging: 'Overhanging',
  cantilever: 'Cantilever',
  'propped-cantilever': 'Propped cantilever',
  fixed: 'Fixed at both ends',
  continuous: 'Continuous',
  compound: 'Compound',
  other: 'Other supports',
  frame: 'Frame',
  truss: 'Truss',
};

function counted(amount: number, one: string, other: string): string {
  return `${amount.toLocaleString('en')} ${plural(amount, { one, other })}`;
}

/** The pages of the gallery, apart from the playground and the formula table. */
export const gallery = {
  defaultTitle: 'Solved beams',

  // Every page
  siteNavigation: 'Site',
  sections: {
    index: 'Examples',
    formulas: 'Formulas',
    conventions: 'Signs',
    playground: 'Playground',
    manual: 'Manual',
  },
  colophon: 'Solved and drawn by beamfig. Set in STIX Two.',
  licences: 'Font and software licences',
  previous: 'Previous',
  next: 'Next',
  download: 'Download',
  copy: 'Copy',
  copied: 'Copied',
  notCopied: 'Could not copy',

  // The index
  summary: (beams: number, frames: number, trusses: number): string => {
    const counts = [
      ...(beams > 0 ? [counted(beams, 'beam', 'beams')] : []),
      ...(frames > 0 ? [counted(frames, 'frame', 'frames')] : []),
      ...(trusses > 0 ? [counted(trusses, 'truss', 'trusses')] : []),
    ];
    return `${plainList(counts)}, with diagrams and worked solutions`;
  },
  contents: 'Contents',
  part: (number: number): string => `Part ${number}`,
  unlistedPart: 'More',
  topChapter: 'Beams',
  exercise: 'An exercise',
  search: 'Search',
  searchHint: 'Examples, formulas and the manual',
  filters: { topic: 'Topic', kind: 'Kind', load: 'Load', tag: 'Tag' },
  any: 'Any',
  showAll: 'Show all',
  noMatch: 'No example matches.',
  matches: (shown: number, all: number): string =>
    `${shown.toLocaleString('en')} of ${counted(all, 'example', 'examples')}.`,
  otherMatches: (amount: number): string => `${counted(amount, 'other result', 'other results')} below.`,
  inFormulaTable: 'In the formula table',
  inManual: 'In the manual',
  kinds: KINDS,
  loads: {
    point: 'Point load',
    inclined: 'Inclined or axial load',
    bracket: 'Load on a bracket',
    moment: 'Couple',
    uniform: 'Uniform load',
    linear: 'Linear load',
    polynomial: 'Polynomial load',
    function: 'Other curved load',
    axial: 'Load along the beam',
    temperature: 'Change of temperature',
  },
  topics: {
    beams: 'Beams',
    frames: 'Frames',
    trusses: 'Trusses',
    formulas: 'Formulas',
    deflection: 'Deflection',
    stresses: 'Stresses',
    influence: 'Influence lines',
    moving: 'Moving loads',
    exercises: 'Exercises',
  },

  // A beam's page
  facts: (kind: keyof typeof KINDS, indeterminacy: number): string =>
    indeterminacy === 0
      ? `${KINDS[kind]}, statically determinate`
      : `${KINDS[kind]}, statically indeterminate to degree ${indeterminacy}`,
  signConvention: 'Sign convention',
  howConventionsDiffer: 'How they differ',
  thisFigure: 'This figure',
  openInPlayground: 'Open in the playground',
  answer: 'Answer',
  answerNote: 'The diagrams, reactions and principal values.',
  workedSolution: 'Worked solution',
  workedSolutionNote: 'Try it yourself first.',
  beamFile: 'Beam file',
  beamFileNote: 'All that beamfig needs to draw this.',
  neighbouringBeams: 'Neighbouring beams',
  noResults: 'None.',
  readByPointer: 'Point at the figure, or select it and use the arrow keys.',
  readByTouch: 'Touch the figure to read the values along the beam.',
  readoutSlider: 'Position along the beam',
  sides: { left: 'left', right: 'right' },
  /** `position` is an equation, such as x = 2 m. */
  besidePosition: (side: 'left' | 'right', position: string): string => `just ${side} of ${position}`,

  // The page on signs
  conventions: { 'tension-side': 'Tension side', 'sagging-up': 'Sagging up', 'right-hand': 'Right-hand' },
  conventionsTitle: 'Sign conventions',
  conventionsDescription:
    'One beam under three sign conventions, with the positive senses of axial force, shear and moment.',
  conventionsIntroduction:
    'Books agree on the forces in a beam, and differ on what to call positive and which way up to draw it. Here is one beam in each of the three conventions that this gallery offers.',
  commonSigns: (N: Phrase, V: Phrase, M: Phrase): Text =>
    text`In all three the axial force ${N} is positive in tension, and the moment ${M} is positive when it sags the beam, stretching the dashed side of the element. Positive ${N} and positive shear ${V} are drawn above the axis. The arrows show the positive senses.`,
  positiveShear: (isClockwise: boolean, equation: Phrase): Text =>
    text`Positive shear turns the element ${isClockwise ? 'clockwise' : 'counter-clockwise'}, so that ${equation}.`,
  saggingDrawn: (side: 'above' | 'below'): string =>
    `A sagging moment is drawn ${side} the axis, on the ${side === 'below' ? 'tension' : 'compression'} side.`,
  element: (isShearClockwise: boolean): string =>
    `A short length of beam. Positive axial force pulls on both faces, positive shear acts ${
      isShearClockwise ? 'up on the left face and down on the right' : 'down on the left face and up on the right'
    }, and positive moment turns clockwise on the left face and counter-clockwise on the right.`,

  // The manual
  manual: 'The manual',
  manualDescription: (title: string): string => `The manual of beamfig: ${title}`,
  neighbouringPages: 'Neighbouring pages',
};
