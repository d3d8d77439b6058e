import type { Body } from '../../../model/frame/bodies.js';
import { isTwoForce, nodesOf } from '../../../model/frame/bodies.js';
import type { FrameContext } from '../context.js';
import type { Sketch } from '../sketch.js';
import type { ShownForce } from './force-labels.js';
import { listed } from './force-labels.js';
import type { CutPlaces } from './forces.js';

/** A body with all that is needed to draw it. */
export interface ShownBody extends Body {
  readonly places: CutPlaces;
  readonly forces: readonly ShownForce[];
}

export function withValuesListed(body: ShownBody): ShownBody {
  return { ...body, forces: body.forces.map(listed) };
}

/** Its own nodes, and those at which it is pinned to other bodies. */
export function nodesShown({ context }: Sketch, body: Body): number[] {
  return [...new Set([...body.nodes, ...nodesOf(context.frame, body.members)])];
}

/** The nodes beyond a cut at which two of its bars meet. Moments about one of them give the force in the third bar. */
export function polesOf({ context: { frame } }: Sketch, body: Body): number[] {
  const beyond = body.faces
    .filter(({ member, keeps }) => keeps === 'piece' && isTwoForce(frame, member))
    .map(({ member, end }) => frame.members[member]![end === 'from' ? 'to' : 'from']);
  return body.faces.length < 3 ? [] : [...new Set(beyond.filter((node, rank) => beyond.indexOf(node) < rank))];
}

/** An author who hides the dimensions, or chooses them, may be asking for one. So a body then gives no length or slope. */
export function showsGeometry({ options, solved }: FrameContext): boolean {
  return options.show.dimensions && options.values !== 'none' && solved.file.figure.dimensions === 'chain';
}
