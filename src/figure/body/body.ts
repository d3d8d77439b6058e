import { type Path, segmentsOf } from '../../geometry/paths.js';
import { type Box, clamp, crossing, grown, type Point, type Vertical } from '../../geometry/plane.js';
import { NUMBERS } from '../../math/arithmetic.js';
import { isZero, type Rational, toNumber, ZERO } from '../../math/rational.js';
import type { Hinge, MomentLoad, PointLoad, Stiffness } from '../../model/beam.js';
import { actionsOf } from '../../model/loads/index.js';
import { Canvas } from '../../placement/canvas.js';
import type { LabelRequest } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { FigureContext, XScale } from '../context.js';
import type { LoadPart } from '../loads/distributed-parts.js';
import { halfDepthOf } from './depth.js';
import { type Place, placeAt } from './places.js';

/** The ways of writing `R_A = 42.5 kN`, from the widest to the narrowest. */
export type NameStyle = 'line' | 'small' | 'name';

/** A value with a name. Where the beam is crowded, the name stands alone and the value goes into a legend. */
export interface NamedLabel {
  /** Vertical reactions form a row, and are all written in one style. */
  readonly kind: 'vertical-reaction' | 'reaction' | 'property';
  /** Its place in the legend, among those of reactions or of properties. */
  readonly order: number;
  /** Set where its formula is too long to stand on the beam. */
  readonly isLong?: boolean;
  /** Gives nothing if only the name is wanted and there is no arrow for it to name. */
  request(style: NameStyle): LabelRequest | undefined;
  entry(): RichText | undefined;
}

export interface Letter {
  readonly request: LabelRequest;
  readonly isAtSupport: boolean;
}

/** Where a body starts or ends. */
export interface End extends Place {
  /** Set where the beam is taken apart at a hinge. */
  readonly hinge?: Hinge;
  /** Set on a general cut, which stands for any x. It writes the intensity of a varying load there. */
  readonly intensityText?: (part: LoadPart) => RichText | undefined;
}

/** What the moving loads add to the distributed loads of the beam. */
export interface MovingSpreads {
  /** The lengths that the lane load covers. They rest on the beam's own loads. */
  readonly lanes: readonly LoadPart[];
  readonly label?: { readonly on: LoadPart; readonly text: RichText };
  /** Further intensities that the scale must suit. */
  readonly intensities: readonly number[];
}

/** On the beam, a load's value just above a reaction would read as one label of two lines, so labels keep apart. */
export function bodyCanvas({ width }: FigureContext): Canvas {
  return new Canvas(width, 5.5);
}

/** The beam, or a piece cut from it, while it is being drawn. Its labels are collected here and placed last. */
export class Body {
  readonly context: FigureContext;
  readonly canvas: Canvas;
  readonly xScale: XScale;
  readonly from: End;
  readonly to: End;
  /** The x of each vertical point force. The arrows of distributed loads are spaced evenly between them. */
  readonly verticalForces: number[] = [];
  /** The x of each couple. The values of distributed loads keep away from them. */
  readonly couples: number[] = [];
  /** The shafts of the inclined forces. The small arrows whose heads they would cross are left out. */
  readonly inclinedShafts: (readonly [Point, Point])[] = [];
  /** The boxes around the parts of the support symbols. No load may be drawn through them. */
  readonly supportBoxes: Box[] = [];
  /** Where distributed loads are drawn. */
  readonly loadedLengths: { readonly left: number; readonly right: number; readonly side: Vertical }[] = [];
  moving: MovingSpreads = { lanes: [], intensities: [] };
  /** Points of height for a unit of intensity. It is known once distributed loads are drawn. */
  loadScale: number | undefined;
  /** How far the page must reach beyond each end for its reactions to be written there. */
  readonly roomAtEnds: number[] = [];
  /** What can be drawn only when all the other symbols are there. It is done before the labels are placed. */
  readonly lastSteps: (() => void)[] = [];
  readonly forceLabels: ((mayTurn: boolean) => LabelRequest)[] = [];
  readonly namedLabels: NamedLabel[] = [];
  /** Given values that belong to no one place. They go into the legend. */
  readonly data: RichText[] = [];
  readonly letters: Letter[] = [];
  readonly otherLabels: LabelRequest[] = [];
  /** The lengths of constant depth, in points. A stiffer length is drawn deeper. */
  readonly steps: readonly { left: number; right: number; halfDepth: number; isRigid: boolean }[];

