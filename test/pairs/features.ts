import { parse } from 'yaml';

/** A small structure, and the things that a file may add to it. */
export interface Kind {
  readonly base: object;
  readonly features: Record<string, object>;
}

const kind = (base: string, features: string): Kind => ({ base: parse(base), features: parse(features) });

const SHARED = `
feet: {units: {length: ft, force: kip}}
shown units: {figure: {units: {length: cm, force: N, deflection: cm, slope: deg}}}
symbols: {figure: {values: symbolic}}
fractions: {figure: {values: fraction}}
no values: {figure: {values: none}}
blank: {figure: {blank: true, show: {letters: false, dimensions: false}}}
other signs: {figure: {convention: right-hand, decimal: comma, digits: 2, symbols: {shear: Q}, reactions: A_y}}
dark: {figure: {theme: auto, background: transparent, text: text, captions: true}}
E and I: {E: 200 GPa, I: 8e7 mm^4}
mass: {gravity: 10, figure: {units: {force: t}}}
EI and EA: {EI: 20000, EA: 900000}
`;

export const BEAM = kind(
  `
let: {L: 8, w: 3}
vary: {w: [2, 4]}
length: L
supports: [{type: pin, at: 0}, {type: roller, at: 3*L/4}]
loads: [{type: uniform, to: L/2, value: w}]
`,
  `${SHARED}
steps: {EI: [{to: L/2, value: 30000}, {from: L/2, value: 10000}]}
multiples of EI: {EI: [{to: L/2, value: 2*EI}, {from: L/2, value: EI}], figure: {values: decimal}}
multiples of a named EI: {let: {EI: 1}, EI: [{to: L/4, value: 3*EI}, {from: L/4, value: EI}]}
section: {E: 200 GPa, section: {shape: T, b: 100 mm, h: 200 mm, tf: 20 mm, tw: 10 mm}, figure: {panels: [beam, {stress: L/4}]}}
wall: {supports: [{type: fixed, at: L}]}
hinge: {supports: [{type: roller, at: L}], hinges: [5*L/8]}
spring: {EI: 20000, supports: [{type: spring, at: L/4, ky: 900}]}
settlement: {EI: 20000, supports: [{type: roller, at: 3*L/8, settlement: 10 mm}]}
inclined roller: {supports: [{type: roller, at: 7*L/8, incline: 30}]}
inclined force: {loads: [{type: point, at: L/4, value: 10, angle: 60, arm: {y: 0.5}}]}
labelled couple: {loads: [{type: moment, at: L/8, value: 5, direction: cw, label: M_0}]}
linear: {loads: [{type: linear, from: L/2, start: -w, end: 2*w}]}
polynomial: {loads: [{type: polynomial, to: L/4, coefficients: [1, 0, 2], direction: right}]}
function: {loads: [{type: function, value: w*sin(pi*x/L)}]}
temperature: {EI: 20000, loads: [{type: temperature, top: 10 °C, bottom: 40 °C, alpha: 12e-6/°C, depth: 400 mm}]}
find: {loads: [{type: point, at: L/8, value: P}], find: {symbol: P, what: Fy, at: 0, value: 40}}
influence: {influence: [{what: M, at: L/8}, {what: deflection, at: L/8}]}
moving: {moving: {axles: [35, 90], spacing: 2, lane: 9}}
expect: {expect: [{what: deflection, at: min, value: 0, tol: 1e9}, {what: M, at: L/16, value: 0, tol: 1e9}]}
annotations: {figure: {marks: [L/16], notes: [{at: B, text: splice}], dimensions: [{from: 0, to: L, label: L}]}}
equations: {figure: {equations: true, areas: true, origin: right, coordinates: left}}
deflection: {figure: {panels: [beam, load, slope, deflection]}}
cuts: {figure: {panels: [free-body, {section: L/16}, {section: x}]}}
sketches: {figure: {panels: [beam, signs, element, supports]}}
superposition: {loads: [{type: point, at: L, value: 2}], figure: {panels: [beam, superposition]}}
`,
);

export const FRAME = kind(
  `
let: {L: 8, h: 4, w: 3}
vary: {w: [2, 4]}
nodes: {A: [0, 0], B: [0, h], C: [L/2, h + 3*L/8], D: [L, h], E: [L, 0]}
members: [A-B-C-D-E]
supports: [{type: pin, at: A}, {type: roller, at: E}]
loads: [{type: point, at: B, value: w*h, direction: right}]
`,
  `${SHARED}
tie: {members: [{from: B, to: D, release: both, name: tie}]}
hinge: {hinges: [C], members: [{from: A, to: E, release: both}]}
truss: {truss: true, members: [B-D, A-D, E-A]}
multiple of EI: {nodes: {F: [L + h/2, h]}, members: [{from: D, to: F, EI: 2*EI}]}
rigid member: {nodes: {G: [-h/2, h]}, members: [{from: G, to: B, EI: rigid}]}
wall: {nodes: {H: [L + h, 0]}, members: [E-H], supports: [{type: fixed, at: H}]}
spring: {EI: 20000, supports: [{type: spring, at: D, ky: 900}]}
settlement: {EI: 20000, supports: [{type: pin, at: D, settlement: 10 mm}], EA: 900000}
inclined roller: {supports: [{type: roller, at: B, incline: 60}]}
inclined force: {loads: [{type: point, on: BC, at: BC/2, value: 10, angle: 60}]}
normal force at a node: {loads: [{type: point, on: CD, at: D, value: 4, direction: normal}]}
labelled couple: {loads: [{type: moment, on: CD, at: D, value: 5, direction: cw, label: M_0}]}
snow on a chain: {loads: [{type: uniform, on: B-C-D, value: w, per: projection}]}
total on a chain: {loads: [{type: uniform, on: D-C-B, total: 12}]}
linear: {loads: [{type: linear, on: AB, start: -w, end: 2*w, direction: normal}]}
function: {loads: [{type: function, on: DE, value: w*sin(pi*x/h), direction: left}]}
temperature: {EI: 20000, loads: [{type: temperature, on: BC, top: 10 °C, bottom: 40 °C, alpha: 12e-6/°C, depth: 400 mm}]}
expect: {expect: [{what: ux, at: B, value: 0, tol: 1e9}, {what: M, on: BC, at: max, value: 0, tol: 1e9}]}
annotations: {figure: {notes: [{at: BC, text: splice}], dimensions: [{from: A, to: E, label: L}]}}
deflection: {figure: {panels: [beam, deflection]}}
free bodies: {figure: {panels: [free-body, moment]}}
`,
);
