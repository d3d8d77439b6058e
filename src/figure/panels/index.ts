import type { KeyPath } from '../../model/diagnostics.js';
import type { PanelChoice, PanelName } from '../../model/figure-options.js';
import type { Panel, Strip } from '../layout/stack.js';
import type { Sheet } from '../sheet.js';
import { beamPanel, freeBodyPanel } from './beam.js';
import { diagramPanel } from './diagram.js';
import { funicularPanel } from './funicular.js';
import { sectionPanel } from './section.js';
import { superpositionPanel } from './superposition.js';

/** Each throws a `Refusal` at `path` where it does not apply to the beam. */
const PANELS: Readonly<Record<PanelName, (sheet: Sheet, path: KeyPath, name: PanelName) => Strip[]>> = {
  beam: beamPanel,
  'free-body': freeBodyPanel,
  load: diagramPanel,
  shear: diagramPanel,
  moment: diagramPanel,
  axial: diagramPanel,
  slope: diagramPanel,
  deflection: diagramPanel,
  superposition: superpositionPanel,
  funicular: funicularPanel,
};

export function drawPanel(sheet: Sheet, choice: PanelChoice, index: number): Panel {
  const path = ['figure', 'panels', index];
  return typeof choice === 'string'
    ? { name: choice, strips: PANELS[choice](sheet, path, choice) }
    : { name: 'section', strips: sectionPanel(sheet, path, choice.section) };
}
