// A second solver that shares nothing with the first: mixed finite elements in doubles, straight from the file's data.
// The unknowns are the displacements of the nodes and the end forces of the elements. Both are exact at the nodes.

export const ELEMENTS = 20;

const SHAPES = {
  'sin(pi*T)': (t) => Math.sin(Math.PI * t),
  'sqrt(T)': Math.sqrt,
  'exp(-2*T)': (t) => Math.exp(-2 * t),
  'cos(pi*T)': (t) => Math.cos(Math.PI * t),
  '(1 - T^2)': (t) => 1 - t * t,
};
export const SHAPE_NAMES = Object.keys(SHAPES);

/** Over the range from 0 to 1, by the tanh-sinh rule, which does not mind a root at an end. */
function integral(f: (t: number) => number) {
  let total = 0;
  for (let k = -40; k <= 40; k++) {
    const u = (Math.PI / 2) * Math.sinh(k / 12);
    total += (f((1 + Math.tanh(u)) / 2) * Math.PI * Math.cosh(k / 12)) / (48 * Math.cosh(u) ** 2);
  }
  return total;
}

/** Each constraint says: Σ weight · displacement = compliance · forces + gap. */
function constraintsOf(beam) {
  const size = beam.length / ELEMENTS;
  const nodeAt = (x) => Math.round(x / size);
  const hingeAt = (node) => beam.hinges.find(({ at }) => nodeAt(at) === node);
  const dof = (node, kind, side = 'left') => {
    const isSplit = hingeAt(node) && kind === (hingeAt(node).type === 'shear' ? 'v' : 'turn');
    return `${node} ${kind} ${isSplit ? side : ''}`;
  };
  const loads = new Map<string, number>();
  const push = (key, value) => loads.set(key, (loads.get(key) ?? 0) + value);
  const rows = [];

  for (let node = 0; node < ELEMENTS; node++) {
    const covers = ({ from, to }) => nodeAt(from) <= node && node < nodeAt(to);
    const compliance = (steps, rigid) => {
      const value = steps?.find(covers).value ?? 'rigid';
      return value === 'rigid' ? rigid : 1 / value;
    };
    const [bend, stretch] = [compliance(beam.EI, 0), compliance(beam.EA, 1e-18)];
    const acting = beam.loads.filter((load) => 'from' in load && covers(load));
    const spread = (senses, weight) =>
      acting.reduce((total, { from, to, direction, shape, size: peak }) => {
        const along = (t) => Math.max(0, ((node + t) * size - from) / (to - from));
        return (
          total +
          (senses[direction]
            ? senses[direction] * peak * size * integral((t) => weight(t) * (SHAPES[shape]?.(along(t)) ?? 1))
            : 0)
        );
      }, 0);
    const down = (weight) => spread({ down: 1, up: -1 }, weight);
    const right = (weight) => spread({ right: 1, left: -1 }, weight);
    const heat = (what) =>
      acting.reduce((total, load) => total + (load.type === 'temperature' ? load.alpha * what(load) : 0), 0);
    const curl = (size / 2) * heat(({ top, bottom, depth }) => (bottom - top) / depth);

    const [start, end] = [(kind) => dof(node, kind, 'right'), (kind) => dof(node + 1, kind)];
    push(start('v'), -down((t) => 1 - t));
    push(end('v'), -down((t) => t));
    push(
      start('u'),
      right(() => 1),
    );
    const first = rows.length;
    const [own, other] = [(bend * size) / 3, (bend * size) / 6];
    rows.push(
      {
        name: `M ${node}`,
        weights: { [start('v')]: -1 / size, [end('v')]: 1 / size, [start('turn')]: -1 },
        compliance: { [first]: own, [first + 1]: other },
        gap: curl + other * size * down((t) => t * (1 - t) * (2 - t)),
      },
      {
        weights: { [start('v')]: 1 / size, [end('v')]: -1 / size, [end('turn')]: 1 },
        compliance: { [first]: other, [first + 1]: own },
        gap: curl + other * size * down((t) => t * (1 - t) * (1 + t)),
      },
      {
        name: `N ${node + 1}`,
        weights: { [start('u')]: -1, [end('u')]: 1 },
        compliance: { [first + 2]: stretch * size },
        gap: stretch * size * right((t) => t) + size * heat(({ top, bottom }) => (top + bottom) / 2),
      },
    );
  }

  for (const { type, at, value, side, angle = 90 } of beam.loads.filter((load) => 'at' in load)) {
    if (type === 'moment') push(dof(nodeAt(at), 'turn', side), value);
    else {
      push(dof(nodeAt(at), 'u'), value * Math.cos((angle * Math.PI) / 180));
      push(dof(nodeAt(at), 'v', side), -value * Math.sin((angle * Math.PI) / 180));
    }
  }
  const add = (weights, stiffness, gap, support?) =>
    rows.push({ weights, compliance: { [rows.length]: stiffness ? 1 / stiffness : 0 }, gap, support });
  for (const { at, kr } of beam.hinges) {
    if (kr) add({ [dof(nodeAt(at), 'turn', 'right')]: 1, [dof(nodeAt(at), 'turn')]: -1 }, kr, 0);
  }
  for (const { type, at, ky, kr, settlement = 0, rotation = 0, incline = 0 } of beam.supports) {
    const [u, v, turn] = ['u', 'v', 'turn'].map((kind) => dof(nodeAt(at), kind));
    const [sin, cos] = [Math.sin, Math.cos].map((f) => Number(f((incline * Math.PI) / 180).toFixed(15)));
    if (['pin', 'fixed', 'guided'].includes(type)) add({ [u]: 1 }, undefined, 0, at);
    if (['pin', 'fixed', 'roller'].includes(type) || ky) add({ [v]: cos, [u]: -sin }, ky, -settlement * cos, at);
    if (['fixed', 'guided'].includes(type) || kr) add({ [turn]: 1 }, kr, rotation, at);
  }
  return { rows, loads, dof, keys: [...new Set(rows.flatMap(({ weights }) => Object.keys(weights)))] };
}

