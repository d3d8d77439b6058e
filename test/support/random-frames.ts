// Stable frames of the shapes that textbooks set, as the data of a file.

export const FRAME_SHAPES = ['portal', 'gable', 'L', 'T', 'two-storey', 'inclined', 'braced'];

function generator(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  next();
  return { pick: (list) => list[Math.floor(next() * list.length)], chance: (share) => next() < share };
}

function layoutOf(shape, { pick, chance }) {
  const [L, h, f, a] = [pick([4, 5, 6, 8, 9]), pick([3, 3.5, 4, 5]), pick([1, 1.5, 2, 3]), pick([1.5, 2, 3])];
  const bases = (left, right) => {
    const types = pick([
      ['pin', 'roller'],
      ['pin', 'pin'],
      ['fixed', 'fixed'],
      ['fixed', 'pin'],
      ['fixed', 'roller'],
    ]);
    return [left, right].map((at, index) => ({ type: types[index], at }));
  };
  const mayHinge = (layout, node) =>
    layout.supports[1].type !== 'roller' && chance(0.4) ? { ...layout, hinges: [node] } : layout;
  const portal = { A: [chance(0.2) ? -a : 0, 0], B: [0, h], C: [L, h], D: [L, chance(0.25) ? 1 : 0] };
  return {
    portal: () => mayHinge({ nodes: portal, chains: ['ABCD'], supports: bases('A', 'D') }, 'C'),
    braced: () => ({ nodes: portal, chains: ['ABCD', 'AC', 'BD'], supports: bases('A', 'D') }),
    gable: () =>
      mayHinge(
        {
          nodes: { A: [0, 0], B: [0, h], C: [L / 2, h + f], D: [L, h], E: [L, 0] },
          chains: ['ABCDE'],
          supports: bases('A', 'E'),
        },
        'C',
      ),
    L: () => ({
      nodes: { A: [0, 0], B: [0, h], C: [L, h] },
      chains: ['ABC'],
      supports: chance(0.3) ? [{ type: 'fixed', at: 'A' }] : bases('A', 'C'),
    }),
    T: () => ({
      nodes: { A: [0, 0], B: [0, h], C: [-a, h], D: [L, h] },
      chains: ['AB', 'CBD'],
      supports: chance(0.3) ? [{ type: 'fixed', at: 'A' }] : bases('A', 'D'),
    }),
    inclined: () => ({ nodes: { A: [0, 0], B: [L, h], C: [L + a, h] }, chains: ['ABC'], supports: bases('A', 'C') }),
    'two-storey': () => ({
      nodes: { A: [0, 0], B: [0, h], C: [0, h + 3], D: [L, h + 3], E: [L, h], F: [L, 0] },
      chains: ['ABCDEF', 'BE'],
      supports: bases('A', 'F'),
    }),
  }[shape]();
}

function loadOn({ from, to }, nodes, { pick, chance }) {
  const [dx, dy] = [0, 1].map((axis) => nodes[to][axis] - nodes[from][axis]);
  const place = (share) => Math.round(10 * share * Math.hypot(dx, dy)) / 10;
  const on = from + to;
  const direction = dx === 0 ? pick(['right', 'left', 'normal']) : pick(['down', 'down', 'down', 'normal', 'up']);
  const per = dx !== 0 && dy !== 0 && chance(0.5) ? { per: 'projection' } : {};
  return pick([
    { type: 'uniform', on, value: pick([2, 5, 12]), direction, ...per },
    { type: 'uniform', on, value: pick([4, 10]), direction, ...per },
    { type: 'uniform', on, from: place(0.3), to: place(0.8), value: 6, direction, ...per },
    { type: 'linear', on, start: pick([0, 3]), end: pick([8, 15]), direction, ...per },
    { type: 'point', on, at: place(pick([0.3, 0.5, 0.7])), value: pick([10, 25, 40]), direction },
    { type: 'point', on, at: place(0.4), value: 20, angle: pick([30, 60, 135]) },
    { type: 'moment', on, at: place(0.6), value: 15, direction: pick(['cw', 'ccw']) },
  ]);
}

