import type { KeyPath } from '../../model/diagnostics.js';
import { panelName } from '../../model/panel-names.js';
import type { PanelChoice, PanelName, PositionedPanelName } from '../../model/panels.js';
import { diagramsOf } from '../../model/panels.js';
import type { Field } from '../../model/solution.js';
import { generalCutsPanel } from '../constructions/general-cuts.js';
import { partPanel } from '../constructions/parts.js';
import type { FigureContext } from '../context.js';
import { envelopePanel } from '../influence/envelope-panel.js';
import { linePanel } from '../influence/line-panel.js';
import { elementPanel } from '../sketches/element.js';
import { signsPanel } from '../sketches/signs.js';
import { supportsPanel } from '../sketches/supports.js';
import type { Panel, Subplot } from '../stack.js';
import { beamPanel, freeBodyPanel } from './beam.js';
import { diagramPanel, PLOTS } from './diagram.js';
import { funicularPanel } from './funicular.js';
import { sectionPanel } from './section.js';
import { stressPanel } from './stress.js';
import { superpositionPanel } from './superposition.js';

/** Each throws a `Refusal` at `path` where it does not apply to the beam. */
const PANELS: Readonly<
  Record<Exclude<PanelName, 'influence'>, (context: FigureContext, path: KeyPath, name: PanelName) => Subplot[]>
> = {
  beam: beamPanel,
  'free-body': freeBodyPanel,
  load: diagramPanel,
  shear: diagramPanel,
  moment: diagramPanel,
  axial: diagramPanel,
  slope: diagramPanel,
  deflection: diagramPanel,
  superposition: (context, path) =>
    superpositionPanel(context, path, { name: 'superposition', of: ['moment'], isInverted: false, hasBeams: true }),
  funicular: funicularPanel,
  signs: signsPanel,
  element: elementPanel,
  supports: supportsPanel,
  'shear-envelope': (context) => envelopePanel(context, 'V'),
  'moment-envelope': (context) => envelopePanel(context, 'M'),
};

const POSITIONED_PANELS: Readonly<Record<PositionedPanelName, typeof sectionPanel>> = {
  section: sectionPanel,
  stress: stressPanel,
};

export function drawPanel(context: FigureContext, choice: PanelChoice, index: number): Panel {
  return { name: panelName(choice), subplots: subplotsOf(context, choice, ['figure', 'panels', index]) };
}

function subplotsOf(context: FigureContext, choice: PanelChoice, path: KeyPath): Subplot[] {
  if (choice === 'influence') throw new Error('Each influence line has a panel of its own.');
  if (typeof choice === 'string') return PANELS[choice](context, path, choice);
  if ('forces' in choice) throw new Error('Only a frame has this free body.');
  if ('at' in choice) return POSITIONED_PANELS[choice.name](context, path, choice.at);
  switch (choice.name) {
    case 'superposition':
      return superpositionPanel(context, path, choice);
    case 'section':
      return generalCutsPanel(context, path, choice);
    case 'influence':
      return linePanel(context, choice);
    case 'free-body':
      return partPanel(context, choice);
  }
}

export function plottedFields(choice: PanelChoice): Field[] {
  return diagramsOf(choice).flatMap((name) => PLOTS[name] ?? []);
}