  constructor(
    context: FigureContext,
    canvas: Canvas,
    xScale = context.xScale,
    from: End = placeAt(ZERO),
    to: End = placeAt(context.solution.beam.length),
  ) {
    this.context = context;
    this.canvas = canvas;
    this.xScale = xScale;
    this.from = from;
    this.to = to;

    const { stiffness, length } = context.solution.beam;
    const sizeOf = ({ value }: Stiffness): number => (value ? toNumber(value) : Infinity);
    const parts = stiffness.length > 0 ? stiffness : [{ from: ZERO, to: length, value: ZERO }];
    const values = [...new Set(parts.map(sizeOf))].sort((a, b) => a - b);
    this.steps = parts
      .filter((part) => part.from.lt(to.at) && part.to.gt(from.at))
      .map((part) => ({
        left: clamp(xScale.x(part.from), this.left, this.right),
        right: clamp(xScale.x(part.to), this.left, this.right),
        halfDepth: halfDepthOf(context, values.indexOf(sizeOf(part)) / Math.max(1, values.length - 1)),
        isRigid: !part.value,
      }));
  }

  get left(): number {
    return this.xScale.x(this.from.at);
  }

  get right(): number {
    return this.xScale.x(this.to.at);
  }

  /** What stands exactly at a cut goes with the part on the left. */
  carries(at: Rational): boolean {
    return at.lte(this.to.at) && (at.gt(this.from.at) || this.from.at.equals(0));
  }

  /** The same for a force or a couple. One that a hinge cannot pass on goes with the part that its `side` names. */
  carriesLoad(load: PointLoad | MomentLoad): boolean {
    const end = [this.from, this.to].find(({ at, hinge }) => hinge && at.equals(load.at));
    return end ? isPastHinge(load, end.hinge!) === (end === this.from) : this.carries(load.at);
  }

  get generalCut(): End | undefined {
    return [this.from, this.to].find(({ intensityText }) => intensityText);
  }

  /** −1 at the beam's left end, 1 at its right end, 0 between. */
  endAt(at: Rational): -1 | 0 | 1 {
    return at.equals(0) ? -1 : at.equals(this.context.solution.beam.length) ? 1 : 0;
  }

  /** Half the beam's depth: the greatest between two x. */
  halfDepth(left: number, right: number = left): number {
    const near = this.steps.filter((step) => step.left <= right + 0.01 && step.right >= left - 0.01);
    return Math.max(halfDepthOf(this.context, 0), ...near.map((step) => step.halfDepth));
  }

  surface(x: number, side: Vertical): Point {
    return { x, y: side * (this.halfDepth(x) + 0.35) };
  }

  /** Whether a path comes within `room` of a support. The default leaves room for an arrowhead. */
  meetsSupport(path: Path, room: number = 2): boolean {
    const boxes = this.supportBoxes.map((box) => grown(box, room)).filter(({ left, right }) => left < right);
    return segmentsOf(path).some(([from, to]) => boxes.some((box) => crossing(from, to, box)));
  }

  /** How far from the axis the drawing reaches so far, within `halfWidth` of x. */
  reach(x: number, halfWidth: number, side: Vertical): number {
    return this.canvas.obstacles.reach(x - halfWidth, x + halfWidth, side);
  }
}

/** Whether a load at a hinge acts on the part to its right. */
export function isPastHinge(load: PointLoad | MomentLoad, { type }: Hinge): boolean {
  return load.side === 'right' && !isZero(actionsOf(load, NUMBERS)[0]![type === 'hinge' ? 'Mz' : 'Fy']);
}
