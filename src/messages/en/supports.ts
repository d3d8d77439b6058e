/** The names of supports and hinges, as a table's cell has them. */
export const supports = {
  pin: 'pin',
  roller: 'roller',
  fixed: 'fixed support',
  guided: 'guided support',
  spring: 'spring',
  inclinedRoller: 'inclined roller',
  rotationalSpring: 'rotational spring',
  hinge: 'hinge',
  shearHinge: 'shear hinge',
  elasticHinge: 'elastic hinge',
};
