import { inequalityText } from '../../../algebra/written.js';
import { decimalText } from '../../../math/decimal.js';
import { toNumber } from '../../../math/rational.js';
import { messages } from '../../../messages/index.js';
import type { SolvedBeam } from '../../../model/beam-file.js';
import { withPositions } from '../../../model/diagnostics.js';
import { BOUNDS, effectText } from '../../../model/influence.js';
import type { Measured } from '../../../model/measured.js';
import type { Solved } from '../../../model/structure.js';
import { STRESS, sizeIn, smallUnitsOf } from '../../../model/units.js';
import type { Diagram } from '../../../results/diagram.js';
import { checkHasNumbers } from '../../../results/json.js';
import type { ResultOptions } from '../../../results/json-types.js';
import { listFor } from '../../../results/list.js';
import type { PointResults } from '../../../results/points.js';
import type { Result, Value } from '../../../results/result.js';
import { counted, printable, styled } from '../../terminal.js';
import { Cells, NO_FORMULA } from './cells.js';
import { tableLines } from './table.js';

const BEAM_SIGNS = ['Signs: x right, y and deflection up, Mz counter-clockwise, N tension, M sagging, V = dM/dx.'];

const FRAME_SIGNS = [
  'Signs: x right, y up, Mz and rz counter-clockwise, N tension.',
  'Walk a distance s along a member: M stretches the fibres on your right, and V = dM/ds.',
];

/** The lines of one paragraph. */
type Block = readonly string[];

