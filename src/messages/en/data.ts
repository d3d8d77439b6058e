import { type Phrase, type Text, text } from '../text.js';

/** What is given about a beam or a frame, and a figure may not show. */
export const data = {
  noShearDeformation: 'Deformation by shear is left out.',
  gravity: (g: Phrase, size: string): Text => text`A mass counts as its weight, with ${g} = ${size} m/s².`,
  spring: (at: Phrase, stiffness: Phrase): Text => text`The spring at ${at} has a stiffness of ${stiffness}.`,
  rotationalSpring: (at: Phrase, stiffness: Phrase): Text =>
    text`The rotational spring at ${at} has a stiffness of ${stiffness}.`,
  settles: (at: Phrase, size: Phrase): Text => text`The support at ${at} settles by ${size}.`,
  isRaised: (at: Phrase, size: Phrase): Text => text`The support at ${at} is raised by ${size}.`,
  isTurned: (at: Phrase, way: 'clockwise' | 'counter-clockwise', angle: Phrase): Text =>
    text`The support at ${at} is turned ${way} by ${angle}.`,
  slope: (at: Phrase, way: 'rises' | 'falls', angle: Phrase, isInDegrees: boolean): Text =>
    text`The surface under ${at} ${way} to the right at ${angle}${isInDegrees ? ' degrees' : ''}.`,
};
