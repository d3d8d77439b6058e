import { isBlank } from '../../../model/figure-options.js';
import { isTwoForce } from '../../../model/frame/bodies.js';
import type { BodyPanel, ForceLabels } from '../../../model/frame-options.js';
import type { GivenPosition } from '../../../model/panels.js';
import { isAsked, reactionOptions, showsReactions } from '../../../model/reaction-names.js';
import { FORCE, MOMENT } from '../../../model/units.js';
import { widthOf } from '../../../placement/spots.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { EQUALS, plainText, upright } from '../../../typeset/rich-text.js';
import { SMALL_TYPE, setText } from '../../context.js';
import { sizeOf } from '../../notation.js';
import type { FrameContext } from '../context.js';
import type { BodyForce } from './forces.js';

type Panel = BodyPanel<GivenPosition>;

/** In points. A wider formula goes into the legend. */
const WIDEST_VALUE = 70;

/** A force as it is shown: the sense of its arrow, as in `BodyForce`, and the text beside it. */
export interface ShownForce {
  readonly force: BodyForce;
  readonly sense: 1 | -1;
  readonly text: RichText;
  /** Its line in the legend. */
  readonly entry?: RichText;
  /** Set where its text is its name and its value, so that the name alone can stand for it. */
  readonly isEquation?: boolean;
}

/**
 * An unknown is drawn even if it turns out to be zero. It has its positive sense, unless the figure also shows it as it
 * acts, for one name must not have two arrows. A known force points the way that it acts. The exception is an N, V or M
 * with its name, which keeps the sign that it has in the diagrams.
 */
export function shownForce(context: FrameContext, force: BodyForce, panel: Panel): ShownForce | undefined {
  const { options, notation, frame } = context;
  const { role, name, size, sense } = force;
  if (role === 'reaction' ? !showsReactions(context) : options.blank) return undefined;
  const { values } = reactionOptions(options);
  const isQuestion =
    role === 'reaction' ? isAsked(options, frame.nodes[force.node]!.name, force.component) : values === '?';
  if (isQuestion) return { force, sense, text: plainText(name).includes('?') ? name : [...name, EQUALS, upright('?')] };
  const labels = labelsIn(context, panel, role);
  const acting = size.value.approx < 0 ? (-sense as 1 | -1) : sense;
  if (labels === 'names') return { force, sense: isShownActing(context, force) ? acting : sense, text: name };

  const isSigned = role === 'face' && labels === 'both';
  // A bar with no force says so, or it would seem to have been forgotten.
  const isInBar = role === 'face' && isTwoForce(frame, force.face.member);
  if (notation.isZero(size) && !isInBar) return undefined;
  const unit = (role === 'face' ? force.field === 'M' : force.component === 'Mz') ? MOMENT : FORCE;
  const value = role === 'reaction' && !values ? undefined : notation.result(isSigned ? size : sizeOf(size), unit);
  const shown = { force, sense: isSigned ? sense : acting };
  if (!value) return { ...shown, text: name };
  const full = [...name, EQUALS, ...value];
  if (widthOf(setText(context, [value], SMALL_TYPE)) > WIDEST_VALUE) return { ...shown, text: name, entry: full };
  return labels === 'values' ? { ...shown, text: value } : { ...shown, text: full, isEquation: true };
}

/** With its name at the arrow, and its value in the legend. */
export function listed(shown: ShownForce): ShownForce {
  return shown.isEquation ? { ...shown, text: shown.force.name, entry: shown.text, isEquation: false } : shown;
}

function labelsIn({ options }: FrameContext, { of, forces }: Panel, role: BodyForce['role']): ForceLabels {
  // The reactions are found before any joint or cut is taken, so there they are known.
  if (forces === 'names' && role === 'reaction' && (of === 'joint' || of === 'cut')) return 'both';
  return forces === 'both' && reactionOptions(options).values === false ? 'names' : forces;
}

/** Whether some panel of the figure draws a reaction, or the force in a pin, with its name and the way that it acts. */
function isShownActing(context: FrameContext, force: BodyForce): boolean {
  if (force.role === 'face') return false;
  const { figure } = context.solved.file;
  return figure.panels.some((panel) => {
    if (panel === 'beam') return force.role === 'reaction' && figure.reactions !== false && !isBlank(figure, panel);
    if (typeof panel !== 'object' || !('forces' in panel) || labelsIn(context, panel, force.role) !== 'both')
      return false;
    if (force.role === 'pin') return panel.of === 'bodies';
    if (panel.of === 'joint') return panel.node === force.node;
    return panel.of === 'cut' ? panel.nodes.includes(force.node) : panel.of !== 'members';
  });
}