/** The results of a beam or a frame for people to read. Throws a `BeamError`. */
export function resultsText(solved: Solved, options: ResultOptions): string {
  if (!options.symbolic) checkHasNumbers(solved);
  return withPositions(solved.file, () => new Tables(listFor(solved, options), options).blocks())
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

class Tables extends Cells {
  blocks(): Block[] {
    const { beam } = this.list;
    return [
      this.introduction(),
      ...(beam ? this.ofBeam(beam) : this.ofFrame()),
      ...this.influenceLines(),
      beam?.solution.beam.moving ? this.movingLoads() : [],
      ...this.section(),
      this.options.symbolic ? this.assumptions() : [],
      [...this.noFormulaNote(), ...(beam ? BEAM_SIGNS : FRAME_SIGNS)].map((note) => styled('dim', note)),
    ];
  }

  private introduction(): Block {
    const { solved, beam, members, indeterminacy } = this.list;
    const { name, title } = solved.file;
    const structure = beam
      ? `${messages().figure.kinds[beam.solution.kind]} of length ${this.distance(members[0]!.length)}`
      : `${solved.solution.kind === 'truss' ? 'Truss' : 'Frame'} with ${counted(members.length, 'member')}`;
    const found = this.list.found();
    return [
      styled('bold', printable(title ? `${name}: ${title}` : name)),
      `${structure}, statically ${indeterminacy === 0 ? 'determinate' : `indeterminate to degree ${indeterminacy}`}.`,
      ...(found ? [printable(`Found ${found.symbol} = ${this.cell(found)}`)] : []),
    ];
  }

  private ofBeam({ solution: { beam } }: SolvedBeam): Block[] {
    const { supports, members } = this.list;
    const isOnlyForInfluence =
      (beam.influence?.length || beam.moving) && beam.loads.length === 0 && this.areZero(supports);
    if (isOnlyForInfluence) return [];
    const { fields, diagram } = members[0]!;
    const zeros = (name: string, places: readonly Value[]): string[] =>
      places.length > 0 ? [`${name} at x = ${places.map((at) => this.distance(at)).join(', ')}`] : [];
    return [
      this.atPoints('Reaction', supports, ['Fx', 'Fy', 'Mz']),
      tableLines([
        ['Point', this.heading('x'), ...fields.map((field) => this.headingOf(field))],
        ...this.namedRows(fields.map(diagram)),
      ]),
      tableLines([
        ['Extreme', 'max', this.heading('at'), 'min', this.heading('at')],
        ...fields.map((field) => [this.headingOf(field), ...this.extremes(diagram(field))]),
      ]),
      [...zeros('Zero shear', diagram('V').zeros()), ...zeros('Contraflexure', diagram('M').zeros())],
    ];
  }

  private ofFrame(): Block[] {
    const { solved, supports, nodes, members } = this.list;
    const isTruss = solved.solution.kind === 'truss';
    const bars = (): string[][] => [
      ['Bar', this.heading('length'), this.headingOf('N')],
      ...members.map(({ name, length, diagram }) => [name!, this.cell(length), this.cell(diagram('N').extremes.max)]),
    ];
    const along = (): string[][] => [
      ['Member', this.heading('s'), ...members[0]!.fields.map((field) => this.headingOf(field))],
      ...members.flatMap(({ name, fields, diagram }) =>
        this.rowsAtPoints(fields.map(diagram)).map(({ cells }) => [name!, ...cells]),
      ),
    ];
    const extremes = (): string[][] => [
      ['Member', ...BOUNDS.flatMap((bound) => [this.headingOf('M', `M ${bound}`), this.heading('at s')])],
      ...members.map(({ name, diagram }) => [name!, ...this.extremes(diagram('M'))]),
    ];
    return [
      this.atPoints('Reaction', supports, ['Fx', 'Fy', 'Mz']),
      ...(isTruss ? [bars()] : [along(), extremes()]).map(tableLines),
      this.areZero(nodes) ? [] : this.atPoints('Node', nodes, isTruss ? ['ux', 'uy'] : ['ux', 'uy', 'rz']),
    ];
  }

  private atPoints(title: string, points: readonly PointResults[], columns: readonly Measured[]): Block {
    if (points.length === 0) return [];
    const row = ({ name, at, results }: PointResults): string[] => [
      name,
      ...(at ? [this.cell(at)] : []),
      ...columns.map((what) => results.find((one) => one.what === what)).map((one) => (one ? this.cell(one) : '')),
    ];
    const place = points[0]!.at ? [this.heading('x')] : [];
    return tableLines([[title, ...place, ...columns.map((what) => this.headingOf(what))], ...points.map(row)]);
  }

  private influenceLines(): Block[] {
    return this.list
      .lines()
      .map(({ effect, at, diagram }) =>
        tableLines([
          ['Unit load at', this.heading('x'), effectText(effect, this.cell(at))],
          ...this.namedRows([diagram]),
          ...BOUNDS.map((bound) => [bound, this.cell(diagram.extremes[bound].at!), this.cell(diagram.extremes[bound])]),
        ]),
      );
  }

  private movingLoads(): Block {
    const { list } = this;
    const row = (name: string, at: Value, worst: Result): string[] => {
      const vehicle = worst.vehicle!();
      return [name, this.cell(at), this.cell(worst), ...(vehicle ? [this.cell(vehicle.front), vehicle.heading] : [])];
    };
    const vehicle = list.absolute('M').max.vehicle!() ? [this.heading('front at'), 'heading'] : [];
    return tableLines([
      ['Moving loads', this.heading('at x'), 'value', ...vehicle],
      ...list
        .lines()
        .flatMap(({ effect, at }) =>
          BOUNDS.map((bound) =>
            row(`${bound} ${effect.what}${effect.side ? `, ${effect.side}` : ''}`, at, list.moving(effect)[bound]),
          ),
        ),
      ...(['M', 'V'] as const).flatMap((field) =>
        Object.entries(list.absolute(field)).map(([bound, worst]) =>
          row(`absolute ${bound} ${field}`, worst.at!, worst),
        ),
      ),
    ]);
  }

  /** Few people think in kN/m², so each stress is given in MPa or ksi too. */
  private section(): Block[] {
    const properties = this.list
      .properties()
      .map(([name, value]) => [this.heading(name, value.unit), this.cell(value)]);
    if (properties.length === 0) return [];
    const { units, writtenUnits, figure } = this.list.solved.file;
    const usual = this.options.symbolic ? [] : [smallUnitsOf(writtenUnits.results).stress];
    const stresses = this.list.stresses().map((stress) => {
      const size = stress.number().approx * toNumber(sizeIn(units, STRESS));
      const converted = usual.map((unit) => decimalText(size / toNumber(unit.size), figure.digits));
      return [stress.what!, this.cell(stress), ...converted, this.cell(stress.at!)];
    });
    return [
      tableLines([['Section', 'value'], ...properties]),
      tableLines([
        ['Stress', this.heading('greatest', STRESS), ...usual.map(({ text }) => `(${text})`), this.heading('at')],
        ...stresses,
      ]),
    ];
  }

  private assumptions(): Block {
    const { file, formulas } = this.list.solved;
    const lines = this.list
      .assumptions()
      .map((one) => printable(`  ${inequalityText(formulas().writer.inequalityWithUnits(one), file.figure.digits)}`));
    return lines.length > 0 ? ['These formulas hold for', ...lines] : [];
  }

  private noFormulaNote(): string[] {
    const { beam, members } = this.list;
    const places = members.flatMap(({ fields, diagram }) => [
      ...(beam ? fields : (['M'] as const)).flatMap((field) => Object.values(diagram(field).extremes)),
      ...(beam ? [...diagram('V').zeros(), ...diagram('M').zeros()] : []),
    ]);
    return places.map(this.cell).includes(NO_FORMULA)
      ? [`${NO_FORMULA} marks a result that has no short formula.`]
      : [];
  }

  private namedRows(diagrams: readonly Diagram[]): string[][] {
    return this.rowsAtPoints(diagrams).map(({ name, side, cells }) => [side ? `${name} ${side}` : name, ...cells]);
  }

  private extremes({ extremes: { max, min } }: Diagram): string[] {
    return [max, max.at!, min, min.at!].map(this.cell);
  }

  private areZero(points: readonly PointResults[]): boolean {
    return points.every(({ results }) => results.every((result) => this.cell(result) === '0'));
  }
}
