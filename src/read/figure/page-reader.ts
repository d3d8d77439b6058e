import { FieldReader } from '../field-reader.js';
import { Scope } from '../quantity/scope.js';
import { unitsNamed } from '../quantity/units.js';
import type { Report } from '../report.js';

/** Sizes and counts are about the page, so they do not use the beam's units or names. */
export function pageReader(length: string, report: Report): FieldReader {
  return new FieldReader(new Scope(unitsNamed(length, 'N'), report), report);
}
