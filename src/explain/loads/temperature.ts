import { formulasAt } from '../../algebra/arithmetic.js';
import { messages } from '../../messages/index.js';
import { strainsOf } from '../../model/loads/index.js';
import { type Block, equations, paragraph } from '../document.js';
import type { Expression } from '../expression.js';
import { bracketed, equation, over, sum, symbol, times, withSign } from '../expression.js';
import type { LoadKind } from './kind.js';

export const temperature: LoadKind<'temperature'> = (working, { from, to }, load) => {
  const say = messages().loads;
  const { write } = working;
  const { curvature, stretch } = strainsOf(load, formulasAt(working.solved.file.symbolValues))[0]!;
  const [start, end] = working.endsOf({ from, to });
  const blocks = (index: string): Block[] => {
    const [alpha, mean] = [write.formula(load.alpha, 'given'), write.formula(load.mean, 'given')];
    const rise = bracketed(sum([write.signed(load.bottom, 'given'), withSign(-1, write.signed(load.top, 'given'))]));
    const name = (...letters: string[]): Expression => symbol(working.freeLetter(...letters), index || undefined);
    const bending = curvature.isZero
      ? []
      : [
          equation(
            name('κ', 'χ'),
            over(times(alpha, rise), write.formula(load.depth!, 'given')),
            write.measure(curvature, 'curvature'),
          ),
        ];
    return [
      paragraph(
        say.temperature(
          working.nameOf({ from, to }),
          write.formula(load.top, 'given'),
          write.formula(load.bottom, 'given'),
        ),
        say.noForce,
        bending.length > 0 ? say.curvature : '',
        say.strain,
      ),
      equations(
        [...bending, equation(name('ε', 'e'), times(alpha, mean), write.formula(stretch))].map((one) => ({
          equations: [one],
        })),
      ),
    ];
  };
  return {
    forces: [],
    intensities: [],
    strains: [{ from, to, curvature, stretch }],
    features: [
      { at: start, words: say.features.temperatureStart },
      { at: end, words: say.features.temperatureEnd },
    ],
    sizes: [load.top, load.bottom].map((value) => ({ value, unit: 'none' })),
    conversion: { isInclined: false, blocks },
  };
};
