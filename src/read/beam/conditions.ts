import type { Beam } from '../../model/beam.js';
import { isPerEI } from '../../model/beam.js';
import type { MovingSubject, Probe, StressKind, Subject } from '../../model/beam-file.js';
import type { KeyPath } from '../../model/diagnostics.js';
import { sizesOf } from '../../model/loads/index.js';
import type { UnitPowers } from '../../model/units.js';
import type { WrittenExpectation } from '../answers.js';
import { extremeIn, readAnswer, readExpectations, readOrdinate } from '../answers.js';
import type { FieldReader } from '../field-reader.js';
import { PURE } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import { child, keyOf, type MapNode, type Node, textOf } from '../tree.js';
import { quote } from '../wording.js';
import { readMovingSubject } from './moving-subjects.js';
import { supportPosition } from './places.js';
import type { Stiffnesses } from './stiffness.js';

export interface WrittenFind {
  readonly symbol: string;
  readonly probe: Probe;
  readonly unit: UnitPowers;
  readonly target: Quantity;
}

type Parts = Pick<Beam<Quantity>, 'supports' | 'hinges' | 'loads' | 'section'> & Stiffnesses;

export function readBeamExpectations(
  root: MapNode,
  beam: Parts,
  reader: FieldReader,
): WrittenExpectation<Subject | MovingSubject>[] {
  const setting = { hasStiffness: !isPerEI(beam), impliedNames: beam.impliedNames };
  return readExpectations(root, setting, reader, (node, path) =>
    child(node, 'influence') || child(node, 'moving')
      ? readMovingSubject(node, path, root, beam, reader)
      : readSubject(node, root, beam, reader, path),
  );
}

export function readFind(root: MapNode, beam: Parts, reader: FieldReader): WrittenFind | undefined {
  const node = child(root, 'find');
  if (!node) return undefined;
  const symbol = textOf(child(node, 'symbol'))?.normalize();
  const probe = readSubject(node, root, beam, reader, ['find']);
  const target = readAnswer(node, 'value', !isPerEI(beam), reader);
  if (probe?.kind === 'extreme') {
    const message = `find cannot use at: ${probe.at}, since an extreme is not linear in the unknown`;
    return reader.report.error(child(node, 'at')!, message, 'give the position at which the condition holds');
  }
  if (!symbol || !probe || probe.kind === 'zero' || probe.kind === 'stress' || !target || reader.report.hasErrors)
    return undefined;
  const sizes = beam.loads.flatMap(sizesOf);
  const [force, length] = reader.uses.find(({ quantity }) => quantity.rate)?.dimension ?? PURE;
  if (sizes.some((size) => size.rate)) return { symbol, probe, target, unit: [force, length] };
  return reader.report.error(
    child(node, 'symbol')!,
    `no load uses the unknown ${quote(symbol)}`,
    `give a load value: ${symbol}`,
  );
}

function readSubject(node: Node, root: MapNode, beam: Parts, reader: FieldReader, path: KeyPath): Subject | undefined {
  const what = textOf(child(node, 'what')) as Subject['what'] | undefined;
  const at = child(node, 'at');
  const extreme = extremeIn(at);
  const refuse = (key: string, subject: string, hint: string): undefined =>
    child(node, key) && reader.report.error(keyOf(node, key), `${subject} takes no ${quote(key)}`, hint);
  if (!what) return undefined;
  if (what === 'zeroShear' || what === 'contraflexure') {
    refuse('at', what, 'give the position as value');
    refuse('side', what, 'remove it');
    return { kind: 'zero', what };
  }
  if (what === 'tension' || what === 'compression' || what === 'shear') {
    checkStressKnown(node, what, root, beam, reader);
    if (!at || extreme) return { kind: 'stress', what };
    const place = readOrdinate(node, 'M', reader, path, what);
    return place?.kind === 'ordinate' ? { kind: 'stress', what, place } : undefined;
  }
  if (!at) return reader.report.error(node, `${what} needs "at"`, 'say where, as in at: 2');
  if (what === 'Fx' || what === 'Fy' || what === 'Mz') {
    refuse('side', 'a reaction', 'remove it');
    if (extreme) return reader.report.error(at, `a reaction has no ${extreme}`, 'give the position of its support');
    const position = supportPosition(at, root, beam, reader);
    return position && { kind: 'reaction', what, at: position };
  }
  if (!extreme) return readOrdinate(node, what, reader, path);
  refuse('side', `the ${extreme} of ${what}`, 'remove it');
  return { kind: 'extreme', what, at: extreme };
}

function checkStressKnown(
  node: Node,
  what: StressKind,
  root: MapNode,
  { section }: Parts,
  { report }: FieldReader,
): void {
  const place = child(node, 'what')!;
  if (!child(root, 'section')) {
    const force = what === 'shear' ? 'V for the shear force' : 'N for the axial force';
    report.error(place, `${what} is a stress, and the beam has no section`, `write ${force}, or add a section`);
  } else if (what === 'shear' && section && !section.shape) {
    report.error(
      place,
      'the shear stress depends on the shape of the section',
      'give the section a shape and its sizes',
    );
  }
}
