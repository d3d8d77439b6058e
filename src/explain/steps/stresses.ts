import { fromNumber, toNumber } from '../../math/rational.js';
import type { StressKind } from '../../model/beam-file.js';
import { greatestStress, stressKindsOf } from '../../model/stresses.js';
import { STRESS, sizeIn, smallUnitsOf } from '../../model/units.js';
import { equations, paragraph, type Row, type Step, text } from '../document.js';
import { type Expression, equation, over, type Signed, sum, symbol, times, withSign } from '../expression.js';
import { isConstant } from '../formulas.js';
import type { Working } from '../working.js';

const NAMES: Readonly<Record<StressKind, string>> = { tension: 'Tension', compression: 'Compression', shear: 'Shear' };

/** Nothing for a beam that has no section. */
export function stressStep(working: Working): Step[] {
  const { write, results, solution } = working;
  const { section } = results.beam;
  if (!section) return [];
  const { A, I, top, bottom, shape } = section;
  const rows = stressKindsOf(solution).flatMap((kind) => stressRow(working, kind));
  const [N, V, M] = (['N', 'V', 'M'] as const).map((field) => working.fieldSymbol(field)) as [
    Expression,
    Expression,
    Expression,
  ];
  const blocks = [
    paragraph(
      A ? text`The section has an area of ${write.measure(A, 'area')}.` : '',
      text`Its second moment of area is ${write.measure(I, 'inertia')}.`,
      text`Its centroid is ${write.measure(top, 'length')} below the top face and ${write.measure(bottom, 'length')} above the bottom face.`,
    ),
    paragraph(
      text`The bending stress at a face is ${M} times the distance from the centroid, divided by the second moment of area. A sagging moment stretches the bottom face.`,
      working.fields.includes('N') ? text`The axial force adds ${N} divided by the area.` : '',
      shape
        ? text`The shear stress at a level is ${V} times the first moment of the area beyond it, divided by the second moment of area and by the width there.`
        : '',
      rows.length > 0 ? 'The greatest stresses are' : '',
    ),
    ...(rows.length > 0 ? [equations(rows)] : []),
  ];
  return [{ title: 'Stresses', blocks }];
}

function stressRow(working: Working, what: StressKind): Row[] {
  const { write, results, solution } = working;
  const { field, at, interval, value, formula } = greatestStress(solution, { what });
  if (value.approx === 0) return [];
  const stress = formula(results);
  if (!stress) return [{ label: [NAMES[what]], equations: [], remark: ['It has no short formula.'] }];

  const { A, I, top, bottom, shearFactor } = results.beam.section!;
  const { from, to } = solution.intervals[interval]!;
  const place = at.approx >= toNumber(to) ? to : at.approx <= toNumber(from) ? from : fromNumber(at.approx);
  const force = (name: 'N' | 'V' | 'M'): Signed =>
    write.signed(results.valueAt(name, place, place === to ? 'left' : 'right', stress.at));
  const term = (sign: number, { sign: own, size }: Signed, write: (size: Expression) => Expression): Signed =>
    withSign(sign, { sign: own, size: write(size) });
  const sense = what === 'tension' ? 1 : -1;
  const [face, distance] = field === 'topStress' ? [-1, top] : [1, bottom];
  const terms =
    what === 'shear'
      ? [{ sign: 1 as const, size: times(force('V').size, write.formula(shearFactor!)) }]
      : [
          ...(working.fields.includes('N') ? [term(sense, force('N'), (size) => over(size, write.formula(A!)))] : []),
          term(sense * face, force('M'), (size) => over(times(size, write.formula(distance)), write.formula(I))),
        ];

  const { units } = solution.beam;
  const unit = working.options.units.stress ?? smallUnitsOf(units).stress;
  const factor = sizeIn(units, STRESS).div(unit.size);
  const usual: Expression = {
    kind: 'measure',
    value: write.formula(stress.value.times(factor)),
    unit: unit.text.replace('^2', '²'),
  };
  const where = text`${what === 'shear' ? '' : `at the ${face < 0 ? 'top' : 'bottom'}, `}at ${equation(working.x, write.measure(working.fromOrigin(stress.at), 'length'))}`;
  const provided = working.provided([stress.conditions()]);
  const name = what === 'shear' ? symbol('τ') : symbol('σ', what[0]);
  return [
    {
      label: [NAMES[what]],
      equations: [equation(name, sum(terms), write.measure(stress.value, 'stress'))],
      remark: text`${isConstant(stress.value) && !working.isSymbolic ? text`or ${usual}, ` : ''}${where}${provided ? text`, ${provided}` : ''}`,
    },
  ];
}
