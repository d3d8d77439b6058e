export const FORMATS = ['html', 'tex', 'md', 'moodle'] as const;

export type ExerciseFormat = (typeof FORMATS)[number];
