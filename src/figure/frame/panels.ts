import { ABOVE, BELOW, boundsOfPoints } from '../../geometry/plane.js';
import { Refusal } from '../../model/diagnostics.js';
import { isBlank } from '../../model/figure-options.js';
import { panelName } from '../../model/panel-names.js';
import type { PanelChoice, PanelName } from '../../model/panels.js';
import { writeNotes } from '../author-notes.js';
import { captionOfPanel, titleOfPanel } from '../headings.js';
import { barForcesPanel } from './bar-forces.js';
import type { FrameContext } from './context.js';
import { diagramsPanel } from './diagrams/panel.js';
import { bodyPanel } from './free-body/index.js';
import { partsPanel } from './free-body/panel.js';
import type { FramePanel, Picture } from './grid.js';
import { pointOn } from './sketch.js';
import { structurePanel } from './structure/panel.js';
import { swayPanel } from './sway.js';

type PanelKind = (context: FrameContext) => Omit<FramePanel, 'name'>;

const PANELS: Readonly<Partial<Record<PanelName, PanelKind>>> = {
  beam: structurePanel,
  'free-body': partsPanel,
  deflection: swayPanel,
  axial: (context) =>
    context.solved.solution.kind === 'truss' ? barForcesPanel(context) : diagramsPanel(context, 'N'),
  shear: (context) => diagramsPanel(context, 'V'),
  moment: (context) => diagramsPanel(context, 'M'),
};

export function framePanels(shared: FrameContext): FramePanel[] {
  const { figure } = shared.solved.file;
  return figure.panels.map((choice, index) => {
    const name = panelName(choice) as PanelName;
    const path = ['figure', 'panels', index];
    const kind = PANELS[name];
    if (!kind) throw new Refusal(`a frame has no ${name} panel`, path);
    const options = { ...shared.options, blank: isBlank(figure, name) };
    const heading = { title: titleOfPanel(options, name), caption: captionOfPanel(options, index) };
    const context = { ...shared, options, heading };
    const panel = typeof choice === 'object' && 'forces' in choice ? bodyPanel(context, choice) : kind(context);
    return { ...panel, name, draw: (...how) => withFrameNotes(context, choice, panel.draw(...how)) };
  });
}

/** A note points at a node, or at the middle of a member. A free body has only the notes on its own parts. */
function withFrameNotes(context: FrameContext, choice: PanelChoice, picture: Picture): Picture {
  const name = panelName(choice);
  const { frame, solved } = context;
  const { canvas, nodes, members } = picture;
  const shown = members.flatMap(({ member }) => [
    member.name,
    frame.nodes[member.from]?.name,
    frame.nodes[member.to]?.name,
  ]);
  if (typeof choice === 'object' && 'node' in choice) shown.push(frame.nodes[choice.node]!.name);
  const notes = solved.file.figure.notes.filter(
    ({ panel, at, text }) => panel === name && text.trim() && shown.some((one) => one === at),
  );
  if (notes.length === 0) return picture;
  const middle = boundsOfPoints(nodes).top / 2;
  writeNotes(
    context,
    canvas,
    notes.map(({ at, text }) => {
      const placed = members.find(({ member }) => member.name === at);
      const anchor = nodes[frame.nodes.findIndex((node) => node.name === at)] ?? pointOn(placed!, placed!.length / 2);
      return { anchor, text, side: anchor.y <= middle ? ABOVE : BELOW };
    }),
  );
  return picture;
}