/** With `elastic`, it also has stiffnesses, springs, supports that move and changes of temperature. */
export function randomFrame(seed, { shape = FRAME_SHAPES[seed % FRAME_SHAPES.length], elastic = false } = {}) {
  const random = generator(seed);
  const { pick, chance } = random;
  const { chains, ...layout } = layoutOf(shape, random);
  const members = chains.flatMap((chain) =>
    [...chain]
      .slice(1)
      .map((to, index) => (chance(0.15) ? { from: to, to: chain[index] } : { from: chain[index], to })),
  );
  if (shape === 'braced') for (const brace of members.slice(3)) brace.release = 'both';
  const loaded = members.filter(({ release }) => !release);
  const loads = [pick(loaded), ...loaded.filter(() => chance(0.3))].map((member) =>
    loadOn(member, layout.nodes, random),
  );
  if (chance(0.6))
    loads.push({ type: 'point', at: 'B', value: pick([5, 8, 20]), direction: pick(['right', 'left', 'down']) });
  if (chance(0.15)) loads.push({ type: 'moment', at: 'B', value: 10, direction: 'cw' });
  if (!elastic) return { ...layout, members, loads };

  for (const member of members) if (chance(0.4)) member.EI = pick([9000, 40000]);
  const supports = layout.supports.map((support) =>
    pick([
      support,
      { ...support, settlement: 0.005 },
      {
        roller: pick([
          { ...support, incline: pick([-20, 10]) },
          { ...support, type: 'spring', ky: 800 },
        ]),
        pin: { ...support, kr: 5000 },
        fixed: { ...support, rotation: 0.002 },
      }[support.type],
    ]),
  );
  const { from, to } = pick(loaded);
  if (chance(0.4)) loads.push({ type: 'temperature', on: from + to, top: 10, bottom: 35, alpha: 1.2e-5, depth: 0.4 });
  return { ...layout, members, supports, loads, EI: 20000, EA: 900000 };
}

export const TRUSS_SHAPES = ['triangle', 'king post', 'Warren', 'Pratt', 'Howe', 'roof', 'cantilever', 'wall bracket'];

/** Nodes are counted from 0. `spare` is a bar that statics does not need, and `loaded` the nodes that take weight. */
interface TrussLayout {
  readonly points: number[][];
  readonly chains: number[][];
  readonly pins: number[];
  readonly roller?: number;
  readonly loaded: number[];
  readonly spare?: number[];
}

const range = (count: number, first = 0): number[] => Array.from({ length: count }, (_, index) => first + index);

/** A truss on two supports with a post at each inner node. `height` gives each post's, and may slope the top chord. */
function postedTruss(bays: number, a: number, height: (post: number) => number, isPratt: boolean): TrussLayout {
  const posts = range(bays - 1, 1);
  const top = (post: number): number => 2 * bays - post;
  const brace = (bay: number, falls: boolean): number[] => (falls ? [top(bay), bay + 1] : [bay, top(bay + 1)]);
  return {
    points: [...range(bays + 1).map((x) => [x * a, 0]), ...posts.toReversed().map((x) => [x * a, height(x)])],
    chains: [
      [...range(2 * bays), 0],
      ...posts.map((post) => [post, top(post)]),
      ...range(bays - 2, 1).map((bay) => brace(bay, bay < bays / 2 === isPratt)),
    ],
    pins: [0],
    roller: bays,
    loaded: posts,
    spare: bays > 2 ? brace(1, !isPratt) : undefined,
  };
}

