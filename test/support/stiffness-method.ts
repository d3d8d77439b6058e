// A second solver for frames, in doubles. It shares no code and no method with the product's.

/** Solves by Gauss's method with row exchanges. */
function solveLinear(matrix, right) {
  const rows = matrix.map((row, index) => [...row, right[index]]);
  rows.forEach((_, column) => {
    const best = rows.reduce(
      (found, row, index) => (index > column && Math.abs(row[column]) > Math.abs(rows[found][column]) ? index : found),
      column,
    );
    [rows[column], rows[best]] = [rows[best], rows[column]];
    for (const row of rows.slice(column + 1)) {
      const factor = row[column] / rows[column][column];
      if (factor !== 0) for (let k = column; k < row.length; k++) row[k] -= factor * rows[column][k];
    }
  });
  const values = right.map(() => 0);
  for (let index = rows.length - 1; index >= 0; index--)
    values[index] = (rows[index].at(-1) - dot(values, rows[index])) / rows[index][index];
  return values;
}

const GAUSS = [-0.7745966692414834, 0, 0.7745966692414834].map((x, index) => [(x + 1) / 2, [5, 8, 5][index] / 18]);
const DIRECTIONS = { down: [0, -1], up: [0, 1], left: [-1, 0], right: [1, 0] };
const dot = (a, b) => a.reduce((total, value, index) => total + value * b[index], 0);

function localStiffness(L, EI, EA) {
  const [a, b, c, d] = [EA / L, (12 * EI) / L ** 3, (6 * EI) / L ** 2, (2 * EI) / L];
  return [
    [a, 0, 0, -a, 0, 0],
    [0, b, c, 0, -b, c],
    [0, c, 2 * d, 0, -c, d],
    [-a, 0, 0, a, 0, 0],
    [0, -b, -c, 0, b, -c],
    [0, c, d, 0, -c, 2 * d],
  ];
}

/** The loads at the ends of an element that do the same work as its own, by Hermite's shape functions. */
function endLoads(loads, { L, cos, sin, EI, EA }) {
  const total = [0, 0, 0, 0, 0, 0];
  const add = (values, factor) => {
    for (const [index, value] of values.entries()) total[index] += value * factor;
  };
  const axes = ({ direction = 'down', angle }) => {
    if (direction === 'normal') return [0, -1];
    const [x, y] =
      angle === undefined
        ? DIRECTIONS[direction]
        : [Math.cos((angle * Math.PI) / 180), -Math.sin((angle * Math.PI) / 180)];
    return [x * cos + y * sin, y * cos - x * sin];
  };
  const force = (t, [p, q], size) =>
    add(
      [
        p * (1 - t),
        q * (1 - 3 * t * t + 2 * t ** 3),
        q * L * t * (1 - t) ** 2,
        p * t,
        q * t * t * (3 - 2 * t),
        q * L * t * t * (t - 1),
      ],
      size,
    );
  for (const load of loads) {
    const t = load.at / L;
    if (load.type === 'point') force(t, axes(load), load.value);
    if (load.type === 'moment') {
      add(
        [0, (6 * t * (t - 1)) / L, (1 - t) * (1 - 3 * t), 0, (6 * t * (1 - t)) / L, t * (3 * t - 2)],
        load.direction === 'ccw' ? load.value : -load.value,
      );
    }
    if (load.type === 'temperature') {
      const [pull, bend] = [
        (EA * load.alpha * (load.top + load.bottom)) / 2,
        (EI * load.alpha * (load.bottom - load.top)) / load.depth,
      ];
      add([-pull, 0, -bend, pull, 0, bend], 1);
    }
    if (load.type !== 'uniform' && load.type !== 'linear') continue;
    const { from = 0, to = L, start = load.value, end = load.value } = load;
    const share = load.per === 'projection' ? Math.abs(axes(load)[1]) : 1;
    for (const [u, weight] of GAUSS)
      force((from + u * (to - from)) / L, axes(load), weight * (to - from) * share * (start + u * (end - start)));
  }
  return total;
}

