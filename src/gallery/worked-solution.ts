import { explainAsFragment } from '../explain/explain-beam.js';
import type { Illustrator } from '../explain/write/figures.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { type Press, writePlate } from './pictures.js';
import type { Plate, SolutionPart } from './site-data.js';

/** Holds a figure's place in the markup. Users' text cannot imitate it, because its brackets would be escaped. */
const PLACE = '<beamfig-figure>';

/** The worked solution with its figures as files, which are fetched only when a reader unfolds it. */
export function workedSolution(solved: SolvedBeam, press: Press): SolutionPart[] {
  const plates: Plate[] = [];
  const illustrator: Illustrator = {
    draw(beam) {
      const scene = press.draw(beam);
      plates.push(writePlate(beam, scene, press));
      return scene;
    },
    toSvg: () => PLACE,
  };
  const html = explainAsFragment(solved, { headingLevel: 3, illustrator });
  return html.split(PLACE).map((markup, index) => ({ markup, plate: plates[index] }));
}
