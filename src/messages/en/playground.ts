/** The gallery's playground. A `reason` is the message of an error, and those are not translated. */
export const playground = {
  title: 'Playground',
  description: 'Describe a beam, a frame or a truss, and see its diagrams as you type.',
  introduction:
    'Change the beam and the figure follows. The address of this page holds your beam, so you can bookmark it or send it on.',
  needsScript: 'The playground draws in your browser, so it needs JavaScript. The rest of the gallery does not.',
  editor: 'Beam file in YAML',
  figure: 'Figure',
  copyLink: 'Copy link',

  cheatSheet: 'What you can write',
  frameSheet: 'A file with nodes is a frame or a truss:',
  movingSheet: 'A beam can have influence lines and moving loads:',
  manualHasTheRest: 'The manual has the rest.',

  drawing: 'Drawing…',
  hasError: 'The file has an error.',
  lastGoodFigure: 'This is its last good figure.',
  line: (number: number): string => `Line ${number}`,
  warning: (reason: string): string => `warning: ${reason}`,
  moreProblems: (amount: number): string => `And ${amount} more.`,
  noDownload: (format: string, reason: string): string => `No ${format} was made: ${reason}.`,

  solutionNote: 'Step by step, for the beam above.',
  methodFor: { redundants: 'Method for the redundants', deflection: 'Method for the deflection' },
  working: 'Working…',
  noSolution: (reason: string): string => `There is no worked solution: ${reason}.`,

  damagedLink: 'This link is incomplete or damaged. Ask for it again, and make sure that all of it is copied.',
  laterLink: 'This link was made by a later version of beamfig than this gallery.',
  largeLink: 'The beam in this link is larger than a beam file may be.',
  notTheLinkedBeam: 'The beam below is not the one in the link.',
};
