import { readFileSync } from 'node:fs';
import type { BeamPageData, FormulaGroup, SiteData } from '../../src/gallery/site-data.js';

// Pages take nothing but types from src/: they are built away from the package, from these files alone.

export const site: SiteData = JSON.parse(readFileSync('data/site.json', 'utf8'));

/** Read for one page at a time, so memory does not grow with the book. */
export function readBeamPage(id: number): BeamPageData {
  return JSON.parse(readFileSync(`data/${id}.json`, 'utf8'));
}

export function readFormulaTable(): FormulaGroup[] {
  return JSON.parse(readFileSync('data/formulas.json', 'utf8'));
}
