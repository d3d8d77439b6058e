import { BeamError, type Diagnostic, Refusal, withPositions } from '../model/diagnostics.js';
import type { Solved } from '../model/structure.js';
import { VARY } from '../read/vary/vary-format.js';
import type { Exercise } from './exercise.js';
import { Search, type SetOptions } from './search.js';
import { combinationCount, shuffledCombinations } from './shuffle.js';

export interface ExerciseSet {
  /** The file with the values of its `let`. */
  readonly model: Solved;
  readonly seed: bigint;
  readonly exercises: readonly Exercise[];
  readonly warnings: readonly Diagnostic[];
}

/** The first variants, in the order of the seed, that meet the conditions, stand up and differ. Throws a `BeamError`. */
export function chooseVariants(options: SetOptions): ExerciseSet {
  const model = options.solve([]);
  const { variation, undefinedNames } = model.file;
  if (undefinedNames.length > 0) {
    throw new BeamError(
      undefinedNames.map((one) => ({ ...one, hint: 'exercises need numbers, so define it under let' })),
    );
  }
  return withPositions(model.file, () => {
    if (!variation)
      throw new Refusal(
        'this file has no "vary", so it has no variants',
        ['let'],
        `give names under let, and add vary: ${VARY.example}`,
      );
    const search = new Search(model, variation, options);
    const lists = variation.names.map(({ values }) => values);
    for (const values of shuffledCombinations(lists, options.seed)) {
      search.consider(values);
      if (search.exercises.size === options.count) {
        return {
          model,
          seed: options.seed,
          exercises: [...search.exercises.values()],
          warnings: search.faults(),
        };
      }
      if (search.isHopeless) break;
    }
    throw search.failure(combinationCount(lists));
  });
}
