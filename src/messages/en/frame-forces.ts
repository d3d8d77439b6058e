import { type Phrase, type Text, text } from '../text.js';
import { list } from './grammar.js';

type Kind = 'frame' | 'truss';

/** The steps that find the forces in a frame or a truss. */
export const frameForces = {
  loads: {
    title: 'Loads',
    atNode: (size: Phrase, node: Phrase): Text => text`The force of ${size} at ${node} has these components:`,
    onMember: (size: Phrase, member: Phrase): Text => text`The force of ${size} on ${member} has these components:`,
    run: (from: Phrase, to: Phrase, total: Phrase | undefined): Text =>
      total
        ? text`A load of ${total} in total runs from ${from} to ${to}, and each member takes its part.`
        : text`One load runs from ${from} to ${to}, and each member takes its part.`,
    onlyCouple: (member: Phrase, couple: Phrase): Text =>
      text`The distributed load on ${member} adds up to no force, but to a counter-clockwise couple of ${couple}.`,
    projected: (member: Phrase): Text =>
      text`The distributed load on ${member} acts over the length of its projection.`,
    alongMember: (member: Phrase): Text => text`The distributed load on ${member} acts over its own length.`,
    centroid: (distance: Phrase, start: Phrase): Text =>
      text`Its resultant acts at the centroid, ${distance} along the member from ${start}.`,
  },

  /** The remarks on answers. */
  senses: {
    bar: { positive: '(tension)', negative: '(compression)' },
    roller: { positive: '(pushing, square to the surface)', negative: '(pulling, square to the surface)' },
    pin: (component: 'Fx' | 'Fy', member: string): { positive: string; negative: string } =>
      component === 'Fx'
        ? { positive: `(to the right on ${member})`, negative: `(to the left on ${member})` }
        : { positive: `(upward on ${member})`, negative: `(downward on ${member})` },
  },

  statics: {
    title: 'Reactions',
    titleWithHinges: 'Reactions, and forces at the hinges',
    jointsTitle: 'The method of joints',
    signs:
      'Reactions are taken as positive to the right, upward and counter-clockwise, and so are the terms of each sum.',
    joints:
      'Each joint is in equilibrium under the forces of its bars. Take every bar to be in tension, so that it pulls away from the joint. A negative result then means compression. Go from joint to joint, always to one with no more than two unknown forces.',
    hinges:
      'A hinge carries no moment, so the frame can be taken apart there, and each part is in equilibrium by itself. The pin puts a horizontal and a vertical force on one part, and the opposite forces on the other. They are named after the pin.',
    bars: 'A bar with a pin at each end carries only an axial force, which is taken as a tension.',
    forWhole: (kind: Kind): string => `For the whole ${kind}:`,
    atJoint: (node: Phrase): Text => text`At joint ${node}:`,
    forPart: (members: readonly Phrase[]): Text => text`For the part made of ${list(members)}:`,
    together: (count: number): string => `Solved together, these ${count === 2 ? 'two ' : ''}equations give:`,
    check: (kind: Kind): string => `As a check, the whole ${kind} is in equilibrium:`,
    spare: 'All the forces are now known. The equations that are left over check them.',
    indeterminate: (kind: Kind): string =>
      `Statics alone cannot give the forces in this ${kind}. They are the forces that are in equilibrium, and under which the deformed members still fit together and fit the supports. The results are stated here without their working. Reactions are positive to the right, upward and counter-clockwise.`,
  },

  members: {
    title: 'Internal forces',
    signs: (s: Phrase, M: Phrase, N: Phrase, shear: Phrase): Text =>
      text`Walk along each member from its first node to its second, and call the distance ${s}. The moment ${M} is positive when it stretches the fibres on your right, which the figures mark with a dashed line. The axial force ${N} is positive in tension, and ${shear}.`,
    heading: (member: Phrase, from: Phrase, to: Phrase): Text => text`Member ${member}, from ${from} to ${to}`,
    freeEnd: (node: Phrase): Text =>
      text`Nothing acts on the free end ${node}, so the internal forces start from zero.`,
    cut: (node: Phrase): Text =>
      text`Cut the member next to ${node}. The forces on that side of the cut, on the same rigid part, add up to:`,
    resolved: 'Resolved along and across the member, they give the internal forces at its start:',
    slope: (across: Phrase, along: Phrase): Text =>
      text`The member slopes, so a vertical load on it is multiplied by ${across} for its part across the member, and by ${along} for its part along it. For a horizontal load, the two factors change places.`,
    projected:
      'A load per length of the projection is first multiplied by its factor across the member, which spreads it over the true length.',
    interval: (range: Phrase): Text => text`For ${range}:`,
    peak: (place: Phrase, provided: Phrase | undefined): Text =>
      text`The shear force is zero at ${place}${provided ? text`, ${provided}` : ''}, so the moment has a peak there:`,
  },

  joints: {
    title: 'Check of the joints',
    caption: 'The members and the joints, drawn apart',
    opening:
      'The members put their end forces on the joints. In each sum, the members come first, in their order, and then the loads and the reactions at that joint.',
    at: (node: Phrase): Text => text`At ${node}:`,
  },

  results: {
    title: 'Results',
    barsCaption: 'The forces in the bars',
    diagramsCaption: 'The reactions, and the diagrams of the internal forces',
    bar: 'Bar',
    state: 'State',
    noForce: 'no force',
    tension: 'tension',
    compression: 'compression',
    either: 'depends on the symbols',
    assumptions: (provided: Phrase): Text => text`These formulas hold ${provided}.`,
  },
};
