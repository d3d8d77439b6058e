import { lazy } from '../../math/lazy.js';
import { mapFrame } from '../../model/frame/frame.js';
import type { FrameFile } from '../../model/frame/frame-file.js';
import { basicsOf } from '../contents.js';
import { formulaOf } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import type { MapNode } from '../tree.js';
import { interpretFrame } from './interpret.js';
/** The frame of a validated tree. Throws a `BeamError`. */
export function frameFileOf(name: string, root: MapNode, report: Report): FrameFile {
  const contents = interpretFrame(root, report);
  return {
    ...basicsOf(name, root, contents, report),
    frame: mapFrame(contents.frame, ({ value }) => value),
    nearLines: contents.nearLines,
    expectations: contents.expectations.map((one) => ({ ...one, value: one.value.value })),
    symbolicFrame: lazy(() => mapFrame(contents.frame, formulaOf)),
  };
}
