/** A place, and the value of a function there. */
export interface Peak {
  readonly x: number;
  readonly value: number;
}

/** As shares of the whole range of x, and of the greatest size of the function. */
const NARROWEST_CELL = 1e-3;
export const SAME_VALUE = 1e-12;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A stretch over which a function is continuous. */
export interface ContinuousPiece {
  readonly from: number;
  readonly to: number;
  at(x: number): number;
  /** The most by which the function can rise, inside a cell of this width, above the greater of its two ends. */
  bulge(width: number): number;
}

/**
 * The greatest value of a function that may have many peaks and corners; of equal values, the leftmost. It halves only
 * the cells in which the `bulge` leaves room for a greater value than the best so far, and then climbs each peak that is left.
 */
export function highestPeak(stretches: readonly ContinuousPiece[]): Peak & { readonly stretch: number } {
  const narrowest = NARROWEST_CELL * Math.max(...stretches.map(({ from, to }) => to - from));
  let cells = stretches.map(({ from, to, at }, stretch) => ({
    stretch,
    left: { x: from, value: at(from) },
    right: { x: to, value: at(to) },
  }));
  const candidates = cells.flatMap(({ stretch, left, right }) => [left, right].map((end) => ({ ...end, stretch })));
  const size = Math.max(
    ...stretches.map(({ from, to, bulge }) => bulge(to - from)),
    ...candidates.map(({ value }) => Math.abs(value)),
  );
  const slack = SAME_VALUE * size;
  let best = Math.max(...candidates.map(({ value }) => value));

  type Cell = (typeof cells)[number];
  const widthOf = ({ left, right }: Cell): number => right.x - left.x;
  const mayWin = (cell: Cell): boolean =>
    Math.max(cell.left.value, cell.right.value) + stretches[cell.stretch]!.bulge(widthOf(cell)) > best + slack;
  while (cells.some((cell) => widthOf(cell) > narrowest)) {
    cells = cells.flatMap((cell) => {
      if (widthOf(cell) <= narrowest) return [cell];
      const x = (cell.left.x + cell.right.x) / 2;
      const middle = { x, value: stretches[cell.stretch]!.at(x) };
      best = Math.max(best, middle.value);
      return [
        { ...cell, right: middle },
        { ...cell, left: middle },
      ];
    });
    cells = cells.filter(mayWin);
  }

  cells.forEach((cell, index) => {
    const { stretch, left, right } = cell;
    const [before, after] = [cells[index - 1], cells[index + 1]];
    const [hasBefore, hasAfter] = [before?.right === left, after?.left === right];
    // A peak lies in the cells beside a sample that is higher than its neighbours.
    const isCrest = right.value > left.value + slack && (!hasAfter || after!.right.value <= right.value + slack);
    if (isCrest)
      candidates.push({ ...climb(stretches[stretch]!, left.x, hasAfter ? after!.right.x : right.x, slack), stretch });
    else if (!hasBefore && right.value <= left.value + slack)
      candidates.push({ ...climb(stretches[stretch]!, left.x, right.x, slack), stretch });
  });
  const highest = Math.max(...candidates.map(({ value }) => value));
  const winners = candidates.filter(({ value }) => value >= highest - slack);
  // The ends come first, so an end wins over a place that is only next to it.
  return winners.reduce((leftmost, next) => (next.x < leftmost.x - narrowest ? next : leftmost));
}

/** The top of one peak. Golden sections find a corner to the last digit, but a round top only to half the digits. */
function climb(stretch: ContinuousPiece, from: number, to: number, slack: number): Peak {
  const sample = (x: number): Peak => ({ x, value: stretch.at(x) });
  let [low, high] = [from, to];
  let [left, right] = [sample(high - GOLDEN * (high - low)), sample(low + GOLDEN * (high - low))];
  while (high - low > 1e-14 * stretch.to) {
    if (left.value >= right.value) [high, right, left] = [right.x, left, sample(right.x - GOLDEN * (right.x - low))];
    else [low, left, right] = [left.x, right, sample(left.x + GOLDEN * (high - left.x))];
  }
  const step = (to - from) / 4;
  if (left.x - 2 * step < stretch.from || left.x + 2 * step > stretch.to) return left;

  // One step of Newton's method on the slope gives a round top the other half.
  const [a, b, c, d] = [-2, -1, 1, 2].map((steps) => stretch.at(left.x + steps * step)) as [
    number,
    number,
    number,
    number,
  ];
  const move = (step * (8 * (c - b) - (d - a))) / (12 * (b + c - 2 * left.value));
  const top = Math.abs(move) < step / 1000 ? sample(left.x - move) : left;
  return top.value >= left.value - slack ? top : left;
}