function trussLayoutOf(shape: string, { pick, chance }: ReturnType<typeof generator>): TrussLayout {
  const [a, h] = pick([
    [4, 3],
    [3, 4],
    [3, 3],
    [2, 2],
    [2, 1.5],
    [3, 2],
  ]);
  const layouts: Record<string, () => TrussLayout> = {
    triangle: () => ({
      points: [
        [0, 0],
        [pick([0, a, a / 2]), h],
        [2 * a, 0],
      ],
      chains: [[0, 1, 2, 0]],
      pins: [0],
      roller: 2,
      loaded: [1],
    }),
    'king post': () => ({ ...postedTruss(2, a, () => h, true), loaded: [1, 3] }),
    Warren: () => {
      const bays = pick([2, 3, 4]);
      const top = (bay: number): number => 2 * bays - bay;
      return {
        points: [
          ...range(bays + 1).map((x) => [x * a, 0]),
          ...range(bays).map((bay) => [(bays - bay - 0.5) * a, Math.min(h, a)]),
        ],
        chains: [[...range(2 * bays + 1), 0], ...range(bays - 1, 1).map((node) => [top(node - 1), node, top(node)])],
        pins: [0],
        roller: bays,
        loaded: chance(0.6) ? range(bays - 1, 1) : range(bays).map(top),
      };
    },
    Pratt: () => postedTruss(pick([3, 4, 4, 6]), a, () => h, true),
    Howe: () => postedTruss(pick([3, 4, 4, 6]), a, () => h, false),
    roof: () => {
      const bays = pick([4, 4, 6]);
      const rise = a * pick([0.5, 0.75]);
      const truss = postedTruss(bays, a, (post) => rise * Math.min(post, bays - post), true);
      return { ...truss, loaded: range(bays - 1, bays + 1), spare: undefined };
    },
    cantilever: () => {
      const bays = pick([2, 3]);
      const low = (post: number): number => 2 * bays - post;
      return {
        points: [...range(bays + 1).map((x) => [x * a, h]), ...range(bays).map((x) => [(bays - 1 - x) * a, 0])],
        chains: [range(2 * bays + 1), ...range(bays - 1, 1).map((post) => [post - 1, low(post), post])],
        pins: [0, low(0)],
        loaded: range(bays, 1).toReversed(),
        spare: [low(0), 1],
      };
    },
    'wall bracket': () => ({
      points: [
        [0, h],
        [a, pick([0, h, h / 2])],
        [0, 0],
      ],
      chains: [[0, 1, 2]],
      pins: [0, 2],
      loaded: [1],
    }),
  };
  return layouts[shape]!();
}

/** With `elastic`, it also has a stiffness. A truss with a spare bar always has one. */
export function randomTruss(seed: number, { shape = TRUSS_SHAPES[seed % TRUSS_SHAPES.length]!, elastic = false } = {}) {
  const random = generator(seed);
  const { pick, chance } = random;
  const { points, chains, pins, roller, loaded, spare } = trussLayoutOf(shape, random);
  const name = (node: number): string => String.fromCharCode(65 + node);
  const hasSpare = spare !== undefined && chance(0.25);
  const members = [...chains, ...(hasSpare ? [spare] : [])].flatMap((chain) =>
    chain.slice(1).map((to, index) => ({ from: name(chain[index]!), to: name(to) })),
  );
  const supports = [
    ...pins.map((node) => ({ type: 'pin', at: name(node) })),
    ...(roller === undefined ? [] : [{ type: 'roller', at: name(roller) }]),
  ];
  const [weight, areAlike] = [pick([6, 10, 12, 20, 40]), chance(0.5)];
  const loads = loaded
    .filter((_, index) => index === 0 || areAlike || chance(0.6))
    .map((node) => ({
      type: 'point',
      at: name(node),
      value: areAlike ? weight : pick([5, 8, 15, 30]),
      direction: 'down',
    }));
  if (roller !== undefined && chance(0.35)) {
    const windward = shape === 'triangle' ? 1 : points.length - 1;
    loads.push({ type: 'point', at: name(windward), value: pick([4, 9, 15]), direction: 'right' });
  }
  const nodes = Object.fromEntries(points.map((point, node) => [name(node), point]));
  return { nodes, members, truss: true, supports, loads, ...(elastic || hasSpare ? { EA: 200000 } : {}) };
}