/** Gaussian elimination with row pivoting. It returns the smallest pivot. */
function eliminate(matrix: number[][], columns: number) {
  let least = Infinity;
  for (let column = 0; column < columns; column++) {
    const rest = matrix.slice(column);
    const pivot = rest.reduce((best, row) => (Math.abs(row[column]) > Math.abs(best[column]) ? row : best), rest[0]);
    least = Math.min(least, Math.abs(pivot?.[column] ?? 0));
    if (least === 0) return 0;
    [matrix[matrix.indexOf(pivot)], matrix[column]] = [matrix[column], pivot];
    for (const row of matrix) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      if (factor !== 0) for (let index = column; index < row.length; index++) row[index] -= factor * pivot[index];
    }
  }
  return least;
}

/** Whether the beam can move with no element or spring deforming. */
export function isMechanism(beam): boolean {
  const { rows, keys } = constraintsOf(beam);
  return (
    eliminate(
      rows.map(({ weights }) => keys.map((key) => weights[key] ?? 0)),
      keys.length,
    ) < 1e-9
  );
}

export function solveByElements(beam) {
  const { rows, loads, dof, keys } = constraintsOf(beam);
  const matrix = [
    ...keys.map((key) => [...keys.map(() => 0), ...rows.map(({ weights }) => weights[key] ?? 0), loads.get(key) ?? 0]),
    ...rows.map(({ weights, compliance, gap }) => [
      ...keys.map((key) => weights[key] ?? 0),
      ...rows.map((_, index) => -(compliance[index] ?? 0)),
      gap,
    ]),
  ];
  eliminate(matrix, matrix.length);
  const values = matrix.map((row, index) => row.at(-1) / row[index]);
  const forceOf = (row) => values[keys.length + rows.indexOf(row)];
  const reaction = (at, kind) =>
    rows
      .filter(({ support }) => support === at)
      .reduce(
        (total, row) =>
          total - forceOf(row) * (Object.entries(row.weights).find(([key]) => key.includes(` ${kind} `))?.[1] ?? 0),
        0,
      );
  return {
    reaction: (at) => ({ Fx: reaction(at, 'u'), Fy: reaction(at, 'v'), Mz: reaction(at, 'turn') }),
    /** N is just left of the node, and the others are just right of it. */
    N: (node) => forceOf(rows.find(({ name }) => name === `N ${node}`)),
    M: (node) => forceOf(rows.find(({ name }) => name === `M ${node}`)),
    slope: (node) => values[keys.indexOf(dof(node, 'turn', 'right'))],
    deflection: (node) => values[keys.indexOf(dof(node, 'v', 'right'))],
  };
}
