import { type Phrase, type Text, text } from '../text.js';
import { list } from './grammar.js';

const SHAPES = {
  rectangle: 'a rectangle',
  circle: 'a circle',
  tube: 'a round tube',
  box: 'a box, whose two webs count as one rectangle',
  I: 'an I',
  T: 'a T',
  'inverted-T': 'an inverted T',
};

type Shape = keyof typeof SHAPES;

interface Rectangle {
  readonly width: Phrase;
  readonly height: Phrase;
}

function sizeOf({ width, height }: Rectangle): Text {
  return text`${width} wide by ${height} high`;
}

/** The cross-section, and the stiffness that it gives. */
export const section = {
  title: 'The section',
  byProperties: 'The section is given by its properties.',
  solidRound: (shape: Shape, diameter: Phrase): Text =>
    text`The section is ${SHAPES[shape]}, with the diameter ${diameter}.`,
  hollowRound: (shape: Shape, outer: Phrase, inner: Phrase): Text =>
    text`The section is ${SHAPES[shape]}, with the outer diameter ${outer} and the inner diameter ${inner}.`,
  oneRectangle: (shape: Shape, rectangle: Rectangle): Text =>
    text`The section is ${SHAPES[shape]}, ${sizeOf(rectangle)}.`,
  rectangles: (shape: Shape, rectangles: readonly Rectangle[]): Text =>
    text`The section is ${SHAPES[shape]}. From the top down, its rectangles are ${list(rectangles.map(sizeOf))}. Each adds its own second moment of area, and its area times the square of its distance from the centroid.`,
  inertia: (I: Phrase): Text => text`The second moment of area about the centroid is ${I}.`,
  areaAndInertia: (A: Phrase, I: Phrase): Text =>
    text`The area is ${A}, and the second moment of area about the centroid is ${I}.`,
  faces: (top: Phrase, bottom: Phrase): Text => text`The faces are ${top} above the centroid and ${bottom} below it:`,

  stiffnessTitle: 'The bending stiffness',
  stiffness: (E: Phrase, I: Phrase): Text =>
    text`The bending stiffness is the modulus of elasticity ${E} times the second moment of area ${I}:`,
  uniformStiffness: (value: Phrase): Text => text`Here ${value}.`,
  leastStiffness: (value: Phrase): Text => text`Here ${value}, the least bending stiffness of the beam.`,
};

const STRESSES = { tension: 'tensile', compression: 'compressive', shear: 'shear' };

/** `provided` is the message that gives the conditions of a formula: "for a > b". */
export const stresses = {
  title: 'Stresses',
  normalRule: (top: Phrase, bottom: Phrase): Text =>
    text`With tension positive, the normal stress is ${top} at the top face and ${bottom} at the bottom face.`,
  greatestNormal: (what: 'tension' | 'compression', face: 'top' | 'bottom', x: Phrase, provided?: Phrase): Text =>
    text`The greatest ${STRESSES[what]} stress is at the ${face} face, at ${x}${provided ? text`, ${provided}` : ''}${what === 'compression' ? '. Its size is' : ':'}`,
  shearRule: (stress: Phrase, width: Phrase, firstMoment: Phrase): Text =>
    text`The shear stress at a level of the section is ${stress}, where ${width} is the width there and ${firstMoment} is the first moment of the area above it about the centroid.`,
  greatestShear: (isAtCentroid: boolean, x: Phrase, provided?: Phrase): Text =>
    text`It is greatest ${isAtCentroid ? 'at the centroid' : 'where the web meets the flange'}, at ${x}${provided ? text`, ${provided}` : ''}:`,
  noFormula: (what: keyof typeof STRESSES): string => `The greatest ${STRESSES[what]} stress has no short formula.`,
};
