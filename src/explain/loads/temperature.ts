import { formulasAt } from '../../algebra/arithmetic.js';
import { strainsOf } from '../../model/loads/index.js';
import { type Block, equations, paragraph, text } from '../document.js';
import type { Expression } from '../expression.js';
import { bracketed, equation, over, sum, symbol, times, withSign } from '../expression.js';
import type { LoadKind } from './kind.js';

export const temperature: LoadKind<'temperature'> = (working, { from, to }, load) => {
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
        text`Over ${working.nameOf({ from, to })}, the temperature changes by ${write.formula(load.top, 'given')} degrees at the top and by ${write.formula(load.bottom, 'given')} at the bottom.`,
        'This puts no force on the beam, but it causes reactions if the supports keep the beam from following it.',
        bending.length > 0 ? 'The difference gives a curvature, with sagging positive.' : '',
        'The change at the centroid gives a strain:',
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
      { at: start, words: 'start of temperature change' },
      { at: end, words: 'end of temperature change' },
    ],
    sizes: [load.top, load.bottom].map((value) => ({ value, unit: 'none' })),
    conversion: { isInclined: false, blocks },
  };
};