/** Takes the data of a frame file with plain numbers. Supports are springs, very stiff ones where they are rigid. */
export function stiffnessMethod(file) {
  const names = Object.keys(file.nodes);
  let count = 3 * names.length;
  const first = (name) => 3 * names.indexOf(name);
  const elements = file.members.map((member) => {
    const [[x0, y0], [x1, y1]] = [file.nodes[member.from], file.nodes[member.to]];
    const L = Math.hypot(x1 - x0, y1 - y0);
    const data = { L, cos: (x1 - x0) / L, sin: (y1 - y0) / L, EI: member.EI ?? file.EI, EA: member.EA ?? file.EA };
    const dofs = ['from', 'to'].flatMap((end) => {
      const isPinned = file.hinges?.includes(member[end]) || [end, 'both'].includes(member.release);
      return [first(member[end]), first(member[end]) + 1, isPinned ? count++ : first(member[end]) + 2];
    });
    const turn = [
      [data.cos, data.sin, 0],
      [-data.sin, data.cos, 0],
      [0, 0, 1],
    ];
    const T = [...turn.map((row) => [...row, 0, 0, 0]), ...turn.map((row) => [0, 0, 0, ...row])];
    const loads = file.loads.filter(({ on }) => on === member.from + member.to);
    return { dofs, T, k: localStiffness(L, data.EI, data.EA), f: endLoads(loads, data) };
  });

  const K = Array.from({ length: count }, () => Array(count).fill(0));
  const F = Array(count).fill(0);
  for (const { dofs, T, k, f } of elements) {
    const columns = dofs.map((_, index) => T.map((row) => row[index]));
    dofs.forEach((i, a) => {
      F[i] += dot(columns[a], f);
      for (const [b, j] of dofs.entries())
        K[i][j] += dot(
          columns[a],
          k.map((row) => dot(row, columns[b])),
        );
    });
  }
  for (const { type, at, value, direction, on } of file.loads) {
    if (on) continue;
    if (type === 'moment') F[first(at) + 2] += direction === 'ccw' ? value : -value;
    else for (const [index, share] of DIRECTIONS[direction ?? 'down'].entries()) F[first(at) + index] += share * value;
  }
  // The rotation of a hinge itself has no stiffness, and no meaning.
  for (const [index, row] of K.entries()) row[index] ||= 1;

  // Each restraint adds its force as an unknown, and an equation for how far it gives.
  const restraints = file.supports.flatMap(({ type, at, incline = 0, settlement = 0, rotation = 0, ky, kr }) => {
    const normal = [-Math.sin((incline * Math.PI) / 180), Math.cos((incline * Math.PI) / 180), 0];
    return [
      ['pin', 'fixed', 'guided'].includes(type) && { at, way: [1, 0, 0], moved: 0 },
      type !== 'guided' && { at, way: normal, moved: -settlement * normal[1], k: ky },
      (kr || ['fixed', 'guided'].includes(type)) && { at, way: [0, 0, 1], moved: rotation, k: kr },
    ].filter(Boolean);
  });
  const spread = ({ at, way }) => F.map((_, index) => way[index - first(at)] ?? 0);
  const matrix = [
    ...K.map((row, index) => [...row, ...restraints.map((one) => -spread(one)[index])]),
    ...restraints.map((one) => [
      ...spread(one),
      ...restraints.map((other) => (other === one && one.k ? 1 / one.k : 0)),
    ]),
  ];
  const u = solveLinear(matrix, [...F, ...restraints.map(({ moved }) => moved)]);

  return {
    nodes: names.map((name) => u.slice(first(name), first(name) + 2)),
    reactions: file.supports.map(({ at }) =>
      [0, 1, 2].map((k) =>
        restraints.reduce((total, one, index) => total + (one.at === at ? one.way[k] * u[count + index] : 0), 0),
      ),
    ),
    /** N, V and M at the start, and then at the end. */
    members: elements.map(({ dofs, T, k, f }) => {
      const local = T.map((row) =>
        dot(
          row,
          dofs.map((dof) => u[dof]),
        ),
      );
      return k.map((row, index) => (dot(row, local) - f[index]) * [-1, 1, -1, 1, -1, 1][index]);
    }),
  };
}
